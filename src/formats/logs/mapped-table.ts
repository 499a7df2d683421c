// Every flight log that is a table is read through a mapping of its columns.
import type { LogColumns } from "../../../schemas/log-columns.ts";
import type { InputFile } from "../../common/input.ts";
import { toDeg } from "../../numerics/angles.ts";
import type { Row } from "../records.ts";
import { fail, type ReadOptions } from "../source.ts";
import { columnName, openTable, type Table } from "../table.ts";
import { parseTimeS } from "../time.ts";
import type { BadPoints } from "./bad-points.ts";
import type { Fix, RawLog } from "./flight-log.ts";

const METRES = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048 };
const PER_SECOND = { "unix-s": 1, "unix-ms": 1e3, "unix-us": 1e6 };
/** Before 2001, the count is more likely from boot, or in another unit. */
const FIRST_UNIX_S = 1e9;

function clockOf(table: Table, columns: LogColumns, { dateOrder }: ReadOptions): (row: Row) => number {
  const { file } = table;
  const { time_format = "calendar", time_zone: timeZone } = columns;
  const [time, date] = [columns.time, columns.date].map((name) => (name ? table.column(columnName(name)) : -1));
  return (row) => {
    const { cells, line } = row;
    if (time_format === "calendar")
      return parseTimeS(`${cells[date] ?? ""} ${cells[time] ?? ""}`.trim(), { dateOrder, timeZone }, { file, line });
    const timeS = table.number(row, time) / PER_SECOND[time_format];
    if (timeS >= FIRST_UNIX_S) return timeS;
    return fail(file, line, `as ${time_format}, this time is before 2001.`, "Correct log_columns.time_format.");
  };
}

/** `visit` sees the row of each fix. */
export function readMapped(
  file: InputFile,
  columns: LogColumns,
  options: ReadOptions,
  bad: BadPoints,
  visit?: (table: Table, row: Row) => void,
): RawLog {
  const angles = [columns.yaw, columns.pitch, columns.roll].filter((name) => name !== undefined);
  const hasAttitude = angles.length > 0;
  if (hasAttitude && (angles.length < 3 || !columns.angle_unit))
    fail(
      file,
      undefined,
      "log_columns names only a part of the attitude.",
      "Give yaw, pitch, roll and angle_unit, or none of them.",
    );
  const names = [columns.latitude, columns.longitude, columns.height, ...angles].map(columnName);
  const table = openTable(file, [columns.time, columns.date ?? [], ...names].flat().map(columnName), options);
  const [latitude, longitude, height, yaw, pitch, roll] = names.map((name) => table.column(name));
  const timeOf = clockOf(table, columns, options);
  const angleDeg = (row: Row, column: number, reversed = false): number =>
    hasAttitude ? (reversed ? -1 : 1) * (columns.angle_unit === "rad" ? toDeg(1) : 1) * table.number(row, column) : 0;
  const fixes = bad.each(
    table.rows((notice) => bad.note(notice)),
    (row): Fix | undefined => {
      // Before the first fix, apps leave the position empty.
      if (!row.cells[latitude] && !row.cells[longitude]) return undefined;
      const fix = {
        timeS: timeOf(row),
        latitudeDeg: table.number(row, latitude),
        longitudeDeg: table.number(row, longitude),
        heightM: METRES[columns.height_unit] * table.number(row, height),
        yawDeg: angleDeg(row, yaw),
        pitchDeg: angleDeg(row, pitch, columns.pitch_positive === "nose-down"),
        rollDeg: angleDeg(row, roll, columns.roll_positive === "left-down"),
        line: row.line,
      };
      visit?.(table, row);
      return fix;
    },
  );
  const north = columns.yaw_from === "magnetic-north" ? "magnetic" : "true";
  return { north, hasAttitude, datum: columns.height_from === "take-off" ? "take-off" : "other", fixes };
}
