// A source that is switched on and off: which readings lie wholly in either state, and the background between them.
import { blend, bracket, interpolate } from "../../numerics/interpolate.ts";
import { mean, spread, sum } from "../../numerics/statistics.ts";
import { highRun, refinedPeriodS, rhythmOf } from "./chop-period.ts";
import { type Background, columnOf, indices, type Readings } from "./readings.ts";

export interface Chop {
  periodS: number;
  /** When the source first comes on, and the share of each period that it stays on. */
  onAtS: number;
  dutyRel: number;
  /** The readings that lie wholly in each state. The others straddle a switch. */
  on: number[];
  off: number[];
}

const MAX_BINS = 64;
const READINGS_A_BIN = 20;
/** A median's error over a mean's. */
const MEDIAN_ERROR = 1.25;
/** The share of the signal that a reading may lack and still count as on, and that it may hold and count as off. */
const [ON_SLACK, OFF_SLACK] = [0.02, 0.001];

/** These readings, in unbroken runs. */
function runsOf(rows: number[], timesS: number[], periodS: number): number[][] {
  const runs: number[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && row === run[run.length - 1] + 1 && timesS[row] - timesS[run[0]] < periodS) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

const meanAt = (values: number[], rows: number[]): number => mean(rows.map((row) => values[row]));

/** For each bin, the share of the signal that its readings hold, between the levels of the two cores, and its error. */
function sharesOf(
  bins: number[][],
  cores: number[][],
  timesS: number[],
  levels: number[],
  periodS: number,
): number[][] {
  const [onAt, offAt] = cores.map((rows) => {
    const runs = runsOf(
      rows.toSorted((a, b) => a - b),
      timesS,
      periodS,
    );
    const [axisS, values] = [timesS, levels].map((series) => runs.map((run) => meanAt(series, run)));
    return (row: number): number => interpolate(axisS, values, timesS[row]);
  });
  // Medians, since near a null the level between two cores is far from a straight line.
  const measure = (rows: number[]): number[] => {
    const usable = rows.filter((row) => onAt(row) > offAt(row));
    if (usable.length === 0) return [Number.NaN, 0];
    const weights = usable.map((row) => (1 - offAt(row) / onAt(row)) ** 2);
    const { low, median, high } = spread(
      usable.map((row) => (levels[row] - offAt(row)) / (onAt(row) - offAt(row))),
      weights,
    );
    return [
      median,
      (MEDIAN_ERROR * (high - low) * Math.sqrt(sum(weights.map((weight) => weight ** 2)))) / 2 / sum(weights),
    ];
  };
  const [[onShare], [offShare]] = cores.map(measure);
  return bins
    .map(measure)
    .map(([share, sigma]) => [share - offShare, sigma].map((value) => value / (onShare - offShare)));
}

/** Undefined if the readings show no switching with about this period. */
export function findChop({ timesS, lines, powersW }: Readings, statedS: number): Chop | undefined {
  const rows = indices(timesS.length);
  const levels = rows.map(() => 0);
  for (const line of indices(lines)) {
    const column = columnOf(powersW, lines, line, rows);
    const typicalW = mean(column);
    for (const row of rows) levels[row] += column[row] / typicalW;
  }
  const rhythm = rhythmOf(timesS, levels, statedS);
  const periodS = refinedPeriodS(timesS, rhythm, statedS);
  // The small lead keeps readings that are locked to the period off the bins' edges.
  const phases = timesS.map((timeS) => ((timeS - timesS[0]) / periodS + 1e-3) % 1);
  const all: number[][] = indices(Math.max(4, Math.min(MAX_BINS, Math.floor(rows.length / READINGS_A_BIN)))).map(
    () => [],
  );
  for (const row of rows) all[Math.floor(phases[row] * all.length)].push(row);
  const filled = all.filter((bin) => bin.length > 0);
  const run = highRun(filled.map((bin) => bin.map((row) => rhythm[row])));
  if (!run) return undefined;

  // From here on, the bins start where the source comes on.
  const bins = [...filled.slice(run.first), ...filled.slice(0, run.first)];
  const middles = [(run.length - 1) >> 1, run.length + ((bins.length - run.length) >> 1)];
  const cores = [run.length, bins.length - run.length].map((length, state) =>
    bins.filter((_, i) => Math.abs(i - middles[state]) <= length / 8).flat(),
  );
  const shares = sharesOf(bins, cores, timesS, levels, periodS);
  const [on, off] = middles.map((middle, state) => {
    const pure = (i: number): boolean => {
      const [share, sigma] = shares.at(i % bins.length) ?? [];
      return state === 0
        ? 1 - share < Math.max(ON_SLACK, 3 * sigma) && share > 0.5
        : share < Math.max(OFF_SLACK, 3 * sigma) && share < 0.5;
    };
    // Where the phases lie close, the last bin that seems pure may hold the start of a switch.
    const guard = filled.length > all.length / 2 && filled.length > 8 ? 1 : 0;
    const [before, after] = [-1, 1].map((side) => {
      const ahead = indices(bins.length - 1).findIndex((k) => !pure(middle + side * (k + 1)));
      return Math.max(0, ahead - guard);
    });
    return indices(before + after + 1)
      .flatMap((k) => bins.at((middle - before + k) % bins.length) ?? [])
      .sort((a, b) => a - b);
  });

  // Each bin stands for the phases up to half-way to its neighbours.
  const centres = bins.map((bin) => meanAt(phases, bin));
  const turn = (from: number, to: number): number => (((to - from) % 1) + 1) % 1;
  const weights = centres.map((centre, i) => {
    const width = (turn(centres.at(i - 1) ?? 0, centre) + turn(centre, centres[(i + 1) % bins.length])) / 2;
    return width * Math.max(0, Math.min(1, shares[i][0] || 0));
  });
  const dutyRel = sum(weights);
  const start = centres[middles[1]];
  const centre = start + sum(weights.map((weight, i) => weight * turn(start, centres[i]))) / dutyRel;
  return { periodS, onAtS: timesS[0] + periodS * turn(1e-3, centre - dutyRel / 2), dutyRel, on, off };
}

/** The background at each reading, linear in time between the means of the pauses. */
export function fromPauses({ timesS, lines, powersW }: Readings, { off, periodS }: Chop): Background {
  const runs = runsOf(off, timesS, periodS);
  const axisS = runs.map((run) => meanAt(timesS, run));
  const places = timesS.map((timeS) => bracket(axisS, timeS));
  const backgroundW = new Float64Array(powersW.length);
  const noiseRel = indices(lines).map((line) => {
    const meansW = runs.map((run) => mean(columnOf(powersW, lines, line, run)));
    for (const [row, at] of places.entries()) backgroundW[row * lines + line] = blend(at, (run) => meansW[run]);
    // Differences between successive readings leave the drift out.
    const offW = columnOf(powersW, lines, line, off);
    const sums = offW.slice(1).map((powerW, i) => [(powerW - offW[i]) ** 2 / 2, powerW * offW[i]]);
    return sums.length > 0
      ? Math.sqrt(sum(sums.map(([square]) => square)) / sum(sums.map(([, product]) => product)))
      : 1;
  });
  // The readings between two pauses share those pauses' noise.
  const errorRel = noiseRel.map((rel) => rel / Math.sqrt((2 * off.length) / runs.length));
  return { from: "pauses", powersW: backgroundW, noiseRel, errorRel };
}
