// From sweeps to each line's power, and to the background beside it.
import type { Comb } from "../../schemas/measurement.ts";
import { besideLine } from "../../src/analysis/flights/background.ts";
import { channelWindows, halfStepOf, lineWindows } from "../../src/analysis/flights/comb.ts";
import type { Background, Readings } from "../../src/analysis/flights/readings.ts";
import {
  meanSpectrumW,
  neighbourPoints,
  quickW,
  rippleRel,
  visitedPoints,
} from "../../src/analysis/flights/spectrum.ts";
import { InputError } from "../../src/common/input.ts";
import { fail } from "../../src/formats/source.ts";
import type { Sweep } from "../../src/formats/spectra/sweep.ts";

/** No analyzer reads outside these, so such a level is in another unit or is a marker for "no value". */
const LEVELS_DBM = [-250, 60];
const MIN_NEIGHBOURS = 2;
const WIDEST_POINT_REL = 0.01;

/** Gives each line's points in a sweep. */
export type Windows = (sweep: Sweep) => number[][];

/** Works a thing out once for each set of frequencies. Files of one folder have equal sets, but not the same array. */
function byLayout<T>(make: (sweep: Sweep) => T): (sweep: Sweep) => T {
  const [byArray, byContent] = [new Map<number[], T>(), new Map<string, T>()];
  return (sweep) => {
    const known = byArray.get(sweep.frequenciesHz);
    if (known) return known;
    const content = sweep.frequenciesHz.join();
    const made = byContent.get(content) ?? make(sweep);
    byArray.set(sweep.frequenciesHz, made);
    byContent.set(content, made);
    return made;
  };
}

/** Each line's points within the tolerance, or each channel's points. */
export function searchWindows({ frequenciesMhz, channelMhz }: Comb, toleranceMhz: number, asInPaper: boolean): Windows {
  return byLayout(({ frequenciesHz, file, line }) => {
    const windows = channelMhz
      ? channelWindows(frequenciesHz, frequenciesMhz, channelMhz)
      : lineWindows(frequenciesHz, frequenciesMhz, toleranceMhz);
    // A receiver with a few channels far apart does not hear what lies between them, as an analyzer's point does.
    const hears = (mhz: number, point: number): boolean =>
      asInPaper ||
      channelMhz !== undefined ||
      Math.abs(frequenciesHz[point] / 1e6 - mhz) <= Math.max(toleranceMhz, WIDEST_POINT_REL * mhz);
    const missedMhz = frequenciesMhz.find((mhz, i) => !windows[i].some((point) => hears(mhz, point)));
    if (missedMhz === undefined) return windows;
    const [lowMhz, highMhz] = [frequenciesHz[0] / 1e6, frequenciesHz[frequenciesHz.length - 1] / 1e6];
    const reachMhz = (channelMhz ?? 0) / 2;
    const where = missedMhz - reachMhz < lowMhz || missedMhz + reachMhz > highMhz ? "outside" : "between the points of";
    return fail(
      file,
      line,
      `the ${channelMhz ? "channel" : "comb line"} at ${missedMhz} MHz is ${where} the sweep (${lowMhz} to ${highMhz} MHz).`,
      `Check that the sweep's frequencies are in Hz, or ${channelMhz ? "change transmitter.band" : "remove that line from the transmitter's frequencies or power table"}.`,
    );
  });
}

const levelsLike = (sweep: Sweep, sweeps: Sweep[], windows: Windows): Float64Array[] =>
  sweeps.filter((other) => windows(other) === windows(sweep)).map(({ levelsDbm }) => levelsDbm);

/** The same windows, cut down to the frequencies at which the flight's sweeps show each line. */
export function narrowed(windows: Windows, sweeps: Sweep[]): Windows {
  const typical = sweeps[sweeps.length >> 1];
  const spansHz = visitedPoints(levelsLike(typical, sweeps, windows), windows(typical)).map((points) =>
    [points[0], points[points.length - 1]].map((point) => typical.frequenciesHz[point]),
  );
  return byLayout((sweep) => {
    const slackHz = halfStepOf(sweep.frequenciesHz) + 1e-3;
    return windows(sweep).map((points, line) => {
      const [lowHz, highHz] = spansHz[line];
      const kept = points.filter(
        (point) => sweep.frequenciesHz[point] >= lowHz - slackHz && sweep.frequenciesHz[point] <= highHz + slackHz,
      );
      return kept.length > 0 ? kept : points;
    });
  });
}

export const hasReadings = (sweep: Sweep, windows: Windows): boolean =>
  !sweep.levelsDbm.includes(Number.NaN) ||
  windows(sweep).every((points) => points.every((point) => !Number.isNaN(sweep.levelsDbm[point])));

/** A line's power is its highest point, and a channel's the sum of its points. Plain dB may be on any scale. */
export function linePowers(sweeps: Sweep[], windows: Windows, comb: Comb, absolute: boolean): Readings {
  const lines = comb.frequenciesMhz.length;
  const powersW = new Float64Array(sweeps.length * lines);
  const highestDbm = absolute ? LEVELS_DBM[1] : -LEVELS_DBM[0];
  for (const [row, sweep] of sweeps.entries()) {
    const all = windows(sweep);
    for (let line = 0; line < lines; line++) {
      let levelDbm = -Infinity;
      let totalW = 0;
      for (const point of all[line]) {
        levelDbm = Math.max(levelDbm, sweep.levelsDbm[point]);
        if (comb.channelMhz) totalW += quickW(sweep.levelsDbm[point]);
      }
      if (!(levelDbm >= LEVELS_DBM[0] && levelDbm <= highestDbm)) {
        const message = `the level at ${comb.frequenciesMhz[line]} MHz is ${levelDbm} dBm, which no analyzer reads.`;
        fail(sweep.file, sweep.levelsLine, message, "Check the unit, or remove the sweep.");
      }
      powersW[row * lines + line] = totalW || quickW(levelDbm);
    }
  }
  return { timesS: sweeps.map(({ timeS }) => timeS), lines, powersW };
}

export function fromNeighbours(sweeps: Sweep[], windows: Windows, { frequenciesMhz, channelMhz }: Comb): Background {
  const refuse = (cause: string): never => {
    const remedy = "Sweep more widely, record a run with the source off, or chop the source.";
    throw new InputError({
      key: "background",
      message: `${cause}, so no background can be taken from the neighbours.`,
      remedy,
    });
  };
  if (channelMhz) refuse("a broadband source fills the channels beside its own");
  const lines = frequenciesMhz.length;
  const [variancesRel, errorRel] = [0, 1].map(() => frequenciesMhz.map(() => 0));
  const neighboursOf = byLayout((sweep) => {
    const spectrumW = meanSpectrumW(levelsLike(sweep, sweeps, windows));
    return neighbourPoints(spectrumW, windows(sweep)).map((points, line) => {
      if (points.length < MIN_NEIGHBOURS * windows(sweep)[line].length)
        refuse(`the sweeps have too few free points beside ${frequenciesMhz[line]} MHz`);
      errorRel[line] = Math.max(errorRel[line], rippleRel(spectrumW, points));
      return points;
    });
  });
  const powersW = new Float64Array(sweeps.length * lines);
  for (const [row, sweep] of sweeps.entries()) {
    const [own, neighbours] = [windows(sweep), neighboursOf(sweep)];
    for (let line = 0; line < lines; line++) {
      const { powerW, varianceRel } = besideLine(sweep.levelsDbm, neighbours[line], own[line].length);
      if (!(powerW > 0))
        fail(
          sweep.file,
          sweep.levelsLine,
          `this sweep has no reading beside ${frequenciesMhz[line]} MHz.`,
          "Remove it.",
        );
      powersW[row * lines + line] = powerW;
      variancesRel[line] += varianceRel / sweeps.length;
    }
  }
  return { from: "neighbours", powersW, noiseRel: variancesRel.map(Math.sqrt), errorRel };
}
