import type { InputFile } from "../../common/input.ts";
import { extent, median } from "../../numerics/statistics.ts";
import { refuseNearMiss } from "../near-miss.ts";
import { checkSize, fail, type ReadOptions } from "../source.ts";
import { findHeader } from "../table.ts";
import { ardupilotBin } from "./ardupilot-bin.ts";
import { ardupilotText } from "./ardupilot-text.ts";
import { BadPoints } from "./bad-points.ts";
import { djiCsv } from "./dji.ts";
import { FixList } from "./fix-list.ts";
import type { Fix, FlightLog, LogFormat } from "./flight-log.ts";
import { plainGpx } from "./gpx.ts";
import { logTable } from "./log-table.ts";
import { readMapped } from "./mapped-table.ts";
import { mavlinkTlog } from "./mavlink.ts";
import { mikrokopterGpx } from "./mikrokopter.ts";
import { nmea } from "./nmea.ts";
import { px4Ulog } from "./px4.ts";
import { rtklibPos } from "./rtklib.ts";
import { warnOfSteps } from "./steps.ts";

/** The binary ones first, so that they are never decoded as text. */
const FORMATS = [
  px4Ulog,
  ardupilotBin,
  mavlinkTlog,
  mikrokopterGpx,
  plainGpx,
  ardupilotText,
  rtklibPos,
  djiCsv,
  logTable,
  nmea,
];

/** Over 27 hours at ten a second. */
const MAX_FIXES = 1_000_000;
const REST_S = 2;
/** GPS heights wander by less than these: at rest, and over a flight. */
const [REST_BAND_M, WANDER_M] = [1, 5];

export function logFormatOf(
  file: InputFile,
  { logColumns }: Pick<ReadOptions, "logColumns"> = {},
): LogFormat | undefined {
  checkSize(file);
  if (!logColumns) return FORMATS.find((format) => format.recognises(file));
  return {
    name: "table with a column mapping",
    recognises: () => true,
    read: (_, options, bad) => readMapped(file, logColumns, options, bad),
  };
}

/** Moves the heights' zero to where the log starts, and returns the shift. */
function zeroAtStart(file: InputFile, fixes: FixList, { warn }: ReadOptions): number {
  const [first, firstM]: [Fix, number[]] = [fixes.at(0), []];
  for (const { timeS, heightM } of fixes) {
    if (timeS > first.timeS + REST_S) break;
    firstM.push(heightM);
  }
  const [startM, [lowM, highM]] = [median(firstM), extent(firstM)];
  fixes.zeroM = startM;
  const depthM = Math.max(-fixes.summary("heightM").min, startM - fixes.firstHeightM);
  if (depthM > WANDER_M || highM - lowM > REST_BAND_M) {
    const sign = depthM > WANDER_M ? `is ${depthM.toFixed(1)} m lower elsewhere` : "climbs or sinks there";
    warn({
      file,
      line: first.line,
      message: `heights are counted from the first fix in use, but the log ${sign}. If that fix is in the air, all heights are wrong.`,
      remedy: "Start the log, or the flight's start_utc, while the drone is on the ground.",
    });
  }
  return startM;
}

/** A table with a position in it lacks only its mapping. */
export function refuseUnmappedLog(file: InputFile): void {
  const header = findHeader(file, (names) =>
    [/(^|_)lat(itude)?(_|$)/, /(^|_)(lon|lng|long|longitude)(_|$)/].every((word) =>
      names.some((name) => word.test(name)),
    ),
  );
  if (!header) return;
  const remedy = "Name its columns in the flight's log_columns, or for inspect with --columns.";
  fail(file, header.line, "this looks like a flight log, but its columns are not known.", remedy);
}

function refuseUnknown(file: InputFile): never {
  refuseNearMiss(file);
  refuseUnmappedLog(file);
  const known = FORMATS.map(({ name }) => name).join(", ");
  const remedy = `For any other CSV, set the flight's log_columns. The formats are: ${known}.`;
  return fail(file, 1, "this is not a flight log in a known format.", remedy);
}

/** Recognises the format by the file's content. Takes a log of any length. */
export function scanFlightLog(file: InputFile, options: ReadOptions): Omit<FlightLog, "fixes"> & { fixes: FixList } {
  const bad = new BadPoints();
  const { datum, ...log } = (logFormatOf(file, options) ?? refuseUnknown(file)).read(file, options, bad);
  const fixes = new FixList(file, log.fixes, options, bad);
  warnOfSteps(file, fixes, options.warn);
  return { ...log, fixes, ...(datum === "other" && { takeOffAltitudeM: zeroAtStart(file, fixes, options) }) };
}

export function readFlightLog(file: InputFile, options: ReadOptions): FlightLog {
  const { fixes, ...log } = scanFlightLog(file, options);
  if (fixes.length > MAX_FIXES)
    fail(
      file,
      undefined,
      `a flight may have ${MAX_FIXES} fixes, and this log has ${fixes.length}.`,
      "Choose the flight with start_utc and end_utc.",
    );
  return { ...log, fixes: [...fixes] };
}
