// The field of the three current terms on a straight segment (Burke and Poggio, part I, section III.3).
// With u along the wire from the observer, and K = −iZ₀/4πk:
//   E_z = K·([I·∂G/∂u − I′·G] + k²·A·∫G du)
//   E_ρ = K/ρ·[I·∂(uG)/∂u − I′·uG] for the sine and cosine, and −K·[∂G/∂ρ] for the constant.
import {
  AXIAL,
  AXIS_WEIGHT,
  EXACT_GROUND,
  FIELD,
  GREEN,
  GREEN_1,
  HALF_TURN,
  INTEGRAL,
  LENGTH,
  NO_GROUND,
  PERFECT_GROUND,
  RECORD,
  RHO_WEIGHT,
  RHO2,
  SEGMENT,
  TERMS_BYTES,
} from "../layout";
import { atStart, evaluateGreen, integrateGreen } from "./green";
import { add, addTo, both, diff2, div, get, mul, one, put, sub, sum2 } from "./lanes";
import { addRemainders } from "./remainder";
import { extendedKernel, firstRecord, ground, k, recordsEnd } from "./state";
import { spreadOverTube, TUBE } from "./tube";
import { view } from "./view";

/** Adds −i·(axial·weight + radial·weight) for the real (0) or the imaginary (16) part of a term's field. */
// @inline
function addTerm(at: usize, term: usize, part: usize, axial: v128, radial: v128, lossy: bool): void {
  const to = at + FIELD + term;
  const byReal = sum2(axial, get(at + AXIS_WEIGHT), radial, get(at + RHO_WEIGHT));
  if (part === 0) put(to + 16, sub(get(to + 16), byReal));
  else addTo(to, byReal);
  if (lossy) addTo(to + part, sum2(axial, get(at + AXIS_WEIGHT + 16), radial, get(at + RHO_WEIGHT + 16)));
}

// @inline
function addPart(at: usize, part: usize, wave: v128, overRho2: v128, lossy: bool, extended: bool): void {
  const u2 = get(at + AXIAL),
    u1 = sub(u2, get(at + LENGTH));
  let g1 = atStart(at + part + GREEN),
    g2 = get(at + part + GREEN);
  let p1 = atStart(at + part + GREEN_1),
    p2 = get(at + part + GREEN_1);
  let d1 = mul(u1, p1),
    d2 = mul(u2, p2);
  let m1 = mul(u1, g1),
    m2 = mul(u2, g2);
  let t1 = add(g1, mul(u1, d1)),
    t2 = add(g2, mul(u2, d2));
  let integral = get(at + part + INTEGRAL);
  if (extended) {
    integral = spreadOverTube(at, part);
    g1 = get(TUBE);
    d1 = get(TUBE + 16);
    m1 = get(TUBE + 32);
    t1 = get(TUBE + 48);
    p1 = get(TUBE + 64);
    g2 = get(TUBE + 80);
    d2 = get(TUBE + 96);
    m2 = get(TUBE + 112);
    t2 = get(TUBE + 128);
    p2 = get(TUBE + 144);
  }
  const cos = get(at + HALF_TURN),
    sin = get(at + HALF_TURN + 16),
    kCos = mul(wave, cos),
    kSin = mul(wave, sin);
  addTerm(at, 0, part, add(sub(d2, d1), mul(mul(wave, wave), integral)), sub(p1, p2), lossy);
  const sineRadial = mul(diff2(sin, add(t2, t1), kCos, sub(m2, m1)), overRho2);
  addTerm(at, 32, part, diff2(sin, add(d2, d1), kCos, sub(g2, g1)), sineRadial, lossy);
  const cosineRadial = mul(sum2(cos, sub(t2, t1), kSin, add(m2, m1)), overRho2);
  addTerm(at, 64, part, sum2(cos, sub(d2, d1), kSin, add(g2, g1)), cosineRadial, lossy);
}

// @inline
function addLinks(lossy: bool, extended: bool): void {
  const wave = both(k);
  for (let at = firstRecord, end = recordsEnd; at < end; at += RECORD) {
    const overRho2 = div(one(), get(at + RHO2));
    addPart(at, 0, wave, overRho2, lossy, extended);
    addPart(at, 16, wave, overRho2, lossy, extended);
  }
}

function addStructure(probe: usize, flip: f64, lossy: bool): void {
  view(probe, flip, lossy);
  evaluateGreen();
  integrateGreen();
  // Constant arguments give each common case a loop without branches.
  if (extendedKernel) addLinks(lossy, true);
  else if (lossy) addLinks(true, false);
  else addLinks(false, false);
}

// @inline
function moveTerm(from: usize, first: usize, second: usize): void {
  const re = get(from),
    im = get(from + 16);
  put(first, v128.shuffle<f64>(re, im, 0, 2));
  put(second, v128.shuffle<f64>(re, im, 1, 3));
  put(from, both(0));
  put(from + 16, both(0));
}

/** Writes the field in V/m at a probe from 1 A in each term of each segment. `fields` has room for one more. */
export function segmentFields(probe: usize, fields: usize): void {
  addStructure(probe, 1, false);
  if (ground !== NO_GROUND) addStructure(probe, -1, ground > PERFECT_GROUND);
  for (let at = firstRecord, end = recordsEnd; at < end; at += RECORD) {
    const first = fields + TERMS_BYTES * load<i32>(at + SEGMENT),
      second = fields + TERMS_BYTES * load<i32>(at + SEGMENT + 4);
    moveTerm(at + FIELD, first, second);
    moveTerm(at + FIELD + 32, first + 16, second + 16);
    moveTerm(at + FIELD + 64, first + 32, second + 32);
  }
  if (ground === EXACT_GROUND) addRemainders(probe, fields);
}
