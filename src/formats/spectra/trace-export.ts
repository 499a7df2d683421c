// What bench analyzers export: lines of settings, then rows of a frequency and its levels, perhaps several times over.
import type { InputFile } from "../../common/input.ts";
import { localNumber } from "../numbers.ts";
import { type Dialect, dialectOf, numberIn, type Row, recordsOf } from "../records.ts";
import { endsInMidLine, fail, quoted, type ReadOptions, warnCutOff } from "../source.ts";
import { BLANK_DB, levelUnit, type RawSweep, requireAscending } from "./sweep.ts";

export interface Block {
  /** The rows between the block before and this one. */
  settings: Row[];
  rows: Row[];
  dialect: Dialect;
}

export interface Setting {
  value: string;
  line: number;
}

/** Where one trace stands in a block's rows, and in which units. */
export interface Trace {
  frequency: number;
  level: number;
  frequencyUnit?: Setting;
  levelUnit?: Setting;
  /** How many points the settings announce. */
  count?: Setting;
  ohm?: number;
}

const HZ_PER_UNIT = new Map(Object.entries({ hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 }));
const decimalsOf = ({ cells }: Row): number => /[.,](.*)$/.exec(cells.at(-1) ?? "")?.[1].length ?? 0;

/** An instrument writes each row's last value with the same number of digits, so a shorter last row was cut off. */
function dropCutRow(file: InputFile, rows: Row[], options: ReadOptions): void {
  const last = rows[rows.length - 1];
  const isShorter = (row: Row): boolean =>
    row === last || row.cells.length > last.cells.length || decimalsOf(row) > decimalsOf(last);
  if (rows.length > 1 && endsInMidLine(file) && rows.every(isShorter)) warnCutOff(file, rows.pop()?.line, options);
}

/** One at a time, since a spectrogram has thousands. Where a format has a `marker` line, rows start only below it. */
export function* blocksOf(file: InputFile, options: ReadOptions, marker?: RegExp): Generator<Block> {
  const dialect = dialectOf(file);
  const isNumber = (cell = ""): boolean => localNumber(cell, dialect.mark) !== undefined;
  let block: Block = { settings: [], rows: [], dialect };
  for (const row of recordsOf(file, dialect.delimiter)) {
    const { cells } = row;
    const isData =
      block.rows.length > 0
        ? isNumber(cells[0]) || (isNumber(cells[1]) && !/^(frame|trace|marker)/i.test(cells[0]))
        : (marker?.test(block.settings.at(-1)?.cells[0] ?? "") ?? (isNumber(cells[0]) && cells.length > 1));
    if (!isData && block.rows.length > 0) {
      yield block;
      block = { settings: [], rows: [], dialect };
    }
    if (!isData) cells[0] = cells[0].replace(/\s+/g, " ");
    (isData ? block.rows : block.settings).push(row);
  }
  if (block.rows.length === 0) return;
  dropCutRow(file, block.rows, options);
  yield block;
}

/** The last setting of that name. Its value is the next cell, or what a named group of the pattern holds. */
export function settingOf({ settings }: Block, name: RegExp): Setting | undefined {
  const row = settings.findLast(({ cells }) => name.test(cells[0]));
  if (!row) return undefined;
  const inName = Object.values(name.exec(row.cells[0])?.groups ?? {}).find((part) => part !== undefined);
  return { value: inName ?? row.cells[1] ?? "", line: row.line };
}

export function isBlank({ rows, dialect }: Block, level: number): boolean {
  return rows.every(({ cells }) => Number(localNumber(cells[level] ?? "", dialect.mark)) < BLANK_DB);
}

export function sweepOf(file: InputFile, { rows, dialect }: Block, trace: Trace, { warn }: ReadOptions): RawSweep {
  const [{ line }] = rows;
  const { frequencyUnit = { value: "Hz", line }, count } = trace;
  const hzPerUnit =
    HZ_PER_UNIT.get(frequencyUnit.value.toLowerCase()) ??
    fail(
      file,
      frequencyUnit.line,
      `the trace runs over ${quoted(frequencyUnit.value)}, not over frequency.`,
      "Record with a span above zero.",
    );
  const unit =
    trace.levelUnit ??
    fail(file, line, "no unit of level stands above this trace.", "Export the sweep with its header.");
  const { offsetDb, relative } = levelUnit(file, unit.line, unit.value, trace.ohm);
  if (count && localNumber(count.value, dialect.mark) !== rows.length)
    warn({
      file,
      line: count.line,
      message: `it declares ${quoted(count.value)} points but holds ${rows.length}.`,
      remedy: "Check that it is whole.",
    });
  const uneven = rows.find(({ cells }) => cells.length !== rows[0].cells.length);
  if (uneven)
    fail(
      file,
      uneven.line,
      `this row has ${uneven.cells.length} cells, but the first has ${rows[0].cells.length}.`,
      "Use the file as the analyzer wrote it.",
    );
  const frequenciesHz = rows.map((row) => hzPerUnit * numberIn(file, row, trace.frequency, dialect));
  requireAscending(file, frequenciesHz, rows);
  const levelsDbm = Float64Array.from(rows, (row) => {
    const levelDb = numberIn(file, row, trace.level, dialect);
    return levelDb < BLANK_DB ? Number.NaN : levelDb + offsetDb;
  });
  return { frequenciesHz, levelsDbm, relative, file, line, levelsLine: line };
}
