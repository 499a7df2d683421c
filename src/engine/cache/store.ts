import { existsSync, readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { hashIfPresent, readIfPresent, TEMPORARY, unlessReadOnly, writeAtomically } from "../files.ts";
import { hashBytes } from "../json.ts";

/** A cache of another layout lies in another folder, so it is rebuilt and never misread. */
const LAYOUT = "v1";
const MARK = ".octocal-cache";

const HASH = /^[0-9a-f]{64}$/;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
/** The other shelves name their entries by a hash. */
const SHELVES_OF_RUNS = ["running", "slurm"];

/** An object that was there a moment ago is gone. Building again mends that. */
export class Evicted extends Error {}

/** The cache: objects named by the hash of their bytes, and small records named by a key. */
export class Store {
  readonly cacheDir: string;
  readonly root: string;

  constructor(cacheDir: string) {
    this.cacheDir = cacheDir;
    this.root = join(cacheDir, LAYOUT);
  }

  path(shelf: string, name: string): string {
    return join(this.root, shelf, name);
  }

  mark(): void {
    const path = this.path("", MARK);
    if (!existsSync(path)) unlessReadOnly(() => writeAtomically([[path, "A cache of octocal. It can be deleted.\n"]]));
  }

  /** A cache that has lost its mark, or never had one, is known by the checksums of its plans. */
  isOurs(): boolean {
    return existsSync(this.path("", MARK)) || this.names("plans").some((key) => this.readRecord("plans", key));
  }

  /** Only such names as we write: the folder may hold a user's files too. */
  names(shelf: string): string[] {
    const ofRuns = SHELVES_OF_RUNS.includes(shelf);
    try {
      return readdirSync(this.path(shelf, ""), { withFileTypes: true })
        .filter((entry) =>
          ofRuns ? UUID.test(entry.name) : entry.isFile() && (HASH.test(entry.name) || TEMPORARY.test(entry.name)),
        )
        .map(({ name }) => name);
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
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    const hash = hashBytes(bytes);
    const path = this.path("objects", hash);
    if (existsSync(path) && this.has(hash)) this.touch("objects", hash);
    else writeAtomically([[path, bytes]]);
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

  /** For a record that only saves time, and that a read-only cache can do without. */
  keep(shelf: string, key: string, record: unknown): void {
    unlessReadOnly(() => this.writeRecord(shelf, key, record));
  }

  readRecord<T>(shelf: string, key: string): T | undefined {
    const path = this.path(shelf, key);
    const [checksum, json] = (existsSync(path) && readIfPresent(path)?.toString().split("\n")) || [];
    return json !== undefined && checksum === hashBytes(key + json) ? (JSON.parse(json) as T) : undefined;
  }
}
