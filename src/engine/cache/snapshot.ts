import { readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { compareText } from "../../common/text.ts";
import { hashFile, hashIfPresent } from "../files.ts";
import { hashBytes } from "../json.ts";

/** Hashes by absolute path. A path that ends in "/" stands for a folder's list of files, and one in "$PATH/" for a program. */
export type Hashes = Record<string, string>;

/** What operating systems leave in folders unasked. */
const LITTER = /^(\..*|thumbs\.db|desktop\.ini)$/i;

function listFiles(folder: string): string[] {
  const isFile = (name: string): boolean => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile() === true;
  return readdirSync(folder)
    .filter((name) => !LITTER.test(name) && isFile(name))
    .sort(compareText);
}

const ON_PATH = "$PATH/";

function programHash(name: string): string {
  for (const folder of (process.env.PATH ?? "").split(delimiter)) {
    const hash = hashIfPresent(join(folder, name));
    if (hash) return hash;
  }
  return "";
}

function currentHash(path: string): string | undefined {
  if (path.startsWith(ON_PATH)) return programHash(path.slice(ON_PATH.length));
  if (!path.endsWith("/")) return hashIfPresent(path);
  try {
    return hashBytes(listFiles(path).join("/"));
  } catch {
    return undefined;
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

  /** A file that was seen with two contents gets a hash that nothing has, so that no work is reused on its word. */
  include(hashes: Hashes): void {
    for (const [path, hash] of Object.entries(hashes))
      this.hashes[path] = (this.hashes[path] ?? hash) === hash ? hash : "unsteady";
  }

  /** Whether the files still have these hashes. If so, they become part of this snapshot. */
  confirms(hashes: Hashes): boolean {
    for (const [path, hash] of Object.entries(hashes)) {
      if (!this.seen.has(path)) this.seen.set(path, currentHash(path));
      if (this.seen.get(path) !== hash) return false;
    }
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

  /** Empty if the program is not installed. */
  program(name: string): string {
    this.hashes[ON_PATH + name] ??= programHash(name);
    return this.hashes[ON_PATH + name];
  }

  list(folder: string): string[] {
    const names = listFiles(folder);
    this.hashes[`${folder}/`] = hashBytes(names.join("/"));
    return names;
  }
}
