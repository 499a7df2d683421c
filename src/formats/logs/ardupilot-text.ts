// A DataFlash log as Mission Planner writes it out: one message to a line, with its values already scaled.
import type { InputFile } from "../../common/input.ts";
import { dialectOf, numberIn, type Row, splitRecord } from "../records.ts";
import { endsInMidLine, fail, headOf, linesOf, type ReadOptions, warnCutOff } from "../source.ts";
import { HEIGHTS, MESSAGES, record } from "./ardupilot.ts";
import type { BadPoints } from "./bad-points.ts";
import type { LogFormat, RawLog } from "./flight-log.ts";
import { Recorder } from "./recorder.ts";

/** The cells before a FMT line's labels: FMT, type, length, name and format. */
const LABELS_FROM = 5;
const NO_VALUE = /^-?(nan|inf)/i;

function read(file: InputFile, options: ReadOptions, bad: BadPoints): RawLog {
  const [dialect, recorder] = [dialectOf(file), new Recorder()];
  const labels = new Map<string, string[]>();
  const use = (row: Row): void => {
    const [name] = row.cells;
    const known =
      labels.get(name) ?? fail(file, row.line, `no FMT line above describes ${name}.`, "Keep the log's FMT lines.");
    if (row.cells.length !== known.length + 1) {
      const message = `this ${name} line has ${row.cells.length - 1} values, but its FMT line names ${known.length}.`;
      fail(
        file,
        row.line,
        message,
        "Remove the line, or use the .bin log. Decimal commas need semicolons between the cells.",
      );
    }
    record(recorder, name, (label) => {
      const column = known.indexOf(label) + 1;
      if (column === 0) return undefined;
      return NO_VALUE.test(row.cells[column]) ? Number.NaN : numberIn(file, row, column, dialect);
    });
  };
  let held: Row | undefined;
  const useHeld = (): void => bad.attempt(() => held && use(held));
  for (const { text, line } of linesOf(file)) {
    useHeld();
    held = undefined;
    const name = /^[\s"]{0,9}(\w{2,4})\b/.exec(text)?.[1].toUpperCase() ?? "";
    if (name !== "FMT" && !MESSAGES.has(name)) continue;
    const [, ...values] = splitRecord(text, dialect.delimiter) ?? [];
    if (name !== "FMT") held = { cells: [name, ...values], line };
    else
      labels.set(
        values[2],
        values.slice(LABELS_FROM - 1).flatMap((cell) => cell.split(",")),
      );
  }
  if (held && endsInMidLine(file)) warnCutOff(file, held.line, options);
  else useHeld();
  return recorder.toLog(file, HEIGHTS, options);
}

export const ardupilotText: LogFormat = {
  name: "ArduPilot text log",
  recognises: (file) => /^[ "]{0,9}FMT[ ",;\t|]{1,9}\d+[ ",;\t|]{1,9}\d+/im.test(headOf(file)),
  read,
};
