// Complex least squares. Matrices are stored by rows, and every number as its real and imaginary part.
import { diagonalOf, inner, rowOf, zeros } from "../../numerics/matrix.ts";
import { cholesky, divideByUpper, gram } from "../../solver/dense.ts";

/** A·x */
export function complexProduct(matrix: Float64Array, x: Float64Array): Float64Array {
  const result = new Float64Array((2 * matrix.length) / x.length);
  for (let row = 0, at = 0; row < result.length; row += 2) {
    for (let column = 0; column < x.length; column += 2, at += 2) {
      result[row] += matrix[at] * x[column] - matrix[at + 1] * x[column + 1];
      result[row + 1] += matrix[at] * x[column + 1] + matrix[at + 1] * x[column];
    }
  }
  return result;
}

/** The x that minimises |A·x − b|² + (dampingRel·|A|·|x|)², with Frobenius' norm for A. */
export function ridgeSolution(matrix: Float64Array, b: Float64Array, dampingRel: number): Float64Array {
  const size = (2 * matrix.length) / b.length;
  // AᴴA in real form, from the products of the real and imaginary columns.
  const products = gram({ rows: b.length / 2, columns: size, values: matrix });
  const damping = dampingRel ** 2 * diagonalOf(products).reduce((total, value) => total + value);
  const normal = zeros(size, size);
  const x = new Float64Array(size);
  for (let i = 0; i < size; i += 2) {
    const [re, im] = [rowOf(products, i), rowOf(products, i + 1)];
    const [upper, lower] = [rowOf(normal, i), rowOf(normal, i + 1)];
    for (let j = 0; j < size; j += 2) {
      upper[j] = lower[j + 1] = re[j] + im[j + 1] + (i === j ? damping : 0);
      lower[j] = re[j + 1] - im[j];
      upper[j + 1] = -lower[j];
    }
    for (let row = 0, at = i; row < b.length; row += 2, at += size) {
      x[i] += matrix[at] * b[row] + matrix[at + 1] * b[row + 1];
      x[i + 1] += matrix[at] * b[row + 1] - matrix[at + 1] * b[row];
    }
  }
  const factor = cholesky(normal);
  divideByUpper({ rows: 1, columns: size, values: x }, factor);
  for (let i = size - 1; i >= 0; i--) {
    const row = rowOf(factor, i);
    x[i] = (x[i] - inner(row.subarray(i + 1), x.subarray(i + 1))) / row[i];
  }
  return x;
}
