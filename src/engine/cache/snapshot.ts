import { readFileSync } from "node:fs";
import { hashFile } from "../files.ts";
import { hashBytes } from "../json.ts";
import { LOOKUPS, listFiles } from "./lookups.ts";

/** Hashes by absolute path. A path that ends in "/" stands for a folder's list of files, and one that starts with "?" for a lookup. */
export type Hashes = Record<string, string>;

type Lookup = keyof typeof LOOKUPS;

function currentHash(path: string): string | undefined {
  try {
    if (path.startsWith("?")) {
      const [kind, ...words] = path.slice(1).split("\0");
      return LOOKUPS[kind as Lookup](...words);
    }
    return path.endsWith("/") ? hashBytes(listFiles(path).join("/")) : hashFile(path);
  } catch {
    return path.startsWith("?") ? "" : undefined;
  }
}

/** By content alone: sizes and modification times are never trusted. */
export function isUnchanged(hashes: Hashes): boolean {
  return Object.entries(hashes).every(([path, hash]) => currentHash(path) === hash);
}

/** Reads files and remembers what it saw, so that work derived from them can be reused while they last. */
export class Snapshot {
  readonly hashes: Hashes = {};
  /** Also holds what was looked at only to check an earlier snapshot. */
  private readonly seen = new Map<string, string | undefined>();

  private current(path: string): string | undefined {
    if (!this.seen.has(path)) this.seen.set(path, currentHash(path));
    return this.seen.get(path);
  }

  /** A file that was seen with two contents gets a hash that nothing has, so that no work is reused on its word. */
  include(hashes: Hashes): void {
    for (const path in hashes)
      this.hashes[path] = (this.hashes[path] ?? hashes[path]) === hashes[path] ? hashes[path] : "unsteady";
  }

  /** Whether the files still have these hashes. If so, they become part of this snapshot. */
  confirms(hashes: Hashes): boolean {
    for (const path in hashes) if (this.current(path) !== hashes[path]) return false;
    this.include(hashes);
    return true;
  }

  read(path: string): Buffer {
    const bytes = readFileSync(path);
    this.seen.set(path, hashBytes(bytes));
    this.hash(path);
    return bytes;
  }

  hash(path: string): string {
    const hash = this.seen.get(path) ?? hashFile(path);
    this.seen.set(path, hash);
    this.include({ [path]: hash });
    return hash;
  }

  /** The answer, and the entry by which a later snapshot confirms it. */
  lookUp(kind: Lookup, ...words: string[]): { answer: string; entry: Hashes } {
    const question = `?${[kind, ...words].join("\0")}`;
    const answer = this.current(question) ?? "";
    this.include({ [question]: answer });
    return { answer, entry: { [question]: answer } };
  }

  /** Empty if the program is not installed. */
  program(name: string): string {
    return this.lookUp("program", name).answer;
  }

  list(folder: string): string[] {
    const names = listFiles(folder);
    this.hashes[`${folder}/`] = hashBytes(names.join("/"));
    return names;
  }
}
