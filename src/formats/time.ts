import { InputError, type InputFile, type Place } from "../common/input.ts";
import { quoted, type ReadOptions } from "./source.ts";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const STAMP =
  /^(.{6,30}?)(?:T|,? +|_)(\d{1,2}):(\d\d):(\d\d(?:[.,]\d+)?) ?([ap]m)? ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const ISO_UTC = /^(\d{4}-\d\d-\d\dT\d\d:\d\d):([0-5]\d(?:\.\d+)?)Z$/;
const OFFSET = /^(?:UTC|GMT)?([-+])(\d\d?)(?::?([0-5]\d))?$/i;
const DAY_S = 86_400;

interface Clock extends Pick<ReadOptions, "timeZone" | "dateOrder"> {
  /** The instrument's habit. It yields to the user's order, and both to a date that can be read in one way only. */
  usualOrder?: ReadOptions["dateOrder"];
}
type Refuse = (cause: string, remedy: string) => never;

const ISO_REMEDY = "Write times as 2015-11-10T14:07:01.2Z. A spreadsheet may have dropped the seconds on saving.";

export function isoTime(timeS: number): string {
  return new Date(Math.round(1000 * timeS)).toISOString();
}

function readDate(
  text: string,
  { dateOrder, usualOrder }: Clock,
  refuse: Refuse,
): [year: number, month: number, day: number] {
  const parts = text
    .trim()
    .toLowerCase()
    .split(/[-/., ]+/);
  const named = parts.findIndex((part) => MONTHS.includes(part.slice(0, 3)));
  const [a, b, c] = parts.map((part, i) => (i === named ? MONTHS.indexOf(part.slice(0, 3)) + 1 : Number(part)));
  if (parts.length === 3 && parts[0].length === 4 && named !== 0) return [a, b, c];
  if (parts.length !== 3 || parts[2].length !== 4) return refuse("is not a date with a four-digit year", ISO_REMEDY);
  if (named >= 0) return named === 0 ? [c, a, b] : [c, b, a];
  const evident = a > 12 || a === b ? "day-first" : b > 12 ? "month-first" : undefined;
  // People write dots only where the day comes first.
  const order = usualOrder
    ? (evident ?? dateOrder ?? usualOrder)
    : (dateOrder ?? (text.includes(".") ? "day-first" : evident));
  if (!order)
    refuse("may have the day or the month first", "Set date_order in campaign.yaml to day-first or month-first.");
  return order === "day-first" ? [c, b, a] : [c, a, b];
}

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

/** How far a zone's clocks are ahead of UTC at an instant. Undefined for an unknown zone. */
export function zoneOffsetS(zone: string, timeS: number): number | undefined {
  if (/^(Z|UTC|GMT)$/i.test(zone)) return 0;
  const fixed = OFFSET.exec(zone);
  if (fixed) return (fixed[1] === "-" ? -1 : 1) * (3600 * Number(fixed[2]) + 60 * Number(fixed[3] ?? 0));
  try {
    const format =
      zoneFormats.get(zone) ?? new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
    zoneFormats.set(zone, format);
    const name = format.formatToParts(1000 * timeS).find(({ type }) => type === "timeZoneName")?.value ?? "";
    return name === "GMT" || OFFSET.test(name) ? zoneOffsetS(name, timeS) : undefined;
  } catch {
    return undefined;
  }
}

function wallToUtcS(wallS: number, zone: string, refuse: Refuse): number {
  if (zone === "Z" || zone === "UTC") return wallS;
  const offsets = new Set([zoneOffsetS(zone, wallS - DAY_S), zoneOffsetS(zone, wallS + DAY_S)]);
  const fitting = [...offsets].flatMap((offsetS) =>
    offsetS !== undefined && zoneOffsetS(zone, wallS - offsetS) === offsetS ? wallS - offsetS : [],
  );
  if (fitting.length === 1) return fitting[0];
  if (offsets.has(undefined))
    refuse(`is in the unknown time zone "${zone}"`, 'Set time_zone to a name such as Europe/Berlin, or to "-03:00".');
  return refuse(
    `falls in the hour when ${zone} changes its clocks`,
    'Set time_zone to a fixed offset such as "+02:00".',
  );
}

let lastMinute = { text: "", timeS: 0 };

/** Seconds since 1970 in UTC, from a date and time as instruments and spreadsheets write them. */
export function parseTimeS(text: string, clock: Clock, place: Place): number {
  // Most times are of this form, in long runs of the same minute.
  const [, minute, second] = ISO_UTC.exec(text) ?? [];
  if (!minute) return readTimeS(text, clock, place);
  if (minute !== lastMinute.text) lastMinute = { text: minute, timeS: readTimeS(text, clock, place) - Number(second) };
  return Math.round(lastMinute.timeS) + Number(second);
}

function readTimeS(text: string, clock: Clock, place: Place): number {
  const refuse: Refuse = (cause, remedy) => {
    throw new InputError({ ...place, message: `the time ${quoted(text)} ${cause}.`, remedy });
  };
  const [, date, hours, minutes, seconds, half, zone] =
    STAMP.exec(text.replace(/\s/g, " ")) ?? refuse("is not a date and time to the second", ISO_REMEDY);
  const [year, month, day] = readDate(date, clock, refuse);
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hours);
  const second = Number(seconds.replace(",", "."));
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const exists = midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === day && year >= 1970;
  if (!exists || Number(hours) > 23 || Number(minutes) > 59 || second >= 61) refuse("does not exist", ISO_REMEDY);
  const wallS = midnight.getTime() / 1000 + 3600 * hour + 60 * Number(minutes) + second;
  return wallToUtcS(wallS, zone ?? clock.timeZone ?? "UTC", refuse);
}

/** A logger that is faster than its clock's resolution repeats stamps. Spreads them evenly over that second. */
export function spreadRepeats(
  count: number,
  timeAt: (i: number) => number,
  move: (i: number, timeS: number) => void,
): void {
  for (let first = 0, end = 1; first < count; first = end++) {
    const timeS = timeAt(first);
    while (end < count && timeAt(end) === timeS) end++;
    const spanS = end < count ? Math.max(0, Math.min(1, timeAt(end) - timeS)) : 1;
    for (let i = first + 1; i < end; i++) move(i, timeS + (spanS * (i - first)) / (end - first));
  }
}

const IN_NAME =
  /(?<!\d)((?:19|20)\d\d)[-_.]?([01]\d)[-_.]?([0-3]\d)[-_ T]{0,3}(\d\d)[-_.:h]?(\d\d)[-_.:m]?(\d\d)(?:[.,](\d{1,6})|(\d{3}))?(?!\d)[ _]?(?:([AP]M|Z)(?![a-z]))?/i;

/** From a name such as "sweep_2015-11-17_14-56-09.2.csv" or "20151117T145609Z.dat": year first, and to the second. */
export function timeInNameS(file: InputFile, { timeZone }: Clock): number | undefined {
  const found = IN_NAME.exec(file.name);
  if (!found) return undefined;
  const [, year, month, day, hour, minute, second, fraction, milliseconds, suffix = ""] = found;
  const text = `${year}-${month}-${day} ${hour}:${minute}:${second}.${fraction ?? milliseconds ?? 0} ${suffix}`;
  return parseTimeS(text.trim(), { timeZone }, { file });
}
