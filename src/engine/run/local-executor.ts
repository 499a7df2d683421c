import { errorMessage } from "../problem.ts";
import type { Control, Executor, Failure, JobOutcome, Limits } from "../task.ts";
import { Pool } from "./pool.ts";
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
  const pool = new Pool(jobs, clockShiftMs);
  const call = (what: Call, { timeout_s }: Limits, { signal, started, urgency = 0 }: Control): Promise<unknown> =>
    pool.lend({ code: what.code, runs: "key" in what, urgency }, async (thread) => {
      signal?.throwIfAborted();
      started?.();
      const expire = (): unknown => thread.stop(new TimedOut(`it ran past its time limit of ${timeout_s} s.`));
      const timer = timeout_s === undefined ? undefined : setTimeout(expire, Math.min(1000 * timeout_s, MAX_TIMER_MS));
      try {
        return await thread.call(what, signal);
      } catch (error) {
        if (pool.closed) return NEVER;
        throw error;
      } finally {
        clearTimeout(timer);
      }
    });
  return {
    warmUp: () => pool.warmUp(),
    describe: (code, cacheDir, limits, signal) => call({ code, cacheDir }, limits, { signal }),
    run: (job, control = {}) =>
      (call(job, job.limits, control) as Promise<JobOutcome>).catch((error: unknown) =>
        control.signal?.aborted ? { cancelled: true } : { failure: failureOf(error) },
      ),
    close: () => pool.close(),
  };
}
