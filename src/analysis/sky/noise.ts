// How far a reading scatters about its prediction. The kinds of noise are known, and their sizes come from the residuals.
import { type Matrix, rowOf, zeros } from "../../numerics/matrix.ts";
import { mean, robustSigma } from "../../numerics/statistics.ts";
import { predicted, type Readings } from "./readings.ts";
import { EAST, NORTH, PITCH, ROLL, UP, YAW } from "./samples.ts";

/**
 * The scatter of the source's amplitude, of each attitude angle, of each horizontal axis, of the height and of the
 * background's power. The floor is a field of one size in all directions: what the modes do not hold.
 */
export const NOISES = ["source", "attitude", "horizontal", "height", "background", "floor"] as const;
export const FLOOR = NOISES.indexOf("floor");

/** Student's t with this many degrees of freedom loses a tenth of the information in normal noise, and little to wild readings. */
const FREEDOM = 5;
/** A reading this many standard deviations from its prediction is wild. */
export const WILD = 4;
/** No prediction is trusted beyond this share of the typical field. */
const LEAST_SIGMA = 1e-3;

/** Beyond twice that, a reading has no say at all: a long burst of interference would pull even on Student's tail. */
const IGNORED = 2 * WILD;

const student = (pull: number): number => ((FREEDOM + 1) / 2) * Math.log1p((pull * pull) / (FREEDOM + 1));

export const loss = (pull: number): number => student(Math.min(Math.abs(pull), IGNORED));

/** The loss's slope over the pull. */
export const robustWeight = (pull: number): number =>
  Math.abs(pull) < IGNORED ? 1 / (1 + (pull * pull) / (FREEDOM + 1)) : 1e-9;

/** For each sample, the variance that one unit of each kind of noise gives its reading. */
export function noiseShapes(readings: Readings, field: Float64Array): Matrix {
  const shapes = zeros(readings.samples.length, NOISES.length);
  for (let n = 0; n < shapes.rows; n++) {
    const [reading, background] = [predicted(readings, field, n), readings.background[n]];
    const [re, im] = [rowOf(readings.slopes, 2 * n), rowOf(readings.slopes, 2 * n + 1)];
    const by = (offset: number): number => ((field[2 * n] * re[offset] + field[2 * n + 1] * im[offset]) / reading) ** 2;
    const signalRel = 1 - background / reading ** 2;
    rowOf(shapes, n).set([
      (signalRel * reading) ** 2,
      by(YAW) + by(PITCH) + by(ROLL),
      by(EAST) + by(NORTH),
      by(UP),
      (background / (2 * reading)) ** 2,
      signalRel,
    ]);
  }
  return shapes;
}

export function sigmasOf({ rows, values }: Matrix, variances: Float64Array): Float64Array {
  const sigmas = new Float64Array(rows);
  for (let n = 0, at = 0; n < rows; n++) {
    let variance = LEAST_SIGMA ** 2;
    for (let kind = 0; kind < NOISES.length; kind++) variance += variances[kind] * values[at++];
    sigmas[n] = Math.sqrt(variance);
  }
  return sigmas;
}

/** One step towards the most likely variances. It keeps them positive. */
function likelier(shapes: Matrix, residuals: Float64Array, variances: Float64Array, tame: number[]): Float64Array {
  const sigmas = sigmasOf(shapes, variances);
  const [seen, expected] = [new Float64Array(NOISES.length), new Float64Array(NOISES.length)];
  for (const n of tame) {
    const weight = 1 / (sigmas[n] * sigmas[n]);
    for (let kind = 0; kind < NOISES.length; kind++) {
      const share = shapes.values[n * NOISES.length + kind] * weight;
      seen[kind] += share * weight * residuals[n] * residuals[n];
      expected[kind] += share;
    }
  }
  return variances.map((variance, kind) => (expected[kind] > 0 ? (variance * seen[kind]) / expected[kind] : variance));
}

/** The most likely variances, from a start, without the wild residuals. */
export function fitNoise(shapes: Matrix, residuals: Float64Array, start: Float64Array): Float64Array {
  let variances = start;
  for (let round = 0; round < 2; round++) {
    const pulls = sigmasOf(shapes, variances).map((sigma, n) => residuals[n] / sigma);
    const limit = WILD * robustSigma([...pulls]);
    const tame = [...pulls.keys()].filter((n) => Math.abs(pulls[n]) <= limit);
    for (let step = 0; step < 10; step++) variances = likelier(shapes, residuals, variances, tame);
  }
  return variances;
}

/** The mean share of the variance that comes from the drone's attitude and position. */
export function jitterShare(shapes: Matrix, variances: Float64Array): number {
  const jitter = variances.map((variance, kind) =>
    ["attitude", "horizontal", "height"].includes(NOISES[kind]) ? variance : 0,
  );
  const [part, whole] = [sigmasOf(shapes, jitter), sigmasOf(shapes, variances)];
  return mean([...part].map((sigma, n) => (sigma / whole[n]) ** 2));
}
