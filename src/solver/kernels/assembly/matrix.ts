// A complex matrix, stored row by row, and the product of its blocks. T is f32 or f64, so a vector holds two elements or
// one. All sizes are multiples of 4, but in f64 the columns need only be even.
import { get, put } from "./lanes";

/** The product works on blocks that stay in the cache. */
const BLOCK_DEPTH = 128;
const BLOCK_ROWS = 96;
const STRIP = memory.data(64 * BLOCK_DEPTH, 16);
const LEFT = memory.data(16 * BLOCK_DEPTH * BLOCK_ROWS, 16);

let matrix: usize = 0;
export let rowBytes: usize = 0;
export let size = 0;

export function selectMatrix<T>(at: usize, rows: i32, columns: i32): void {
  matrix = at;
  rowBytes = 2 * sizeof<T>() * columns;
  size = rows;
}

// @inline
export function element<T>(row: i32, column: i32): usize {
  return matrix + row * rowBytes + 2 * sizeof<T>() * column;
}

// @inline
export function timesI<T>(z: v128): v128 {
  if (sizeof<T>() === 4) return v128.shuffle<f32>(f32x4.neg(z), z, 1, 4, 3, 6);
  return v128.shuffle<f64>(f64x2.neg(z), z, 1, 2);
}

// @inline
export function less<T>(sum: v128, a: v128, b: v128): v128 {
  return v128.sub<T>(sum, v128.mul<T>(a, b));
}

/** Takes the product of the packed rows and the strip from two vectors of those rows, four rows at a time. */
function subtractStrip<T>(target: usize, rows: i32, depth: i32): void {
  const step = rowBytes,
    stripEnd = STRIP + 64 * depth;
  for (let at = LEFT; rows > 0; rows -= 4, target += 4 * step) {
    let a0 = get(target),
      a1 = get(target + 16);
    let b0 = get(target + step),
      b1 = get(target + step + 16);
    let c0 = get(target + 2 * step),
      c1 = get(target + 2 * step + 16);
    let d0 = get(target + 3 * step),
      d1 = get(target + 3 * step + 16);
    // One turn for a real part and one for an imaginary part, so that all values fit in registers.
    for (let strip = STRIP; strip < stripEnd; strip += 32, at += 4 * sizeof<T>()) {
      const z0 = get(strip),
        z1 = get(strip + 16);
      const a = v128.load_splat<T>(at),
        b = v128.load_splat<T>(at, sizeof<T>()),
        c = v128.load_splat<T>(at, 2 * sizeof<T>()),
        d = v128.load_splat<T>(at, 3 * sizeof<T>());
      a0 = less<T>(a0, a, z0);
      a1 = less<T>(a1, a, z1);
      b0 = less<T>(b0, b, z0);
      b1 = less<T>(b1, b, z1);
      c0 = less<T>(c0, c, z0);
      c1 = less<T>(c1, c, z1);
      d0 = less<T>(d0, d, z0);
      d1 = less<T>(d1, d, z1);
    }
    put(target, a0);
    put(target + 16, a1);
    put(target + step, b0);
    put(target + step + 16, b1);
    put(target + 2 * step, c0);
    put(target + 2 * step + 16, c1);
    put(target + 3 * step, d0);
    put(target + 3 * step + 16, d1);
  }
}

/** Lays rows out in the order in which `subtractStrip` reads them. */
function packLeft<T>(first: usize, rows: i32, depth: i32): void {
  for (let row = 0; row < rows; row++, first += rowBytes) {
    let to = LEFT + sizeof<T>() * (2 * depth * (row & ~3) + (row & 3));
    for (let at = first, end = first + 2 * sizeof<T>() * depth; at < end; at += sizeof<T>(), to += 4 * sizeof<T>())
      store<T>(to, load<T>(at));
  }
}

/** M[top…bottom, left…right] −= M[top…bottom, from…to] · M[from…to, left…right] */
export function subtractProduct<T>(top: i32, bottom: i32, left: i32, right: i32, from: i32, to: i32): void {
  for (; from < to; from += BLOCK_DEPTH) {
    const depth = min(BLOCK_DEPTH, to - from);
    for (let row = top; row < bottom; row += BLOCK_ROWS) {
      const rows = min(BLOCK_ROWS, bottom - row);
      packLeft<T>(element<T>(row, from), rows, depth);
      for (let column = left; column < right; column += 16 / <i32>sizeof<T>()) {
        let at = element<T>(from, column);
        for (let strip = STRIP; strip < STRIP + 64 * depth; strip += 64, at += rowBytes) {
          put(strip, get(at));
          put(strip + 32, timesI<T>(get(at)));
          put(strip + 16, get(at + 16));
          put(strip + 48, timesI<T>(get(at + 16)));
        }
        subtractStrip<T>(element<T>(row, column), rows, depth);
      }
    }
  }
}
