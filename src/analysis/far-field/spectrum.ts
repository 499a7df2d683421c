// An antenna between the frequencies at which its far field is known.

import { abs2, add, arg, type Complex, complex, div, mul, ONE, polar, scale, sub } from "../../numerics/complex.ts";
import { cubicWeights } from "../../numerics/cubic.ts";
import { bracket } from "../../numerics/interpolate.ts";
import { sum } from "../../numerics/statistics.ts";
import { plusField, type Radiation, spreadDirections, timesField } from "../../physics/radiation.ts";
import { impedanceOf, reflectionOf } from "../../physics/transfer.ts";

/** The antenna as a transmitter at one frequency. `radiation` is r·E in volts, with its phase at the reference point. */
export interface Emission {
  frequencyMhz: number;
  radiation: Radiation;
  currentA: Complex;
  impedanceOhm: Complex;
}

export interface Spectrum {
  at(frequencyMhz: number): Emission;
  /** How far the patterns on either side of a frequency differ in shape, as a share of their rms. Zero on a known one. */
  gapRel(frequencyMhz: number): number;
}

const DIRECTIONS = spreadDirections(150, true);

const innerProduct = (a: Complex[], b: Complex[]): Complex =>
  a.map(({ re, im }, i) => mul(complex(re, -im), b[i])).reduce(add);

/** Cubic in the reflection against `referenceOhm`, which unlike the impedance has no poles. */
function impedanceAt(known: Emission[], referenceOhm: number, frequencyMhz: number): Complex {
  const { first, weights } = cubicWeights(
    known.map((one) => one.frequencyMhz),
    frequencyMhz,
  );
  const reflections = weights.map((weight, j) =>
    scale(reflectionOf(known[first + j].impedanceOhm, complex(referenceOhm)), weight),
  );
  return impedanceOf(reflections.reduce(add), referenceOhm);
}

/** The reference with which each known impedance follows best from the others. For a dipole it is several hundred ohms. */
function smoothestOhm(known: Emission[], loadOhm: number): number {
  const missOf = (referenceOhm: number): number =>
    sum(
      known.slice(1, -1).map((left) => {
        const guessOhm = impedanceAt(
          known.filter((one) => one !== left),
          referenceOhm,
          left.frequencyMhz,
        );
        return abs2(sub(reflectionOf(guessOhm, complex(loadOhm)), reflectionOf(left.impedanceOhm, complex(loadOhm))));
      }),
    );
  const trials = [1, 0.5, 2, 4, 8, 16].map((factor) => ({ ohm: factor * loadOhm, miss: missOf(factor * loadOhm) }));
  return trials.reduce((best, trial) => (trial.miss < best.miss - 1e-12 ? trial : best)).ohm;
}

/**
 * `known` ascends in frequency. Interpolated is the field of 1 V behind a resistance, which stays smooth through a
 * resonance. Its level and common phase are taken out first.
 */
export function spectrumOf(known: Emission[], loadOhm: number): Spectrum {
  const frequenciesMhz = known.map(({ frequencyMhz }) => frequencyMhz);
  const referenceOhm = smoothestOhm(known, loadOhm);
  const ofOneVoltA = (impedanceOhm: Complex): Complex => div(ONE, add(impedanceOhm, complex(referenceOhm)));
  const perVolt = known.map(({ currentA, impedanceOhm }) => div(ofOneVoltA(impedanceOhm), currentA));
  const samples = known.map(({ radiation }, i) =>
    DIRECTIONS.flatMap((direction) => Object.values(timesField(radiation(direction), perVolt[i]))),
  );
  const levels = samples.map((values) => Math.sqrt(sum(values.map(abs2))));
  const overlaps = samples
    .slice(1)
    .map((next, i) => scale(innerProduct(samples[i], next), 1 / levels[i] / levels[i + 1]));
  const phasesRad = known.map((_, i) => sum(overlaps.slice(0, i).map(arg)));
  return {
    at(frequencyMhz) {
      if (frequenciesMhz.includes(frequencyMhz)) return known[frequenciesMhz.indexOf(frequencyMhz)];
      const { first, weights } = cubicWeights(frequenciesMhz, frequencyMhz);
      const blended = (valueAt: (i: number) => number): number => sum(weights.map((w, j) => w * valueAt(first + j)));
      const [level, phaseRad] = [Math.exp(blended((i) => Math.log(levels[i]))), blended((i) => phasesRad[i])];
      const factors = weights.map((weight, j) =>
        mul(perVolt[first + j], polar((weight * level) / levels[first + j], phaseRad - phasesRad[first + j])),
      );
      const impedanceOhm = impedanceAt(known, referenceOhm, frequencyMhz);
      const radiation: Radiation = (direction) =>
        factors
          .map((factor, j) => timesField(known[first + j].radiation(direction), factor))
          .reduce((a, b) => plusField(a, b));
      return { frequencyMhz, radiation, impedanceOhm, currentA: ofOneVoltA(impedanceOhm) };
    },
    gapRel(frequencyMhz) {
      const { lower, upper, share } = bracket(frequenciesMhz, frequencyMhz);
      const isKnown = lower === upper || Math.min(share, 1 - share) < 0.01;
      return isKnown ? 0 : Math.sqrt(Math.max(0, 1 - abs2(overlaps[lower])));
    },
  };
}
