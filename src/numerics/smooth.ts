import { extent } from "./statistics.ts";

/** Chebyshev's polynomials over the range of `xs`, each as its values there. */
export function polynomials(xs: number[], degree: number): number[][] {
  const [low, high] = extent(xs);
  const angles = xs.map((x) => (high > low ? Math.acos(Math.min(1, (2 * (x - low)) / (high - low) - 1)) : 0));
  return Array.from({ length: degree + 1 }, (_, order) => angles.map((angle) => Math.cos(order * angle)));
}

export function dotProduct(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/**
 * Returns the function that takes the best combination of the columns out of a series, leaving its residuals.
 * They are orthonormalised once, so that each further series costs little.
 */
export function remover(columns: number[][]): (values: number[]) => number[] {
  const basis: Float64Array[] = [];
  const residualsOf = (values: number[]): Float64Array => {
    const rest = new Float64Array(values);
    for (const vector of basis) {
      const overlap = dotProduct(rest, vector);
      for (let i = 0; i < rest.length; i++) rest[i] -= overlap * vector[i];
    }
    return rest;
  };
  for (const column of columns) {
    const vector = residualsOf(column);
    const length = Math.sqrt(dotProduct(vector, vector));
    if (length > 1e-6) basis.push(vector.map((value) => value / length));
  }
  return (values) => {
    const rest = residualsOf(values);
    return values.map((_, i) => rest[i]);
  };
}
