import { compareText } from "../../common/text.ts";
import type { Store } from "../cache/store.ts";
import { VALUE_FORMAT } from "../cache/values.ts";
import { hashBytes, mapValues } from "../json.ts";
import {
  type Executor,
  type Failure,
  isFileRef,
  type Job,
  type JobOutcome,
  type Plan,
  type Task,
  type TaskRecord,
} from "../task.ts";
import { placedRecord } from "./placed-record.ts";
import { provenanceOf } from "./provenance.ts";

export type TaskName = Pick<Task, "id" | "stage" | "item">;

export type TaskResult<T extends TaskName = Task> = { task: T; ms: number; key?: string } & (
  | { status: "ran" | "cached"; record: TaskRecord }
  | { status: "failed"; failure: Failure }
  // A dry run or a cancelled one skips what is stale, and any build skips what waits on a task without a result.
  | { status: "skipped"; reason: "stale" | "waiting" }
);

export interface Progress {
  planned(plan: Plan): void;
  started(task: Task): void;
  /** A started task is still in a queue. */
  pending?(task: Task, reason: string): void;
  finished(result: TaskResult): void;
}

export interface Schedule {
  store: Store;
  executor: Executor;
  dryRun: boolean;
  progress?: Progress;
}

export function recordOf(result: TaskResult<TaskName>): TaskRecord | undefined {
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
    JSON.stringify([VALUE_FORMAT, code.key, parts], (_, value) =>
      isFileRef(value) ? [value.name, value.hash] : value,
    ),
  );
  return { key, cacheDir, code, limits: plan.limits[task.stage], params, programs, values, results };
}

export function resultHashes(results: TaskResult[]): (id: string) => string | undefined {
  const hashes = new Map(results.map((result) => [result.task.id, recordOf(result)?.value]));
  return (id) => hashes.get(id);
}

function lookUp(key: string, { store, dryRun }: Schedule): TaskRecord | undefined {
  const record = store.readRecord<TaskRecord>("tasks", key);
  if (!record) return undefined;
  const objects = [record.value, ...Object.values(record.files)];
  if (!dryRun) {
    store.touch("tasks", key);
    for (const hash of objects) store.touch("objects", hash);
  }
  return objects.every((hash) => store.has(hash)) ? record : undefined;
}

interface Run {
  outcome: JobOutcome;
  ms: number;
}

function chainLengths({ tasks }: Plan): Map<string, number> {
  const lengths = new Map<string, number>();
  for (const { id, needs } of tasks.toReversed()) {
    for (const needed of Object.values(needs).flat())
      lengths.set(needed, Math.max(lengths.get(needed) ?? 0, 1 + (lengths.get(id) ?? 0)));
  }
  return lengths;
}

async function runTask(
  task: Task,
  job: Job,
  urgency: number | undefined,
  { executor, progress }: Schedule,
): Promise<Run> {
  let start: number | undefined;
  const outcome = await executor.run(job, {
    urgency,
    started(): void {
      start = performance.now();
      progress?.started(task);
    },
    pending: (reason) => progress?.pending?.(task, reason),
  });
  return { outcome, ms: start === undefined ? 0 : Math.ceil(performance.now() - start) };
}

/** Settles every task as soon as those it needs have settled. One failure stops only what depends on it. */
export async function runPlan(plan: Plan, schedule: Schedule): Promise<TaskResult[]> {
  const { store, dryRun, progress } = schedule;
  const pending = new Map<string, Promise<TaskResult>>();
  const records = new Map<string, TaskRecord>();
  const urgencies = chainLengths(plan);
  const runs = new Map<string, Promise<Run>>();

  const settle = async (task: Task): Promise<TaskResult> => {
    const needed = Object.values(task.needs).flat();
    await Promise.all(needed.map((id) => pending.get(id)));
    if (!needed.every((id) => records.has(id))) return { task, ms: 0, status: "skipped", reason: "waiting" };
    const job = makeJob(task, plan, records, store.cacheDir);
    const { key } = job;
    const twin = runs.get(key);
    const record = twin ? undefined : lookUp(key, schedule);
    if (record) return { task, key, ms: 0, status: "cached", record: placedRecord(record, task) };
    if (dryRun) return { task, key, ms: 0, status: "skipped", reason: "stale" };
    // Tasks with the same key run once.
    const run = twin ?? runTask(task, job, urgencies.get(task.id), schedule);
    runs.set(key, run);
    const { outcome, ms } = await run;
    if ("cancelled" in outcome) return { task, key, ms, status: "skipped", reason: "stale" };
    if ("failure" in outcome) return { task, key, ms, status: "failed", ...outcome };
    return {
      task,
      key,
      ms: twin ? 0 : ms,
      status: twin ? "cached" : "ran",
      record: placedRecord(outcome.record, task),
    };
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
