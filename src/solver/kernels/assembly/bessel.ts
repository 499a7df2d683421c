// Cylinder functions Zₙ of a complex argument x, as Z₀, Z₁/x and Z₂/x² (Abramowitz and Stegun, 9.1.10 and 9.2.7–10).
import { abs2, product, quotient, real, root, scaled } from "./complex";
import { add, both, div, get, lane, mul, put, sub, timesI } from "./lanes";

export const CYLINDER = memory.data(48, 16);

const MOST_TERMS = 80;
/** Of the series in x² for J₁/x and J₂/x², one in each lane. */
const TERMS = memory.data(16 * MOST_TERMS, 16);
put(TERMS, f64x2(0.5, 0.125));
for (let m = 1; m < MOST_TERMS; m++)
  put(TERMS + 16 * m, div(get(TERMS + 16 * (m - 1)), f64x2(-4.0 * m * (m + 1), -4.0 * m * (m + 2))));

/** Jₙ by its power series, which loses exp|x| in precision. Goertzel's rule sums it in real numbers. */
export function bessel(x2: v128): void {
  const size = abs2(x2),
    twiceRe = both(2 * lane(x2, 0));
  let last = both(0),
    before = last;
  for (let at = TERMS + 16 * min(MOST_TERMS - 1, 6 + <i32>(1.4 * sqrt(sqrt(size)))); at > TERMS; at -= 16) {
    const next = add(sub(get(at), scaled(before, size)), mul(twiceRe, last));
    before = last;
    last = next;
  }
  const re = add(sub(get(TERMS), scaled(before, size)), scaled(last, lane(x2, 0))),
    im = scaled(last, lane(x2, 1));
  const first = v128.shuffle<f64>(re, im, 0, 2),
    second = v128.shuffle<f64>(re, im, 1, 3);
  put(CYLINDER, sub(add(first, first), product(x2, second)));
  put(CYLINDER + 16, first);
  put(CYLINDER + 32, second);
}

/**
 * Half of Hankel's function without its factor exp(sense·ix), which makes it the first kind (1) or the second (−1).
 * The asymptotic series is good to exp(−2|x|).
 */
export function halfHankel(x: v128, sense: f64): void {
  const inverse = quotient(real(1), x),
    step = scaled(timesI(inverse), sense / 8),
    most = 2 * sqrt(abs2(x));
  let term = real(1),
    zeroth = term,
    first = term;
  for (let m = 1.0; m < most && abs2(term) > 1e-14; m++) {
    const odd = 2 * m - 1,
      common = product(term, scaled(step, odd / m));
    term = scaled(common, -odd);
    zeroth = add(zeroth, term);
    first = add(first, scaled(common, odd + 2));
  }
  const factor = scaled(product(root(inverse), f64x2(1, -sense)), 0.5 / sqrt(Math.PI));
  zeroth = product(zeroth, factor);
  first = product(product(first, inverse), scaled(timesI(factor), -sense));
  put(CYLINDER, zeroth);
  put(CYLINDER + 16, first);
  put(CYLINDER + 32, product(sub(add(first, first), zeroth), product(inverse, inverse)));
}
