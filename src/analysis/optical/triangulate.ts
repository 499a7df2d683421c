import type { TrackPoint } from "../../../schemas/tracks.ts";
import { bracket } from "../../numerics/interpolate.ts";
import { dot, minus, norm, plus, times, unit, type Vector } from "../../numerics/vector.ts";
import type { Sighting } from "./follow.ts";

export interface View {
  positionM: Vector;
  sightings: Sighting[];
}

export interface Crossing extends TrackPoint {
  /** How far apart the two lines of sight pass. */
  missM: number;
}

/** Lines of sight that are nearer to parallel than about 3° do not fix a distance. */
const MIN_SINE_SQUARED = 0.003;

function directionAt({ sightings }: View, timeS: number, maxGapS: number): Vector | undefined {
  const { lower, upper, share } = bracket(
    sightings.map((sighting) => sighting.timeS),
    timeS,
  );
  const [before, after] = [sightings[lower], sightings[upper]];
  if (!before || timeS < before.timeS || timeS > after.timeS || after.timeS - before.timeS > maxGapS) return undefined;
  return unit(plus(times(before.direction, 1 - share), times(after.direction, share)));
}

/** At each of the first camera's times, the second's line of sight is interpolated and the two are crossed. */
export function triangulate(first: View, second: View, maxGapS: number): Crossing[] {
  const baseline = minus(second.positionM, first.positionM);
  return first.sightings.flatMap(({ timeS, direction: a }) => {
    const b = directionAt(second, timeS, maxGapS);
    if (!b) return [];
    const cos = dot(a, b);
    const sineSquared = 1 - cos ** 2;
    const alongAM = (dot(baseline, a) - cos * dot(baseline, b)) / sineSquared;
    const alongBM = (cos * dot(baseline, a) - dot(baseline, b)) / sineSquared;
    if (sineSquared < MIN_SINE_SQUARED || alongAM <= 0 || alongBM <= 0) return [];
    const [onA, onB] = [plus(first.positionM, times(a, alongAM)), plus(second.positionM, times(b, alongBM))];
    const [eastM, northM, upM] = times(plus(onA, onB), 0.5);
    return { timeS, eastM, northM, upM, missM: norm(minus(onA, onB)) };
  });
}
