import { InputError, type InputFile, type Warn } from "../common/input.ts";
import { nearest } from "../common/suggest.ts";
import { type DecimalMark, findDecimalMark, localNumber } from "./numbers.ts";
import { DELIMITERS, type Row, recordsOf, splitRecord } from "./records.ts";
import { endsInMidLine, fail, linesOf, quoted, type ReadOptions } from "./source.ts";
import { parseTimeS } from "./time.ts";

const MAX_LINES_ABOVE_HEADER = 200;
const MAX_ROWS = 5_000_000;
const CELLS_FOR_DECIMAL_MARK = 5000;

export interface Header extends Row {
  delimiter: string;
  /** The cells in lower case, with "_" between words: "Frequency (MHz)" is frequency_mhz. */
  names: string[];
}

export function columnName(cell: string): string {
  return cell
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "_")
    .replace(/^_|_$/g, "");
}

/** The first line that `accepts` takes for the header, with whichever delimiter. Titles above it are passed over. */
export function findHeader(file: InputFile, accepts: (names: string[]) => boolean): Header | undefined {
  for (const { text, line } of linesOf(file)) {
    if (line > MAX_LINES_ABOVE_HEADER) break;
    for (const delimiter of DELIMITERS) {
      if (!text.includes(delimiter)) continue;
      const cells = splitRecord(text, delimiter) ?? [];
      const names = cells.map(columnName);
      if (cells.length > 1 && accepts(names)) return { cells, names, line, delimiter };
    }
  }
  return undefined;
}

const decimalsOf = (cell = ""): number => /[.,](\d*(?:e[-+]?\d*)?)$/i.exec(cell)?.[1].length ?? 0;

/** Rows under a header, as people and spreadsheets save them. */
export class Table {
  readonly file: InputFile;
  readonly header: Header;
  private readonly options: ReadOptions;
  private readonly mark: DecimalMark;

  constructor(file: InputFile, header: Header, options: ReadOptions) {
    this.file = file;
    this.header = header;
    this.options = options;
    let cells = header.cells;
    for (const row of recordsOf(file, header.delimiter, header.line + 1)) {
      cells = cells.concat(row.cells);
      if (cells.length > CELLS_FOR_DECIMAL_MARK) break;
    }
    this.mark = findDecimalMark(cells, header.delimiter);
  }

  /** The index of a column, or −1. */
  column(name: string): number {
    const { names, line } = this.header;
    if (names.indexOf(name) !== names.lastIndexOf(name))
      fail(this.file, line, `two columns are named ${name}.`, "Keep one.");
    return names.indexOf(name);
  }

  /** With `passOver`, a row with too many cells is handed to it in place of refusing the table. */
  *rows(passOver?: Warn): Generator<Row> {
    const { file, header } = this;
    let held: Row | undefined;
    let [count, passedOver] = [0, false];
    // What every earlier row reaches, against which the last one shows whether it was cut off.
    let [fewestCells, fewestDecimals] = [header.cells.length, Infinity];
    for (const row of recordsOf(file, header.delimiter, header.line + 1)) {
      if (row.cells.every((cell, i) => cell === header.cells[i])) continue;
      if (row.cells.length > header.cells.length) {
        const notice = {
          file,
          line: row.line,
          message: `this row has ${row.cells.length} cells, but the header has ${header.cells.length}.`,
          remedy: "Give every column a name. With decimal commas, put semicolons between the cells.",
        };
        if (!passOver) throw new InputError(notice);
        passOver(notice);
        passedOver = true;
        continue;
      }
      if (held) {
        fewestCells = Math.min(fewestCells, held.cells.length);
        fewestDecimals = Math.min(fewestDecimals, decimalsOf(held.cells.at(-1)));
        count++;
        yield held;
      }
      held = row;
    }
    if (!held && passedOver) return;
    if (!held) fail(file, header.line, "there are no rows below the header.", "Export the file again.");
    const shortNumber = count >= 20 && decimalsOf(held.cells.at(-1)) < fewestDecimals;
    if (count > 0 && endsInMidLine(file) && (held.cells.length < fewestCells || shortNumber)) {
      const remedy = "If it is whole, end it with a line break.";
      this.options.warn({ file, line: held.line, message: "the last row looks cut off, and is left out.", remedy });
    } else {
      yield held;
    }
  }

  number({ cells, line }: Row, column: number): number {
    const cell = cells[column] ?? "";
    const value = localNumber(cell, this.mark);
    if (typeof value === "number") return value;
    const name = `column ${quoted(this.header.cells[column])}`;
    if (value === "ambiguous") {
      fail(
        this.file,
        line,
        `${quoted(cell)} in ${name} may hold a decimal mark or a thousands separator.`,
        "Save the file without thousands separators, and with decimal points.",
      );
    }
    const cause = cell === "" ? `${name} is empty.` : `${quoted(cell)} in ${name} is not a number.`;
    return fail(this.file, line, cause, "Correct the cell, or remove the row.");
  }

  /** Our own tables' times are UTC unless they carry an offset. */
  timeS({ cells, line }: Row, column: number): number {
    return parseTimeS(cells[column] ?? "", { dateOrder: this.options.dateOrder }, { file: this.file, line });
  }
}

export function hasColumns(file: InputFile, columns: readonly string[]): boolean {
  return findHeader(file, (names) => columns.every((column) => names.includes(column))) !== undefined;
}

/** One of our own tables. Its columns may stand in any order, among others. */
export function openTable(file: InputFile, columns: readonly string[], options: ReadOptions): Table {
  const header = findHeader(file, (names) => columns.every((column) => names.includes(column)));
  if (header) return new Table(file, header, options);
  const partial = findHeader(file, (names) => columns.some((column) => names.includes(column)));
  const missing = columns.find((column) => !partial?.names.includes(column)) ?? "";
  const likely = nearest(missing, partial?.names.filter((name) => !columns.includes(name)) ?? []);
  const hint = likely ? `Is "${likely}" meant, and in that unit? ` : "";
  return fail(
    file,
    partial?.line ?? 1,
    `there is no column ${missing}.`,
    `${hint}The header needs ${columns.join(", ")}.`,
  );
}

export type Numbers<Column extends string> = Record<Column, number> & { line: number };

/** A small table's rows by column name. A column named time_utc is read as seconds since 1970. */
export function readNumbers<Column extends string>(
  file: InputFile,
  columns: readonly Column[],
  options: ReadOptions,
): Numbers<Column>[] {
  const table = openTable(file, columns, options);
  const indices = columns.map((name) => table.column(name));
  return Array.from(table.rows(), (row, count) => {
    if (count === MAX_ROWS) fail(file, row.line, `the table has over ${MAX_ROWS} rows.`, "Thin it out.");
    const values = columns.map((name, i) => [
      name,
      name === "time_utc" ? table.timeS(row, indices[i]) : table.number(row, indices[i]),
    ]);
    return { ...Object.fromEntries(values), line: row.line };
  });
}
