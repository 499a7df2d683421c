// The three Slurm programs that the executor uses. zx quotes every argument.
import { $ } from "zx/core";
import { ProblemError } from "../../problem.ts";
import type { Resources } from "../../task.ts";

const run = $({ nothrow: true, quiet: true, timeout: "30s" });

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

/** The state of each element that Slurm still knows, by "job_index". Undefined if Slurm does not answer. */
export async function elementStates(name: string): Promise<Map<string, string> | undefined> {
  const { ok, stdout } = await run`squeue --noheader --array --states=all --name=${name} --format=${"%i %T"}`;
  return ok ? new Map(stdout.split("\n").map((line) => line.trim().split(" ") as [string, string])) : undefined;
}

export async function cancelAll(name: string): Promise<void> {
  await run`scancel --name=${name}`;
}
