// The drone passes each point twice. With a wrong clock, the way out and the way back disagree about the signal there.

import type { Pose } from "../../../schemas/measurement.ts";
import { toDeg } from "../../numerics/angles.ts";
import { steps } from "../../numerics/interpolate.ts";
import { polynomials, remover } from "../../numerics/smooth.ts";
import { mean, median, robustSigma, sum } from "../../numerics/statistics.ts";
import { unit } from "../../numerics/vector.ts";
import { poseInterpolator } from "../../physics/track.ts";
import { withoutDrift } from "./height.ts";
import { thinned } from "./readings.ts";

export interface Reading {
  timeS: number;
  powersW: number[];
}

export interface ClockEstimate {
  /** To be added to the track's times. */
  shiftS: number;
  /** The legs' scatter about one curve as the track stands, over that with the shift. */
  gain: number;
}

export interface Search {
  max_gap_s: number;
  clock_search_s: number;
}

const DEGREE = 12;
const SWAY_DEGREE = 3;
const MIN_ON_A_LEG = 25;
const MAX_READINGS = 600;
const MAX_LINES = 12;
const OUTLIER_SIGMAS = 4;

/** Undefined if the flight has no two legs to compare, or if they agree best at the end of the search. */
export function estimateClock(
  logged: Pose[],
  all: Reading[],
  { max_gap_s: maxGapS, clock_search_s: searchS }: Search,
): ClockEstimate | undefined {
  const track = withoutDrift(logged);
  const poseAt = poseInterpolator(track, maxGapS);
  const topM = median(track.map((pose) => pose.heightM));
  const aloft = (timeS: number): boolean => {
    const pose = poseAt(timeS);
    return typeof pose !== "string" && pose.heightM > topM / 8;
  };
  // The same readings at every shift, or the costs would not compare.
  const readings = thinned(
    all.filter(({ timeS }) => [-searchS, 0, searchS].every((shiftS) => aloft(timeS - shiftS))),
    MAX_READINGS,
  );
  const far = (pose: Pose): number => Math.hypot(pose.eastM, pose.northM);
  const turnS = track.reduce((nearest, pose) => (far(pose) < far(nearest) ? pose : nearest)).timeS;
  const outbound = readings.filter(({ timeS }) => timeS < turnS).length;
  if (Math.min(outbound, readings.length - outbound) < MIN_ON_A_LEG) return undefined;
  const outward = unit([mean(track.map((pose) => pose.eastM)), mean(track.map((pose) => pose.northM)), 0]);
  const lines = thinned([...readings[0].powersW.keys()], MAX_LINES);
  // The fourth root of the power: a logarithm would let the pattern's nulls dominate.
  const levels = lines.map((line) => readings.map(({ powersW }) => powersW[line] ** 0.25));

  const residualsAt = (shiftS: number): number[][] => {
    const poses = readings
      .map(({ timeS }) => poseAt(timeS - shiftS))
      .map((pose) => (typeof pose === "string" ? undefined : pose));
    const seen = [...poses.keys()].filter((i) => poses[i]);
    const own = seen.map((i) => poses[i] as Pose);
    // Signed, since a GPS offset may put the turning point beyond the antenna.
    const anglesDeg = own.map(({ eastM, northM, heightM }) =>
      toDeg(Math.atan2(eastM * outward[0] + northM * outward[1], heightM)),
    );
    const curve = polynomials(anglesDeg, DEGREE);
    // The drone's sway moves the signal too, and being quick it sharpens the timing.
    const sway = (["pitchDeg", "rollDeg"] as const).flatMap((angle) =>
      curve.slice(0, SWAY_DEGREE + 1).map((column) => column.map((value, i) => value * own[i][angle])),
    );
    const remove = remover([...curve, ...sway]);
    const rootRanges = own.map(({ eastM, northM, heightM }) => Math.hypot(eastM, northM, heightM) ** 0.5);
    return levels.map((level) => {
      const values = seen.map((reading, i) => level[reading] * rootRanges[i]);
      const size = mean(values);
      return remove(values.map((value) => value / size));
    });
  };
  const costAt = (shiftS: number, clip: number): number => {
    const residuals = residualsAt(shiftS).flat();
    return sum(residuals.map((residual) => Math.min(residual ** 2, clip ** 2))) / residuals.length;
  };
  const bestOf = (shiftsS: number[], clip: number): number => {
    const costs = shiftsS.map((shiftS) => costAt(shiftS, clip));
    return shiftsS[costs.indexOf(Math.min(...costs))];
  };

  const coarseS = bestOf(steps(-searchS, searchS, searchS / 8), Infinity);
  const clip = OUTLIER_SIGMAS * robustSigma(residualsAt(coarseS).flat());
  const roughS = bestOf(steps(coarseS - searchS / 8, coarseS + searchS / 8, searchS / 32), clip);
  // Interpolating a noisy log smooths it most half-way between fixes, so the cost ripples. Whole steps of the log see through that.
  const stepS = Math.max(1, Math.round(median(track.slice(1).map((pose, i) => pose.timeS - track[i].timeS))));
  const [before, at, after] = [-stepS, 0, stepS].map((byS) =>
    mean([-0.25, 0.25].map((dither) => costAt(roughS + byS + dither * stepS, clip))),
  );
  const curvature = before - 2 * at + after;
  const shiftS = roughS + (stepS * (before - after)) / (2 * curvature);
  const decided =
    curvature > 0 &&
    Math.abs(shiftS) < searchS &&
    costAt(shiftS + searchS / 2, Infinity) > 1.1 * costAt(shiftS, Infinity);
  return decided ? { shiftS, gain: Math.sqrt(costAt(0, Infinity) / costAt(shiftS, Infinity)) } : undefined;
}
