export type Cell = string | number | boolean | null | undefined;

/** Six digits are far finer than any measurement here, and keep the files small. */
const DIGITS = 6;

function formatCell(cell: Cell): string {
  if (typeof cell === "number") {
    if (!Number.isFinite(cell)) throw new Error(`a result is ${cell}`);
    // Rounding is slow, and a short number needs none.
    if (Math.round(1e3 * cell) / 1e3 === cell && Math.abs(cell) < 1e3) return String(cell);
    return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(DIGITS)));
  }
  if (typeof cell !== "string") return String(cell ?? "");
  // A spreadsheet would run text that starts like a formula.
  const text = /^[=+\-@\t\r]/.test(cell) && Number.isNaN(Number(cell)) ? `'${cell}` : cell;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Each column is a header and how to get its cell from a row. A missing value is an empty cell, never NaN. */
export function writeCsv<Row>(rows: readonly Row[], columns: Record<string, (row: Row) => Cell>): string {
  const getters = Object.values(columns);
  const lines = rows.map((row) => getters.map((get) => formatCell(get(row))).join(","));
  return `${[Object.keys(columns).map(formatCell).join(","), ...lines].join("\n")}\n`;
}

/** For a coordinate that other files are matched on, and that therefore keeps all its digits. */
export const exact = (value: number): string => String(value);
