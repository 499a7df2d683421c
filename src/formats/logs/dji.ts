// DJI flight records as Airdata and Litchi export them. DJI's attitude is in our convention.
import type { InputFile } from "../../common/input.ts";
import { median } from "../../numerics/statistics.ts";
import { fail, type ReadOptions } from "../source.ts";
import { findHeader, type Header } from "../table.ts";
import type { BadPoints } from "./bad-points.ts";
import type { LogFormat, RawLog } from "./flight-log.ts";
import { readMapped } from "./mapped-table.ts";

const headerOf = (file: InputFile): Header | undefined =>
  findHeader(file, (names) => ["datetime_utc", "latitude", "time_millisecond"].every((name) => names.includes(name)));

function read(file: InputFile, options: ReadOptions, bad: BadPoints): RawLog {
  const { names, line } = headerOf(file) as Header;
  const named = (pattern: RegExp): string | undefined => names.find((name) => pattern.test(name));
  const fromLitchi = names.includes("yaw_deg");
  // Airdata's "altitude" is above sea level, and Litchi's above take-off.
  const height =
    named(/^height_above_takeoff_(feet|m|meters)$/) ??
    named(fromLitchi ? /^altitude_(feet|m|meters)$/ : /^ascent_(feet|m|meters)$/) ??
    fail(
      file,
      line,
      "no column gives the height above take-off in feet or metres.",
      "Name the columns with log_columns.",
    );
  const [yaw, pitch, roll] = ["(yaw|compass_heading)", "pitch", "roll"].map((angle) =>
    named(new RegExp(`^${angle}_deg(rees)?$`)),
  );
  const elapsed = names.indexOf("time_millisecond");
  const elapsedS: number[] = [];
  const mapped = readMapped(
    file,
    {
      time: "datetime_utc",
      latitude: "latitude",
      longitude: "longitude",
      height,
      height_unit: height.endsWith("feet") ? "ft" : "m",
      height_from: "take-off",
      ...(yaw && pitch && roll && { yaw, pitch, roll, angle_unit: "deg" }),
    },
    options,
    bad,
    (table, row) => elapsedS.push(table.number(row, elapsed) / 1e3),
  );
  const log = { ...mapped, trueHeights: true, fixes: [...mapped.fixes] };
  if (log.fixes.some(({ timeS }) => !Number.isInteger(timeS))) return log;
  // Whole seconds lag by half a second on average. The count of milliseconds gives the fractions.
  const originS = median(log.fixes.map(({ timeS }, i) => timeS - elapsedS[i])) + 0.5;
  if (log.fixes.every(({ timeS }, i) => Math.abs(originS + elapsedS[i] - timeS) < 2))
    for (const [i, fix] of log.fixes.entries()) fix.timeS = originS + elapsedS[i];
  return log;
}

export const djiCsv: LogFormat = {
  name: "DJI CSV (Airdata, Litchi)",
  recognises: (file) => headerOf(file) !== undefined,
  read,
};
