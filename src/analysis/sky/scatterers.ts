// Finds what stands near the antenna. The residuals are a hologram of it, with the antenna's own field as the
// reference wave, so a filter matched to a dipole peaks where it stands.
import { steps } from "../../numerics/interpolate.ts";
import { plus, type Vector } from "../../numerics/vector.ts";
import { wavelengthM } from "../../physics/constants.ts";
import { thinned } from "../flights/readings.ts";
import { centreOf, type Scatterer } from "./clouds.ts";
import { pullsOf } from "./descend.ts";
import type { Fit } from "./fit.ts";
import type { Line } from "./line.ts";
import { dipolesAt, nearFields } from "./modes.ts";
import { robustWeight } from "./noise.ts";
import { predicted } from "./readings.ts";
import { asRead } from "./samples.ts";

/** The search covers a cylinder of this radius and height, in wavelengths, and uses this many samples at first. */
const [RADIUS, HEIGHT] = [5, 2.5];
const COARSE_SAMPLES = 400;
const SLICE = 32;
const SUSPECTS = 24;

export const MAX_SCATTERERS = 6;

/** With noise alone, a gain is χ² with six degrees of freedom, and exceeds this once in 10⁵ places. */
const SIGNIFICANT = 33;

/** For each point, the χ² that dipoles there would remove from these samples. */
function gainsAt(line: Line, fit: Fit, pointsM: Vector[], chosen: number[]): number[] {
  const dipoles = dipolesAt(pointsM);
  const [pullRe, pullIm, weights] = [0, 1, 2].map(() => new Float64Array(dipoles.length));
  const pulls = pullsOf(fit, fit.field);
  for (let first = 0; first < chosen.length; first += SLICE) {
    const own = chosen.slice(first, first + SLICE);
    const probes = own.map((n) => fit.frame.probes[n]);
    const survey = { ...line, samples: own.map((n) => line.samples[n]) };
    const fields = asRead(survey, fit.frame.offsets, probes, nearFields(line, dipoles, probes));
    own.forEach((n, row) => {
      const root = Math.sqrt(robustWeight(pulls[n]));
      const scale = root / (predicted(fit.readings, fit.field, n) * fit.sigmas[n]);
      const [re, im, pull] = [scale * fit.field[2 * n], scale * fit.field[2 * n + 1], root * pulls[n]];
      for (let dipole = 0, at = 2 * row * dipoles.length; dipole < dipoles.length; dipole++, at += 2) {
        const along = re * fields[at] + im * fields[at + 1];
        const across = im * fields[at] - re * fields[at + 1];
        pullRe[dipole] += pull * along;
        pullIm[dipole] += pull * across;
        weights[dipole] += (along * along + across * across) / 2;
      }
    });
  }
  const gain = (dipole: number): number => (pullRe[dipole] ** 2 + pullIm[dipole] ** 2) / (weights[dipole] + 1e-30);
  return pointsM.map((_, point) => gain(3 * point) + gain(3 * point + 1) + gain(3 * point + 2));
}

const lattice = (xs: number[], ys: number[], zs: number[]): Vector[] =>
  xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Vector => [x, y, z])));

/** On the ground. */
export const apartM = (a: Vector, b: Vector): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The strongest first. One that lies within half of its wavelength of a stronger one adds its gain to that. */
export function distinct(scatterers: Scatterer[]): Scatterer[] {
  const kept: Scatterer[] = [];
  for (const next of scatterers.toSorted((a, b) => b.gain - a.gain)) {
    const same = kept.find(({ pointM }) => apartM(pointM, next.pointM) < next.wavelengthM / 2);
    if (same) same.gain += next.gain;
    else kept.push({ ...next });
  }
  return kept.sort((a, b) => b.gain - a.gain).slice(0, MAX_SCATTERERS);
}

/** The places worth a closer look, from a part of the samples. */
export function suspects(line: Line, fit: Fit): Vector[] {
  const lengthM = wavelengthM(line.frequencyMhz);
  const radiusM = Math.min(line.reachM, RADIUS * lengthM);
  const across = steps(-radiusM, radiusM, lengthM / 3);
  const [x, y, z] = centreOf(line.model);
  const heightsM = steps(lengthM / 4, lengthM / 4 + Math.min(radiusM / 2, z + HEIGHT * lengthM), lengthM / 2).slice(-8);
  const pointsM = lattice(across, across, heightsM)
    .filter((pointM) => apartM(pointM, [0, 0, 0]) <= radiusM)
    .map((pointM) => plus(pointM, [x, y, 0]));
  const chosen = thinned([...line.samples.keys()], COARSE_SAMPLES);
  const found = gainsAt(line, fit, pointsM, chosen).map((gain, i) => ({ pointM: pointsM[i], gain }));
  const kept: Vector[] = [];
  for (const { pointM } of found.sort((a, b) => b.gain - a.gain)) {
    if (kept.length < SUSPECTS && kept.every((other) => apartM(other, pointM) > lengthM / 2)) kept.push(pointM);
  }
  return kept;
}

/** The best place about the suspects, if noise would not give as much. */
export function strongestScatterer(line: Line, fit: Fit, suspectsM: Vector[]): Scatterer | undefined {
  const lengthM = wavelengthM(line.frequencyMhz);
  const best = (pointsM: Vector[]): Scatterer =>
    gainsAt(line, fit, pointsM, [...line.samples.keys()])
      .map((gain, i) => ({ pointM: pointsM[i], wavelengthM: lengthM, gain }))
      .reduce((a, b) => (b.gain > a.gain ? b : a));
  if (suspectsM.length === 0) return undefined;
  const rough = best(suspectsM);
  if (rough.gain < SIGNIFICANT / 2) return undefined;
  const near = steps(-2, 2, 1).map((step) => (step * lengthM) / 10);
  const fine = best(lattice(near, near, [-lengthM / 5, 0, lengthM / 5]).map((stepM) => plus(rough.pointM, stepM)));
  return fine.gain > SIGNIFICANT ? fine : undefined;
}
