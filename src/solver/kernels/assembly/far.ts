// The far field. One lane holds the direct wave, and the other the wave that the ground reflects.
import { NO_GROUND, PERFECT_GROUND, TERMS_BYTES, WIRE_BYTES } from "../layout";
import { add, both, diff2, dot, get, getBoth, half, lane, mul, putTurn, sinc, sub, sum2 } from "./lanes";
import { FREE_SPACE_OHM, ground, HORIZONTAL, k, reflect, VERTICAL, wires, wiresEnd } from "./state";

const TURN = memory.data(32, 16);

/** The product of a vector and its mirror image with another vector. */
// @inline
function project(mirrored: usize, other: usize): v128 {
  const z = load<f64>(mirrored, 16);
  return dot(
    getBoth(mirrored),
    getBoth(mirrored + 8),
    f64x2(z, -z),
    getBoth(other),
    getBoth(other + 8),
    getBoth(other + 16),
  );
}

function storeField(to: usize, re: v128, im: v128, coefficient: usize): void {
  const lossy = ground > PERFECT_GROUND;
  const byRe = lossy ? load<f64>(coefficient) : ground === NO_GROUND ? 0.0 : 1.0;
  const byIm = lossy ? load<f64>(coefficient + 16) : 0.0;
  const factor = (k * FREE_SPACE_OHM) / (4 * Math.PI);
  store<f64>(to, factor * (lane(im, 0) - byRe * lane(im, 1) - byIm * lane(re, 1)));
  store<f64>(to + 8, -factor * (lane(re, 0) - byRe * lane(re, 1) + byIm * lane(im, 1)));
}

/** `basis` holds e_r, e_θ and e_φ. Writes the complex r·E_θ and r·E_φ in volts. */
export function farField(basis: usize, currents: usize, result: usize): void {
  const wave = both(k);
  let thetaRe = both(0),
    thetaIm = both(0),
    phiRe = both(0),
    phiIm = both(0);
  for (let wire = wires; wire < wiresEnd; wire += WIRE_BYTES) {
    // ∫ I(s)·exp(i·w·s) ds. The phase advances evenly, so Horner's rule sums the segments.
    const length = getBoth(wire + 48),
      halfLength = mul(half(), length);
    const own = mul(wave, halfLength),
      seen = mul(own, project(basis, wire + 24));
    const below = mul(halfLength, sinc(sub(own, seen))),
      above = mul(halfLength, sinc(add(own, seen)));
    const constant = mul(length, sinc(seen)),
      sine = sub(below, above),
      cosine = add(below, above);
    putTurn(TURN, add(seen, seen));
    const turnRe = get(TURN),
      turnIm = get(TURN + 16);
    const first = currents;
    currents += TERMS_BYTES * <i32>load<f64>(wire, 56);
    let re = both(0),
      im = both(0);
    for (let at = currents - TERMS_BYTES; at >= first; at -= TERMS_BYTES) {
      const ownRe = sub(sum2(constant, getBoth(at), cosine, getBoth(at + 32)), mul(sine, getBoth(at + 24)));
      const ownIm = add(sum2(constant, getBoth(at + 8), cosine, getBoth(at + 40)), mul(sine, getBoth(at + 16)));
      const turnedRe = diff2(re, turnRe, im, turnIm);
      im = add(sum2(re, turnIm, im, turnRe), ownIm);
      re = add(turnedRe, ownRe);
    }
    putTurn(TURN, add(seen, mul(wave, project(basis, wire))));
    const momentRe = diff2(re, get(TURN), im, get(TURN + 16)),
      momentIm = sum2(re, get(TURN + 16), im, get(TURN));
    const theta = project(basis + 24, wire + 24),
      phi = project(basis + 48, wire + 24);
    thetaRe = add(thetaRe, mul(theta, momentRe));
    thetaIm = add(thetaIm, mul(theta, momentIm));
    phiRe = add(phiRe, mul(phi, momentRe));
    phiIm = add(phiIm, mul(phi, momentIm));
  }
  if (ground > PERFECT_GROUND) reflect(getBoth(basis + 16));
  storeField(result, thetaRe, thetaIm, VERTICAL);
  storeField(result + 16, phiRe, phiIm, HORIZONTAL);
}
