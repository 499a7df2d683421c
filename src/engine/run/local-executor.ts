import pLimit from "p-limit";
import { errorMessage } from "../problem.ts";
import type { Executor, Failure, JobOutcome, Limits } from "../task.ts";
import { Thread } from "./thread.ts";
import type { Call } from "./worker.ts";

/** A build that is being stopped has no use for an outcome. */
const NEVER = new Promise<never>(() => {});
const MAX_TIMER_MS = 2 ** 31 - 1;

class TimedOut extends Error {}

function failureOf(error: unknown): Failure {
  return error instanceof TimedOut
    ? { kind: "stage", message: error.message, remedy: "If it needs longer, raise the stage's timeout_s." }
    : { kind: "stage", message: `its worker crashed: ${errorMessage(error)}` };
}

/** Runs stage code on worker threads, which start only when there is work. `verify` moves their clock. */
export function localExecutor(jobs: number, clockShiftMs = 0): Executor {
  const threads = new Set<Thread>();
  const idle = new Set<Thread>();
  let closed = false;
  const take = (key: string): Thread => {
    const ready = [...idle].filter(({ alive }) => alive);
    const thread = ready.find(({ loaded }) => loaded.has(key)) ?? ready[0] ?? new Thread(clockShiftMs);
    threads.add(thread);
    idle.delete(thread);
    thread.loaded.add(key);
    return thread;
  };
  // A time limit counts from the call's turn.
  const inTurn = pLimit(jobs);
  const call = (what: Call, { timeout_s }: Limits, cancel?: AbortSignal): Promise<unknown> =>
    inTurn(async () => {
      if (closed) return NEVER;
      const thread = take(what.code.key);
      const expire = (): unknown => thread.stop(new TimedOut(`it ran past its time limit of ${timeout_s} s.`));
      const timer = timeout_s === undefined ? undefined : setTimeout(expire, Math.min(1000 * timeout_s, MAX_TIMER_MS));
      try {
        return await thread.call(what, cancel);
      } catch (error) {
        if (closed) return NEVER;
        throw error;
      } finally {
        clearTimeout(timer);
        if (thread.alive) idle.add(thread);
        else threads.delete(thread);
      }
    });
  return {
    describe: (code, cacheDir, limits, signal) => call({ code, cacheDir }, limits, signal),
    run: (job, { signal } = {}) =>
      (call(job, job.limits, signal) as Promise<JobOutcome>).catch((error: unknown) =>
        signal?.aborted ? { cancelled: true } : { failure: failureOf(error) },
      ),
    async close(): Promise<void> {
      closed = true;
      await Promise.all([...threads].map((thread) => thread.stop()));
    },
  };
}
