// One patch of table.ts: Sommerfeld's integrals as 6 × 6 Chebyshev terms in s and c.
import { abs2, scaled } from "./complex";
import { add, both, get, put } from "./lanes";
import { sommerfeldIntegrals } from "./sommerfeld";

/** A, B, C and D of spectrum.ts, as `evaluate` leaves them. */
export const REMAINDER = memory.data(64, 16);

/** For the last terms, as a share of the image's field, which far out the direct wave may nearly cancel. */
const TOLERANCE = 2e-4;
export const PATCH_BYTES = 36 * 32;
const VALUES = memory.data(36 * 64, 16);
const LINE = memory.data(6 * 16, 16);
/** cos(jπ/5) */
const COSINES = memory.data<f64>([
  1, 0.8090169943749475, 0.30901699437494745, -0.30901699437494745, -0.8090169943749475, -1, -0.8090169943749475,
  -0.30901699437494745, 0.30901699437494745, 0.8090169943749475,
]);

/** Turns six values at cos(jπ/5) into Chebyshev's terms, in place. */
function toTerms(first: usize, step: usize): void {
  for (let j = 0; j < 6; j++) put(LINE + 16 * j, scaled(get(first + step * j), j % 5 ? 0.4 : 0.2));
  for (let order = 0; order < 6; order++) {
    let sum = both(0);
    for (let j = 0; j < 6; j++) sum = add(sum, scaled(get(LINE + 16 * j), load<f64>(COSINES + 8 * ((j * order) % 10))));
    put(first + step * order, scaled(sum, order % 5 ? 1 : 0.5));
  }
}

/** Whether the last terms in one direction are too large, in any of the six lines that run that way. */
function isRough(step: usize, lineStep: usize, s: f64): bool {
  const tolerance = TOLERANCE * min(1 + 16 * s, 2);
  for (let line: usize = 0; line < 6; line++) {
    for (let at = VALUES + line * lineStep, end = at + 64; at < end; at += 16)
      if (max(abs2(get(at + 5 * step)), abs2(get(at + 4 * step)) / 400) > tolerance * tolerance) return true;
  }
  return false;
}

export function isRoughInC(s: f64): bool {
  return isRough(64, 384, s);
}

export function isRoughInS(s: f64): bool {
  return isRough(384, 64, s);
}

/** Works out the terms, which are kept until the next call. */
export function fitPatch(s: f64, sWidth: f64, c: f64, cWidth: f64): void {
  for (let i = 0; i < 6; i++) {
    const range = 1 / max(s + (sWidth * (1 + load<f64>(COSINES + 8 * i))) / 2, 1e-11);
    for (let j = 0; j < 6; j++)
      sommerfeldIntegrals(range, c + (cWidth * (1 + load<f64>(COSINES + 8 * j))) / 2, VALUES + 64 * (6 * i + j));
  }
  for (let at = VALUES; at < VALUES + 384; at += 16) toTerms(at, 384);
  for (let i = 0; i < 24; i++) toTerms(VALUES + 384 * (i >> 2) + 16 * (i & 3), 64);
}

/** Single precision is ample, and halves the time of a look-up. */
export function storePatch(at: usize): void {
  for (let i = 0; i < 36 * 8; i++) store<f32>(at + 4 * i, <f32>load<f64>(VALUES + 8 * i));
}

// @inline
function plusTimes(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

// @inline
function nextTerm(twice: v128, last: v128, before: v128): v128 {
  return f32x4.sub(f32x4.mul(twice, last), before);
}

// @inline
function sumLine(at: usize, y1: v128, y2: v128, y3: v128, y4: v128, y5: v128): v128 {
  const low = plusTimes(plusTimes(get(at), y1, get(at + 32)), y2, get(at + 64));
  return f32x4.add(low, plusTimes(plusTimes(f32x4.mul(y3, get(at + 96)), y4, get(at + 128)), y5, get(at + 160)));
}

// @inline
function putDoubles(at: usize, singles: v128): void {
  put(at, f64x2.promote_low_f32x4(singles));
  put(at + 16, f64x2.promote_low_f32x4(v128.shuffle<f64>(singles, singles, 1, 1)));
}

// @inline
export function evaluate(patch: usize, x: f64, y: f64): void {
  const unity = f32x4.splat(1),
    y1 = f32x4.splat(<f32>y),
    twiceY = f32x4.add(y1, y1);
  const y2 = nextTerm(twiceY, y1, unity),
    y3 = nextTerm(twiceY, y2, y1),
    y4 = nextTerm(twiceY, y3, y2),
    y5 = nextTerm(twiceY, y4, y3);
  let before = f32x4.splat(<f32>x),
    term = unity,
    first = f32x4.splat(0),
    second = first;
  const twiceX = f32x4.add(before, before);
  for (let at = patch; at < patch + PATCH_BYTES; at += 192) {
    first = plusTimes(first, term, sumLine(at, y1, y2, y3, y4, y5));
    second = plusTimes(second, term, sumLine(at + 16, y1, y2, y3, y4, y5));
    const next = nextTerm(twiceX, term, before);
    before = term;
    term = next;
  }
  putDoubles(REMAINDER, first);
  putDoubles(REMAINDER + 32, second);
}
