// The pattern at infinity of the fitted currents, and the uncertainty of its magnitudes.
import type { SphericalBasis } from "../../numerics/angles.ts";
import { addMultiple, inner, type Matrix, magnitudesOf, rowOf, zeros } from "../../numerics/matrix.ts";
import { sum } from "../../numerics/statistics.ts";
import { cholesky, divideByUpper, inverseFrom } from "../../solver/dense.ts";
import type { Line } from "./line.ts";
import { farFields, inModes, type Modes } from "./modes.ts";
import { addCurrentsRow, amplitudeAt, type Fields } from "./readings.ts";

export const farFieldsOf = (line: Line, modes: Modes, directions: SphericalBasis[], modelM: Float64Array): Fields => ({
  modes: inModes(modes, farFields(line, modes.skeleton, directions)),
  model: modelM.map((value) => value / line.modelM),
});

/** The same posterior of the currents for given offsets, but with this covariance of the offsets. */
export function withOffsets(upper: Matrix, covariance: Matrix): Matrix {
  const corner = cholesky(inverseFrom(cholesky(covariance)));
  const changed = { ...upper, values: upper.values.slice() };
  const first = upper.rows - corner.rows;
  for (let row = 0; row < corner.rows; row++) rowOf(changed, first + row).set(rowOf(corner, row), first);
  return changed;
}

/** A turn of both components together is far less certain than all else, and changes no magnitude. */
function dropCommonPhase(rows: Matrix, magnitudes: Float64Array, direction: number): void {
  const places = [direction, magnitudes.length / 2 + direction];
  const power = sum(places.map((place) => magnitudes[place] ** 2));
  if (power === 0) return;
  const turn = new Float64Array(rows.columns);
  for (const place of places) addMultiple(turn, magnitudes[place] / power, rowOf(rows, 2 * place + 1));
  for (const place of places) addMultiple(rowOf(rows, 2 * place + 1), -magnitudes[place], turn);
}

/** Of each magnitude. `widening` multiplies the part that does not come from the offsets. */
export function variancesOf(far: Fields, field: Float64Array, upper: Matrix, widening: number): Float64Array {
  const currents = amplitudeAt(far) + 1;
  const magnitudes = magnitudesOf(field);
  const rows = zeros(field.length, upper.rows);
  magnitudes.forEach((magnitude, place) => {
    const [re, im] = magnitude > 0 ? [field[2 * place] / magnitude, field[2 * place + 1] / magnitude] : [1, 0];
    addCurrentsRow(rowOf(rows, 2 * place), far, place, re, im);
    addCurrentsRow(rowOf(rows, 2 * place + 1), far, place, -im, re);
  });
  for (let direction = 0; direction < magnitudes.length / 2; direction++) dropCommonPhase(rows, magnitudes, direction);
  divideByUpper(rows, upper);
  const variance = (row: Float64Array): number =>
    inner(row, row) + (widening - 1) * inner(row.subarray(0, currents), row);
  return magnitudes.map((magnitude, place) => {
    const [along, across] = [variance(rowOf(rows, 2 * place)), variance(rowOf(rows, 2 * place + 1))];
    // An error across the field adds its square over twice the magnitude, whose own mean square is this. In a null
    // it adds all of itself.
    return along + Math.min(across, (3 * across ** 2) / (4 * magnitude ** 2 + 1e-30));
  });
}
