import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type BuildRequest, type BuildResult, compute } from "../build.ts";
import { hashIfPresent } from "../files.ts";
import { type Progress, recordOf } from "../run/scheduler.ts";
import type { Executor, TaskRecord } from "../task.ts";

export interface Verdict {
  tasks: number;
  /** A run that failed, if one did. Nothing is compared then. */
  failed?: BuildResult;
  /** In the order of the graph, so that the first is a cause and not a consequence. */
  differing: { id: string; parts: string[] }[];
  /** Published files whose bytes are not those of the rebuild. */
  alteredOutputs: string[];
}

function differingParts(kept: TaskRecord, fresh: TaskRecord): string[] {
  const parts = { value: "its result", headlines: "its headlines", warnings: "its warnings" } as const;
  return [
    ...(Object.keys(parts) as (keyof typeof parts)[])
      .filter((part) => JSON.stringify(kept[part]) !== JSON.stringify(fresh[part]))
      .map((part) => parts[part]),
    ...Object.keys({ ...kept.files, ...fresh.files }).filter((path) => kept.files[path] !== fresh.files[path]),
  ];
}

/** Compares what the cache gives with a rebuild from nothing. `rebuilder` should run on another clock. */
export async function verify(
  request: BuildRequest,
  executor: Executor,
  rebuilder: Executor,
  progress: () => Progress,
): Promise<Verdict> {
  const cacheDir = mkdtempSync(join(tmpdir(), "octocal-verify-"));
  try {
    const kept = await compute(request, executor, progress());
    const verdict: Verdict = { tasks: kept.tasks.length, differing: [], alteredOutputs: [] };
    if (kept.errors.length > 0) return { ...verdict, failed: kept };
    const fresh = await compute({ ...request, cacheDir }, rebuilder, progress());
    if (fresh.errors.length > 0) return { ...verdict, failed: fresh };
    const records = new Map(kept.tasks.map((result) => [result.task.id, recordOf(result)]));
    for (const result of fresh.tasks) {
      const [before, after] = [records.get(result.task.id), recordOf(result) as TaskRecord];
      const parts = before ? differingParts(before, after) : ["it is new"];
      if (parts.length > 0) verdict.differing.push({ id: result.task.id, parts });
      for (const [path, hash] of Object.entries(after.files)) {
        if ((hashIfPresent(join(request.outputsDir, path)) ?? hash) !== hash) verdict.alteredOutputs.push(path);
      }
    }
    return verdict;
  } finally {
    rmSync(cacheDir, { recursive: true, force: true });
  }
}
