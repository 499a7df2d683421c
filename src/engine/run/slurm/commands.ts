// The three Slurm programs that the executor uses. zx quotes every argument.
import { $ } from "zx/core";
import { ProblemError } from "../../problem.ts";
import type { Resources } from "../../task.ts";

/** These would filter the queue that we see and the jobs that we cancel, or hold sbatch until its jobs end. */
const MEDDLING = /^(SQUEUE_|SCANCEL_|SBATCH_WAIT$)/;

const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !MEDDLING.test(name)));
const run = $({ env, nothrow: true, quiet: true, timeout: "30s" });

export async function requireSlurm(): Promise<void> {
  if ((await run`command -v sbatch`).ok) return;
  throw new ProblemError([
    {
      file: "--executor slurm",
      message: "there is no sbatch on the PATH.",
      remedy: "Run on the cluster's login node, or use --executor local.",
    },
  ]);
}

function resourceOptions({ cpus, memory_mb, time_min, partition, account }: Resources): string[] {
  const options = { "cpus-per-task": cpus, mem: memory_mb && `${memory_mb}M`, time: time_min, partition, account };
  return Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : `--${name}=${value}`));
}

/** Submits an array in `folder`, and returns its job id. Each element gets its index as the command's last argument. */
export async function submitArray(
  name: string,
  folder: string,
  size: number,
  resources: Resources,
  command: string[],
): Promise<string> {
  const script = `#!/usr/bin/env bash\nexec ${command.map((word) => $.quote?.(word)).join(" ")} "$SLURM_ARRAY_TASK_ID"\n`;
  const options = [
    `--job-name=${name}`,
    `--array=0-${size - 1}`,
    `--chdir=${folder}`,
    `--output=${folder.replaceAll("%", "%%")}/%a.log`,
    "--no-requeue",
    ...resourceOptions(resources),
  ];
  const { ok, stdout, stderr } = await run({ input: script })`sbatch --parsable ${options}`;
  if (!ok) throw new Error(stderr.trim().replaceAll("\n", "; ") || "sbatch did not answer");
  return stdout.trim().split(";")[0];
}

export interface ElementState {
  state: string;
  reason: string;
}

/** Each element that Slurm still knows, in hidden partitions too, by "job_index". Undefined if Slurm does not answer. */
export async function elementStates(name: string): Promise<Map<string, ElementState> | undefined> {
  const { ok, stdout } = await run`squeue --noheader --all --array --states=all --name=${name} --format=${"%i %T %r"}`;
  const rows = stdout.split("\n").map((line) => line.trim().split(" "));
  return ok ? new Map(rows.map(([id, state, ...words]) => [id, { state, reason: words.join(" ") }])) : undefined;
}

export async function cancel(ids: string[]): Promise<void> {
  await run`scancel ${ids}`;
}

export async function cancelAll(name: string): Promise<void> {
  await run`scancel --name=${name}`;
}
