// An LU in single precision takes half the time. Its solution is then corrected by its own residual in double
// precision, until that is as small as rounding leaves it (Wilkinson's iterative refinement).
import { abs2, product } from "./complex";
import { add, addTo, both, get, put, sub } from "./lanes";
import { decompose, substitute } from "./lu";
import { element, selectMatrix } from "./matrix";

/** Of the sum of the squares of a row's terms. */
const ROUNDING2 = 1e-28;
const MOST_STEPS = 12;

// @inline
function putSingle(at: usize, z: v128): void {
  v128.store64_lane(at, f32x4.demote_f64x2_zero(z), 0);
}

/**
 * Puts one side's residual after the single LU, in the order of its rows, and returns its square against that of the
 * terms that it is the difference of.
 */
function putResidual(system: usize, rows: i32, columns: i32, side: i32, solution: usize, place: i32): f64 {
  let residual2 = 0.0,
    terms2 = 0.0;
  for (let row = 0; row < rows; row++) {
    const first = system + 16 * columns * <usize>load<u32>(element<f32>(row, place));
    let residual = get(first + 16 * (rows + side)),
      squares = both(0);
    for (let at: usize = 0; at < <usize>(16 * rows); at += 16) {
      const term = product(get(first + at), get(solution + at));
      residual = sub(residual, term);
      squares = add(squares, f64x2.mul(term, term));
    }
    putSingle(element<f32>(row, rows + side), residual);
    residual2 += abs2(residual);
    terms2 += sqrt(abs2(squares));
  }
  return residual2 / terms2;
}

/**
 * Replaces B in [A | B] by A⁻¹B, or leaves it and returns false if A is too ill-conditioned. `scratch` has room for
 * `rows` times `columns` + 4 elements in single precision, and for B in double.
 */
export function solveByRefinement(system: usize, rows: i32, columns: i32, sides: i32, scratch: usize): bool {
  // A further column holds each row's number, and so records the pivoting.
  const place = rows + ((sides + 3) & ~3),
    solutions = scratch + 8 * <usize>rows * (place + 2);
  selectMatrix<f32>(scratch, rows, place + 2);
  for (let row = 0; row < rows; row++) {
    const first = system + 16 * <usize>columns * row;
    for (let column = 0; column < place; column++)
      putSingle(element<f32>(row, column), column < columns ? get(first + 16 * column) : both(0));
    store<u32>(element<f32>(row, place), row);
  }
  memory.fill(solutions, 0, 16 * rows * sides);
  decompose<f32>(0, rows);
  for (let step = 0, last = f64.MAX_VALUE; step < MOST_STEPS; step++) {
    substitute<f32>(place);
    let worst = 0.0;
    for (let side = 0; side < sides; side++) {
      const solution = solutions + 16 * rows * side;
      for (let row = 0; row < rows; row++)
        addTo(solution + 16 * row, f64x2.promote_low_f32x4(v128.load64_zero(element<f32>(row, rows + side))));
      worst = max(worst, putResidual(system, rows, columns, side, solution, place));
    }
    if (worst < ROUNDING2) {
      for (let at = 0; at < rows * sides; at++)
        put(system + 16 * (<usize>columns * (at % rows) + rows + at / rows), get(solutions + 16 * at));
      return true;
    }
    if (!(worst < last / 4)) break;
    last = worst;
  }
  return false;
}
