import { rmSync, statSync } from "node:fs";
import type { Survey } from "../build.ts";
import { type History, readBuild } from "../explain/history.ts";
import type { TaskRecord } from "../task.ts";
import { oldestLeaseMs } from "./lease.ts";
import type { Store } from "./store.ts";

export interface Limits {
  maxAgeMs?: number;
  maxBytes?: number;
  dryRun: boolean;
}

export interface Pruned {
  removed: number;
  removedBytes: number;
  keptBytes: number;
}

/** The history is a few bytes for each outputs folder, and leases look after themselves. */
const SHELVES = ["objects", "tasks", "exports", "code", "plans", "settled", "slurm"];

/** As "shelf/name": what the study needs as it is now, and what stands in any outputs folder that shares the cache. */
function inUse({ plan, tasks }: Survey, store: Store): Set<string> {
  const histories = store.names("builds").flatMap((name) => store.readRecord<History>("builds", name) ?? []);
  const published = histories.flatMap(({ last }) => Object.values(readBuild(store, last)?.tasks ?? {}));
  const keys = [...tasks, ...published].flatMap(({ key }) => key ?? []);
  const records = keys.flatMap((key) => store.readRecord<TaskRecord>("tasks", key) ?? []);
  const codes = Object.values(plan.code);
  const objects = [
    ...records.flatMap(({ value, files }) => [value, ...Object.values(files)]),
    ...codes.flatMap(({ bundle, sourceMap }) => [bundle, sourceMap]),
    ...histories.map(({ last }) => last),
  ];
  return new Set([
    ...keys.map((key) => `tasks/${key}`),
    ...codes.map(({ key }) => `exports/${key}`),
    ...objects.map((hash) => `objects/${hash}`),
  ]);
}

/** Removes what is older than the age, then the least recently used until the size is met. */
export function prune(
  survey: Survey,
  store: Store,
  { maxAgeMs = Infinity, maxBytes = Infinity, dryRun }: Limits,
): Pruned {
  const startMs = Date.now();
  const entries = SHELVES.flatMap((shelf) =>
    store.names(shelf).flatMap((name) => {
      const path = store.path(shelf, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats ? { id: `${shelf}/${name}`, path, bytes: stats.size, usedMs: stats.mtimeMs } : [];
    }),
  ).sort((a, b) => a.usedMs - b.usedMs);
  // In this order: a build that ends in between has entered the history before it gives up its lease.
  const sparedFromMs = Math.min(startMs, oldestLeaseMs(store));
  const used = inUse(survey, store);
  const pruned = { removed: 0, removedBytes: 0, keptBytes: entries.reduce((total, { bytes }) => total + bytes, 0) };
  for (const { id, path, bytes, usedMs } of entries) {
    if (used.has(id) || (startMs - usedMs <= maxAgeMs && pruned.keptBytes <= maxBytes)) continue;
    if ((statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) >= sparedFromMs) continue;
    if (!dryRun) rmSync(path, { force: true, recursive: true });
    pruned.removed++;
    pruned.removedBytes += bytes;
    pruned.keptBytes -= bytes;
  }
  return pruned;
}
