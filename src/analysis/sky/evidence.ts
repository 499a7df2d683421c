// The prior of the added currents, and what the readings say about its widths (MacKay's evidence).
import { addMultiple, apply, diagonalOf, inner, type Matrix, rowOf, zeros } from "../../numerics/matrix.ts";
import { sum } from "../../numerics/statistics.ts";
import { cholesky, gramOfRows, inverseFrom, product } from "../../solver/dense.ts";
import type { Cloud } from "./clouds.ts";
import type { Modes } from "./modes.ts";

/** The inverse covariance of the modes' real parts, and of their imaginary parts, where each point has this power. */
export function modesPrecision({ shares }: Modes, powers: Float64Array): Matrix {
  const covariance = gramOfRows(shares.rows, shares.columns, (row, dipole) =>
    addMultiple(row, Math.sqrt(powers[Math.floor(dipole / 3)] / 6), rowOf(shares, dipole)),
  );
  // No mode is quite forbidden, so that the inverse stays accurate.
  const least = 1e-9 * Math.max(...diagonalOf(covariance));
  for (let mode = 0; mode < covariance.rows; mode++) covariance.values[mode * (covariance.rows + 1)] += least;
  return inverseFrom(cholesky(covariance));
}

/** The evidence is stationary in a cloud's width where the sums of the two over its points are equal. */
export interface Support {
  /** For each point: how hard the readings pull at its dipoles, and how hard they would if the prior were right. */
  seen: Float64Array;
  expected: Float64Array;
}

/** `covariance` is the posterior's, of all the unknowns. */
export function supportOf({ shares }: Modes, precision: Matrix, unknowns: Float64Array, covariance: Matrix): Support {
  const size = shares.columns;
  const both = zeros(size, size);
  for (let mode = 0; mode < size; mode++) {
    const [re, im] = [rowOf(covariance, mode), rowOf(covariance, size + mode)];
    for (let other = 0; other < size; other++) both.values[mode * size + other] = re[other] + im[size + other];
  }
  const learnt = product(product(precision, both), precision);
  for (let at = 0; at < size * size; at++) learnt.values[at] = 2 * precision.values[at] - learnt.values[at];
  const weighted = product(shares, learnt);
  const [re, im] = [0, size].map((first) => apply(shares, apply(precision, unknowns.subarray(first, first + size))));
  const [seen, expected] = [new Float64Array(shares.rows / 3), new Float64Array(shares.rows / 3)];
  for (let dipole = 0; dipole < shares.rows; dipole++) {
    seen[Math.floor(dipole / 3)] += re[dipole] ** 2 + im[dipole] ** 2;
    expected[Math.floor(dipole / 3)] += inner(rowOf(weighted, dipole), rowOf(shares, dipole));
  }
  return { seen, expected };
}

/** One round changes a cloud's power by at most this factor. */
const MOST_CHANGE = 10;
/** Currents stronger than the antenna's own would have to cancel each other, which real ones do not. */
const MOST_POWER = 1;

export function widenClouds(clouds: Cloud[], { seen, expected }: Support): Cloud[] {
  let end = 0;
  return clouds.map((cloud) => {
    end += cloud.pointsM.length;
    const [is, shouldBe] = [seen, expected].map((values) => sum([...values.subarray(end - cloud.pointsM.length, end)]));
    const change = shouldBe > 0 ? Math.max(1 / MOST_CHANGE, Math.min(MOST_CHANGE, is / shouldBe)) : 1;
    return { ...cloud, power: Math.min(cloud.mostPower ?? MOST_POWER, cloud.power * change) };
  });
}
