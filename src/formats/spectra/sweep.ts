import type { InputFile } from "../../common/input.ts";
import { powerToDb } from "../../physics/constants.ts";
import type { Row } from "../records.ts";
import { fail, quoted, type ReadOptions } from "../source.ts";

export interface Sweep {
  timeS: number;
  /** Ascending. Sweeps on the same points share one array. */
  frequenciesHz: number[];
  /** NaN where the instrument had no reading. */
  levelsDbm: Float64Array;
  file: InputFile;
  /** Where its frequencies are written, in a file of text. */
  line?: number;
  levelsLine?: number;
  /** The levels are in plain dB, from an unknown reference. */
  relative?: boolean;
}

/** As a format's reader returns it. */
export interface RawSweep extends Omit<Sweep, "timeS"> {
  timeS?: number;
}

export interface SweepFormat {
  name: string;
  recognises(file: InputFile): boolean;
  read(file: InputFile, options: ReadOptions): RawSweep[];
}

/** The level in dBm of each unit of voltage across 1 Ω. */
const VOLTAGE_DBM = new Map([
  ["dbuv", -90],
  ["dbmv", -30],
]);
/** Analyzers fill a trace that was never swept with a level far below this. */
export const BLANK_DB = -500;

/** The input's impedance, where the settings above a trace state one. */
export function impedanceOhm(settings: Row[]): number | undefined {
  for (const { cells } of settings) {
    const at = cells.findIndex((cell) => /^((input )?imp(edance|\.)|input z|rf input)/i.test(cell));
    const ohm = at < 0 ? 0 : Number(/^\+?(\d{2,3})(?:[.,]0+)? ?(?:ohms?|Ω)?$/i.exec(cells[at + 1])?.[1]);
    if (ohm > 0) return ohm;
  }
  return undefined;
}

/** What to add to levels in this unit, and whether they then are still in plain dB. A voltage stands across `ohm`. */
export function levelUnit(
  file: InputFile,
  line: number,
  unit: string,
  ohm = 50,
): { offsetDb: number; relative: boolean } {
  const name = unit.toLowerCase().replace(/[µμ]/, "u");
  if (name === "db" || name === "dbm") return { offsetDb: 0, relative: name === "db" };
  const acrossOneOhmDbm =
    VOLTAGE_DBM.get(name) ??
    fail(file, line, `the unit ${quoted(unit)} is not dBm, dBµV or dBmV.`, "Export the sweep in dBm.");
  return { offsetDb: acrossOneOhmDbm - powerToDb(ohm), relative: false };
}

/** Blank traces keep their numbers, but are never chosen. */
export function chooseTrace<Trace>(
  file: InputFile,
  line: number,
  traces: Trace[],
  { trace }: ReadOptions,
  isBlank: (trace: Trace) => boolean = () => false,
): Trace {
  const filled = traces.filter((one) => !isBlank(one));
  if (filled.length === 0) fail(file, line, "the file holds no trace with data.", "Export the sweep again.");
  if (trace === undefined && filled.length === 1) return filled[0];
  const numbers = filled.map((one) => traces.indexOf(one) + 1).join(", ");
  const remedy = `Set receiver.trace in campaign.yaml, or --trace for inspect, to one of: ${numbers}.`;
  if (trace === undefined) fail(file, line, `the file holds ${filled.length} traces.`, remedy);
  const chosen = traces[trace - 1] ?? fail(file, line, `the file has no trace ${trace}.`, remedy);
  return isBlank(chosen) ? fail(file, line, `trace ${trace} is blank.`, remedy) : chosen;
}

export function requireAscending(file: InputFile, frequenciesHz: number[], rows: { line: number }[]): void {
  const unordered = frequenciesHz.findIndex((frequencyHz, i) => i > 0 && frequencyHz <= frequenciesHz[i - 1]);
  if (unordered >= 0)
    fail(
      file,
      rows[unordered].line,
      "the frequencies do not ascend.",
      "Keep one sweep in each file, with all digits of its frequencies.",
    );
}

/** A held trace shows the strongest or weakest moment so far, not the drone's present position. */
export function warnIfHeld(file: InputFile, mode: string | undefined, { warn }: ReadOptions): void {
  if (mode && /(max|min)\w{0,4} ?h/i.test(mode))
    warn({
      file,
      message: `the trace is in the mode ${quoted(mode)}, so it does not show one moment.`,
      remedy: "Record flights in clear/write mode.",
    });
}
