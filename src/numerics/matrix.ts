import type { Complex } from "./complex.ts";

/** Real, and stored by rows. src/solver/dense.ts has the operations whose cost is cubic. */
export interface Matrix {
  rows: number;
  columns: number;
  values: Float64Array;
}

export const zeros = (rows: number, columns: number): Matrix => ({
  rows,
  columns,
  values: new Float64Array(rows * columns),
});

export function diagonalMatrix(diagonal: ArrayLike<number>): Matrix {
  const matrix = zeros(diagonal.length, diagonal.length);
  for (let i = 0; i < diagonal.length; i++) matrix.values[i * (diagonal.length + 1)] = diagonal[i];
  return matrix;
}

export const identity = (size: number): Matrix => diagonalMatrix(new Float64Array(size).fill(1));

export const diagonalOf = ({ rows, columns, values }: Matrix): Float64Array =>
  Float64Array.from({ length: rows }, (_, i) => values[i * (columns + 1)]);

/** A view, not a copy. */
export const rowOf = ({ columns, values }: Matrix, row: number): Float64Array =>
  values.subarray(row * columns, (row + 1) * columns);

/** A view of the rows from `first` up to `end`. */
export const rowsOf = ({ columns, values }: Matrix, first: number, end: number): Matrix => ({
  rows: end - first,
  columns,
  values: values.subarray(first * columns, end * columns),
});

/** A copy of the columns from `first` up to `end`. */
export function columnsOf(matrix: Matrix, first: number, end: number): Matrix {
  const part = zeros(matrix.rows, end - first);
  for (let row = 0; row < matrix.rows; row++) rowOf(part, row).set(rowOf(matrix, row).subarray(first, end));
  return part;
}

export function transpose({ rows, columns, values }: Matrix): Matrix {
  const turned = zeros(columns, rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      turned.values[column * rows + row] = values[row * columns + column];
  }
  return turned;
}

/** The scalar product, over the length of `a`. */
export function inner(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** Adds a multiple of `source` to the start of `target`. */
export function addMultiple(target: Float64Array, factor: number, source: Float64Array): Float64Array {
  for (let i = 0; i < source.length; i++) target[i] += factor * source[i];
  return target;
}

/** A·x */
export function apply(matrix: Matrix, x: Float64Array): Float64Array {
  const result = new Float64Array(matrix.rows);
  for (let row = 0; row < matrix.rows; row++) result[row] = inner(rowOf(matrix, row), x);
  return result;
}

/** U⁻¹·x, for an upper triangular U. */
export function solveUpper(upper: Matrix, x: Float64Array): Float64Array {
  const { columns: size, values } = upper;
  const result = x.slice();
  for (let row = size - 1; row >= 0; row--) {
    let value = result[row];
    for (let column = row + 1; column < size; column++) value -= values[row * size + column] * result[column];
    result[row] = value / values[row * size + row];
  }
  return result;
}

/** (UᵀU)⁻¹·x */
export function solveFactored(upper: Matrix, x: Float64Array): Float64Array {
  const { columns: size, values } = upper;
  const half = x.slice();
  for (let row = 0; row < size; row++) {
    const value = half[row] / values[row * size + row];
    half[row] = value;
    for (let column = row + 1; column < size; column++) half[column] -= values[row * size + column] * value;
  }
  return solveUpper(upper, half);
}

/** Multiplies complex values, with real and imaginary parts in turn, by one factor. */
export function turnAll(values: Float64Array, factor: Complex): Float64Array {
  for (let at = 0; at < values.length; at += 2) {
    const re = values[at];
    values[at] = re * factor.re - values[at + 1] * factor.im;
    values[at + 1] = re * factor.im + values[at + 1] * factor.re;
  }
  return values;
}

export const magnitudesOf = (values: Float64Array): Float64Array =>
  Float64Array.from({ length: values.length / 2 }, (_, i) => Math.sqrt(values[2 * i] ** 2 + values[2 * i + 1] ** 2));
