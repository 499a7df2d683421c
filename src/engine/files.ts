import { createHash, randomUUID } from "node:crypto";
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { InputFile } from "../common/input.ts";
import { hashBytes } from "./json.ts";
import { isReadOnly } from "./problem.ts";

export const TEMPORARY = /^\.octocal-.*\.tmp$/;

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export function unlessReadOnly(write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!isReadOnly(error)) throw error;
  }
}

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Reused, because fresh memory for every file costs more than hashing it. */
const block = Buffer.allocUnsafe(1 << 18);

function withDescriptor<T>(path: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(path, "r");
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function hashFile(path: string): string {
  return withDescriptor(path, (descriptor) => {
    const first = readSync(descriptor, block);
    // A short read may be a network disk's, so only an empty one proves the end.
    const second = first < block.length ? readSync(descriptor, block, first, block.length - first, null) : 0;
    if (first < block.length && second === 0) return hashBytes(block.subarray(0, first));
    const hash = createHash("sha256");
    for (let size = first + second; size > 0; size = readSync(descriptor, block)) hash.update(block.subarray(0, size));
    return hash.digest("hex");
  });
}

export function hashIfPresent(path: string): string | undefined {
  try {
    return hashFile(path);
  } catch {
    return undefined;
  }
}

/** Differs after any write, since that moves the change time, which cannot be set back. Empty if the file is gone. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "";
  }
}

/** Fills `target` from `offset` on, and returns the part that the file reaches. */
export function readInto(target: Uint8Array, path: string, offset: number): Uint8Array {
  return withDescriptor(path, (descriptor) => {
    for (let filled = 0; ; ) {
      const size = readSync(descriptor, target, filled, Math.min(target.length - filled, 1 << 30), offset + filled);
      filled += size;
      if (size === 0 || filled === target.length) return target.subarray(0, filled);
    }
  });
}

/** A file for a reader outside any build. Nothing is read until it is asked for. */
export function openFile(path: string): InputFile {
  const { size } = statSync(path);
  let bytes: Uint8Array | undefined;
  return {
    name: basename(path),
    size,
    get bytes(): Uint8Array {
      bytes ??= readFileSync(path);
      return bytes;
    },
    read: (offset, length) => readInto(Buffer.alloc(Math.max(0, Math.min(length, size - offset))), path, offset),
  };
}

/** Writes all files aside and only then renames them, so that a failed write replaces none of them. */
export function writeAtomically(files: Iterable<[path: string, content: string | Uint8Array]>): void {
  const staged: [temporary: string, path: string][] = [];
  try {
    for (const [path, content] of files) {
      if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true });
      const temporary = join(dirname(path), `.octocal-${randomUUID()}.tmp`);
      staged.push([temporary, path]);
      writeFileSync(temporary, content);
    }
    for (const [temporary, path] of staged) renameSync(temporary, path);
  } catch (error) {
    for (const [temporary] of staged) if (existsSync(temporary)) rmSync(temporary, { force: true });
    throw error;
  }
}
