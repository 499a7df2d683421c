import { join } from "node:path";
import type { Control, Job, JobOutcome } from "../../task.ts";
import type { ElementState } from "./commands.ts";
import { areVisible, outcomeFile, readMessage } from "./element.ts";
import { lostOutcome, neverStarts } from "./failures.ts";

const KILLED = /^(BOOT_FAIL|CANCELLED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT)/;
/** A killed job has left no result to wait for, but its log may say why. */
const LOG_WAIT_MS = 5000;

export interface Request {
  job: Job;
  control: Control;
  sinceMs: number;
  settle(outcome: JobOutcome): void;
}

/** An element of a job array, from its submission to its outcome. */
export class Submitted {
  readonly request: Request;
  readonly id: string;
  private readonly folder: string;
  private readonly index: number;
  private reason = "";
  private ended: { state: string; atMs: number } | undefined;

  constructor(request: Request, arrayId: string, folder: string, index: number) {
    this.request = request;
    this.id = `${arrayId}_${index}`;
    this.folder = folder;
    this.index = index;
  }

  /** Takes in what the queue says of it, or why it says nothing. */
  observe(seen: ElementState | string): void {
    const { state, reason } = typeof seen === "string" ? { state: seen, reason: "" } : seen;
    const gone = typeof seen === "string" || state === "COMPLETED" || KILLED.test(state);
    this.ended = gone ? { state, atMs: Date.now(), ...this.ended } : undefined;
    const pending = state === "PENDING" && reason !== "None" ? reason : "";
    if (pending !== this.reason) this.request.control.pending?.(pending);
    this.reason = pending;
  }

  /** Defined if the job should be taken out of the queue. */
  withdrawal(): JobOutcome | undefined {
    return this.request.control.signal?.aborted ? { cancelled: true } : neverStarts(this.id, this.reason);
  }

  outcome(diskWaitMs: number): JobOutcome | undefined {
    const { ended, folder, index } = this;
    const written = readMessage<JobOutcome>(outcomeFile(folder, index));
    const objects =
      written && "record" in written ? [written.record.value, ...Object.values(written.record.files)] : [];
    if (written && areVisible(objects, this.request.job.cacheDir)) return written;
    if (!ended || Date.now() - ended.atMs <= (KILLED.test(ended.state) ? LOG_WAIT_MS : diskWaitMs)) return undefined;
    return lostOutcome(this.id, ended.state, join(folder, `${index}.log`));
  }
}
