// Products and triangular factors of real matrices, on the kernels. Tall matrices pass through in slices.
import { identity, type Matrix, rowOf, rowsOf, transpose, zeros } from "../numerics/matrix.ts";
import { workspace } from "./kernels/workspace.ts";

const SLICE_ROWS = 64;

const padded = (size: number): number => 4 * Math.ceil(size / 4);

/** A matrix in the kernels' memory, padded with zeros. */
interface Placed {
  at: number;
  stride: number;
  end: number;
}

function place(at: number, rows: number, columns: number, matrix?: Matrix): Placed {
  const space = workspace();
  // An odd number of cache lines, or the rows of a column would compete for one of them.
  const stride = 64 * (Math.ceil(padded(columns) / 8) | 1);
  const end = space.reserve(at, padded(rows) * stride);
  space.doubles.fill(0, at / 8, end / 8);
  for (let row = 0; matrix && row < rows; row++) space.doubles.set(rowOf(matrix, row), (at + row * stride) / 8);
  return { at, stride, end };
}

const copyIn = (at: number, matrix: Matrix): Placed => place(at, matrix.rows, matrix.columns, matrix);

/** The padding gets ones on its diagonal, so that it can be divided by. */
function copyInSquare(matrix: Matrix): Placed {
  const placed = copyIn(workspace().free, matrix);
  for (let i = matrix.rows; i < padded(matrix.rows); i++)
    workspace().doubles[(placed.at + i * placed.stride) / 8 + i] = 1;
  return placed;
}

function copyOut({ at, stride }: Placed, matrix: Matrix): Matrix {
  const { doubles } = workspace();
  for (let row = 0; row < matrix.rows; row++) {
    const start = (at + row * stride) / 8;
    matrix.values.set(doubles.subarray(start, start + matrix.columns), row * matrix.columns);
  }
  return matrix;
}

function slicesOf(matrix: Matrix): Matrix[] {
  return Array.from({ length: Math.ceil(matrix.rows / SLICE_ROWS) }, (_, i) =>
    rowsOf(matrix, i * SLICE_ROWS, Math.min(matrix.rows, (i + 1) * SLICE_ROWS)),
  );
}

/** A·B */
export function product(a: Matrix, b: Matrix): Matrix {
  const { kernels, free } = workspace();
  const result = zeros(a.rows, b.columns);
  const targets = slicesOf(result);
  const right = copyIn(free, b);
  slicesOf(a).forEach((slice, i) => {
    const left = copyIn(right.end, slice);
    const sum = place(left.end, slice.rows, b.columns);
    const [rows, columns] = [padded(slice.rows), padded(b.columns)];
    kernels.addProduct(sum.at, left.at, right.at, sum.stride, left.stride, 8, rows, columns, b.rows, 1, 0);
    copyOut(sum, targets[i]);
  });
  return result;
}

/** AᵀA, where `fill` writes each row of A over zeros. So A is never held whole. */
export function gramOfRows(rows: number, size: number, fill: (values: Float64Array, row: number) => void): Matrix {
  const [space, width] = [workspace(), padded(size)];
  const sum = place(space.free, size, size);
  for (let first = 0; first < rows; first += SLICE_ROWS) {
    const count = Math.min(SLICE_ROWS, rows - first);
    const { at, stride } = place(sum.end, count, size);
    for (let row = 0, start = at / 8; row < count; row++, start += stride / 8) {
      fill(space.doubles.subarray(start, start + size), first + row);
    }
    space.kernels.addProduct(sum.at, at, at, stride, 8, stride, width, width, count, 1, 1);
  }
  const result = copyOut(sum, zeros(size, size));
  const { values } = result;
  for (let row = 1; row < size; row++) {
    for (let column = 0; column < row; column++) values[row * size + column] = values[column * size + row];
  }
  return result;
}

export const gram = (a: Matrix): Matrix => gramOfRows(a.rows, a.columns, (values, row) => values.set(rowOf(a, row)));

export class NotPositiveDefinite extends Error {}

/** The upper triangular U with UᵀU = A. */
export function cholesky(a: Matrix): Matrix {
  const placed = copyInSquare(a);
  if (!workspace().kernels.factorise(placed.at, padded(a.rows), placed.stride)) throw new NotPositiveDefinite();
  const upper = copyOut(placed, zeros(a.rows, a.rows));
  for (let row = 1; row < a.rows; row++) rowOf(upper, row).fill(0, 0, row);
  return upper;
}

/** Replaces X by X·U⁻¹, for an upper triangular U. */
export function divideByUpper(x: Matrix, upper: Matrix): Matrix {
  const divisor = copyInSquare(upper);
  for (const slice of slicesOf(x)) {
    const own = copyIn(divisor.end, slice);
    workspace().kernels.divideByUpper(own.at, padded(slice.rows), divisor.at, padded(upper.rows), own.stride);
    copyOut(own, slice);
  }
  return x;
}

/** The inverse of UᵀU. */
export const inverseFrom = (upper: Matrix): Matrix => gram(transpose(divideByUpper(identity(upper.rows), upper)));
