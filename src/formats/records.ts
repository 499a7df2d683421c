import { parse } from "csv-parse/sync";
import type { InputFile } from "../common/input.ts";
import { type DecimalMark, findDecimalMark, localNumber } from "./numbers.ts";
import { fail, headOf, linesOf, quoted } from "./source.ts";

export interface Row {
  cells: string[];
  line: number;
}

export const DELIMITERS = [",", ";", "\t", "|"];

/** But not a spreadsheet's error, such as #N/A or #VALUE!, which stands for a lost number. */
const COMMENT = /^#(?!(N\/A|NV|[A-Z/0]{3,9}[!?]|#{2,30})[,;\t|])/;

/** A quoted cell may hold line breaks, but one that runs on for longer has lost its closing quote. */
const MAX_LINES_IN_RECORD = 50;

function parseQuoted(text: string, delimiter: string): string[] {
  // The parser would take blanks after a closing quote for a quote that stays open.
  const tight = text.replace(/" +(?=[,;\t|]|$)/g, '"');
  return parse(tight, { delimiter, relax_quotes: true, ltrim: delimiter !== "\t", record_delimiter: "\0" })[0] ?? [];
}

/** One record's cells without those that are empty at its end. Undefined while a quote is still open. */
export function splitRecord(text: string, delimiter: string): string[] | undefined {
  let cells: string[];
  try {
    // Splitting is six times faster than the parser, and sweeps run to millions of cells.
    cells = text.includes('"') ? parseQuoted(text, delimiter) : text.split(delimiter);
  } catch {
    return undefined;
  }
  for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

/** The records from a line on, without empty rows and # comments. */
export function* recordsOf(file: InputFile, delimiter: string, firstLine = 1): Generator<Row> {
  let open: { text: string; line: number } | undefined;
  for (const { text, line } of linesOf(file)) {
    if (line < firstLine || (!open && COMMENT.test(text))) continue;
    open = open ? { text: `${open.text}\n${text}`, line: open.line } : { text, line };
    const cells = splitRecord(open.text, delimiter);
    if (!cells && line - open.line < MAX_LINES_IN_RECORD) continue;
    if (!cells) break;
    if (cells.length > 0) yield { cells, line: open.line };
    open = undefined;
  }
  if (open) fail(file, open.line, "a quotation mark is never closed.", "Close it, or remove it.");
}

/** How a file without a header line separates its cells and writes its numbers. */
export interface Dialect {
  delimiter: string;
  mark: DecimalMark;
}

/** Commas come last, since they may be decimal marks between other delimiters. */
export function dialectOf(file: InputFile): Dialect {
  const lines = headOf(file)
    .split("\n")
    .filter((text) => /\d/.test(text));
  const isCommon = (delimiter: string): boolean =>
    lines.filter((text) => text.includes(delimiter)).length > lines.length / 2;
  const delimiter = [";", "\t", "|"].find(isCommon) ?? ",";
  const cells = lines.slice(-200).flatMap((text) => splitRecord(text, delimiter) ?? []);
  return { delimiter, mark: findDecimalMark(cells, delimiter) };
}

export function numberIn(file: InputFile, { cells, line }: Row, column: number, { mark }: Dialect): number {
  const cell = cells[column] ?? "";
  const value = localNumber(cell, mark);
  if (typeof value === "number") return value;
  const cause = value ? "may hold a decimal mark or a thousands separator" : "is not a number";
  return fail(
    file,
    line,
    `${quoted(cell)} in cell ${column + 1} ${cause}.`,
    "Use the file as the instrument wrote it.",
  );
}
