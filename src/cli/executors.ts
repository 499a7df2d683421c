import { localExecutor } from "../engine/run/local-executor.ts";
import type { Executor } from "../engine/task.ts";
import type { StudyOptions } from "./study.ts";

const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;

export async function executorMaker({ executor, diskWait }: StudyOptions, jobs: number): Promise<() => Executor> {
  if (executor !== "slurm") return () => localExecutor(jobs);
  const [{ SlurmExecutor }, { requireSlurm }] = await Promise.all([
    import("../engine/run/slurm/executor.ts"),
    import("../engine/run/slurm/commands.ts"),
  ]);
  await requireSlurm();
  return () => new SlurmExecutor([process.execPath, process.argv[1], "run-element"], localExecutor(1), jobs, diskWait);
}

/** On Ctrl-C, stops workers and cancels jobs before leaving. A second Ctrl-C does not wait. */
export function closeOnSignal(close: () => Promise<void>): void {
  for (const [signal, code] of Object.entries(SIGNALS)) {
    process.once(signal, () => void close().finally(() => process.exit(code)));
  }
}

export async function withExecutor<T>(make: () => Executor, work: (executor: Executor) => Promise<T>): Promise<T> {
  const executor = make();
  closeOnSignal(() => executor.close());
  return work(executor).finally(() => executor.close());
}
