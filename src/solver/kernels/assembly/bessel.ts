// Cylinder functions Zₙ of a complex argument x, as Z₀, Z₁/x and Z₂/x² (Abramowitz and Stegun, 9.1.10 and 9.2.7–10).
import { abs2, product, quotient, real, root, scaled } from "./complex";
import { add, put, sub, timesI } from "./lanes";

export const CYLINDER = memory.data(48, 16);

/** Jₙ by its power series, which loses exp|x| in precision. */
export function bessel(x2: v128): void {
  const step = scaled(x2, -0.25);
  let term = real(0.5),
    first = term,
    second = real(0.125);
  for (let m = 1.0; abs2(term) > 1e-22; m++) {
    term = product(term, scaled(step, 1 / (m * (m + 1))));
    first = add(first, term);
    second = add(second, scaled(term, 0.5 / (m + 2)));
  }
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
  for (let m = 1.0; m < most && abs2(term) > 1e-17; m++) {
    const odd = 2 * m - 1;
    term = product(term, scaled(step, (-odd * odd) / m));
    zeroth = add(zeroth, term);
    first = sub(first, scaled(term, (odd + 2) / odd));
  }
  const factor = scaled(product(root(inverse), f64x2(1, -sense)), 0.5 / sqrt(Math.PI));
  zeroth = product(zeroth, factor);
  first = product(product(first, inverse), scaled(timesI(factor), -sense));
  put(CYLINDER, zeroth);
  put(CYLINDER + 16, first);
  put(CYLINDER + 32, product(sub(add(first, first), zeroth), product(inverse, inverse)));
}
