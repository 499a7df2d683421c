// One antenna's power over time and frequency, found in a container through the campaign's mapping.

import type { DatasetMapping } from "../../../../schemas/datasets.ts";
import { powerToDb } from "../../../physics/constants.ts";
import { fail, quoted, type ReadOptions } from "../../source.ts";
import { frequenciesOf, timesOf } from "./axes.ts";
import { type Container, type Dataset, datasetOf, isNumeric, type Range } from "./dataset.ts";

export interface Recording {
  power: Dataset;
  /** NaN for a row that was never written. */
  timesS: Float64Array;
  /** In the file's order. */
  frequenciesHz: number[];
  relative: boolean;
  /** Visits each chosen row of each chosen channel, by their places in the two ascending lists. */
  scan(rows: number[], channels: number[], visit: (row: number, channel: number, levelDb: number) => void): void;
}

const TO_DB: Record<DatasetMapping["power_unit"], (value: number) => number> = {
  dBm: (value) => value,
  dB: (value) => value,
  mW: powerToDb,
  W: (value) => powerToDb(value) + 30,
  linear: powerToDb,
  amplitude: (value) => 20 * Math.log10(value),
};
export const POWER_UNITS = Object.keys(TO_DB);
const TILE_VALUES = 1 << 20;

/** The position on each axis that is neither time nor frequency. */
function positionsOf({ name, file, shape }: Dataset, { axes }: DatasetMapping, index: ReadOptions["index"]): number[] {
  const remedy = "Name each axis in receiver.datasets.axes: time, frequency, antenna, or the position to take.";
  if (axes.length !== shape.length)
    fail(file, undefined, `${name} has the shape ${shape.join(" × ")}, but ${axes.length} axes are named.`, remedy);
  const twice = ["time", "frequency"].find((axis) => axes.filter((one) => one === axis).length > 1);
  if (twice) fail(file, undefined, `two axes are named ${twice}.`, remedy);
  const [indices, needed] = [[index ?? []].flat(), axes.filter((axis) => axis === "antenna").length];
  if (indices.length !== needed)
    fail(
      file,
      undefined,
      `the axes name antenna ${needed} times, but the antenna's index has ${indices.length} numbers.`,
      "Set receiver.index, or --index for inspect, to the position on each antenna axis, from 0.",
    );
  return axes.map((axis, i) => {
    const position = axis === "antenna" ? (indices.shift() as number) : typeof axis === "number" ? axis : 0;
    if (shape[i] === 0) fail(file, undefined, `${name} is empty.`, "Record again.");
    if (position < shape[i]) return position;
    return fail(
      file,
      undefined,
      `axis ${i} of ${name} has no position ${position}.`,
      `Count from 0 to ${shape[i] - 1}.`,
    );
  });
}

/** Splits ascending positions where they cross a multiple of `size`. Each part is a range of places in the list. */
function* partsOf(positions: number[], size: number): Generator<Range> {
  for (let first = 0, end = 1; first < positions.length; first = end++) {
    const tile = Math.floor(positions[first] / size);
    while (end < positions.length && Math.floor(positions[end] / size) === tile) end++;
    yield [first, end];
  }
}

/** In tiles of whole chunks, so that each chunk is unpacked once and memory does not grow with the file. */
function scanner(power: Dataset, mapping: DatasetMapping, positions: number[]): Recording["scan"] {
  const [time, frequency] = [mapping.axes.indexOf("time"), mapping.axes.indexOf("frequency")];
  const { storage, shape } = power;
  // In a plain array, a whole run along the faster of the two axes lies together.
  const faster = storage === "first" ? Math.min(time, frequency) : Math.max(time, frequency);
  const chunks = Array.isArray(storage) ? storage : shape.map((length, axis) => (axis === faster ? length : 1));
  const [chunkRows, chunkChannels] = [time, frequency].map((axis) => Math.min(TILE_VALUES, chunks[axis] ?? 1));
  const multiple = (chunk: number, other: number): number =>
    chunk * Math.max(1, Math.floor(TILE_VALUES / other / chunk));
  const tileRows = multiple(chunkRows, shape[frequency] ?? 1);
  const tileChannels = multiple(chunkChannels, tileRows);
  const toDb = TO_DB[mapping.power_unit];
  return (rows, channels, visit) => {
    for (const [firstRow, endRow] of partsOf(rows, tileRows)) {
      for (const [firstChannel, endChannel] of partsOf(channels, tileChannels)) {
        const [top, bottom, left, right] = [
          rows[firstRow],
          rows[endRow - 1] + 1,
          channels[firstChannel],
          channels[endChannel - 1] + 1,
        ];
        const values = power.read(
          positions.map(
            (at, axis): Range => (axis === time ? [top, bottom] : axis === frequency ? [left, right] : [at, at + 1]),
          ),
        );
        const [rowStride, channelStride] = time < frequency ? [right - left, 1] : [1, bottom - top];
        for (let row = firstRow; row < endRow; row++) {
          const start = (rows[row] - top) * rowStride - left * channelStride;
          for (let channel = firstChannel; channel < endChannel; channel++) {
            const levelDb = toDb(Number(values[start + channels[channel] * channelStride]));
            visit(row, channel, Number.isFinite(levelDb) ? levelDb : Number.NaN);
          }
        }
      }
    }
  };
}

function warnOfUnit(dataset: Dataset, mapped: string | undefined, { warn }: ReadOptions): void {
  const { name, file, unit = "" } = dataset;
  if (/^(dBm?|m?W|[kMG]?Hz)$/i.test(unit) && unit.toLowerCase() !== mapped?.toLowerCase())
    warn({
      file,
      message: `${name} states the unit ${quoted(unit)}, but is read as ${mapped}.`,
      remedy: "Check receiver.datasets.",
    });
}

export function recordingIn(container: Container, mapping: DatasetMapping, options: ReadOptions): Recording {
  const { file } = container;
  if (mapping.power === undefined && container.format === "HDF5")
    fail(file, undefined, "the dataset of the power is not named.", "Set receiver.datasets.power.");
  const power = datasetOf(container, mapping.power ?? file.name);
  if (!isNumeric(power))
    fail(file, undefined, `${power.name} holds ${power.type} values.`, "Store the power as float32.");
  const positions = positionsOf(power, mapping, options.index);
  const lengthAlong = (axis: "time" | "frequency"): number => power.shape[mapping.axes.indexOf(axis)] ?? 1;
  warnOfUnit(power, mapping.power_unit, options);
  const frequenciesHz = frequenciesOf(container, mapping, lengthAlong("frequency"));
  if (mapping.frequency) warnOfUnit(datasetOf(container, mapping.frequency), mapping.frequency_unit, options);
  const timesS = timesOf(container, mapping, lengthAlong("time"), options);
  const unwritten = timesS.reduce((count, timeS) => count + Number(!Number.isFinite(timeS)), 0);
  if (unwritten === timesS.length) fail(file, undefined, "no sweep has a time.", "Check receiver.datasets.time.");
  if (unwritten > 0)
    options.warn({ file, message: `${unwritten} of ${timesS.length} sweeps have no time, and are left out.` });
  return {
    power,
    timesS,
    frequenciesHz,
    relative: !["dBm", "mW", "W"].includes(mapping.power_unit),
    scan: scanner(power, mapping, positions),
  };
}
