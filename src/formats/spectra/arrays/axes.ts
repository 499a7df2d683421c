// The times and frequencies along a recording's axes.
import type { DatasetMapping } from "../../../../schemas/datasets.ts";
import { GPS_EPOCH_S, gpsToUtcS } from "../../logs/gps-time.ts";
import { fail, type ReadOptions } from "../../source.ts";
import { parseTimeS, timeInNameS } from "../../time.ts";
import { type Container, type Dataset, datasetOf, isNumeric, lengthOf, wholeOf } from "./dataset.ts";

type TimeFormat = Exclude<DatasetMapping["time_format"], "calendar" | undefined>;

const DAY_S = 86_400;
export const TO_UTC_S: Record<TimeFormat, (value: number) => number> = {
  "unix-s": (value) => value,
  "unix-ms": (value) => value / 1e3,
  "unix-us": (value) => value / 1e6,
  "unix-ns": (value) => value / 1e9,
  "gps-s": (value) => gpsToUtcS(GPS_EPOCH_S + value),
  mjd: (value) => DAY_S * (value - 40_587),
  jd: (value) => DAY_S * (value - 2_440_587.5),
};
export const HZ_PER_UNIT = { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9 };

/** From 2001 to 2100. Outside, the format is another or the row was never written. */
export const isRecent = (timeS: number): boolean => timeS >= 1e9 && timeS < 4.1e9;

const MAX_AXIS = 20_000_000;

function refuse({ file }: Pick<Dataset, "file">, message: string, keys: string): never {
  return fail(file, undefined, message, `Correct ${keys} in receiver.datasets.`);
}

/** One value for each position of the axis, perhaps in a shape such as 1 × N. */
function requireAlong(dataset: Dataset, length: number, axis: string): Dataset {
  const { name, shape } = dataset;
  if (lengthOf(dataset) === length && shape.filter((one) => one > 1).length <= 1) return dataset;
  const message = `${name} has ${shape.join(" × ") || 1} values, where the power's ${axis} axis needs ${length}.`;
  return refuse(dataset, message, `axes or ${axis}`);
}

function numbersOf(dataset: Dataset, key: string): Float64Array {
  if (!isNumeric(dataset)) refuse(dataset, `${dataset.name} holds ${dataset.type} values, not numbers.`, key);
  return Float64Array.from(wholeOf(dataset), Number);
}

function stampsS(dataset: Dataset, format: DatasetMapping["time_format"], options: ReadOptions): Float64Array {
  const { name, file, type } = dataset;
  if (!format) refuse(dataset, `the format of the times in ${name} is not stated.`, "time_format");
  if (format === "calendar")
    return Float64Array.from(wholeOf(dataset), (text) =>
      text ? parseTimeS(String(text).trim(), options, { file }) : Number.NaN,
    );
  if (type === "float32")
    fail(
      file,
      undefined,
      `${name} is float32, which holds a date only to minutes.`,
      "Use time_step_s, or store float64.",
    );
  const values = numbersOf(dataset, "time_format");
  const timesS = values.map(TO_UTC_S[format]);
  if (!timesS.some(isRecent))
    refuse(dataset, `as ${format}, ${values[0]} in ${name} is no time of this century.`, "time_format");
  return timesS.map((timeS) => (isRecent(timeS) ? timeS : Number.NaN));
}

function startS(container: Container, { time, time_format, time_start }: DatasetMapping, options: ReadOptions): number {
  const { file } = container;
  if (time !== undefined && options.timeFrom !== "file-name") {
    const dataset = datasetOf(container, time);
    if (lengthOf(dataset) !== 1)
      refuse(dataset, `${dataset.name} holds more than the start.`, "time, or remove elapsed and time_step_s,");
    return stampsS(dataset, time_format, options)[0];
  }
  if (time_start !== undefined) return parseTimeS(time_start, options, { file });
  return (
    timeInNameS(file, options) ?? refuse(container, "nothing says when this recording starts.", "time or time_start")
  );
}

/** NaN for a row without a time. */
export function timesOf(
  container: Container,
  mapping: DatasetMapping,
  count: number,
  options: ReadOptions,
): Float64Array {
  const { time, elapsed, time_step_s: stepS } = mapping;
  if (count > MAX_AXIS) fail(container.file, undefined, `the file has over ${MAX_AXIS} sweeps.`, "Split it.");
  if (elapsed === undefined && stepS === undefined && count > 1) {
    if (time === undefined) refuse(container, "nothing gives the sweeps' times.", "time, elapsed or time_step_s");
    return stampsS(requireAlong(datasetOf(container, time), count, "time"), mapping.time_format, options);
  }
  const firstS = startS(container, mapping, options);
  if (elapsed === undefined) return Float64Array.from({ length: count }, (_, row) => firstS + row * (stepS ?? 0));
  const sinceS = numbersOf(requireAlong(datasetOf(container, elapsed), count, "time"), "elapsed");
  return sinceS.map((seconds, row) => (row > 0 && seconds === 0 ? Number.NaN : firstS + seconds));
}

/** In the file's order. */
export function frequenciesOf(container: Container, mapping: DatasetMapping, count: number): number[] {
  const { frequency, frequency_unit: unit, first_mhz: firstMhz, step_mhz: stepMhz } = mapping;
  if (count > MAX_AXIS) fail(container.file, undefined, `the file has over ${MAX_AXIS} channels.`, "Split it.");
  if (frequency === undefined) {
    if (firstMhz === undefined || (!stepMhz && count > 1))
      refuse(container, "nothing gives the channels' frequencies.", "frequency, or first_mhz and step_mhz,");
    return Array.from({ length: count }, (_, i) => Math.round(1e9 * (firstMhz + i * (stepMhz ?? 0))) / 1e3);
  }
  const dataset = requireAlong(datasetOf(container, frequency), count, "frequency");
  if (!unit) refuse(dataset, `the unit of ${dataset.name} is not stated.`, "frequency_unit");
  const frequenciesHz = Array.from(
    numbersOf(dataset, "frequency"),
    (value) => Math.round(1e3 * HZ_PER_UNIT[unit] * value) / 1e3,
  );
  if (!frequenciesHz.every(Number.isFinite) || new Set(frequenciesHz).size < count)
    refuse(dataset, `${dataset.name} does not give each channel a frequency of its own.`, "frequency");
  return frequenciesHz;
}
