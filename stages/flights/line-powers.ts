import { lineWindows } from "../../src/analysis/flights/comb.ts";
import { fail } from "../../src/formats/source.ts";
import type { Sweep } from "../../src/formats/spectra/sweep.ts";
import { dbmToW } from "../../src/physics/constants.ts";

/** No analyzer reads outside these, so such a level is in another unit or is a marker for "no value". */
const LEVELS_DBM = [-250, 60];

function windowsFor({ frequenciesHz, file, line }: Sweep, linesMhz: number[], toleranceMhz: number): number[][] {
  const windows = lineWindows(frequenciesHz, linesMhz, toleranceMhz);
  const missedMhz = linesMhz.find((_, i) => windows[i].length === 0);
  if (missedMhz === undefined) return windows;
  const [lowMhz, highMhz] = [frequenciesHz[0] / 1e6, frequenciesHz[frequenciesHz.length - 1] / 1e6];
  const where = missedMhz < lowMhz || missedMhz > highMhz ? "outside" : "between the points of";
  return fail(
    file,
    line,
    `the comb line at ${missedMhz} MHz is ${where} the sweep (${lowMhz} to ${highMhz} MHz).`,
    "Check that the sweep's frequencies are in Hz, or remove that line from the transmitter's power table.",
  );
}

/** For each sweep, the highest point near each comb line. Undefined for a sweep that lacks a reading there. */
export function linePowersW(sweeps: Sweep[], linesMhz: number[], toleranceMhz: number): (number[] | undefined)[] {
  const known = new Map<number[], number[][]>();
  return sweeps.map((sweep) => {
    const windows = known.get(sweep.frequenciesHz) ?? windowsFor(sweep, linesMhz, toleranceMhz);
    known.set(sweep.frequenciesHz, windows);
    if (windows.some((points) => points.some((point) => Number.isNaN(sweep.levelsDbm[point])))) return undefined;
    return windows.map((points, i) => {
      const levelDbm = points.reduce((highest, point) => Math.max(highest, sweep.levelsDbm[point]), -Infinity);
      if (levelDbm >= LEVELS_DBM[0] && levelDbm <= LEVELS_DBM[1]) return dbmToW(levelDbm);
      return fail(
        sweep.file,
        sweep.levelsLine,
        `the level at ${linesMhz[i]} MHz is ${levelDbm} dBm, which no analyzer reads.`,
        "Check the unit, or remove the sweep.",
      );
    });
  });
}
