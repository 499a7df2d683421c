import type { InputFile } from "../../common/input.ts";
import { readIfPresent } from "../files.ts";
import { hashBytes, type Path } from "../json.ts";
import type { FileRef } from "../task.ts";

/** A task's files, read when the stage asks for their bytes. Only the latest is kept, so a folder of pictures streams. */
export class JobFiles {
  /** Kept, since a stage might catch the error: the key was made from other bytes, and must get no result. */
  changed: Error | undefined;
  private readonly places = new Map<InputFile, Path>();
  private latest: { reference: FileRef; bytes: Uint8Array } | undefined;

  private read(reference: FileRef): Uint8Array {
    if (this.latest?.reference === reference) return this.latest.bytes;
    const bytes = readIfPresent(reference.$path);
    if (!bytes || hashBytes(bytes) !== reference.hash) {
      this.changed = new Error(`${reference.$path} changed during the build; build again`);
      throw this.changed;
    }
    this.latest = { reference, bytes };
    return bytes;
  }

  open(reference: FileRef, place: Path): InputFile {
    const read = (): Uint8Array => this.read(reference);
    const file = {
      name: reference.name,
      get bytes(): Uint8Array {
        return read();
      },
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
