// Cross-validation: how well each stretch of flight is predicted from all the others. The fit is linear about its
// solution for this, so that each stretch costs a small system instead of a fit.
import { addMultiple, apply, diagonalOf, identity, inner, solveFactored, transpose } from "../../numerics/matrix.ts";
import { robustSigma, sum } from "../../numerics/statistics.ts";
import { cholesky, divideByUpper, gram } from "../../solver/dense.ts";
import type { Fit } from "./fit.ts";
import { linearResiduals, linearSolution } from "./gauss-newton.ts";
import { jacobian } from "./readings.ts";
import type { Sample } from "./samples.ts";

/** Longer than a gust, and many samples wide on the sky. A stretch's cost is the cube of its samples. */
const STRETCH_S = 20;
const MOST_SAMPLES = 200;

export function stretchesOf(samples: Sample[]): number[][] {
  const stretches: number[][] = [];
  samples.forEach(({ flight, timeS }, n) => {
    const last = stretches.at(-1);
    const first = last && samples[last[0]];
    if (last && first?.flight === flight && timeS - first.timeS < STRETCH_S && last.length < MOST_SAMPLES) last.push(n);
    else stretches.push([n]);
  });
  return stretches;
}

export interface LeftOut {
  /** Each reading less its prediction from the other stretches. */
  residuals: Float64Array;
  /** By how much more, in variance, the stretches move the solution than independent noise would. At least one. */
  widening: number;
  /** The scatter of those residuals, which a few wild ones do not move. */
  errorRel: number;
  /** The samples of stretches that bend the solution far more than the others do. */
  strained: number[];
}

/** Beyond this many times the usual strain, a stretch more likely passes a null on the wrong side. */
const STRAINED = 5;

/** `seen` is how far a stretch moves the solution, squared, and `expected` is the same for noise of unit variance. */
function leftOutOf(
  { readings, upper, linearAt, factors }: Fit,
  residuals: Float64Array,
  stretch: number[],
): { shifts: Float64Array; seen: number; expected: number } {
  const hat = gram(transpose(divideByUpper(jacobian(readings, linearAt, factors, stretch), upper)));
  const rest = identity(stretch.length);
  addMultiple(rest.values, -1 + 1e-9, hat.values);
  const pulls = Float64Array.from(stretch, (n) => factors[n] * residuals[n]);
  const moved = apply(hat, solveFactored(cholesky(rest), pulls));
  return {
    shifts: moved.map((pull, i) => pull / factors[stretch[i]]),
    seen: inner(pulls, moved),
    expected: sum([...diagonalOf(hat)]),
  };
}

export function leaveOut(fit: Fit): LeftOut {
  const { readings, upper, linearAt, factors } = fit;
  const residuals = linearResiduals(readings, linearAt, linearSolution(fit, upper, linearAt, factors).field);
  const variance =
    sum([...residuals].map((residual, n) => (factors[n] * residual) ** 2)) / Math.max(1, residuals.length - fit.spent);
  const stretches = stretchesOf(readings.samples).map((samples) => ({
    samples,
    ...leftOutOf(fit, residuals, samples),
  }));
  for (const { samples, shifts } of stretches) for (const [i, n] of samples.entries()) residuals[n] += shifts[i];
  const strain = sum(stretches.map(({ seen }) => seen)) / sum(stretches.map(({ expected }) => expected));
  return {
    residuals,
    widening: Math.max(1, strain / variance || 1),
    errorRel: robustSigma([...residuals]),
    strained: stretches
      .filter(({ seen, expected }) => seen > STRAINED * strain * Math.max(1, expected))
      .flatMap(({ samples }) => samples),
  };
}
