// A frequency and its level on each line, and nothing else: tinySA writes Hz, and RF Explorer MHz.
import type { InputFile } from "../../common/input.ts";
import { localNumber } from "../numbers.ts";
import { dialectOf, splitRecord } from "../records.ts";
import { fail, headOf, type ReadOptions } from "../source.ts";
import { chooseTrace, type RawSweep, type SweepFormat } from "./sweep.ts";
import { blocksOf, sweepOf } from "./trace-export.ts";

/** No such instrument tunes above the first in MHz, or ends a sweep below the second in Hz. */
const [MAX_MHZ, MIN_HZ] = [12_000, 100_000];
/** A tinySA saves up to four traces. */
const MAX_COLUMNS = 5;
export const HEADER_REMEDY = 'give the frequencies in Hz under the header "Frequency [Hz],Magnitude [dBm]"';

function recognises(file: InputFile): boolean {
  // Lines of words count too: a table under a date and a header is no bare sweep.
  const lines = headOf(file).match(/^(?!sep=).*\w.*$/gim) ?? [];
  if (lines.length < 2 || !/^(sep=.\n)?[\s",;]*\+?\d/i.test(headOf(file))) return false;
  const { delimiter, mark } = dialectOf(file);
  const rows = lines
    .slice(0, 5)
    .map((text) => (splitRecord(text, delimiter) ?? []).map((cell) => localNumber(cell, mark)));
  // One bad cell is then refused at its line.
  const whole = rows.filter((row) => row.length > 1 && row.length <= MAX_COLUMNS && !row.includes(undefined));
  return whole.length >= Math.max(2, rows.length - 1);
}

function read(file: InputFile, options: ReadOptions): RawSweep[] {
  const [block, next] = blocksOf(file, options);
  if (!block) fail(file, 1, "the file holds no sweep.", "Export it again.");
  if (next)
    fail(file, next.settings[0].line, "this line interrupts the sweep.", "Correct it, or keep one sweep in each file.");
  const [{ line, cells }] = block.rows;
  const level = chooseTrace(file, line, [...cells.keys()].slice(1), options);
  const sweep = sweepOf(file, block, { frequency: 0, level, levelUnit: { value: "dBm", line } }, options);
  const highest = sweep.frequenciesHz[sweep.frequenciesHz.length - 1];
  if (highest > MAX_MHZ && highest < MIN_HZ)
    fail(file, line, `frequencies up to ${highest} have no evident unit.`, `Instead, ${HEADER_REMEDY}.`);
  const inMhz = highest <= MAX_MHZ;
  options.warn({
    file,
    line,
    message: `the file names no units, so its columns are taken as ${inMhz ? "MHz" : "Hz"} and dBm.`,
    remedy: `If that is wrong, ${HEADER_REMEDY}, or with the levels' own unit.`,
  });
  return [inMhz ? { ...sweep, frequenciesHz: sweep.frequenciesHz.map((mhz) => Math.round(1e9 * mhz) / 1e3) } : sweep];
}

export const bareColumns: SweepFormat = { name: "two columns (tinySA, RF Explorer)", recognises, read };
