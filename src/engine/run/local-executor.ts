import type { Tinypool } from "tinypool";
import { errorMessage } from "../problem.ts";
import type { Executor, Job, JobOutcome } from "../task.ts";

/** Runs stage code on worker threads, which start only when there is work. `verify` moves their clock. */
export function localExecutor(jobs: number, clockShiftMs = 0): Executor {
  let started: Promise<Tinypool> | undefined;
  let closed = false;
  const pool = (): Promise<Tinypool> => {
    started ??= import("tinypool").then(({ Tinypool }) => {
      const filename = new URL("worker.js", import.meta.url).href;
      // An error with no task to blame comes from a worker that is replaced anyway.
      return new Tinypool({
        filename,
        minThreads: jobs > 4 ? 1 : jobs,
        maxThreads: jobs,
        idleTimeout: 3_600_000,
        workerData: { clockShiftMs },
      }).on("error", () => {});
    });
    return started;
  };
  const run = async (job: Job): Promise<JobOutcome> => {
    const { timeout_s } = job.limits;
    const workers = await pool();
    const signal = timeout_s === undefined ? undefined : AbortSignal.timeout(Math.ceil(1000 * timeout_s));
    try {
      if (!closed) return await workers.run(job, { name: "runJob", signal });
    } catch (error) {
      if (signal?.aborted) {
        return {
          failure: {
            kind: "stage",
            message: `it ran past its time limit of ${timeout_s} s.`,
            remedy: "If it needs longer, raise the stage's timeout_s.",
          },
        };
      }
      if (!closed) return { failure: { kind: "stage", message: `its worker crashed: ${errorMessage(error)}` } };
    }
    // The build is being stopped, and has no use for an outcome.
    return new Promise(() => {});
  };
  return {
    describe: async (code, cacheDir) => (await pool()).run({ code, cacheDir }, { name: "describe" }),
    run,
    async close(): Promise<void> {
      closed = true;
      await (await started)?.destroy();
    },
  };
}
