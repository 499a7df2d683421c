/** Each line's power against time. `powersW` holds all lines of the first reading, then those of the second. */
export interface Readings {
  timesS: number[];
  lines: number;
  powersW: Float64Array;
}

/** What the receiver would have read without the source, for each reading and line. */
export interface Background {
  from: "none" | "run" | "neighbours" | "pauses";
  powersW: Float64Array;
  /** For each line, as shares of the background: the scatter of one reading, and the error common to all. */
  noiseRel: number[];
  errorRel: number[];
}

/** The given rows of a table with `width` values in each. */
export function rowsOf(values: Float64Array, width: number, rows: number[]): Float64Array {
  if (rows.length * width === values.length) return values;
  const kept = new Float64Array(rows.length * width);
  for (const [i, row] of rows.entries()) kept.set(values.subarray(row * width, (row + 1) * width), i * width);
  return kept;
}

/** One column of such a table, in the given rows. */
export function columnOf(values: Float64Array, width: number, column: number, rows: number[]): number[] {
  return rows.map((row) => values[row * width + column]);
}

/** At most this many of the items, evenly spread. */
export function thinned<T>(items: T[], most: number): T[] {
  const step = Math.ceil(items.length / most);
  return Array.from({ length: Math.ceil(items.length / step) || 0 }, (_, i) => items[i * step]);
}

/** The items in this many runs of about equal length. */
export function inBlocks<T>(items: T[], count: number): T[][] {
  return Array.from({ length: count }, (_, i) =>
    items.slice(Math.floor((i * items.length) / count), Math.floor(((i + 1) * items.length) / count)),
  );
}

export const indices = (length: number): number[] => Array.from({ length }, (_, i) => i);
