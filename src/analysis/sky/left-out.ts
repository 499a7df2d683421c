// Cross-validation: how well each stretch of flight is predicted from all the others. The fit is linear about its
// solution for this, so that each stretch costs a small system instead of a fit.
import { addMultiple, apply, identity, inner, transpose } from "../../numerics/matrix.ts";
import { robustSigma, sum } from "../../numerics/statistics.ts";
import { cholesky, divideByUpper, gram, inverseFrom } from "../../solver/dense.ts";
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
}

export function leaveOut(fit: Fit): LeftOut {
  const { readings, upper, linearAt, factors } = fit;
  const residuals = linearResiduals(readings, linearAt, linearSolution(fit, upper, linearAt, factors).field);
  const meanSquare =
    sum([...residuals].map((residual, n) => (factors[n] * residual) ** 2)) / (residuals.length - fit.spent);
  let [seen, expected] = [0, 0];
  for (const stretch of stretchesOf(readings.samples)) {
    const whitened = divideByUpper(jacobian(readings, linearAt, factors, stretch), upper);
    const hat = gram(transpose(whitened));
    const rest = identity(stretch.length);
    addMultiple(rest.values, -1 + 1e-9, hat.values);
    const inverse = inverseFrom(cholesky(rest));
    const weighted = apply(
      inverse,
      Float64Array.from(stretch, (n) => factors[n] * residuals[n]),
    );
    const moved = apply(hat, weighted);
    seen += inner(weighted, moved);
    expected += inner(hat.values, inverse.values);
    stretch.forEach((n, i) => {
      residuals[n] += moved[i] / factors[n];
    });
  }
  return { residuals, widening: Math.max(1, seen / (expected * meanSquare)), errorRel: robustSigma([...residuals]) };
}
