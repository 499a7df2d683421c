// The structure, frequency and ground that the field kernels work on.
import { EXACT_GROUND, HALF_TURN, LENGTH, RECORD, WIRE_BYTES } from "../layout";
import { quotient, real } from "./complex";
import { add, both, diff2, div, get, half, lane, mul, one, put, putTurn, sub, sum2, tiny } from "./lanes";

export const FREE_SPACE_OHM = 376.730313;

export let firstRecord: usize = 0;
export let recordsEnd: usize = 0;
export let extendedKernel = false;
export let k: f64 = 0;
export let ground = 0;
export let wires: usize = 0;
export let wiresEnd: usize = 0;
/** The soil's, relative and complex. */
export let permittivity = f64x2(1, 0);
/** The factor on the image in a perfect ground: 1, or Γ of spectrum.ts over an exact ground. */
export let imageShare = f64x2(1, 0);

/** One record of zeros must precede the first. */
export function setStructure(records: usize, count: i32, extended: bool, firstWire: usize, wireCount: i32): void {
  wires = firstWire;
  wiresEnd = firstWire + wireCount * WIRE_BYTES;
  firstRecord = records;
  recordsEnd = records + count * RECORD;
  extendedKernel = extended;
}

export function setWave(wavenumber: f64, groundKind: i32, realPermittivity: f64, conductivitySPerM: f64): void {
  k = wavenumber;
  ground = groundKind;
  permittivity = f64x2(realPermittivity, (-conductivitySPerM * FREE_SPACE_OHM) / k);
  imageShare = ground === EXACT_GROUND ? quotient(sub(permittivity, real(1)), add(permittivity, real(1))) : real(1);
  const halfK = both(k / 2);
  for (let at = firstRecord; at < recordsEnd; at += RECORD) putTurn(at + HALF_TURN, mul(halfK, get(at + LENGTH)));
}

/** Complex factors on the field of the image in a perfect ground: in the plane of incidence, and across it. */
export const VERTICAL = memory.data(32, 16);
export const HORIZONTAL = memory.data(32, 16);

/** Sets Fresnel's coefficients for an angle of incidence with this cosine. */
// @inline
export function reflect(cos: v128): void {
  const re = both(lane(permittivity, 0)),
    im = both(lane(permittivity, 1)),
    cos2 = mul(cos, cos);
  // w = √(ε − sin²)
  const under = add(add(sub(re, one()), cos2), tiny());
  const w2 = f64x2.sqrt(sum2(under, under, im, im));
  const wRe = f64x2.sqrt(mul(add(w2, under), half()));
  const twiceRe = add(wRe, wRe),
    twiceIm = div(im, wRe);
  const eRe = mul(re, cos),
    eIm = mul(im, cos),
    e2 = sum2(eRe, eRe, eIm, eIm);
  const belowH = add(add(w2, cos2), mul(cos, twiceRe));
  const belowV = add(add(e2, w2), sum2(eRe, twiceRe, eIm, twiceIm));
  const inverse = div(one(), mul(belowH, belowV));
  const overH = mul(inverse, belowV),
    overV = mul(inverse, belowH);
  // (w − cos)/(w + cos) and (ε cos − w)/(ε cos + w)
  put(HORIZONTAL, mul(sub(w2, cos2), overH));
  put(HORIZONTAL + 16, mul(mul(cos, twiceIm), overH));
  put(VERTICAL, mul(sub(e2, w2), overV));
  put(VERTICAL + 16, mul(diff2(eIm, twiceRe, eRe, twiceIm), overV));
}
