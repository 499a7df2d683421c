// The manifest lists what the engine published, which is all that it may ever replace or remove.
import { join, posix } from "node:path";
import { compareText } from "../../common/text.ts";
import { readIfPresent } from "../files.ts";

export const MANIFEST = ".octocal-manifest.json";
export const LOCK = ".octocal-lock";

/** While a build publishes, a file may still have the `earlier` hash. */
export interface Entry {
  stage: string;
  hash: string;
  earlier?: string;
}

export type Entries = Map<string, Entry>;

export function isPublishable(path: string): boolean {
  return posix.normalize(path) === path && !/^[./]|[\\:]|\/$/.test(path);
}

/** Whether the engine wrote the bytes that have this hash. */
export function vouchesFor(entry: Entry | undefined, hash: string | undefined): boolean {
  return hash !== undefined && (entry?.hash === hash || entry?.earlier === hash);
}

/** Empty if it is missing or damaged. */
export function readManifest(outputsDir: string): Entries {
  try {
    const { files } = JSON.parse(String(readIfPresent(join(outputsDir, MANIFEST))));
    return new Map(Object.entries<Entry>(files).filter(([path, entry]) => isPublishable(path) && entry.hash));
  } catch {
    return new Map();
  }
}

export function manifestText(entries: Entries): string {
  const files = Object.fromEntries([...entries].sort(([a], [b]) => compareText(a, b)));
  return `${JSON.stringify({ format: 1, files }, null, 2)}\n`;
}
