import { bracket } from "./interpolate.ts";

export interface Stencil {
  /** The index that the first weight belongs to. */
  first: number;
  weights: number[];
}

/** Lagrange's weights for the four points of an ascending axis around x, or for all if it has fewer. */
export function cubicWeights(axis: readonly number[], x: number): Stencil {
  const count = Math.min(4, axis.length);
  const first = Math.max(0, Math.min(bracket(axis, x).lower - 1, axis.length - count));
  const weights: number[] = [];
  for (let i = first; i < first + count; i++) {
    let weight = 1;
    for (let j = first; j < first + count; j++) if (j !== i) weight *= (x - axis[j]) / (axis[i] - axis[j]);
    weights.push(weight);
  }
  return { first, weights };
}
