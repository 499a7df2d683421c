import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { hashIfPresent, readIfPresent, writeAtomically } from "../files.ts";
import { hashBytes } from "../json.ts";

/** A cache of another version lies in another folder, so it is rebuilt and never misread. */
const LAYOUT = "v1";

/** An object that was there a moment ago is gone. Building again mends that. */
export class Evicted extends Error {}

/** The cache: objects named by the hash of their bytes, and small records named by a key. */
export class Store {
  readonly cacheDir: string;

  constructor(cacheDir: string) {
    this.cacheDir = cacheDir;
  }

  path(shelf: string, name: string): string {
    return join(this.cacheDir, LAYOUT, shelf, name);
  }

  names(shelf: string): string[] {
    try {
      return readdirSync(this.path(shelf, ""));
    } catch {
      return [];
    }
  }

  /** Marks an entry as used now, for `gc`. */
  touch(shelf: string, name: string): void {
    try {
      utimesSync(this.path(shelf, name), new Date(), new Date());
    } catch {
      // It is a colleague's, or has just gone.
    }
  }

  put(content: string | Uint8Array): string {
    const hash = hashBytes(content);
    if (this.has(hash)) this.touch("objects", hash);
    else writeAtomically([[this.path("objects", hash), content]]);
    return hash;
  }

  /** False for a damaged object too. */
  has(hash: string): boolean {
    return hashIfPresent(this.path("objects", hash)) === hash;
  }

  get(hash: string): Buffer {
    const path = this.path("objects", hash);
    const bytes = readIfPresent(path);
    if (bytes && hashBytes(bytes) === hash) return bytes;
    throw new Evicted(`the cache entry ${path} was removed or damaged during the build`);
  }

  /** The checksum covers the key, so that neither a damaged record nor another key's is believed. */
  writeRecord(shelf: string, key: string, record: unknown): void {
    const json = JSON.stringify(record);
    writeAtomically([[this.path(shelf, key), `${hashBytes(key + json)}\n${json}`]]);
  }

  readRecord<T>(shelf: string, key: string): T | undefined {
    const [checksum, json] = readIfPresent(this.path(shelf, key))?.toString().split("\n") ?? [];
    return json !== undefined && checksum === hashBytes(key + json) ? (JSON.parse(json) as T) : undefined;
  }
}
