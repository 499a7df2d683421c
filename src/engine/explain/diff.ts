import type { Hashes } from "../cache/snapshot.ts";
import type { Store } from "../cache/store.ts";
import { type Change, changesBetween } from "./changes.ts";
import type { PastBuild } from "./history.ts";
import { diffTables, type TableChange } from "./table-diff.ts";

export interface FileChange {
  path: string;
  state: "added" | "removed" | "changed";
  table?: TableChange;
}

export interface BuildDiff {
  inputs: Change[];
  addedTasks: string[];
  removedTasks: string[];
  headlines: { label: string; before?: string; after?: string }[];
  files: FileChange[];
}

/** A figure's data file follows the results that it draws, so it would only repeat them. */
const isTable = (path: string, all: Hashes): boolean => path.endsWith(".csv") && !(path.replace(/csv$/, "svg") in all);

export function diffBuilds(before: PastBuild, after: PastBuild, store: Store): BuildDiff {
  const [oldIds, ids] = [before, after].map(({ tasks }) => Object.keys(tasks));
  const changes = ids
    .filter((id) => id in before.tasks)
    .flatMap((id) => changesBetween(before.tasks[id], after.tasks[id], [before.makeUp, after.makeUp]))
    .filter(({ kind }) => kind !== "result");
  const [oldLines, lines] = [before, after].map(({ tasks }) => {
    const texts = new Map<string, string>();
    for (const { label, text } of Object.values(tasks).flatMap((task) => task.headlines))
      texts.set(label, [texts.get(label) ?? [], text].flat().join("; "));
    return texts;
  });
  const [oldFiles, files] = [before, after].map(
    ({ tasks }): Hashes => Object.fromEntries(Object.values(tasks).flatMap((task) => Object.entries(task.published))),
  );
  const fileChange = (path: string): FileChange => {
    const [old, now] = [oldFiles[path], files[path]];
    if (!old || !now) return { path, state: old ? "removed" : "added" };
    const comparable = isTable(path, files) && store.has(old) && store.has(now);
    return { path, state: "changed", table: comparable ? diffTables(store.get(old), store.get(now)) : undefined };
  };
  return {
    inputs: [...new Map(changes.map((change) => [change.kind + change.name, change])).values()],
    addedTasks: ids.filter((id) => !(id in before.tasks)),
    removedTasks: oldIds.filter((id) => !(id in after.tasks)),
    headlines: [...new Set([...oldLines.keys(), ...lines.keys()])]
      .map((label) => ({ label, before: oldLines.get(label), after: lines.get(label) }))
      .filter((line) => line.before !== line.after),
    files: Object.keys({ ...oldFiles, ...files })
      .filter((path) => oldFiles[path] !== files[path])
      .sort()
      .map(fileChange),
  };
}
