import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import pLimit, { type LimitFunction } from "p-limit";
import { Store } from "../../cache/store.ts";
import { writeAtomically } from "../../files.ts";
import { errorMessage } from "../../problem.ts";
import type { Control, Executor, Job, JobOutcome } from "../../task.ts";
import { cancel, cancelAll, elementStates, submitArray } from "./commands.ts";
import { jobFile } from "./element.ts";
import { failure } from "./failures.ts";
import { type Request, Submitted } from "./submitted.ts";

const TICK_MS = 100;
const ASK_EVERY_MS = 2000;
/** Ready tasks wait this long for those in flight, so that they go out together. */
const GATHER_MS = 20_000;
/** Twice the 60 s for which NFS by default remembers that a folder lacked a file. */
const DISK_WAIT_MS = 120_000;
const SILENCE_MS = 120_000;
/** Slurm's default limit. */
const MAX_ARRAY = 1000;

/** Runs tasks as job arrays. `command` starts `runElement`, and `local` loads modules for planning. */
export class SlurmExecutor implements Executor {
  readonly describe: Executor["describe"];
  private readonly command: string[];
  private readonly local: Executor;
  private readonly inTurn: LimitFunction;
  private readonly diskWaitMs: number;
  private readonly name = `octocal-${randomUUID()}`;
  private readonly folders: string[] = [];
  private readonly flying = new Set<Submitted>();
  private readonly waiting: Request[] = [];
  private askedMs = 0;
  private answeredMs = 0;
  private closed = false;
  private looping: Promise<void> | undefined;

  constructor(command: string[], local: Executor, jobs: number, diskWaitMs = DISK_WAIT_MS) {
    this.command = [...command, String(diskWaitMs)];
    this.local = local;
    this.inTurn = pLimit(jobs);
    this.describe = local.describe;
    this.diskWaitMs = diskWaitMs;
  }

  private async submit(batch: Request[]): Promise<void> {
    const [{ job }] = batch;
    const folder = new Store(job.cacheDir).path("slurm", randomUUID());
    this.folders.push(folder);
    try {
      writeAtomically(batch.map((one, index) => [jobFile(folder, index), JSON.stringify(one.job)]));
      const resources = job.limits.resources ?? {};
      const arrayId = await submitArray(this.name, folder, batch.length, resources, [...this.command, folder]);
      for (const [index, one] of batch.entries()) this.flying.add(new Submitted(one, arrayId, folder, index));
      this.answeredMs = Date.now();
    } catch (error) {
      const remedy = "Check the stage's resources, and that Slurm is up.";
      for (const one of batch) one.settle(failure(`Slurm did not take it: ${errorMessage(error)}`, remedy));
    }
  }

  private async submitWaiting(): Promise<void> {
    const groups = new Map<string, Request[]>();
    for (const one of this.waiting.splice(0)) {
      const key = JSON.stringify(one.job.limits.resources ?? {});
      if (!groups.has(key)) groups.set(key, []);
      if (one.control.signal?.aborted) one.settle({ cancelled: true });
      else groups.get(key)?.push(one);
    }
    for (const group of groups.values()) {
      while (group.length > 0 && !this.closed) await this.submit(group.splice(0, MAX_ARRAY));
    }
  }

  private async ask(): Promise<void> {
    const states = await elementStates(this.name);
    this.askedMs = Date.now();
    if (states) this.answeredMs = this.askedMs;
    else if (this.askedMs - this.answeredMs < SILENCE_MS) return;
    for (const one of this.flying)
      one.observe(states ? (states.get(one.id) ?? "it vanished from the queue") : "Slurm has stopped answering");
  }

  private async collect(): Promise<void> {
    const withdrawn: string[] = [];
    for (const one of this.flying) {
      const withdrawal = one.withdrawal();
      const outcome = withdrawal ?? one.outcome(this.diskWaitMs);
      if (!outcome) continue;
      if (withdrawal) withdrawn.push(one.id);
      this.flying.delete(one);
      one.request.settle(outcome);
    }
    if (withdrawn.length > 0) await cancel(withdrawn);
  }

  private async loop(): Promise<void> {
    const { flying, waiting } = this;
    while (!this.closed) {
      await this.collect();
      // This pause also lets the tasks that were waiting on those outcomes arrive.
      await setTimeout(TICK_MS + flying.size);
      if (waiting.length > 0 && (flying.size === 0 || Date.now() - waiting[0].sinceMs > GATHER_MS))
        await this.submitWaiting();
      if (flying.size > 0 && Date.now() - this.askedMs > ASK_EVERY_MS) await this.ask();
    }
  }

  run(job: Job, control: Control = {}): Promise<JobOutcome> {
    return this.inTurn(
      () =>
        new Promise<JobOutcome>((settle) => {
          if (!control.signal?.aborted) control.started?.();
          this.waiting.push({ job, control, settle, sinceMs: Date.now() });
          this.looping ??= this.loop();
        }),
    );
  }

  async close(): Promise<void> {
    this.closed = true;
    // A submission under way must end first, or it would escape the cancelling.
    await this.looping;
    if (this.folders.length > 0) await cancelAll(this.name);
    for (const folder of this.folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    await this.local.close();
  }
}
