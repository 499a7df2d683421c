// A wrong clock slides each pass along itself, so passes that cross or run in opposite directions disagree.
import { blend, bracket, interpolate, steps } from "../../numerics/interpolate.ts";
import { mean, median, rms, robustSigma, sum } from "../../numerics/statistics.ts";
import { norm } from "../../numerics/vector.ts";
import { type Meeting, meetingsOf, type TrackPlace } from "./passes.ts";
import { columnOf, inBlocks, indices, type Readings, thinned } from "./readings.ts";

export interface PassesEstimate {
  /** To be added to the track's times. */
  shiftS: number;
  sigmaS: number;
}

const MAX_LINES = 8;
const MAX_MEETINGS = 1500;
const MIN_MEETINGS = 24;
const BLOCKS = 12;
/** A drone leans into its motion, which turns the polarisation one way on each pass, and looks like this much delay. */
const LEAN_S = 0.15;
const OUTLIER_SIGMAS = 4;
/** A wrong shift must raise the disagreement by this factor, or the best one is chance. */
const CONVINCING = 1.3;

/** For each meeting and line, how far its passes disagree in amplitude if the track's times are shifted. */
function disagreements(meetings: Meeting[], places: TrackPlace[], signal: Readings): (shiftS: number) => number[][] {
  const rows = indices(signal.timesS.length);
  const amplitudes = thinned(indices(signal.lines), MAX_LINES).map((line) =>
    columnOf(signal.powersW, signal.lines, line, rows).map((powerW) => Math.sqrt(Math.max(powerW, 0))),
  );
  const [axisS, rangesM] = [places.map(({ timeS }) => timeS), places.map(({ positionM }) => norm(positionM))];
  const scaled = meetings.map((meeting) =>
    meeting.map(({ timeS, weight }) => ({ timeS, weight: weight * interpolate(axisS, rangesM, timeS) })),
  );
  const sizes = amplitudes.map((amplitude) => rms(amplitude) * median(rangesM) || 1);
  return (shiftS) =>
    scaled.map((meeting) => {
      const terms = meeting.map(({ timeS, weight }) => ({ weight, at: bracket(signal.timesS, timeS + shiftS) }));
      return amplitudes.map(
        (amplitude, line) =>
          terms.reduce((total, { weight, at }) => total + weight * blend(at, (row) => amplitude[row]), 0) / sizes[line],
      );
    });
}

/** The lowest point of the parabola that fits a curve best. NaN if it has none. */
function vertexOf(offsets: number[], costs: number[]): number {
  const spread = mean(offsets.map((x) => x * x));
  const slope = sum(offsets.map((x, i) => x * costs[i])) / sum(offsets.map((x) => x * x));
  const bend = sum(offsets.map((x, i) => (x * x - spread) * costs[i])) / sum(offsets.map((x) => (x * x - spread) ** 2));
  return bend > 0 ? -slope / (2 * bend) : Number.NaN;
}

/** `signal` is the power less the background. Undefined if the track has too few meetings, or they prefer no shift. */
export function clockFromPasses(
  places: TrackPlace[],
  signal: Readings,
  searchS: number,
  maxGapS: number,
): PassesEstimate | undefined {
  const { timesS } = signal;
  const recorded = ({ timeS }: Meeting[number]): boolean => timeS > timesS[0] && timeS < timesS[timesS.length - 1];
  const meetings = thinned(
    meetingsOf(places, maxGapS).filter((meeting) => meeting.every(recorded)),
    MAX_MEETINGS,
  );
  if (meetings.length < MIN_MEETINGS) return undefined;
  const residualsAt = disagreements(meetings, places, signal);
  const costsAt = (shiftS: number, clip: number): number[] =>
    residualsAt(shiftS).map((residuals) => sum(residuals.map((residual) => Math.min(residual ** 2, clip ** 2))));

  const trialsS = steps(-searchS, searchS, searchS / 32);
  const coarse = trialsS.map((shiftS) => sum(costsAt(shiftS, Infinity)));
  const lowest = Math.min(...coarse);
  const roughS = trialsS[coarse.indexOf(lowest)];
  // Wide enough to see through the noise of single readings: the whole floor of the valley.
  const valley = trialsS.filter((_, i) => coarse[i] < CONVINCING * lowest);
  const reachS = Math.max(searchS / 32, (valley[valley.length - 1] - valley[0]) / 2);
  if (reachS > searchS / 4 || Math.abs(roughS) + reachS > searchS) return undefined;

  const clip = OUTLIER_SIGMAS * robustSigma(residualsAt(roughS + reachS).flat());
  const offsetsS = steps(-1, 1, 0.125).map((share) => share * reachS);
  const centreS = (valley[0] + valley[valley.length - 1]) / 2;
  const byBlock = offsetsS.map((offsetS) => inBlocks(costsAt(centreS + offsetS, clip), BLOCKS).map(sum));
  const without = (block: number): number =>
    vertexOf(
      offsetsS,
      byBlock.map((costs) => sum(costs) - (costs[block] ?? 0)),
    );
  const [shiftS, jackknife] = [without(-1), indices(BLOCKS).map(without)];
  // Each meeting is seen from both of its passes, so the blocks are worth half their number.
  const sigmaS = Math.sqrt(2 * (BLOCKS - 1)) * rms(jackknife.map((valueS) => valueS - mean(jackknife)));
  return Math.abs(shiftS) <= reachS && sigmaS >= 0
    ? { shiftS: centreS + shiftS, sigmaS: Math.hypot(sigmaS, LEAN_S) }
    : undefined;
}
