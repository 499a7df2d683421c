import { EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { dotProduct } from "../../numerics/smooth.ts";

/** With fewer flights, their scatter says too little. */
const MIN_GROUPS = 4;
/** The smallest eigenvalue of the normalised curvature: below it, two parameters correlate by more than 0.999. */
const MIN_EIGENVALUE = 1e-3;

/**
 * The parameters' covariance from the residuals' derivatives, or undefined if the data do not separate them.
 * A flight's readings share its errors of position, so flights and not readings count as independent.
 */
export function covarianceOf(
  derivatives: number[][],
  residuals: number[],
  groupOf: (index: number) => number,
): number[][] | undefined {
  const curvature = derivatives.map((a) => derivatives.map((b) => dotProduct(a, b)));
  const sizes = curvature.map((row, i) => Math.sqrt(row[i]));
  const variance = dotProduct(residuals, residuals) / residuals.length;
  // The parameters are scaled to their bounds, so this one would be no better known than it was before.
  if (sizes.some((size) => !(size > Math.sqrt(variance)))) return undefined;
  const normalised = curvature.map((row, i) => row.map((value, j) => value / (sizes[i] * sizes[j])));
  if (Math.min(...new EigenvalueDecomposition(normalised).realEigenvalues) < MIN_EIGENVALUE) return undefined;

  const pulls = new Map<number, number[]>();
  for (const [index, residual] of residuals.entries()) {
    const pull = pulls.get(groupOf(index)) ?? derivatives.map(() => 0);
    for (const [i, column] of derivatives.entries()) pull[i] += column[index] * residual;
    pulls.set(groupOf(index), pull);
  }
  const bread = inverse(curvature);
  if (pulls.size < MIN_GROUPS) return Matrix.mul(bread, variance).to2DArray();
  const shifts = new Matrix([...pulls.values()]).mmul(bread);
  return shifts
    .transpose()
    .mmul(shifts)
    .mul(pulls.size / (pulls.size - 1))
    .to2DArray();
}
