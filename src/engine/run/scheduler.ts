import pLimit from "p-limit";
import { compareText } from "../../common/text.ts";
import type { Store } from "../cache/store.ts";
import { hashBytes, mapValues } from "../json.ts";
import {
  type Executor,
  type Failure,
  isFileRef,
  type Job,
  type Plan,
  placedRecord,
  type Task,
  type TaskRecord,
} from "../task.ts";
import { provenanceOf } from "./provenance.ts";

export type TaskResult = { task: Task; ms: number; key?: string } & (
  | { status: "ran" | "cached"; record: TaskRecord }
  | { status: "failed"; failure: Failure }
  // A dry run skips what is stale, and any build skips what waits on a task without a result.
  | { status: "skipped"; reason: "stale" | "waiting" }
);

export interface Progress {
  planned(plan: Plan): void;
  started(task: Task): void;
  finished(result: TaskResult): void;
}

export interface Schedule {
  store: Store;
  executor: Executor;
  jobs: number;
  /** `glance` is a dry run that takes the cache's records at their word, without reading their objects. */
  mode: "run" | "dry" | "glance";
  progress?: Progress;
}

export function recordOf(result: TaskResult): TaskRecord | undefined {
  return "record" in result ? result.record : undefined;
}

/** Other tasks enter the key by the hash of their result, so a rerun to the same bytes stops the rebuild. */
function makeJob(task: Task, plan: Plan, records: Map<string, TaskRecord>, cacheDir: string): Job {
  const { params, programs } = task;
  const provenance = task.provenance ? { [task.provenance]: provenanceOf(task, plan, records) } : {};
  const values = { ...task.values, ...provenance };
  const code = plan.code[task.stage];
  const hashOf = (id: string): string => (records.get(id) as TaskRecord).value;
  const results = mapValues(task.needs, (ids) => (Array.isArray(ids) ? ids.map(hashOf) : hashOf(ids)));
  // The planner has sorted the keys within each value, so only the inputs' own order is left to undo.
  const parts = [params, programs, results, task.values, provenance].map((part) =>
    Object.entries(part).sort(([a], [b]) => compareText(a, b)),
  );
  const key = hashBytes(
    JSON.stringify([code.key, parts], (_, value) => (isFileRef(value) ? [value.name, value.hash] : value)),
  );
  return { key, cacheDir, code, limits: plan.limits[task.stage], params, programs, values, results };
}

export function resultHashes(results: TaskResult[]): (id: string) => string | undefined {
  const hashes = new Map(results.map((result) => [result.task.id, recordOf(result)?.value]));
  return (id) => hashes.get(id);
}

function lookUp(key: string, { store, mode }: Schedule): TaskRecord | undefined {
  const record = store.readRecord<TaskRecord>("tasks", key);
  if (!record || mode === "glance") return record;
  const objects = [record.value, ...Object.values(record.files)];
  if (mode === "run") {
    store.touch("tasks", key);
    for (const hash of objects) store.touch("objects", hash);
  }
  return objects.every((hash) => store.has(hash)) ? record : undefined;
}

/** Settles every task as soon as those it needs have settled. One failure stops only what depends on it. */
export async function runPlan(plan: Plan, schedule: Schedule): Promise<TaskResult[]> {
  const { store, executor, jobs, mode, progress } = schedule;
  const limit = pLimit(jobs);
  const pending = new Map<string, Promise<TaskResult>>();
  const records = new Map<string, TaskRecord>();

  const settle = async (task: Task): Promise<TaskResult> => {
    const needed = Object.values(task.needs).flat();
    await Promise.all(needed.map((id) => pending.get(id)));
    if (!needed.every((id) => records.has(id))) return { task, ms: 0, status: "skipped", reason: "waiting" };
    const job = makeJob(task, plan, records, store.cacheDir);
    const { key } = job;
    const record = lookUp(key, schedule);
    if (record) return { task, key, ms: 0, status: "cached", record: placedRecord(record, task) };
    if (mode !== "run") return { task, key, ms: 0, status: "skipped", reason: "stale" };
    return limit(async (): Promise<TaskResult> => {
      progress?.started(task);
      const start = performance.now();
      const outcome = await executor.run(job);
      const ms = Math.round(performance.now() - start);
      return "record" in outcome
        ? { task, key, ms, status: "ran", record: placedRecord(outcome.record, task) }
        : { task, key, ms, status: "failed", ...outcome };
    });
  };

  progress?.planned(plan);
  for (const task of plan.tasks) {
    const settled = settle(task).then((result) => {
      const record = recordOf(result);
      if (record) records.set(task.id, record);
      progress?.finished(result);
      return result;
    });
    pending.set(task.id, settled);
  }
  return Promise.all(pending.values());
}
