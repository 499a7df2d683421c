import { readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { compareText } from "../../common/text.ts";
import { withLock } from "../cache/lock.ts";
import type { Store } from "../cache/store.ts";
import { hashIfPresent, stampOf, TEMPORARY, writeAtomically } from "../files.ts";
import { hashBytes } from "../json.ts";
import { ProblemError } from "../problem.ts";
import { recordOf, type TaskResult } from "../run/scheduler.ts";
import { type Changes, changesFor, foldersOf, type Outputs } from "./changes.ts";
import { type Entries, type Entry, LOCK, MANIFEST, manifestText, readManifest, vouchesFor } from "./manifest.ts";

export interface Publication {
  files: string[];
  /** Files of stages that this build left out. They are from an earlier build. */
  leftOver: string[];
  /** Published files that the user had edited, each with the copy that was kept. */
  edited: [path: string, copy: string][];
  /** Of the files and the manifest as they were left, by their absolute paths. */
  stamps: Record<string, string>;
}

function collect(results: TaskResult[]): Entries {
  const entries: Entries = new Map();
  const owners = new Map<string, string>();
  const clash = (message: string): never => {
    throw new ProblemError([{ message, remedy: "Give each task's files names of their own." }]);
  };
  for (const result of results) {
    const { id, stage } = result.task;
    for (const [path, hash] of Object.entries(recordOf(result)?.files ?? {})) {
      if (owners.has(path)) clash(`the tasks ${owners.get(path)} and ${id} both publish ${path}.`);
      owners.set(path, id);
      entries.set(path, { stage, hash });
    }
  }
  for (const [path, id] of owners) {
    const file = foldersOf(path).find((folder) => owners.has(folder));
    if (file) clash(`the task ${owners.get(file)} publishes the file ${file}, and ${id} needs it as a folder.`);
  }
  return entries;
}

/** The files of these results that are missing from the outputs, or have other bytes there. */
export function outdatedOutputs(results: TaskResult[], outputsDir: string): string[] {
  return [...collect(results)].flatMap(([path, { hash }]) =>
    hashIfPresent(join(outputsDir, path)) === hash ? [] : path,
  );
}

/** Only the holder of the lock writes here, so any temporary file is a killed build's. */
function removeTemporaries(folders: string[]): void {
  for (const folder of new Set(folders)) {
    try {
      for (const name of readdirSync(folder)) if (TEMPORARY.test(name)) rmSync(join(folder, name), { force: true });
    } catch {
      // There is no such folder yet.
    }
  }
}

function apply(
  { write, keep, clear }: Changes,
  current: Entries,
  earlier: Entries,
  folder: string,
  store: Store,
): void {
  // First a manifest of both builds, so that after a kill every file is still known as the engine's.
  const both: Entries = new Map([...earlier, ...current]);
  const contents = [...write].map(([path, standing]): [string, Uint8Array] => {
    const entry = current.get(path) as Entry;
    both.set(path, { ...entry, earlier: standing });
    return [join(folder, path), store.get(entry.hash)];
  });
  const copies = [...keep].map(([path, copy]): [string, Uint8Array] => [
    join(folder, copy),
    readFileSync(join(folder, path)),
  ]);
  for (const path of clear) rmSync(join(folder, path), { recursive: true });
  writeAtomically([[join(folder, MANIFEST), manifestText(both)], ...copies, ...contents]);
}

/** Makes the outputs folder match the results, touching only the files that differ. */
export function publish(
  results: TaskResult[],
  unselected: string[],
  outputs: Outputs,
  store: Store,
): Promise<Publication> {
  const at = (path: string): string => join(outputs.folder, path);
  return withLock(at(LOCK), () => {
    const [current, earlier] = [collect(results), readManifest(outputs.folder)];
    removeTemporaries([MANIFEST, ...earlier.keys(), ...current.keys()].map((path) => dirname(at(path))));
    const changes = changesFor(current, earlier, outputs);
    if (changes.write.size > 0) apply(changes, current, earlier, outputs.folder, store);
    const leftOver: Entries = new Map();
    for (const [path, entry] of earlier) {
      const cleared = [path, ...foldersOf(path)].some((one) => changes.clear.has(one));
      if (current.has(path) || cleared || outputs.inputs.cover(at(path))) continue;
      if (unselected.includes(entry.stage)) leftOver.set(path, entry);
      // A file that the user has edited since is theirs.
      else if (vouchesFor(entry, hashIfPresent(at(path)))) rmSync(at(path), { force: true });
    }
    const manifest = manifestText(new Map([...current, ...leftOver]));
    if (hashIfPresent(at(MANIFEST)) !== hashBytes(manifest)) writeAtomically([[at(MANIFEST), manifest]]);
    const files = [...current.keys()].sort(compareText);
    const stamps = Object.fromEntries([MANIFEST, ...files].map(at).map((path) => [path, stampOf(path)]));
    return { files, leftOver: [...leftOver.keys()], edited: [...changes.keep], stamps };
  });
}
