// Sommerfeld's integrals, tabulated over s = 1/kR and the cosine c of the mirror ray's zenith angle. In those they
// depend only on the complex permittivity. A table is a tree of patches, each with 6 × 6 Chebyshev terms. A patch is
// worked out when it is first needed, and is halved if its last terms are not small. What a point gets does not depend
// on which points came before it.
import { SOIL_WAVE_DECAY, TABLES_BYTES } from "../layout";
import { abs2, real, root, scaled } from "./complex";
import { add, both, get, lane, put, sub } from "./lanes";
import { soilWaveDecay, sommerfeldIntegrals } from "./sommerfeld";
import { permittivity } from "./state";

/** A, B, C and D of spectrum.ts, as `lookUp` leaves them. */
export const REMAINDER = memory.data(64, 16);

/** For the last terms, as a share of the image's field, which far out the direct wave may nearly cancel. */
const TOLERANCE = 2e-4;
/** The first tree reaches from infinity to kR = 16. Each further one covers an octave, down to kR = 2⁻²⁴. */
const TREES = 29;
const FIRST_WIDTH = 1.0 / 16;
const LARGEST_S = 16777215.0;
const NARROWEST = 1e-6;
/** The most that the wave through the soil may turn or fall within a patch. */
const SPAN_RAD = 3.0;
// A node is one of these kinds, then the address of its terms or of its two halves.
const UNKNOWN = 0;
const PATCH = 1;
const HALVED_IN_C = 2;
const HALVED_IN_S = 3;
/** A soil: its permittivity, the address of the soil before it, and its trees' first nodes. */
const SOIL_BYTES = 32 + 8 * (TREES + 1);
const PATCH_BYTES = 36 * 32;
const VALUES = memory.data(36 * 64, 16);
const LINE = memory.data(6 * 16, 16);
/** cos(jπ/5) */
const COSINES = memory.data<f64>([
  1, 0.8090169943749475, 0.30901699437494745, -0.30901699437494745, -0.8090169943749475, -1, -0.8090169943749475,
  -0.30901699437494745, 0.30901699437494745, 0.8090169943749475,
]);

let start: usize = 0;
let used: usize = 0;
let lastSoil: usize = 0;
let soil: usize = 0;

/** Gives the tables TABLES_BYTES at an address, and forgets all that there were. */
export function placeTables(at: usize): void {
  start = used = at;
  lastSoil = soil = 0;
}

function allot(bytes: usize): usize {
  memory.fill(used, 0, bytes);
  used += bytes;
  return used - bytes;
}

// @inline
function isFull(): bool {
  // One look-up adds at most a soil, a patch and the nodes that lead to it.
  return used + SOIL_BYTES + 2 * PATCH_BYTES > start + TABLES_BYTES;
}

// @inline
function isCurrent(at: usize): bool {
  return at !== 0 && i64x2.all_true(f64x2.eq(get(at), permittivity));
}

function findSoil(): void {
  if (isFull()) placeTables(start);
  for (soil = lastSoil; soil !== 0; soil = load<u32>(soil, 16)) if (isCurrent(soil)) return;
  soil = allot(SOIL_BYTES);
  put(soil, permittivity);
  store<u32>(soil, lastSoil, 16);
  lastSoil = soil;
}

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

function kindOf(s: f64, sWidth: f64, c: f64, cWidth: f64): i32 {
  const contrast = sqrt(abs2(sub(permittivity, real(1))));
  memory.fill(VALUES, 0, 36 * 64);
  // The integrals would cancel to nothing.
  if (contrast < 1e-7) return PATCH;
  // Fresnel's coefficients change within this cosine of grazing, so a wider patch is not worth trying.
  const grazing = sqrt(min(contrast, 1 / contrast)) + sqrt(s);
  const canHalveC = cWidth > NARROWEST,
    canHalveS = sWidth > NARROWEST * max(s, 1e-3);
  if (canHalveC && cWidth > c + grazing) return HALVED_IN_C;
  // The wave through the soil is weak but short, and could slip between the points.
  const nearest = 1 / (s + sWidth);
  if (nearest * min(soilWaveDecay(c), soilWaveDecay(c + cWidth)) < SOIL_WAVE_DECAY) {
    if (canHalveC && sqrt(contrast) * nearest * cWidth > SPAN_RAD) return HALVED_IN_C;
    if (canHalveS && (lane(root(permittivity), 0) - 1) * nearest * sWidth > SPAN_RAD * s) return HALVED_IN_S;
  }
  for (let i = 0; i < 6; i++) {
    const range = 1 / max(s + (sWidth * (1 + load<f64>(COSINES + 8 * i))) / 2, 1e-11);
    for (let j = 0; j < 6; j++)
      sommerfeldIntegrals(range, c + (cWidth * (1 + load<f64>(COSINES + 8 * j))) / 2, VALUES + 64 * (6 * i + j));
  }
  for (let at = VALUES; at < VALUES + 384; at += 16) toTerms(at, 384);
  for (let i = 0; i < 24; i++) toTerms(VALUES + 384 * (i >> 2) + 16 * (i & 3), 64);
  if (canHalveC && isRough(64, 384, s)) return HALVED_IN_C;
  return canHalveS && isRough(384, 64, s) ? HALVED_IN_S : PATCH;
}

function workOut(node: usize, s: f64, sWidth: f64, c: f64, cWidth: f64): void {
  const kind = kindOf(s, sWidth, c, cWidth),
    at = allot(kind === PATCH ? PATCH_BYTES : 16);
  store<i32>(node, kind);
  store<u32>(node, at, 4);
  // Single precision is ample, and halves the time of a look-up.
  if (kind === PATCH) for (let i = 0; i < 36 * 8; i++) store<f32>(at + 4 * i, <f32>load<f64>(VALUES + 8 * i));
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
function evaluate(patch: usize, x: f64, y: f64): void {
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

/** Fills REMAINDER. */
export function lookUp(inverseRange: f64, cosine: f64): void {
  if (!isCurrent(soil) || isFull()) findSoil();
  const wanted = inverseRange < LARGEST_S ? inverseRange : LARGEST_S;
  const tree = max(0, <i32>(reinterpret<u64>(wanted) >> 52) - 1018);
  let s = tree ? reinterpret<f64>((<u64>(tree + 1018)) << 52) : 0.0,
    sWidth = max(s, FIRST_WIDTH),
    c = 0.0,
    cWidth = 1.0;
  for (let node = soil + 32 + 8 * tree; ; ) {
    if (load<i32>(node) === UNKNOWN) workOut(node, s, sWidth, c, cWidth);
    const kind = load<i32>(node);
    node = load<u32>(node, 4);
    if (kind === PATCH) {
      evaluate(node, (2 * (wanted - s)) / sWidth - 1, (2 * (cosine - c)) / cWidth - 1);
      return;
    }
    if (kind === HALVED_IN_C) cWidth /= 2;
    else sWidth /= 2;
    if (kind === HALVED_IN_C ? cosine < c + cWidth : wanted < s + sWidth) continue;
    node += 8;
    if (kind === HALVED_IN_C) c += cWidth;
    else s += sWidth;
  }
}
