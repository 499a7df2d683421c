import { parse } from "csv-parse/sync";

export interface ColumnChange {
  column: string;
  rows: number;
  /** The row whose value moved most, by its leading columns. */
  where: string;
  before: string;
  after: string;
}

export interface TableChange {
  rows: number;
  added: number;
  removed: number;
  columns: ColumnChange[];
}

/** Rows are matched on the fewest leading columns that tell them apart, or else on their position. */
function keyColumns(tables: string[][][], width: number): number {
  for (let count = 1; count < width; count++) {
    if (tables.every((rows) => new Set(rows.map((row) => row.slice(0, count).join("\0"))).size === rows.length))
      return count;
  }
  return 0;
}

export function diffTables(beforeCsv: Uint8Array, afterCsv: Uint8Array): TableChange {
  const [[oldHeader = [], ...oldRows], [header = [], ...rows]] = [beforeCsv, afterCsv].map((bytes): string[][] =>
    parse(Buffer.from(bytes), { relax_column_count: true, relax_quotes: true }),
  );
  const count = keyColumns([oldRows, rows], header.length);
  const keyOf = (row: string[], index: number): string =>
    count === 0
      ? `row ${index + 1}`
      : header
          .slice(0, count)
          .map((name, i) => `${name} ${row[i]}`)
          .join(", ");
  const earlier = new Map(oldRows.map((row, i) => [keyOf(row, i), row]));
  const pairs = rows.flatMap((row, i) => {
    const where = keyOf(row, i);
    const old = earlier.get(where);
    return old ? { where, old, row } : [];
  });
  const columns = header.flatMap((column, index) => {
    const moved = pairs
      .map(({ where, old, row }) => ({ where, before: old[oldHeader.indexOf(column)] ?? "", after: row[index] ?? "" }))
      .filter(({ before, after }) => before !== after);
    const size = ({ before, after }: (typeof moved)[number]): number => Math.abs(Number(after) - Number(before)) || 0;
    return moved.length === 0
      ? []
      : { column, rows: moved.length, ...moved.reduce((a, b) => (size(b) > size(a) ? b : a)) };
  });
  return { rows: rows.length, added: rows.length - pairs.length, removed: oldRows.length - pairs.length, columns };
}
