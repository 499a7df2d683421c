// A pattern at other frequencies than its own.

import type { Pattern } from "../../schemas/pattern.ts";
import { abs, arg, type Complex, complex, mul, polar } from "../numerics/complex.ts";
import { type Bracket, blend, bracket, steps } from "../numerics/interpolate.ts";
import { extent } from "../numerics/statistics.ts";
import { totalM } from "./pattern.ts";

/** Linear in magnitude and in phase: a cable turns the phase so fast that a straight line would lose magnitude. */
export function polarBlend(at: Bracket, valueAt: (index: number) => Complex): Complex {
  const [low, high] = [valueAt(at.lower), valueAt(at.upper)];
  if (at.share === 0) return low;
  const turnRad = arg(mul(high, complex(low.re, -low.im)));
  return polar(
    blend(at, (i) => abs(valueAt(i))),
    abs(low) === 0 ? arg(high) : arg(low) + at.share * turnRad,
  );
}

/** Even steps in whole hundredths of a MHz, as wide as the widest given, and within their range. Perhaps none. */
export function evenFrequenciesMhz(frequenciesMhz: number[]): number[] {
  const widestMhz = extent(frequenciesMhz.slice(1).map((mhz, i) => mhz - frequenciesMhz[i]))[1];
  const firstMhz = Math.ceil(100 * frequenciesMhz[0] - 1e-6) / 100;
  return steps(firstMhz, frequenciesMhz[frequenciesMhz.length - 1], Math.max(1, Math.round(100 * widestMhz)) / 100);
}

/** Where |H| is below this share of its peak, a loss counts against that share. */
const WEAK = 0.1;
const MAX_FINE_POINTS = 1.5e6;
const DIVISIONS = [1, 2, 4, 5, 8, 10, 16, 20, 25, 40, 50, 100];

/** A straight line across a turn of δ misses δ²/8 of the magnitude. This is the worst such loss over a step of 1 MHz. */
function lossPerSquareMhz(pattern: Pattern): number {
  const { frequenciesMhz, zenithsDeg, azimuthsDeg } = pattern;
  const stride = 2 * zenithsDeg.length * azimuthsDeg.length;
  const losses = frequenciesMhz.slice(1).map((upperMhz, i) => {
    const places = Array.from({ length: stride / 2 }, (_, cell) => i * stride + 2 * cell);
    const floorM = WEAK * extent(places.map((at) => totalM(pattern, at)))[1];
    const byCell = places.map((at) => {
      let [lost, size] = [0, 0];
      for (const values of [pattern.theta, pattern.phi]) {
        const [low, high] = [at, at + stride].map((place) => complex(values[place], values[place + 1]));
        const square = ((abs(low) + abs(high)) / 2) ** 2;
        lost += (square * arg(mul(high, complex(low.re, -low.im))) ** 2) / 8;
        size += square;
      }
      return lost / Math.max(size, floorM ** 2) || 0;
    });
    return extent(byCell)[1] / (upperMhz - frequenciesMhz[i]) ** 2;
  });
  return extent(losses)[1];
}

/** Even frequencies divided until a reader that interpolates real and imaginary parts loses little, if size allows. */
export function fineFrequencies(
  pattern: Pattern,
  evenMhz: number[],
  maxLossRel: number,
): { frequenciesMhz: number[]; lossRel: number } {
  const [loss, stepMhz] = [lossPerSquareMhz(pattern), Math.round(100 * (evenMhz[1] - evenMhz[0])) / 100];
  const points = evenMhz.length * pattern.zenithsDeg.length * pattern.azimuthsDeg.length;
  const allowed = DIVISIONS.filter((count) => count === 1 || count * points <= MAX_FINE_POINTS);
  const lossAt = (count: number): number => loss * (stepMhz / count) ** 2;
  const count = allowed.find((one) => lossAt(one) <= maxLossRel) ?? allowed[allowed.length - 1];
  return { frequenciesMhz: steps(evenMhz[0], evenMhz[evenMhz.length - 1], stepMhz / count), lossRel: lossAt(count) };
}

export function atFrequencies(pattern: Pattern, frequenciesMhz: number[]): Pattern {
  const stride = 2 * pattern.zenithsDeg.length * pattern.azimuthsDeg.length;
  const [theta, phi] = [pattern.theta, pattern.phi].map((values) => {
    const resampled: number[] = [];
    for (const frequencyMhz of frequenciesMhz) {
      const at = bracket(pattern.frequenciesMhz, frequencyMhz);
      for (let offset = 0; offset < stride; offset += 2) {
        const { re, im } = polarBlend(at, (i) => complex(values[i * stride + offset], values[i * stride + offset + 1]));
        resampled.push(re, im);
      }
    }
    return resampled;
  });
  return { ...pattern, frequenciesMhz, theta, phi };
}
