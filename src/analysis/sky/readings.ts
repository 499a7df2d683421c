// The readings as functions of the unknowns. These are, in order: the modes' real parts, their imaginary parts, the
// model's amplitude, and the change of each flight's offsets. The complex field is linear in all of them.
import { type Matrix, rowOf, zeros } from "../../numerics/matrix.ts";
import { OFFSETS, type Sample } from "./samples.ts";

/** Each matrix has a real and an imaginary row for each place. */
export interface Fields {
  modes: Matrix;
  model: Float64Array;
}

export interface Readings extends Fields {
  samples: Sample[];
  flights: number;
  slopes: Matrix;
  /** The root of the power read, background included, and the background's power. */
  measured: Float64Array;
  background: Float64Array;
}

/** Where the model's amplitude stands among the unknowns. The offsets follow it. */
export const amplitudeAt = ({ modes }: Fields): number => 2 * modes.columns;

export const unknownsOf = (readings: Readings): number => amplitudeAt(readings) + 1 + OFFSETS.length * readings.flights;

const offsetsAt = (readings: Readings, sample: number): number =>
  amplitudeAt(readings) + 1 + OFFSETS.length * readings.samples[sample].flight;

/** The complex field of the currents alone. */
export function currentsField({ modes, model }: Fields, unknowns: Float64Array): Float64Array {
  const { values, columns: size } = modes;
  const field = new Float64Array(modes.rows);
  for (let part = 0; part < modes.rows; part += 2) {
    let re = unknowns[2 * size] * model[part];
    let im = unknowns[2 * size] * model[part + 1];
    for (let mode = 0, at = part * size; mode < size; mode++, at++) {
      re += values[at] * unknowns[mode] - values[at + size] * unknowns[size + mode];
      im += values[at] * unknowns[size + mode] + values[at + size] * unknowns[mode];
    }
    field[part] = re;
    field[part + 1] = im;
  }
  return field;
}

export function fieldOf(readings: Readings, unknowns: Float64Array): Float64Array {
  const field = currentsField(readings, unknowns);
  const { values, columns } = readings.slopes;
  for (let part = 0; part < field.length; part++) {
    const first = offsetsAt(readings, part >> 1);
    for (let offset = 0; offset < columns; offset++)
      field[part] += values[part * columns + offset] * unknowns[first + offset];
  }
  return field;
}

/** What a sample should read. */
export const predicted = ({ background }: Readings, field: Float64Array, sample: number): number =>
  Math.sqrt(field[2 * sample] ** 2 + field[2 * sample + 1] ** 2 + background[sample] + 1e-18);

/** Adds the derivatives of re·Re(field) + im·Im(field) at one place, by the currents' unknowns. */
export function addCurrentsRow(
  row: Float64Array,
  { modes, model }: Fields,
  place: number,
  re: number,
  im: number,
): void {
  const { values, columns: size } = modes;
  for (let mode = 0, at = 2 * place * size; mode < size; mode++, at++) {
    row[mode] += re * values[at] + im * values[at + size];
    row[size + mode] += im * values[at] - re * values[at + size];
  }
  row[2 * size] += re * model[2 * place] + im * model[2 * place + 1];
}

/** Adds a multiple of the derivatives of a sample's prediction. */
export function addRow(
  row: Float64Array,
  readings: Readings,
  field: Float64Array,
  sample: number,
  factor: number,
): void {
  const scale = factor / predicted(readings, field, sample);
  const [re, im] = [scale * field[2 * sample], scale * field[2 * sample + 1]];
  addCurrentsRow(row, readings, sample, re, im);
  const { values, columns } = readings.slopes;
  const [first, at] = [offsetsAt(readings, sample), 2 * sample * columns];
  for (let offset = 0; offset < columns; offset++) {
    row[first + offset] += re * values[at + offset] + im * values[at + columns + offset];
  }
}

/** The derivatives of these samples' predictions, each times its factor. */
export function jacobian(readings: Readings, field: Float64Array, factors: Float64Array, samples: number[]): Matrix {
  const rows = zeros(samples.length, unknownsOf(readings));
  for (const [i, sample] of samples.entries()) addRow(rowOf(rows, i), readings, field, sample, factors[sample]);
  return rows;
}
