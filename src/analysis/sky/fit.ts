// Fits the currents in given clouds, and with them the clouds' widths and the noise.
import { addMultiple, columnsOf, diagonalOf, inner, type Matrix, solveUpper } from "../../numerics/matrix.ts";
import { sum } from "../../numerics/statistics.ts";
import { cholesky, inverseFrom } from "../../solver/dense.ts";
import { type Cloud, pointsOf, powersOf } from "./clouds.ts";
import { costOf, descend, type Objective, type Point, pullsOf } from "./descend.ts";
import { modesPrecision, supportOf, widenClouds } from "./evidence.ts";
import { curvature, linearSolution, priorOf } from "./gauss-newton.ts";
import { type Frame, framesAt, type Line, slopesIn } from "./line.ts";
import { inModes, type Modes, modesOf, nearFields } from "./modes.ts";
import { fitNoise, noiseShapes, robustWeight, sigmasOf } from "./noise.ts";
import { amplitudeAt, predicted, type Readings, unknownsOf } from "./readings.ts";
import { asRead, LEVEL } from "./samples.ts";

/** What a fit starts from. It needs no currents, so the clouds may change from one fit to the next. */
export interface Start {
  frame: Frame;
  clouds: Cloud[];
  field: Float64Array;
  slopes: Matrix;
  variances: Float64Array;
  /** Whether the offsets stay as the frame has them. */
  held: boolean;
  /** Samples that have no say. */
  muted?: number[];
  /** How many unknowns the readings fix, rather than the prior. */
  spent: number;
}

export interface Fit extends Start, Point, Objective {
  modes: Modes;
  /** The Cholesky factor of the posterior's inverse covariance, and the field and factors of its rows. */
  upper: Matrix;
  linearAt: Float64Array;
  factors: Float64Array;
  /** The logarithm of the probability of the readings, but for a constant. */
  evidence: number;
}

/** Modes are kept until the field that is left out should be this share of the typical one. */
const LEFT_OUT_REL = 0.003;
const STEPS = 8;
/** A change of the evidence that no longer matters. */
const STILL = 2;

export function readingsOf(
  line: Line,
  { frame, clouds, slopes }: Pick<Start, "frame" | "clouds" | "slopes">,
): [Modes, Readings] {
  const modes = modesOf(pointsOf(clouds), powersOf(clouds), line.frequencyMhz, LEFT_OUT_REL ** 2, line.maxModes);
  const fields = asRead(line, frame.offsets, frame.probes, nearFields(line, modes.skeleton, frame.probes));
  const { samples, flights, measured, background } = line;
  return [modes, { samples, flights, measured, background, slopes, model: frame.model, modes: inModes(modes, fields) }];
}

const logDeterminant = (upper: Matrix): number => 2 * sum([...diagonalOf(upper)].map(Math.log));

function improve(line: Line, last: Start & Partial<Point>, modes: Modes, readings: Readings): Fit {
  const shapes = noiseShapes(readings, last.field);
  const residuals = readings.measured.map((reading, n) => reading - predicted(readings, last.field, n));
  // A kind of noise that an earlier round had no use for must be able to return.
  const revived = last.variances.map((variance, kind) => Math.max(variance, line.variances[kind] / 10));
  const unspentRel = Math.max(0.1, 1 - last.spent / residuals.length);
  const variances = fitNoise(
    shapes,
    residuals.map((residual) => residual / Math.sqrt(unspentRel)),
    revived,
  );
  const sigmas = sigmasOf(shapes, variances);
  for (const n of last.muted ?? []) sigmas[n] *= 1e3;
  const ofModes = modesPrecision(modes, powersOf(last.clouds));
  const objective = { readings, sigmas, ...priorOf(line, ofModes, last.held ? undefined : last.frame.offsets) };
  const factors = pullsOf(objective, last.field).map((pull, n) => Math.sqrt(robustWeight(pull)) / sigmas[n]);
  const upper = curvature(readings, last.field, factors, objective.precision);
  const from = last.unknowns
    ? { unknowns: last.unknowns, field: last.field }
    : linearSolution(objective, upper, last.field, factors);
  const point = descend(objective, upper, from, STEPS);
  const covariance = inverseFrom(upper);
  const occam = logDeterminant(cholesky(ofModes)) - logDeterminant(upper) / 2;
  return {
    ...last,
    ...objective,
    ...point,
    clouds: widenClouds(last.clouds, supportOf(modes, ofModes, point.unknowns, covariance)),
    variances,
    spent: unknownsOf(readings) - inner(covariance.values, objective.precision.values),
    modes,
    upper,
    linearAt: last.field,
    factors,
    evidence: occam - costOf(objective, point) - sum([...sigmas].map(Math.log)),
  };
}

/** In turn the noise, the currents and the widths, until the evidence stands still. */
function iterate(line: Line, start: Start, modes: Modes, readings: Readings, rounds: number): Fit {
  let fit = improve(line, { ...start, unknowns: undefined }, modes, readings);
  for (let round = 1; round < rounds; round++) {
    const before = fit.evidence;
    fit = improve(line, fit, modes, readings);
    if (Math.abs(fit.evidence - before) < STILL) break;
  }
  return fit;
}

export const fitClouds = (line: Line, start: Start, rounds: number): Fit =>
  iterate(line, start, ...readingsOf(line, start), rounds);

/** From another field, in the same modes. */
export const refit = (line: Line, fit: Fit, rounds: number): Fit => iterate(line, fit, fit.modes, fit.readings, rounds);

/** Whether the clouds have grown so much that they need more modes. */
export const outgrown = ({ maxModes }: Line, { modes, clouds }: Fit): boolean =>
  modes.skeleton.length < maxModes && inner(modes.left, powersOf(clouds)) > (2 * LEFT_OUT_REL) ** 2;

export const offsetsFound = ({ frame, unknowns, readings }: Fit): Float64Array =>
  addMultiple(unknowns.slice(amplitudeAt(readings) + 1), 1, frame.offsets);

/** The same currents at the offsets that were found, with the slopes of their whole field. */
export async function movedStart(line: Line, fit: Fit): Promise<Start> {
  const { skeleton, upper, order } = fit.modes;
  const size = skeleton.length;
  const [re, im] = [0, size].map((first) => {
    const moments = solveUpper(upper, fit.unknowns.slice(first, first + size));
    return moments.map((_, dipole) => moments[order.indexOf(dipole)]);
  });
  const fieldIn = ({ offsets, probes, model }: Frame): Float64Array => {
    const [fields, added] = [nearFields(line, skeleton, probes), new Float64Array(model.length)];
    for (let at = 0, part = 0; at < fields.length; part += 2) {
      for (let dipole = 0; dipole < size; dipole++, at += 2) {
        added[part] += fields[at] * re[dipole] - fields[at + 1] * im[dipole];
        added[part + 1] += fields[at] * im[dipole] + fields[at + 1] * re[dipole];
      }
    }
    return addMultiple(asRead(line, offsets, probes, added), fit.unknowns[2 * size], model);
  };
  const [frame] = await framesAt(line, line.modelM, [offsetsFound(fit)]);
  const slopes = await slopesIn(line, frame, fieldIn);
  return { ...fit, frame, slopes, field: columnsOf(slopes, LEVEL, LEVEL + 1).values };
}
