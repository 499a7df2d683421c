// The prior of all the unknowns, and the normal equations of the readings with it.
import { addMultiple, diagonalMatrix, type Matrix, rowOf, solveFactored } from "../../numerics/matrix.ts";
import { cholesky, gramOfRows } from "../../solver/dense.ts";
import type { Objective, Point } from "./descend.ts";
import type { Line } from "./line.ts";
import { addRow, fieldOf, predicted, type Readings } from "./readings.ts";

/** As a prior, this holds an offset. */
const LEAST_SIGMA = 1e-6;

export const offsetsPrecision = (sigmas: number[], flights: number): number[] =>
  Array.from({ length: flights }, () => sigmas.map((sigma) => Math.max(sigma, LEAST_SIGMA) ** -2)).flat();

/** The model's amplitude is one, give or take as much. Without the `offsets` so far, they are held. */
export function priorOf(line: Line, ofModes: Matrix, offsets?: Float64Array): Pick<Objective, "precision" | "centre"> {
  const size = ofModes.rows;
  const ofOffsets = offsetsPrecision(
    line.offsetSigmas.map((sigma) => (offsets ? sigma : 0)),
    line.flights,
  );
  const precision = diagonalMatrix([...new Float64Array(2 * size), 1, ...ofOffsets]);
  for (let mode = 0; mode < size; mode++) {
    for (const first of [0, size]) rowOf(precision, first + mode).set(rowOf(ofModes, mode), first);
  }
  const centre = Float64Array.of(...new Float64Array(2 * size), 1, ...ofOffsets.map((_, i) => -(offsets?.[i] ?? 0)));
  return { precision, centre };
}

/** The Cholesky factor of the Gauss-Newton matrix. */
export function curvature(readings: Readings, field: Float64Array, factors: Float64Array, precision: Matrix): Matrix {
  const total = gramOfRows(factors.length, precision.rows, (row, n) => addRow(row, readings, field, n, factors[n]));
  addMultiple(total.values, 1, precision.values);
  return cholesky(total);
}

/** Each reading less its prediction for `field`, where the predictions are linear about `linearAt`. */
export function linearResiduals(readings: Readings, linearAt: Float64Array, field: Float64Array): Float64Array {
  return readings.measured.map((measured, n) => {
    const [re, im, reading] = [linearAt[2 * n], linearAt[2 * n + 1], predicted(readings, linearAt, n)];
    return measured - reading - (re * (field[2 * n] - re) + im * (field[2 * n + 1] - im)) / reading;
  });
}

/** The solution of the problem that is linear about a field. No unknowns need stand for that field. */
export function linearSolution(
  { readings, centre }: Objective,
  upper: Matrix,
  linearAt: Float64Array,
  factors: Float64Array,
): Point {
  const side = new Float64Array(centre.length);
  linearResiduals(readings, linearAt, fieldOf(readings, centre)).forEach((residual, n) => {
    addRow(side, readings, linearAt, n, factors[n] ** 2 * residual);
  });
  const unknowns = addMultiple(solveFactored(upper, side), 1, centre);
  return { unknowns, field: fieldOf(readings, unknowns) };
}
