/** A file as a stage sees it: no folder, so that results cannot depend on where a study lies. */
export interface InputFile {
  name: string;
  /** The whole file, read when it is first asked for. */
  bytes: Uint8Array;
  /** A file on disk has these two, which spare reading it whole. Use them through `sizeOf` and `sliceOf`. */
  size?: number;
  read?(offset: number, length: number): Uint8Array;
}

export function sizeOf(file: InputFile): number {
  return file.size ?? file.bytes.length;
}

/** Shorter than `length` where the file ends. It may be a view of the file's bytes, so do not write to it. */
export function sliceOf(file: InputFile, offset: number, length: number): Uint8Array {
  if (!Number.isSafeInteger(offset) || !Number.isSafeInteger(length) || offset < 0 || length < 0)
    throw new RangeError(`cannot read ${length} bytes at ${offset} of ${file.name}`);
  return file.read?.(offset, length) ?? file.bytes.subarray(offset, offset + length);
}

/** Where a fault lies. The engine turns it into a path, line and column. */
export interface Place {
  file?: InputFile;
  line?: number;
  /** A dotted path into the stage's inputs, such as `flight.component`, or `params.…`. */
  key?: string;
}

/** Something to tell the user about their input: the cause, and what to do about it. */
export interface Notice extends Place {
  message: string;
  remedy?: string;
}

export type Warn = (notice: Notice) => void;

/** A fault in the user's input, as opposed to a fault in the program. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly notice: Notice;

  constructor(notice: Notice) {
    super(notice.message);
    this.notice = notice;
  }
}

/** By name, because every stage's bundle has its own copy of the class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}
