import { type InputFile, sizeOf, sliceOf } from "../../../common/input.ts";
import { suggest } from "../../../common/suggest.ts";
import { fail, quoted } from "../../source.ts";

export type Values = ArrayLike<number | bigint | string>;
export type Range = [start: number, end: number];

/** An array in a file, which is read in parts. */
export interface Dataset {
  name: string;
  file: InputFile;
  shape: number[];
  /** Such as float32 or int64; "text"; or a word for what cannot be read. */
  type: string;
  /** As the file states it. */
  unit?: string;
  /** The extent of the pieces that are stored together, or for a plain array which of its axes runs fastest. */
  storage: number[] | "first" | "last";
  /** With the last axis running fastest. At most two of the ranges are longer than one. */
  read(ranges: Range[]): Values;
}

/** The datasets of one recording. */
export interface Container {
  format: "HDF5" | "NumPy";
  file: InputFile;
  /** Lazily, since a file may hold thousands. */
  list(): Dataset[];
  find(name: string): Dataset | undefined;
}

export const isNumeric = ({ type }: Dataset): boolean => /^(u?int|float)\d/.test(type);
export const lengthOf = ({ shape }: Dataset): number => shape.reduce((product, length) => product * length, 1);
export const wholeOf = (dataset: Dataset): Values => dataset.read(dataset.shape.map((length) => [0, length]));

const startsWith = (file: InputFile, at: number, magic: string): boolean =>
  at < sizeOf(file) && Buffer.from(sliceOf(file, at, magic.length)).toString("latin1") === magic;

/** A block of the user's own, as in MATLAB's files, may come first. */
export const isHdf5 = (file: InputFile): boolean =>
  [0, 512, 1024, 2048, 4096].some((at) => startsWith(file, at, "\x89HDF\r\n\x1a\n"));
export const isNpy = (file: InputFile): boolean => startsWith(file, 0, "\x93NUMPY");
export const holdsArrays = (file: InputFile): boolean => isNpy(file) || isHdf5(file);

export function datasetOf(container: Container, name: string): Dataset {
  const found = container.find(name);
  if (found) return found;
  const names = container.list().map((dataset) => dataset.name);
  return fail(container.file, undefined, `there is no dataset ${quoted(name)}.`, suggest(name, names));
}
