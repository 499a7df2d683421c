import type { Code, Control, Executor, Job, JobOutcome, Limits } from "../task.ts";

/** One build's use of an executor, which an edit can cut short. */
export class Cancellable implements Executor {
  private readonly executor: Executor;
  private readonly running = new Map<AbortController, string | undefined>();
  private halted = false;

  constructor(executor: Executor) {
    this.executor = executor;
  }

  private async track<T>(key: string | undefined, call: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    this.running.set(controller, key);
    return call(controller.signal).finally(() => this.running.delete(controller));
  }

  async describe(code: Code, cacheDir: string, limits: Limits): Promise<unknown> {
    if (this.halted) throw new Error("an edit has cancelled the build");
    return this.track(undefined, (signal) => this.executor.describe(code, cacheDir, limits, signal));
  }

  async run(job: Job, control?: Control): Promise<JobOutcome> {
    if (this.halted) return { cancelled: true };
    return this.track(job.key, (signal) => this.executor.run(job, { ...control, signal }));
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
