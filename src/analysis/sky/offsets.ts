// Each flight's offsets, from what all lines and antennas say about them.
import {
  addMultiple,
  apply,
  columnsOf,
  diagonalMatrix,
  inner,
  type Matrix,
  rowOf,
  rowsOf,
} from "../../numerics/matrix.ts";
import { cholesky, gram, inverseFrom } from "../../solver/dense.ts";
import type { Fit } from "./fit.ts";
import { offsetsPrecision } from "./gauss-newton.ts";
import type { Line } from "./line.ts";
import { jitterShare, noiseShapes } from "./noise.ts";
import { amplitudeAt } from "./readings.ts";
import { LEVEL, OFFSETS } from "./samples.ts";

/** What one line says, whatever its currents are: the likelihood exp(pull·o − o·information·o/2). */
export interface Testimony {
  information: Float64Array;
  pull: Float64Array;
  /** The share of its noise that comes from the drone's jitter, which all lines have in common. */
  commonRel: number;
}

const commonLevel = (offsets: Float64Array): Float64Array =>
  offsets.map((_, place) => Number(place % OFFSETS.length === LEVEL));

/** Schur's complement in the offsets is the square of the last corner of the Cholesky factor. */
export function testimonyOf(
  line: Line,
  fit: Pick<Fit, "readings" | "upper" | "field" | "variances">,
  found: Float64Array,
  widening: number,
): Testimony {
  const [first, end] = [amplitudeAt(fit.readings) + 1, fit.upper.rows];
  const information = gram(columnsOf(rowsOf(fit.upper, first, end), first, end));
  const pull = apply(information, found);
  addMultiple(information.values, -1, diagonalMatrix(offsetsPrecision(line.offsetSigmas, line.flights)).values);
  // The antenna's own level is free, so no line knows the level that all flights share.
  const together = commonLevel(pull);
  const tied = apply(information, together);
  const known = inner(tied, together) + 1e-9;
  addMultiple(pull, -inner(pull, together) / known, tied);
  for (let row = 0; row < tied.length; row++) addMultiple(rowOf(information, row), -tied[row] / known, tied);
  return {
    information: information.values.map((value) => value / widening),
    pull: pull.map((value) => value / widening),
    commonRel: jitterShare(noiseShapes(fit.readings, fit.field), fit.variances),
  };
}

export interface Offsets {
  values: Float64Array;
  covariance: Matrix;
}

const placesOf = (flights: number[]): number[] =>
  flights.flatMap((flight) => OFFSETS.map((_, offset) => OFFSETS.length * flight + offset));

/** `flights` numbers the line's flights among all `count`. */
export function jointOffsets(lines: (Testimony & { flights: number[] })[], sigmas: number[], count: number): Offsets {
  const precision = diagonalMatrix(offsetsPrecision(sigmas, count));
  const total = new Float64Array(precision.rows);
  for (const { information, pull, commonRel, flights } of lines) {
    const weight = 1 / (1 + (lines.length - 1) * commonRel);
    const places = placesOf(flights);
    places.forEach((row, i) => {
      total[row] += weight * pull[i];
      places.forEach((column, j) => {
        precision.values[row * precision.rows + column] += weight * information[i * places.length + j];
      });
    });
  }
  const covariance = inverseFrom(cholesky(precision));
  return { values: apply(covariance, total), covariance };
}

/** Those of some of the flights. */
export function offsetsAmong({ values, covariance }: Offsets, flights: number[]): Offsets {
  const places = placesOf(flights);
  const own = places.flatMap((row) => places.map((column) => covariance.values[row * covariance.rows + column]));
  return {
    values: Float64Array.from(places, (place) => values[place]),
    covariance: { rows: places.length, columns: places.length, values: Float64Array.from(own) },
  };
}

/** For a relative pattern, which says nothing of the level that all flights share. */
export function withoutCommonLevel({ values, covariance }: Offsets): Offsets {
  const together = commonLevel(values);
  const [changed, tied] = [{ ...covariance, values: covariance.values.slice() }, apply(covariance, together)];
  // A little stays, so that the matrix keeps its inverse.
  for (let row = 0; row < tied.length; row++)
    addMultiple(rowOf(changed, row), (-0.9999 * tied[row]) / inner(tied, together), tied);
  return { values, covariance: changed };
}
