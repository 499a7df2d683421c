import type { InputFile } from "../common/input.ts";
import { sortedUnique, tidy } from "../numerics/interpolate.ts";
import { fail, quoted, type ReadOptions } from "./source.ts";
import { findHeader, type Header, readNumbers, Table } from "./table.ts";

/** A level against frequency. */
export interface Curve {
  frequenciesMhz: number[];
  levelsDb: number[];
  lines: number[];
}

const FREQUENCY = /^(?:frequency|freq|f)_(?:in_)?([kmg]?hz)$/;
const MHZ_PER_UNIT: Record<string, number> = { hz: 1e-6, khz: 1e-3, mhz: 1, ghz: 1e3 };

/** The header that has a frequency with its unit, and a column that `isLevel` takes. */
export function frequencyHeader(file: InputFile, isLevel: (name: string) => boolean): Header | undefined {
  return findHeader(file, (names) => names.some((name) => FREQUENCY.test(name)) && names.some(isLevel));
}

/** Every column that `isLevel` takes, in ascending order of frequency, and the header's line. */
export function curvesOf(
  file: InputFile,
  isLevel: (name: string) => boolean,
  wanted: string,
  options: ReadOptions,
): { curves: (Curve & { name: string })[]; line: number } {
  const header = frequencyHeader(file, isLevel);
  if (!header) {
    const partial = findHeader(file, (names) => names.some((name) => name.startsWith("freq") || isLevel(name)));
    const frequency = partial?.names.some((name) => FREQUENCY.test(name));
    const unitless = partial?.cells.find((_, i) => /^(frequency|freq|f)$/.test(partial.names[i]));
    const remedy = `The header needs a frequency in Hz, kHz, MHz or GHz, and ${wanted}, each with its unit: "Frequency (MHz)" will do.`;
    const message =
      unitless && !frequency
        ? `the column ${quoted(unitless)} names no unit.`
        : `there is no column ${frequency ? wanted : "frequency_mhz"}.`;
    fail(file, partial?.line ?? 1, message, remedy);
  }
  const table = new Table(file, header, options);
  const frequency = header.names.find((name) => FREQUENCY.test(name)) ?? "";
  const [column, mhzPerUnit] = [table.column(frequency), MHZ_PER_UNIT[frequency.replace(FREQUENCY, "$1")]];
  const rows = Array.from(table.rows(), (row) => ({ ...row, mhz: tidy(mhzPerUnit * table.number(row, column)) })).sort(
    (a, b) => a.mhz - b.mhz,
  );
  for (const [i, { mhz, line }] of rows.entries()) {
    if (!(mhz > 0 && mhz < Infinity))
      fail(file, line, "the frequency is not above zero.", "Correct it, or remove the row.");
    if (mhz === rows[i - 1]?.mhz)
      fail(file, line, `${mhz} MHz is also on line ${rows[i - 1].line}.`, "Keep one row for each frequency.");
  }
  const axis = { frequenciesMhz: rows.map((row) => row.mhz), lines: rows.map((row) => row.line) };
  const curves = header.names.filter(isLevel).map((name) => {
    const level = table.column(name);
    return { name, ...axis, levelsDb: rows.map((row) => table.number(row, level)) };
  });
  return { curves, line: header.line };
}

/** Reads a frequency and one column of levels, in ascending order of frequency. */
export function readCurve(file: InputFile, column: string, options: ReadOptions): Curve {
  const [{ frequenciesMhz, levelsDb, lines }] = curvesOf(file, (name) => name === column, column, options).curves;
  return { frequenciesMhz, levelsDb, lines };
}

/** How the drone changes the transmitter's gain. Each frequency may have zenith angles of its own. */
export interface Influence {
  frequenciesMhz: number[];
  lines: number[];
  cuts: { zenithsDeg: number[]; changesDb: number[] }[];
}

export const INFLUENCE_COLUMNS = ["frequency_mhz", "zenith_deg", "gain_change_db"] as const;

export function readInfluence(file: InputFile, options: ReadOptions): Influence {
  const rows = readNumbers(file, INFLUENCE_COLUMNS, options);
  const frequenciesMhz = sortedUnique(rows.map((row) => row.frequency_mhz));
  const byFrequency = new Map(frequenciesMhz.map((frequencyMhz): [number, typeof rows] => [frequencyMhz, []]));
  for (const row of rows.sort((a, b) => a.zenith_deg - b.zenith_deg)) byFrequency.get(row.frequency_mhz)?.push(row);
  const groups = [...byFrequency.values()];
  for (const group of groups) {
    const repeat = group.find((row, i) => row.zenith_deg === group[i - 1]?.zenith_deg);
    if (repeat) fail(file, repeat.line, "this frequency and zenith angle stand twice.", "Keep one row for each.");
  }
  return {
    frequenciesMhz,
    lines: groups.map(([first]) => first.line),
    cuts: groups.map((group) => ({
      zenithsDeg: group.map((row) => row.zenith_deg),
      changesDb: group.map((row) => row.gain_change_db),
    })),
  };
}

/** A calibration is never extrapolated. */
export function requireCoverage(
  file: InputFile,
  table: Pick<Curve, "frequenciesMhz" | "lines">,
  wantedMhz: number[],
): void {
  const [lowMhz, highMhz] = [table.frequenciesMhz[0], table.frequenciesMhz[table.frequenciesMhz.length - 1]];
  const outsideMhz = wantedMhz.find((mhz) => mhz < lowMhz * (1 - 1e-9) || mhz > highMhz * (1 + 1e-9));
  if (outsideMhz === undefined) return;
  fail(
    file,
    table.lines.at(outsideMhz < lowMhz ? 0 : -1),
    `the comb line at ${outsideMhz} MHz is outside this calibration (${lowMhz} to ${highMhz} MHz).`,
    "Check its unit, extend it, or remove that line from the transmitter's power table.",
  );
}
