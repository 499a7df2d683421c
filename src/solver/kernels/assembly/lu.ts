// Gaussian elimination with partial pivoting, by recursive halving, which leaves nearly all the work to one
// matrix product.
import { get, put } from "./lanes";
import { element, less, rowBytes, selectMatrix, size, subtractProduct, timesI } from "./matrix";

/** Takes M[row, pivot] times the pivot's row from a row, between two columns. */
// @inline
function subtractRow<T>(row: i32, pivot: i32, left: i32, right: i32): void {
  const re = v128.load_splat<T>(element<T>(row, pivot)),
    im = v128.load_splat<T>(element<T>(row, pivot), sizeof<T>());
  let from = element<T>(pivot, left);
  for (let at = element<T>(row, left), end = element<T>(row, right); at < end; at += 16, from += 16)
    put(at, less<T>(less<T>(get(at), re, get(from)), im, timesI<T>(get(from))));
}

// @inline
function multiply<T extends number>(to: usize, by: usize): void {
  const re = load<T>(to),
    im = load<T>(to, sizeof<T>());
  store<T>(to, re * load<T>(by) - im * load<T>(by, sizeof<T>()));
  store<T>(to, re * load<T>(by, sizeof<T>()) + im * load<T>(by), sizeof<T>());
}

// @inline
function subtractTimes<T extends number>(to: usize, a: usize, b: usize): void {
  const re = load<T>(a),
    im = load<T>(a, sizeof<T>());
  store<T>(to, load<T>(to) - re * load<T>(b) + im * load<T>(b, sizeof<T>()));
  store<T>(to, load<T>(to, sizeof<T>()) - re * load<T>(b, sizeof<T>()) - im * load<T>(b), sizeof<T>());
}

// @inline
function middleOf(from: i32, to: i32): i32 {
  return from + (((to - from) >> 3) << 2);
}

function substituteForward<T>(top: i32, bottom: i32, left: i32, right: i32): void {
  if (bottom - top === 4) {
    for (let row = top + 1; row < bottom; row++)
      for (let pivot = top; pivot < row; pivot++) subtractRow<T>(row, pivot, left, right);
    return;
  }
  const middle = middleOf(top, bottom);
  substituteForward<T>(top, middle, left, right);
  subtractProduct<T>(middle, bottom, left, right, top, middle);
  substituteForward<T>(middle, bottom, left, right);
}

function substituteBack<T extends number>(top: i32, bottom: i32, left: i32, right: i32): void {
  if (bottom - top === 4) {
    for (let row = bottom - 1; row >= top; row--) {
      for (let pivot = row + 1; pivot < bottom; pivot++) subtractRow<T>(row, pivot, left, right);
      for (let column = left; column < right; column++) multiply<T>(element<T>(row, column), element<T>(row, row));
    }
    return;
  }
  const middle = middleOf(top, bottom);
  substituteBack<T>(middle, bottom, left, right);
  subtractProduct<T>(top, middle, left, right, middle, bottom);
  substituteBack<T>(top, middle, left, right);
}

function eliminateColumn<T extends number>(column: i32, right: i32): void {
  let best = column,
    largest: T = -1;
  for (let row = column; row < size; row++) {
    const magnitude = abs(load<T>(element<T>(row, column))) + abs(load<T>(element<T>(row, column), sizeof<T>()));
    if (magnitude > largest) {
      largest = magnitude;
      best = row;
    }
  }
  if (best !== column) {
    for (let a = element<T>(column, 0), b = element<T>(best, 0), end = a + rowBytes; a < end; a += 16, b += 16) {
      const kept = get(a);
      put(a, get(b));
      put(b, kept);
    }
  }
  // The diagonal keeps the pivot's reciprocal.
  const pivot = element<T>(column, column),
    re = <f64>load<T>(pivot),
    im = <f64>load<T>(pivot, sizeof<T>());
  store<T>(pivot, <T>(re / (re * re + im * im)));
  store<T>(pivot, <T>(-im / (re * re + im * im)), sizeof<T>());
  for (let row = column + 1; row < size; row++) {
    const factor = element<T>(row, column);
    multiply<T>(factor, pivot);
    for (let other = column + 1; other < right; other++)
      subtractTimes<T>(element<T>(row, other), factor, element<T>(column, other));
  }
}

/** Turns the columns from `left` to `right` into those of LU. Whole rows change places. */
export function decompose<T extends number>(left: i32, right: i32): void {
  if (right - left === 4) {
    for (let column = left; column < right; column++) eliminateColumn<T>(column, right);
    return;
  }
  const middle = middleOf(left, right);
  decompose<T>(left, middle);
  substituteForward<T>(left, middle, middle, right);
  subtractProduct<T>(middle, size, middle, right, left, middle);
  decompose<T>(middle, right);
}

/** Divides the columns after the LU, up to `right`, by it. */
export function substitute<T extends number>(right: i32): void {
  substituteForward<T>(0, size, size, right);
  substituteBack<T>(0, size, size, right);
}

/** Turns [A | B], stored row by row, into [LU | A⁻¹B]. */
export function solveInPlace(at: usize, rows: i32, columns: i32): void {
  selectMatrix<f64>(at, rows, columns);
  decompose<f64>(0, rows);
  substitute<f64>(columns);
}
