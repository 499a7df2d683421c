// Two flights that are one: they would count twice, and shrink the uncertainty.
import type { CorrectedFlight, Recording } from "../../../schemas/measurement.ts";
import { interpolate } from "../../numerics/interpolate.ts";
import { median } from "../../numerics/statistics.ts";

export interface Repeat {
  ids: [string, string];
  same: "sweeps" | "log";
  fromS: number;
  toS: number;
}

/** Flights that are cut from one recording may share a sweep or two at the cut. */
const MIN_SAMPLES = 5;
/** Two real flights never repeat each other this well, in level or about their mean offset. */
const SAME_LEVEL_REL = 0.002;
const SAME_TRACK_M = 0.1;

export function recordingOf({ samples }: CorrectedFlight): Recording {
  return {
    timesS: samples.map(({ timeS }) => timeS),
    levels: samples.map(({ powersW }) => powersW[0]),
    xM: samples.map(({ xM }) => xM),
    yM: samples.map(({ yM }) => yM),
  };
}

function sharedBy(a: Recording, b: Recording): Omit<Repeat, "ids"> | undefined {
  const [firstS, lastS] = [b.timesS[0], b.timesS[b.timesS.length - 1]];
  const during = [...a.timesS.keys()].filter((i) => a.timesS[i] >= firstS && a.timesS[i] <= lastS);
  if (during.length < MIN_SAMPLES) return undefined;
  const gaps = (key: keyof Recording): number[] =>
    during.map((i) => a[key][i] - interpolate(b.timesS, b[key], a.timesS[i]));
  const scatterM = (key: "xM" | "yM"): number => {
    const all = gaps(key);
    const offsetM = median(all);
    return median(all.map((gapM) => Math.abs(gapM - offsetM)));
  };
  const span = { fromS: a.timesS[during[0]], toS: a.timesS[during[during.length - 1]] };
  if (median(gaps("levels").map((gap, i) => Math.abs(gap / a.levels[during[i]]) || 0)) < SAME_LEVEL_REL)
    return { same: "sweeps", ...span };
  return Math.hypot(scatterM("xM"), scatterM("yM")) < SAME_TRACK_M ? { same: "log", ...span } : undefined;
}

/** The first pair that has the same readings, or the same track, at the same time. */
export function findRepeat(flights: { id: string; recording: Recording }[]): Repeat | undefined {
  for (const [i, later] of flights.entries()) {
    for (const earlier of flights.slice(0, i)) {
      const shared = sharedBy(earlier.recording, later.recording);
      if (shared) return { ids: [earlier.id, later.id], ...shared };
    }
  }
  return undefined;
}
