import { readFileSync, statSync } from "node:fs";
import type { InputFile } from "../../common/input.ts";
import { hashBytes, type Path } from "../json.ts";
import { errorCode } from "../problem.ts";
import type { FileRef } from "../task.ts";
import { CheckedSlices } from "./checked-slices.ts";

/** A file up to this size is read whole for a slice too, since its reader will mostly go on to want the rest. */
const SMALL_BYTES = 1 << 24;

/**
 * A task's files, read when the stage asks, and checked against the hashes that its key was made from.
 * Only the latest whole file is kept, so a folder of pictures streams.
 */
export class JobFiles {
  /** Kept, since a stage might catch the error: the key was made from other bytes, and must get no result. */
  changed: Error | undefined;
  private readonly places = new Map<InputFile, Path>();
  private readonly sliced = new Map<FileRef, CheckedSlices>();
  private readonly sizes = new Map<FileRef, number>();
  private latest: { reference: FileRef; bytes: Uint8Array } | undefined;

  private checked<T>({ $path }: FileRef, read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (errorCode(error) === "ERR_FS_FILE_TOO_LARGE") throw error;
      this.changed = new Error(`${$path} changed during the build; build again`);
      throw this.changed;
    }
  }

  private whole(reference: FileRef): Uint8Array {
    if (this.latest?.reference === reference) return this.latest.bytes;
    const bytes = readFileSync(reference.$path);
    if (hashBytes(bytes) !== reference.hash) throw new Error("the file has another hash");
    this.latest = { reference, bytes };
    this.sizes.set(reference, bytes.length);
    return bytes;
  }

  /** Also notes the file's size. */
  private reader(reference: FileRef): (offset: number, length: number) => Uint8Array {
    const likelySize = this.sizes.get(reference) ?? statSync(reference.$path).size;
    if (this.latest?.reference === reference || likelySize <= SMALL_BYTES) {
      const bytes = this.whole(reference);
      return (offset, length) => bytes.subarray(offset, offset + length);
    }
    const slices = this.sliced.get(reference) ?? new CheckedSlices(reference.$path, reference.hash);
    this.sliced.set(reference, slices);
    this.sizes.set(reference, slices.size);
    return (offset, length) => slices.read(offset, length);
  }

  private size(reference: FileRef): number {
    if (!this.sizes.has(reference)) this.reader(reference);
    return this.sizes.get(reference) as number;
  }

  open(reference: FileRef, place: Path): InputFile {
    const bytes = (): Uint8Array => this.checked(reference, () => this.whole(reference));
    const size = (): number => this.checked(reference, () => this.size(reference));
    const file: InputFile = {
      name: reference.name,
      get bytes(): Uint8Array {
        return bytes();
      },
      get size(): number {
        return size();
      },
      read: (offset, length) => this.checked(reference, () => this.reader(reference)(offset, length)),
    };
    this.places.set(file, place);
    return file;
  }

  placeOf(file: InputFile): Path | undefined {
    return this.places.get(file);
  }

  throwIfChanged(): void {
    if (this.changed) throw this.changed;
  }
}
