// One complex number in a vector: the real part in the first lane, the imaginary part in the second.
import { both, get, lane, mul, putTurn, sum2, timesI } from "./lanes";

const TURN = memory.data(32, 16);

// @inline
export function real(value: f64): v128 {
  return f64x2(value, 0);
}
// @inline
export function scaled(z: v128, factor: f64): v128 {
  return mul(z, both(factor));
}
// @inline
export function product(a: v128, b: v128): v128 {
  return sum2(v128.shuffle<f64>(a, a, 0, 0), b, v128.shuffle<f64>(a, a, 1, 1), timesI(b));
}
// @inline
export function abs2(z: v128): f64 {
  const squares = mul(z, z);
  return lane(squares, 0) + lane(squares, 1);
}
// @inline
export function quotient(a: v128, b: v128): v128 {
  return scaled(product(a, f64x2(lane(b, 0), -lane(b, 1))), 1 / abs2(b));
}

/** The root with a real part that is not negative. */
// @inline
export function root(z: v128): v128 {
  const re = lane(z, 0),
    im = lane(z, 1);
  const larger = sqrt((sqrt(abs2(z)) + abs(re)) / 2) + 1e-300,
    smaller = im / (2 * larger);
  return re >= 0 ? f64x2(larger, smaller) : f64x2(abs(smaller), im < 0 ? -larger : larger);
}

/** exp(i·angle) */
// @inline
export function turn(angleRad: f64): v128 {
  putTurn(TURN, both(angleRad));
  return v128.shuffle<f64>(get(TURN), get(TURN + 16), 0, 2);
}

// @inline
export function exponential(z: v128): v128 {
  return scaled(turn(lane(z, 1)), Math.exp(lane(z, 0)));
}
