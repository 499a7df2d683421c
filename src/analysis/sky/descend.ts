// The most probable unknowns: conjugate gradients, with the Gauss-Newton matrix as the preconditioner.
import { addMultiple, apply, inner, type Matrix, solveFactored } from "../../numerics/matrix.ts";
import { loss, robustWeight } from "./noise.ts";
import { addRow, fieldOf, predicted, type Readings } from "./readings.ts";

export interface Objective {
  readings: Readings;
  /** Infinite for a sample that is left out. */
  sigmas: Float64Array;
  /** The prior's inverse covariance and its centre. */
  precision: Matrix;
  centre: Float64Array;
}

export interface Point {
  unknowns: Float64Array;
  field: Float64Array;
}

export const pullsOf = ({ readings, sigmas }: Objective, field: Float64Array): Float64Array =>
  sigmas.map((sigma, n) => (readings.measured[n] - predicted(readings, field, n)) / sigma);

const priorPull = ({ precision, centre }: Objective, unknowns: Float64Array): Float64Array =>
  apply(precision, addMultiple(unknowns.slice(), -1, centre));

/** Downhill. */
function gradientOf(objective: Objective, { unknowns, field }: Point): Float64Array {
  const gradient = priorPull(objective, unknowns).map((value) => -value);
  pullsOf(objective, field).forEach((pull, n) => {
    addRow(gradient, objective.readings, field, n, (robustWeight(pull) * pull) / objective.sigmas[n]);
  });
  return gradient;
}

function dataCost({ readings, sigmas }: Objective, field: Float64Array): number {
  let cost = 0;
  for (let n = 0; n < sigmas.length; n++)
    cost += loss((readings.measured[n] - predicted(readings, field, n)) / sigmas[n]);
  return cost;
}

export const costOf = (objective: Objective, { unknowns, field }: Point): number =>
  dataCost(objective, field) +
  inner(priorPull(objective, unknowns), addMultiple(unknowns.slice(), -1, objective.centre)) / 2;

/** The best point along a direction, and what it gains. The field is linear along it, so each trial is cheap. */
function searchAlong(objective: Objective, from: Point, direction: Float64Array, slope: number): [Point, number] {
  const change = fieldOf(objective.readings, direction);
  const curved = apply(objective.precision, direction);
  const linear = inner(curved, addMultiple(from.unknowns.slice(), -1, objective.centre));
  const [square, start] = [inner(curved, direction), dataCost(objective, from.field)];
  const fieldAt = (length: number): Float64Array => addMultiple(from.field.slice(), length, change);
  const gainAt = (length: number): number =>
    start - dataCost(objective, fieldAt(length)) - length * linear - (length ** 2 * square) / 2;
  let [length, gain] = [1, gainAt(1)];
  for (let round = 0; round < 8 && (round < 2 || gain <= 0); round++) {
    const peak = (slope * length ** 2) / (2 * Math.max(slope * length - gain, 1e-12));
    const next = Math.max(length / 10, Math.min(4 * length, peak));
    const nextGain = gainAt(next);
    if (!(nextGain > gain)) break;
    [length, gain] = [next, nextGain];
  }
  if (!(gain > 0)) return [from, 0];
  return [{ unknowns: addMultiple(from.unknowns.slice(), length, direction), field: fieldAt(length) }, gain];
}

/** A step that gains less than this in the logarithm of the probability is the last. */
const LEAST_GAIN = 0.05;

/** `upper` is the Cholesky factor of the cost's curvature, roughly. */
export function descend(objective: Objective, upper: Matrix, start: Point, steps: number): Point {
  let point = start;
  let last: { gradient: Float64Array; direction: Float64Array; size: number } | undefined;
  for (let step = 0; step < steps; step++) {
    const gradient = gradientOf(objective, point);
    const direction = solveFactored(upper, gradient);
    const size = inner(gradient, direction);
    // Polak and Ribière
    const carried = last ? (size - inner(last.gradient, direction)) / last.size : 0;
    if (last && carried > 0 && size + carried * inner(gradient, last.direction) > 0) {
      addMultiple(direction, carried, last.direction);
    }
    const [next, gain] = searchAlong(objective, point, direction, inner(gradient, direction));
    point = next;
    if (gain < LEAST_GAIN) break;
    last = { gradient, direction, size };
  }
  return point;
}
