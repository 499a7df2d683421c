// A mapping for a file, from its datasets' names, shapes and units. What the file does not settle is left as a question.
import { parseTimeS } from "../../time.ts";
import { HZ_PER_UNIT, isRecent, TO_UTC_S } from "./axes.ts";
import { type Dataset, isNumeric, lengthOf } from "./dataset.ts";
import { POWER_UNITS } from "./recording.ts";

type Suggestion = Record<string, string | (string | number)[]>;

const POWER = /pow|spec|psd|data|auto|vis|level|waterfall/i;
const TIME = /time|utc|unix|jd|epoch|stamp|date|start|elapsed|(^|[/_@])t(_|\.|$)/i;
const FREQUENCY = /freq|chan|hz|(^|[/_@])(f|nu)(_|\.|$)/i;

const ask = (...choices: string[]): string => `? ${choices.join(" | ")}`;
const isLine = (dataset: Dataset): boolean => dataset.shape.filter((length) => length > 1).length <= 1;
const isAttribute = ({ name }: Dataset): boolean => name.includes("@");

function endsOf(dataset: Dataset): (number | string)[] {
  const corners = [dataset.shape.map(() => 0), dataset.shape.map((length) => length - 1)];
  return corners.map((corner) => {
    const value = dataset.read(corner.map((at) => [at, at + 1]))[0];
    return typeof value === "string" ? value : Number(value);
  });
}

/** The unit that its attribute or the end of its name states. */
function statedUnit({ name, unit }: Dataset, units: string[]): string | undefined {
  const words = [unit, /[_ ([]([a-z]+)[)\]]?(\.npy)?$/i.exec(name)?.[1]];
  return words.flatMap((word) => units.find((one) => one.toLowerCase() === word?.toLowerCase()) ?? [])[0];
}

/** Undefined if it holds no dates. */
function timeFormatOf(dataset: Dataset): string | undefined {
  const [first] = endsOf(dataset);
  if (typeof first === "string") {
    try {
      return parseTimeS(first.trim(), { dateOrder: "day-first" }, {}) > 0 ? "calendar" : undefined;
    } catch {
      return undefined;
    }
  }
  const fitting = Object.entries(TO_UTC_S).flatMap(([format, toUtcS]) => (isRecent(toUtcS(first)) ? format : []));
  // Seconds since 1970 and since 1980 look alike.
  return /gps/i.test(dataset.name + dataset.unit) && fitting.includes("gps-s")
    ? "gps-s"
    : fitting.find((format) => format !== "gps-s");
}

function timeKeys(time: Dataset | undefined, singles: Dataset[]): Suggestion {
  const format = time && timeFormatOf(time);
  if (time && format) return { time: time.name, time_format: format };
  const start = singles.find((dataset) => TIME.test(dataset.name) && timeFormatOf(dataset));
  const since = /^s(?:econds?)? since (.*)/i.exec(time?.unit ?? "")?.[1];
  return {
    ...(time ? { elapsed: time.name } : { time_step_s: ask("seconds from sweep to sweep") }),
    ...(start && !since
      ? { time: start.name, time_format: timeFormatOf(start) as string }
      : { time_start: since ?? ask("date and time, unless the file's name has them") }),
  };
}

function frequencyKeys(frequency?: Dataset): Suggestion {
  if (!frequency) return { first_mhz: ask("the first channel's centre"), step_mhz: ask("from channel to channel") };
  const highest = Math.max(...endsOf(frequency).map(Number));
  const evident = highest >= 1e7 ? "Hz" : ask(...Object.keys(HZ_PER_UNIT));
  return { frequency: frequency.name, frequency_unit: statedUnit(frequency, Object.keys(HZ_PER_UNIT)) ?? evident };
}

export function suggestMapping(all: Dataset[]): Suggestion | undefined {
  const datasets = all.filter((dataset) => (isNumeric(dataset) || dataset.type === "text") && lengthOf(dataset) > 0);
  const named = (dataset: Dataset): number => Number(POWER.test(dataset.name.split("/").at(-1) ?? ""));
  const [power] = datasets
    .filter((dataset) => isNumeric(dataset) && !isAttribute(dataset))
    .sort((a, b) => lengthOf(b) - lengthOf(a) || named(b) - named(a));
  if (!power) return undefined;
  const { shape } = power;
  const lines = datasets.filter(
    (one) => one !== power && isLine(one) && lengthOf(one) > 1 && shape.includes(lengthOf(one)),
  );
  const frequency = lines.find((one) => isNumeric(one) && (FREQUENCY.test(one.name) || /hz$/i.test(one.unit ?? "")));
  const times = lines.filter((one) => one !== frequency && TIME.test(one.name));
  const time = times.find(timeFormatOf) ?? times.find(isNumeric);
  const axes = shape.map((length) => {
    const fits = Object.entries({ time, frequency }).flatMap(([axis, line]) =>
      !line || lengthOf(line) === length ? axis : [],
    );
    const own = Object.entries({ time, frequency }).find(([, line]) => line && lengthOf(line) === length)?.[0];
    if (length === 1) return 0;
    if (own && shape.filter((other) => other === length).length === 1) return own;
    const choices = [...fits, ...(shape.length > 2 ? ["antenna"] : [])];
    return choices.length === 1 ? choices[0] : ask(...choices);
  });
  return {
    // A lone array's name changes from flight to flight.
    ...((all.length > 1 || power.name !== power.file.name) && { power: power.name }),
    axes,
    power_unit: statedUnit(power, POWER_UNITS) ?? ask(...POWER_UNITS),
    ...timeKeys(
      time,
      datasets.filter((dataset) => lengthOf(dataset) === 1),
    ),
    ...frequencyKeys(frequency),
  };
}
