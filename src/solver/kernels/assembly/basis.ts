// NEC-2's current expansion (Burke and Poggio, part I, section III.1). On each segment the current is
// A + B sin ks + C cos ks, with s from its centre. A basis function covers one segment, and tails off
// to zero value and slope across each segment that touches it.
import { GROUNDED_END, KINKED_END, PIECE_BYTES, SHAPE_BYTES, TERMS_BYTES, WIRE_BYTES } from "../layout";
import { product, scaled } from "./complex";
import { add, addTo, both, get, put } from "./lanes";
import { k, wires, wiresEnd } from "./state";

const EULER = 0.5772156649;
// A segment's shape: the cosine and sine of half its electrical length, and then these.
/** At a junction, each wire's charge density goes as this (the Wu–King condition). */
const CHARGE = 16;
/** A free end passes a little current on to its cap: J1(ka)/J0(ka). */
const CAP = 24;

let shapes: usize = 0;

// @inline
function shapeOf(piece: usize): usize {
  return shapes + SHAPE_BYTES * load<i32>(piece, 28);
}

function putShapes(): void {
  for (let wire = wires, at = shapes; wire < wiresEnd; wire += WIRE_BYTES) {
    const ka = k * load<f64>(wire, 64),
      halfRad = (k * load<f64>(wire, 48)) / 2;
    const halfTurn = f64x2(Math.cos(halfRad), Math.sin(halfRad)),
      ends = f64x2(1 / (Math.log(2 / ka) - EULER), ((ka / 2) * (1 - (ka * ka) / 8)) / (1 - (ka * ka) / 4));
    for (const end = at + SHAPE_BYTES * <i32>load<f64>(wire, 56); at < end; at += SHAPE_BYTES) {
      put(at, halfTurn);
      put(at + CHARGE, ends);
    }
  }
}

/** β in the end condition α·I = ∓β·I′/k, where α is 0 at the ground and 1 elsewhere. */
function betaAt(own: usize, tail: usize, tails: i32): f64 {
  if (tails <= 0) return tails === GROUNDED_END ? 1 : tails === KINKED_END ? 0 : load<f64>(own + CAP);
  let drawn = 0.0;
  for (; tails > 0; tails--, tail += PIECE_BYTES)
    drawn += (load<f64>(shapeOf(tail) + CHARGE) * load<f64>(shapeOf(tail), 8)) / load<f64>(shapeOf(tail));
  return drawn / load<f64>(own + CHARGE);
}

// @inline
function putTerms(piece: usize, a: f64, b: f64, c: f64): void {
  put(piece, f64x2(a, b));
  store<f64>(piece, c, 16);
}

function putTails(own: usize, tail: usize, tails: i32, slope: f64): void {
  for (; tails > 0; tails--, tail += PIECE_BYTES) {
    const shape = shapeOf(tail),
      cos = load<f64>(shape),
      sin = load<f64>(shape, 8),
      side = load<f64>(tail);
    const height = (slope * load<f64>(shape + CHARGE)) / (load<f64>(own + CHARGE) * 2 * sin * cos);
    putTerms(tail, side * height, height * sin, -side * height * cos);
  }
}

/** Replaces the outline that ../../basis.ts gives each piece by its terms. `room` holds a shape for each segment. */
export function shapeBasis(pieces: usize, count: i32, room: usize): void {
  shapes = room;
  putShapes();
  for (let piece = pieces; piece < pieces + count * PIECE_BYTES; ) {
    const own = shapeOf(piece),
      cos = load<f64>(own),
      sin = load<f64>(own, 8);
    const tails1 = <i32>load<f64>(piece, 8),
      tails2 = <i32>load<f64>(piece, 16);
    const first1 = piece + PIECE_BYTES,
      first2 = first1 + PIECE_BYTES * max(0, tails1);
    const alpha1 = tails1 === GROUNDED_END ? 0.0 : 1.0,
      alpha2 = tails2 === GROUNDED_END ? 0.0 : 1.0;
    const beta1 = betaAt(own, first1, tails1),
      beta2 = betaAt(own, first2, tails2);
    // With A = −1, the two end conditions fix B and C.
    const b1 = -alpha1 * sin - beta1 * cos,
      c1 = alpha1 * cos - beta1 * sin,
      b2 = alpha2 * sin + beta2 * cos,
      c2 = alpha2 * cos - beta2 * sin;
    const determinant = b1 * c2 - b2 * c1,
      b = (alpha1 * c2 - alpha2 * c1) / determinant,
      c = (b1 * alpha2 - b2 * alpha1) / determinant;
    // A kink's function starts from zero, with a slope of k.
    const factor = tails1 === KINKED_END ? 1 / (b * cos + c * sin) : load<f64>(piece);
    putTerms(piece, -factor, factor * b, factor * c);
    putTails(own, first1, tails1, factor * (b * cos + c * sin));
    putTails(own, first2, tails2, factor * (b * cos - c * sin));
    piece = first2 + PIECE_BYTES * max(0, tails2);
  }
}

/** Writes each segment's terms. A row of `sides` has a basis function's amplitude for each of the complex `weights`. */
export function superpose(
  pieces: usize,
  count: i32,
  sides: usize,
  rowBytes: i32,
  weights: usize,
  weightCount: i32,
  currents: usize,
): void {
  let amplitude = both(0);
  for (let piece = pieces, last = -1; piece < pieces + count * PIECE_BYTES; piece += PIECE_BYTES) {
    if (load<i32>(piece, 24) !== last) {
      last = load<i32>(piece, 24);
      amplitude = both(0);
      for (let at = 0; at < 16 * weightCount; at += 16)
        amplitude = add(amplitude, product(get(weights + at), get(sides + <usize>rowBytes * last + at)));
    }
    for (let term = 0, to = currents + TERMS_BYTES * load<i32>(piece, 28); term < 24; term += 8, to += 16)
      addTo(to, scaled(amplitude, load<f64>(piece + term)));
  }
}
