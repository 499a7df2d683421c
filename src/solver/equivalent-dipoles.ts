// From afar, a field varies smoothly along a straight wire, so a few short dipoles stand for all of its segments.
// They sit at Chebyshev's points, and each has the integral of the current times its interpolating polynomial.
import { plus, times } from "../numerics/vector.ts";
import type { Cloud } from "./dipoles.ts";
import type { Currents } from "./solve.ts";
import type { Run } from "./structure.ts";

const TOLERANCE = 2e-4;
/** Gauss's three points, as shares of a segment from its centre, with their weights. */
const GAUSS = [-1, 0, 1].map((side) => ({ share: side * Math.sqrt(0.15), weight: (side ? 5 : 8) / 18 }));

/** Consecutive segments of one wire, about a wavelength at most. */
interface Stretch {
  run: Run;
  from: number;
  segments: number;
}

function stretchesOf(run: Run, k: number): Stretch[] {
  const most = Math.ceil(run.segments / Math.ceil((k * run.segments * run.segmentM) / (2 * Math.PI)));
  return Array.from({ length: Math.ceil(run.segments / most) }, (_, i) => ({
    run,
    from: i * most,
    segments: Math.min(most, run.segments - i * most),
  }));
}

/** Enough for the change of phase along the stretch, and for that of the range. */
function pointCount(lengthM: number, k: number, reachM: number): number {
  let count = 1;
  for (let phaseError = (k * lengthM) / 2; ; phaseError *= (k * lengthM) / 4 / ++count) {
    if (phaseError + (count + 1) * (lengthM / 4 / reachM) ** count < TOLERANCE) return count;
  }
}

/** ∫ I·Tₙ ds in A·m, as pairs of real and imaginary part. */
function chebyshevMoments({ currents, k }: Currents, { run, from, segments }: Stretch, count: number): Float64Array {
  const moments = new Float64Array(2 * count);
  for (const { share, weight } of GAUSS) {
    const [sin, cos] = [Math.sin(k * share * run.segmentM), Math.cos(k * share * run.segmentM)];
    for (let segment = 0, at = 6 * (run.first + from); segment < segments; segment++, at += 6) {
      const re = weight * run.segmentM * (currents[at] + sin * currents[at + 2] + cos * currents[at + 4]);
      const im = weight * run.segmentM * (currents[at + 1] + sin * currents[at + 3] + cos * currents[at + 5]);
      const x = (2 * (segment + 0.5 + share)) / segments - 1;
      for (let order = 0, term = 1, before = x; order < count; order++) {
        moments[2 * order] += term * re;
        moments[2 * order + 1] += term * im;
        const next = 2 * x * term - before;
        before = term;
        term = next;
      }
    }
  }
  return moments;
}

/** They give the solution's field from `reachM` beyond its wires on. */
export function equivalentDipoles(solution: Currents): Cloud & { reachM: number } {
  const stretches = solution.structure.runs.flatMap((run) => stretchesOf(run, solution.k));
  const reachM = 2 * Math.max(...stretches.map(({ run, segments }) => segments * run.segmentM));
  const dipoles: Cloud["dipoles"] = [];
  const momentsAM: number[] = [];
  for (const stretch of stretches) {
    const { run, from, segments } = stretch;
    const count = pointCount(segments * run.segmentM, solution.k, reachM);
    const moments = chebyshevMoments(solution, stretch, count);
    for (let point = 0; point < count; point++) {
      const angleRad = (Math.PI * (point + 0.5)) / count;
      const alongM = (from + (segments * (1 + Math.cos(angleRad))) / 2) * run.segmentM;
      dipoles.push({ pointM: plus(run.startM, times(run.direction, alongM)), along: run.direction });
      let [re, im] = moments;
      for (let order = 1; order < count; order++) {
        const term = 2 * Math.cos(order * angleRad);
        re += term * moments[2 * order];
        im += term * moments[2 * order + 1];
      }
      momentsAM.push(re / count, im / count);
    }
  }
  return { dipoles, momentsAM: Float64Array.from(momentsAM), reachM };
}
