import { inverse, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { diagonalMatrix, zeros } from "../../src/numerics/matrix.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { cholesky, gram, inverseFrom, NotPositiveDefinite, product } from "../../src/solver/dense.ts";

function drawn(rows, columns) {
  const random = seededRandom(rows, `${columns}`);
  const matrix = zeros(rows, columns);
  return { ...matrix, values: matrix.values.map(() => random.normal(1)) };
}

const peer = ({ rows, columns, values }) => Matrix.from1DArray(rows, columns, [...values]);
const distance = (ours, theirs) => peer(ours).sub(theirs).norm() / theirs.norm();

test.each([1, 3, 4, 13, 66, 131])("products and inverses of %d columns agree with ml-matrix", (size) => {
  const [a, b] = [drawn(2 * size + 5, size), drawn(size, size + 2)];
  const normal = peer(a).transpose().mmul(peer(a));
  expect(distance(product(a, b), peer(a).mmul(peer(b)))).toBeLessThan(1e-13);
  expect(distance(gram(a), normal)).toBeLessThan(1e-13);
  expect(distance(gram(cholesky(gram(a))), normal)).toBeLessThan(1e-13);
  expect(distance(inverseFrom(cholesky(gram(a))), inverse(normal))).toBeLessThan(1e-11);
});

test.each([-1, 0, Number.NaN])("a matrix with %d on its diagonal has no factor", (value) => {
  expect(() => cholesky(diagonalMatrix([1, 2, 3, 4, value]))).toThrow(NotPositiveDefinite);
});
