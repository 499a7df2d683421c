import type { InputFile, Warn } from "../../src/common/input.ts";
import { readInfluence, requireCoverage } from "../../src/formats/lab-tables.ts";
import { readTwoPort } from "../../src/formats/touchstone.ts";
import { abs2 } from "../../src/numerics/complex.ts";
import { blend, bracket, interpolate, sortedUnique } from "../../src/numerics/interpolate.ts";
import { powerToDb } from "../../src/physics/constants.ts";

/** |S21|² */
export function cableTransmissions(cable: InputFile | undefined, linesMhz: number[], warn: Warn): number[] {
  if (!cable) return linesMhz.map(() => 1);
  const network = readTwoPort(cable, { warn }, false);
  requireCoverage(cable, network, linesMhz);
  const transmissions = linesMhz.map((lineMhz) =>
    interpolate(
      network.frequenciesMhz,
      network.points.map(({ s21 }) => abs2(s21)),
      lineMhz,
    ),
  );
  const gainDb = powerToDb(Math.max(...transmissions));
  if (gainDb > 0.5) {
    warn({
      file: cable,
      message: `this cable amplifies, by up to ${gainDb.toFixed(1)} dB.`,
      remedy: "Check that it is not the amplifier's file.",
    });
  }
  return transmissions;
}

export function influences(
  table: InputFile | undefined,
  linesMhz: number[],
  warn: Warn,
): { zenithsDeg: number[]; changesDb: number[] }[] {
  if (!table) return linesMhz.map(() => ({ zenithsDeg: [0], changesDb: [0] }));
  const influence = readInfluence(table, { warn });
  requireCoverage(table, influence, linesMhz);
  const { frequenciesMhz, cuts } = influence;
  const zenithsDeg = sortedUnique(cuts.flatMap((cut) => cut.zenithsDeg));
  return linesMhz.map((lineMhz) => ({
    zenithsDeg,
    changesDb: zenithsDeg.map((zenithDeg) =>
      blend(bracket(frequenciesMhz, lineMhz), (i) => interpolate(cuts[i].zenithsDeg, cuts[i].changesDb, zenithDeg)),
    ),
  }));
}
