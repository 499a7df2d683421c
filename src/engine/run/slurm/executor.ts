import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Store } from "../../cache/store.ts";
import { readIfPresent, writeAtomically } from "../../files.ts";
import { errorMessage } from "../../problem.ts";
import type { Executor, Job, JobOutcome } from "../../task.ts";
import { cancelAll, elementStates, submitArray } from "./commands.ts";
import { jobFile, outcomeFile } from "./element.ts";

const TICK_MS = 100;
const ASK_EVERY_MS = 2000;
/** Ready tasks wait this long for those in flight, so that they go out together. */
const GATHER_MS = 20_000;
/** A shared disk may show an outcome some time after its job has ended. */
const DISK_LAG_MS = 10_000;
const SILENCE_MS = 120_000;
/** Slurm's default limit. */
const MAX_ARRAY = 1000;
const ENDED = /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT)/;

interface Waiting {
  job: Job;
  sinceMs: number;
  settle(outcome: JobOutcome): void;
}

interface Element extends Waiting {
  id: string;
  folder: string;
  index: number;
  ended?: { state: string; atMs: number };
}

const failure = (message: string, remedy: string): JobOutcome => ({ failure: { kind: "stage", message, remedy } });

function lostOutcome({ id, folder, index }: Element, state: string): JobOutcome {
  const log = readIfPresent(join(folder, `${index}.log`))
    ?.toString()
    .trim()
    .split("\n")
    .slice(-2)
    .join("; ");
  const remedies: Record<string, string> = {
    OUT_OF_MEMORY: "Raise the stage's resources.memory_mb.",
    TIMEOUT: "Raise the stage's resources.time_min.",
  };
  // Without control groups, Slurm reports a job that it killed for its memory only in the log.
  const remedy = remedies[/memory|oom/i.test(log ?? "") ? "OUT_OF_MEMORY" : state];
  return failure(
    `Slurm job ${id} left no result: ${state}${log ? ` (${log})` : ""}`,
    remedy ?? "Build again. The cache, the study and Node must be on a disk that the nodes share.",
  );
}

/** Runs tasks as job arrays. `command` starts `runElement`, and `local` loads modules for planning. */
export function slurmExecutor(command: string[], local: Executor): Executor {
  const name = `octocal-${randomUUID()}`;
  const folders: string[] = [];
  const flying = new Set<Element>();
  let waiting: Waiting[] = [];
  let [askedMs, answeredMs, closed] = [0, 0, false];

  const submit = async (batch: Waiting[]): Promise<void> => {
    const [{ job }] = batch;
    const folder = new Store(job.cacheDir).path("slurm", randomUUID());
    folders.push(folder);
    try {
      writeAtomically(batch.map((one, index) => [jobFile(folder, index), JSON.stringify(one.job)]));
      const arrayId = await submitArray(name, folder, batch.length, job.limits.resources ?? {}, [...command, folder]);
      for (const [index, one] of batch.entries()) flying.add({ ...one, id: `${arrayId}_${index}`, folder, index });
      answeredMs = Date.now();
    } catch (error) {
      for (const one of batch)
        one.settle(
          failure(
            `Slurm did not take it: ${errorMessage(error)}`,
            "Check the stage's resources, and that Slurm is up.",
          ),
        );
    }
  };

  const submitWaiting = async (): Promise<void> => {
    const groups = new Map<string, Waiting[]>();
    for (const one of waiting) {
      const key = JSON.stringify(one.job.limits.resources ?? {});
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)?.push(one);
    }
    waiting = [];
    for (const group of groups.values()) {
      while (group.length > 0 && !closed) await submit(group.splice(0, MAX_ARRAY));
    }
  };

  const ask = async (): Promise<void> => {
    const states = await elementStates(name);
    askedMs = Date.now();
    if (states) answeredMs = askedMs;
    else if (askedMs - answeredMs < SILENCE_MS) return;
    for (const element of flying) {
      const state = states ? (states.get(element.id) ?? "it vanished from the queue") : "Slurm has stopped answering";
      const gone = !states?.has(element.id) || ENDED.test(state);
      element.ended = gone ? (element.ended ?? { state, atMs: askedMs }) : undefined;
    }
  };

  const collect = (): void => {
    for (const element of flying) {
      const { folder, index, ended } = element;
      const written = readIfPresent(outcomeFile(folder, index));
      if (!written && !(ended && Date.now() - ended.atMs > DISK_LAG_MS)) continue;
      flying.delete(element);
      element.settle(written ? JSON.parse(written.toString()) : lostOutcome(element, ended?.state ?? ""));
    }
  };

  const loop = async (): Promise<void> => {
    while (!closed) {
      collect();
      // This pause also lets the tasks that were waiting on those outcomes arrive.
      await setTimeout(TICK_MS + flying.size);
      if (waiting.length > 0 && (flying.size === 0 || Date.now() - waiting[0].sinceMs > GATHER_MS))
        await submitWaiting();
      if (flying.size > 0 && Date.now() - askedMs > ASK_EVERY_MS) await ask();
    }
  };

  let looping: Promise<void> | undefined;
  return {
    describe: local.describe,
    run: (job) =>
      new Promise((settle) => {
        waiting.push({ job, settle, sinceMs: Date.now() });
        looping ??= loop();
      }),
    async close(): Promise<void> {
      closed = true;
      // A submission under way must end first, or it would escape the cancelling.
      await looping;
      if (folders.length > 0) await cancelAll(name);
      for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      await local.close();
    },
  };
}
