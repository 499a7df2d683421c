// Sommerfeld's integrals, tabulated over s = 1/kR and the cosine c of the mirror ray's zenith angle. In those they
// depend only on the complex permittivity. A table is a tree of patches, each with 6 × 6 Chebyshev terms. A patch is
// worked out when it is first needed, and is halved if its last terms are not small. What a point gets does not depend
// on which points came before it.
import { SOIL_WAVE_DECAY, TABLES_BYTES } from "../layout";
import { abs2, real, root } from "./complex";
import { get, lane, put, sub } from "./lanes";
import { evaluate, fitPatch, isRoughInC, isRoughInS, PATCH_BYTES, storePatch } from "./patch";
import { soilWaveDecay } from "./sommerfeld";
import { permittivity } from "./state";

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
/** A patch of zeros. */
const VACUUM = 4;
/** A soil: its permittivity, the address of the soil before it, and its trees' first nodes. */
const SOIL_BYTES = 32 + 8 * (TREES + 1);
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

function kindOf(s: f64, sWidth: f64, c: f64, cWidth: f64): i32 {
  const contrast = sqrt(abs2(sub(permittivity, real(1))));
  // The integrals would cancel to nothing.
  if (contrast < 1e-7) return VACUUM;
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
  fitPatch(s, sWidth, c, cWidth);
  if (canHalveC && isRoughInC(s)) return HALVED_IN_C;
  return canHalveS && isRoughInS(s) ? HALVED_IN_S : PATCH;
}

function workOut(node: usize, s: f64, sWidth: f64, c: f64, cWidth: f64): void {
  const kind = kindOf(s, sWidth, c, cWidth),
    at = allot(kind === PATCH || kind === VACUUM ? PATCH_BYTES : 16);
  store<i32>(node, kind === VACUUM ? PATCH : kind);
  store<u32>(node, at, 4);
  if (kind === PATCH) storePatch(at);
}

/** Fills REMAINDER of patch.ts. */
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
