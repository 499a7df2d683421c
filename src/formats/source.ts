import type { DatasetMapping } from "../../schemas/datasets.ts";
import type { LogColumns } from "../../schemas/log-columns.ts";
import { InputError, type InputFile, sizeOf, type Warn } from "../common/input.ts";
import { decodePieces, decodeText } from "../common/text.ts";

/** What a file cannot say about itself, and where its reader sends warnings. */
export interface ReadOptions {
  warn: Warn;
  /** For times written without a zone by an instrument's own clock. Default: UTC. */
  timeZone?: string;
  dateOrder?: "day-first" | "month-first";
  /** Which of several traces to take, from 1. */
  trace?: number;
  /** Added to levels in plain dB to give dBm. */
  levelOffsetDb?: number;
  /** Takes a sweep's time from its file's name even if one is written inside. */
  timeFrom?: "content" | "file-name";
  /** Reads a flight log as a table with these columns. */
  logColumns?: LogColumns;
  /** The part of a flight log to keep, in UTC. */
  span?: { startS?: number; endS?: number };
  /** Reads sweeps from these arrays of an HDF5 or .npy file. */
  datasets?: DatasetMapping;
  /** The antenna's position in those arrays, from 0. */
  index?: number | number[];
  /** The part of the sweeps that will be used. A reader may leave out the rest. */
  wanted?: { startS?: number; endS?: number; channels?(frequenciesHz: number[]): number[] };
  /** The header of the transmitter's gain or antenna factor, where a table holds several. */
  gainColumn?: string;
}

export interface Line {
  text: string;
  line: number;
}

export const MAX_FILE_MB = 500;
export const TOO_LARGE = {
  message: `the file is larger than ${MAX_FILE_MB} MB.`,
  remedy: "Keep one flight in each file.",
};
const MAX_LINE_LENGTH = 8e6;
const HEAD_LENGTH = 32_768;

const heads = new WeakMap<InputFile, string>();

export function fail(file: InputFile, line: number | undefined, message: string, remedy: string): never {
  throw new InputError({ file, line, message, remedy });
}

export function checkSize(file: InputFile): void {
  if (sizeOf(file) > 1e6 * MAX_FILE_MB) throw new InputError({ file, ...TOO_LARGE });
}

/** Some instruments end each cell with a zero byte. A run of them is a hole in the file, and stays to be refused. */
function* piecesOf({ bytes }: InputFile): Generator<string> {
  for (const piece of decodePieces(bytes))
    yield piece.includes("\0") ? piece.replace(/(?<!\0)\0(?=[,;\t\n]|$)/g, "") : piece;
}

/** Enough of a file to recognise its format. Decoded once, however many readers look at it. */
export function headOf(file: InputFile): string {
  let head = heads.get(file);
  if (head !== undefined) return head;
  checkSize(file);
  for (const piece of piecesOf(file)) {
    head ??= piece.slice(0, HEAD_LENGTH);
    if (!/\S/.test(piece)) continue;
    heads.set(file, head);
    return head;
  }
  return fail(file, 1, "the file is empty.", "Copy it again from the instrument, or stop naming it.");
}

export function textOf(file: InputFile): string {
  headOf(file);
  return decodeText(file.bytes);
}

/** One at a time, so that a large file is not held twice. */
export function* linesOf(file: InputFile): Generator<Line> {
  headOf(file);
  let [rest, line] = ["", 1];
  for (const piece of piecesOf(file)) {
    const texts = piece.split("\n");
    texts[0] = rest + texts[0];
    if (texts[0].length > MAX_LINE_LENGTH)
      fail(file, line, "this line is over 8 million characters long.", "Check that this is the right file.");
    rest = texts.pop() ?? "";
    for (const text of texts) yield { text, line: line++ };
  }
  if (rest !== "") yield { text: rest, line };
}

/** Without a closing line break, the last line may have been cut off. Zeros belong to UTF-16. */
export function endsInMidLine({ bytes }: InputFile): boolean {
  const last = bytes.subarray(-4).findLast((byte) => byte !== 0 && byte !== 0x1a);
  return last !== 0x0a && last !== 0x0d;
}

export function warnCutOff(file: InputFile, line: number | undefined, { warn }: ReadOptions): void {
  const remedy = line === undefined ? undefined : "If it is whole, end it with a line break.";
  warn({ file, line, message: "the last record looks cut off, and is left out.", remedy });
}

/** A piece of a file, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
