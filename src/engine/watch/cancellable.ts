import type { Code, Control, Executor, Job, JobOutcome, Limits } from "../task.ts";

/** One build's use of an executor, which an edit can cut short. */
export class Cancellable implements Executor {
  private readonly executor: Executor;
  /** With the key of the task, once it has started. */
  private readonly running = new Map<AbortController, string | undefined>();
  private halted = false;

  constructor(executor: Executor) {
    this.executor = executor;
  }

  private async track<T>(call: (controller: AbortController) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    this.running.set(controller, undefined);
    return call(controller).finally(() => this.running.delete(controller));
  }

  async describe(code: Code, cacheDir: string, limits: Limits): Promise<unknown> {
    if (this.halted) throw new Error("an edit has cancelled the build");
    return this.track(({ signal }) => this.executor.describe(code, cacheDir, limits, signal));
  }

  async run(job: Job, control?: Control): Promise<JobOutcome> {
    if (this.halted) return { cancelled: true };
    return this.track((controller) => {
      const started = (): void => {
        this.running.set(controller, job.key);
        control?.started?.();
      };
      return this.executor.run(job, { ...control, started, signal: controller.signal });
    });
  }

  /** Starts nothing more, and stops loading modules. Running tasks go on. */
  halt(): void {
    this.halted = true;
    for (const [controller, key] of this.running) if (key === undefined) controller.abort();
  }

  cancelAllBut(keys: Set<string | undefined>): void {
    for (const [controller, key] of this.running) if (!keys.has(key)) controller.abort();
  }

  close(): Promise<void> {
    return this.executor.close();
  }
}
