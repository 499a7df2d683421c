// Rohde & Schwarz FSH: one sweep to a file, under a header of settings whose length varies.
import type { InputFile } from "../../common/input.ts";
import { type Row, recordsOf } from "../records.ts";
import { fail, type ReadOptions } from "../source.ts";
import { findHeader, type Header, Table } from "../table.ts";
import { parseTimeS } from "../time.ts";
import {
  chooseTrace,
  impedanceOhm,
  levelUnit,
  type RawSweep,
  requireAscending,
  type SweepFormat,
  warnIfHeld,
} from "./sweep.ts";

const isFrequency = (name: string): boolean => /^freq(uency)?_hz$/.test(name);
const columnLine = (file: InputFile): Header | undefined =>
  findHeader(file, (names) => names.some(isFrequency) && names.some((name) => /^(magnitude|max|min)/.test(name)));

function read(file: InputFile, options: ReadOptions): RawSweep[] {
  const header = columnLine(file) as Header;
  const levels = header.names.flatMap((name, column) => (name === "" || isFrequency(name) ? [] : column));
  const level = chooseTrace(file, header.line, levels, options);
  const frequency = header.names.findLastIndex((name, column) => column < level && isFrequency(name));
  if (frequency < 0)
    fail(file, header.line, "no frequency column stands before this trace.", "Use the file as the analyzer wrote it.");
  const unit = /[[(]([^\])]{0,20})[\])]/.exec(header.cells[level])?.[1] ?? header.cells[level].split(/[ _]/).at(-1);
  const settings: Row[] = [];
  for (const row of recordsOf(file, header.delimiter)) {
    if (row.line >= header.line) break;
    settings.push(row);
  }
  const { offsetDb, relative } = levelUnit(file, header.line, unit ?? "", impedanceOhm(settings));
  // Traces side by side each have their own block of settings.
  const [date, time, mode] = ["date", "time", "trace mode"].map((name) =>
    settings
      .flatMap(({ cells, line }) => {
        const at = cells.findLastIndex((cell, i) => i <= level && cell.toLowerCase() === name);
        return at < 0 ? [] : { value: cells[at + 1] ?? "", line };
      })
      .at(0),
  );
  warnIfHeld(file, mode?.value, options);
  const table = new Table(file, header, options);
  const rows = [...table.rows()];
  const frequenciesHz = rows.map((row) => table.number(row, frequency));
  requireAscending(file, frequenciesHz, rows);
  const levelsDbm = Float64Array.from(rows, (row) => table.number(row, level) + offsetDb);
  const clock = { timeZone: options.timeZone, dateOrder: options.dateOrder, usualOrder: "day-first" } as const;
  const timeS = date && time && parseTimeS(`${date.value} ${time.value}`, clock, { file, line: date.line });
  return [{ timeS, frequenciesHz, levelsDbm, relative, file, line: header.line, levelsLine: header.line }];
}

export const fshSweep: SweepFormat = { name: "R&S FSH", recognises: (file) => columnLine(file) !== undefined, read };
