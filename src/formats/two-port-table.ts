// A cable or an amplifier from a data sheet: a matched two-port that passes signals one way.
import type { InputFile } from "../common/input.ts";
import { toRad } from "../numerics/angles.ts";
import { polar, ZERO } from "../numerics/complex.ts";
import { curvesOf, frequencyHeader } from "./lab-tables.ts";
import type { Network } from "./network.ts";
import { fail, type ReadOptions } from "./source.ts";

const LOSS = /^((cable|insertion)_)?(loss|attenuation)_db$/;
const GAIN = /^((amplifier_)?gain|s21)_db$/;
const PHASE = /^(s21_)?phase_deg$/;

const isLevel = (name: string): boolean => LOSS.test(name) || GAIN.test(name);
export const isTwoPortTable = (file: InputFile): boolean => frequencyHeader(file, isLevel) !== undefined;

export function readTwoPortTable(file: InputFile, options: ReadOptions, needsPhase: boolean): Network {
  const { curves, line } = curvesOf(file, (name) => isLevel(name) || PHASE.test(name), "loss_db or gain_db", options);
  const [level, ...others] = curves.filter(({ name }) => isLevel(name));
  if (!level || others.length > 0)
    fail(file, line, "the table needs one column of loss or of gain.", "Keep either loss_db or gain_db.");
  const isLoss = LOSS.test(level.name);
  const negative = isLoss ? level.levelsDb.findIndex((lossDb) => lossDb < -0.1) : -1;
  if (negative >= 0)
    fail(
      file,
      level.lines[negative],
      "this loss is negative.",
      "Write losses as positive numbers, or head the column s21_db.",
    );
  const phasesDeg = curves.find(({ name }) => PHASE.test(name))?.levelsDb;
  if (needsPhase && !phasesDeg) {
    const message =
      "the table has no phase_deg, so the pattern's phases leave out this device, and its input is taken as 50 Ω.";
    options.warn({ file, line, message, remedy: "For pulse shapes and timing, use a Touchstone measurement." });
  }
  const points = level.levelsDb.map((levelDb, i) => {
    if (Math.abs(levelDb) > 200)
      fail(file, level.lines[i], `${levelDb} dB is no cable's or amplifier's.`, "Check the unit.");
    return {
      s11: ZERO,
      s21: polar(10 ** ((isLoss ? -levelDb : levelDb) / 20), toRad(phasesDeg?.[i] ?? 0)),
      s12: ZERO,
      s22: ZERO,
    };
  });
  return { ports: 2, frequenciesMhz: level.frequenciesMhz, lines: level.lines, points };
}
