// A pattern at other frequencies than its own.

import type { Pattern } from "../../schemas/pattern.ts";
import { abs, arg, type Complex, complex, mul, polar } from "../numerics/complex.ts";
import { type Bracket, blend, bracket, steps } from "../numerics/interpolate.ts";
import { extent } from "../numerics/statistics.ts";
import { totalM } from "./pattern.ts";

/** The shorter way round from one phase to the other. None from or to a null. */
function turnRad(low: Complex, high: Complex): number {
  const product = mul(high, complex(low.re, -low.im));
  return product.re === 0 && product.im === 0 ? 0 : arg(product);
}

/** Linear in magnitude and in phase: a cable turns the phase so fast that a straight line would lose magnitude. */
export function polarBlend(at: Bracket, valueAt: (index: number) => Complex): Complex {
  const [low, high] = [valueAt(at.lower), valueAt(at.upper)];
  if (at.share === 0) return low;
  return polar(
    blend(at, (i) => abs(valueAt(i))),
    abs(low) === 0 ? arg(high) : arg(low) + at.share * turnRad(low, high),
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
        lost += (square * turnRad(low, high) ** 2) / 8;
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

/** As `polarBlend`, with each interval's magnitudes and phases found once. `frequenciesMhz` ascend. */
function resampled(values: number[], stride: number, brackets: Bracket[]): number[] {
  const result = Array<number>(stride * brackets.length).fill(0);
  const [sizes, growths, phases, turns] = [0, 1, 2, 3].map(() => new Float64Array(stride / 2));
  let prepared = -1;
  for (const [index, { lower, upper, share }] of brackets.entries()) {
    for (let cell = 0; cell < stride / 2; cell++) {
      const [from, to, at] = [lower * stride + 2 * cell, upper * stride + 2 * cell, index * stride + 2 * cell];
      if (share === 0) {
        result[at] = values[from];
        result[at + 1] = values[from + 1];
        continue;
      }
      if (prepared !== lower) {
        const [low, high] = [complex(values[from], values[from + 1]), complex(values[to], values[to + 1])];
        [sizes[cell], growths[cell]] = [abs(low), abs(high) - abs(low)];
        [phases[cell], turns[cell]] = [arg(sizes[cell] === 0 ? high : low), turnRad(low, high)];
      }
      const [size, phase] = [sizes[cell] + share * growths[cell], phases[cell] + share * turns[cell]];
      result[at] = size * Math.cos(phase);
      result[at + 1] = size * Math.sin(phase);
    }
    if (share > 0) prepared = lower;
  }
  return result;
}

export function atFrequencies(pattern: Pattern, frequenciesMhz: number[]): Pattern {
  const stride = 2 * pattern.zenithsDeg.length * pattern.azimuthsDeg.length;
  const brackets = frequenciesMhz.map((frequencyMhz) => bracket(pattern.frequenciesMhz, frequencyMhz));
  const [theta, phi] = [pattern.theta, pattern.phi].map((values) => resampled(values, stride, brackets));
  return { ...pattern, frequenciesMhz, theta, phi };
}
