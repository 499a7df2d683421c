// Algebra on real matrices, stored by rows. Every size is a multiple of four, and strides are in bytes.
import { add, addTo, both, get, getBoth, mul, put, sub } from "./lanes";

/** Terms of a sum that are taken at once, so that their rows stay in the cache. */
const DEPTH = 64;

/** Four rows by four columns of a product. */
// @inline
function addTile(c: usize, stride: i32, a: usize, aRow: i32, aTerm: i32, b: usize, terms: i32, sign: v128): void {
  let c00 = both(0),
    c01 = c00,
    c10 = c00,
    c11 = c00,
    c20 = c00,
    c21 = c00,
    c30 = c00,
    c31 = c00;
  for (const end = b + terms * stride; b < end; b += stride, a += aTerm) {
    const left = get(b),
      right = get(b + 16);
    let factor = getBoth(a);
    c00 = add(c00, mul(factor, left));
    c01 = add(c01, mul(factor, right));
    factor = getBoth(a + aRow);
    c10 = add(c10, mul(factor, left));
    c11 = add(c11, mul(factor, right));
    factor = getBoth(a + 2 * aRow);
    c20 = add(c20, mul(factor, left));
    c21 = add(c21, mul(factor, right));
    factor = getBoth(a + 3 * aRow);
    c30 = add(c30, mul(factor, left));
    c31 = add(c31, mul(factor, right));
  }
  addPair(c, c00, c01, sign);
  addPair(c + stride, c10, c11, sign);
  addPair(c + 2 * stride, c20, c21, sign);
  addPair(c + 3 * stride, c30, c31, sign);
}

// @inline
function addPair(at: usize, left: v128, right: v128, sign: v128): void {
  addTo(at, mul(sign, left));
  addTo(at + 16, mul(sign, right));
}

/**
 * C += sign·A·B, where B and C have one stride, and A is read by any two, so that it may be a transpose.
 * With `upper`, the tiles below the diagonal are left as they are.
 */
export function addProduct(
  c: usize,
  a: usize,
  b: usize,
  stride: i32,
  aRow: i32,
  aTerm: i32,
  rows: i32,
  columns: i32,
  terms: i32,
  sign: f64,
  upper: bool,
): void {
  for (let term = 0; term < terms; term += DEPTH) {
    const depth = min(DEPTH, terms - term);
    for (let row = 0; row < rows; row += 4) {
      const from = a + row * aRow + term * aTerm;
      for (let column = upper ? row : 0; column < columns; column += 4) {
        const along = 8 * column;
        addTile(c + row * stride + along, stride, from, aRow, aTerm, b + term * stride + along, depth, both(sign));
      }
    }
  }
}

/** Replaces the upper triangle of A by U, with UᵀU = A. False if A is not positive definite. */
export function factorise(a: usize, size: i32, stride: i32): bool {
  for (let first = 0; first < size; first += 4) {
    const above = a + 8 * first;
    addProduct(above + first * stride, above, above, stride, 8, stride, 4, size - first, first, -1, false);
    for (let row = first; row < first + 4; row++) {
      const own = a + row * stride;
      for (let earlier = a + first * stride; earlier < own; earlier += stride) {
        const factor = getBoth(earlier + 8 * row);
        for (let at = 8 * first; at < 8 * size; at += 16)
          put(own + at, sub(get(own + at), mul(factor, get(earlier + at))));
      }
      const pivot = load<f64>(own + 8 * row);
      if (!(pivot > 0)) return false;
      const scale = both(1 / sqrt(pivot));
      for (let at = 8 * first; at < 8 * size; at += 16) put(own + at, mul(scale, get(own + at)));
    }
  }
  return true;
}

/** Replaces X by X·U⁻¹, for an upper triangular U. */
export function divideByUpper(x: usize, rows: i32, u: usize, size: i32, stride: i32): void {
  for (let first = 0; first < size; first += 4) {
    addProduct(x + 8 * first, x, u + 8 * first, stride, stride, 8, rows, 4, first, -1, false);
    for (let row = x; row < x + rows * stride; row += stride) {
      for (let column = first; column < first + 4; column++) {
        let value = load<f64>(row + 8 * column);
        for (let earlier = first; earlier < column; earlier++)
          value -= load<f64>(row + 8 * earlier) * load<f64>(u + earlier * stride + 8 * column);
        store<f64>(row + 8 * column, value / load<f64>(u + column * stride + 8 * column));
      }
    }
  }
}
