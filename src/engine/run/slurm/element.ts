// What one element of a job array does on its node. Job and outcome pass through the shared disk.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Store } from "../../cache/store.ts";
import { writeAtomically } from "../../files.ts";
import { ProblemError } from "../../problem.ts";
import type { Job } from "../../task.ts";
import { localExecutor } from "../local-executor.ts";

export const jobFile = (folder: string, index: number): string => join(folder, `${index}.job`);
export const outcomeFile = (folder: string, index: number): string => join(folder, `${index}.outcome`);

const RETRY_MS = 250;

/** Undefined while the shared disk does not show the file whole. */
export function readMessage<T>(path: string): T | undefined {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return undefined;
  }
}

/** Whether this machine sees the objects yet. */
export function areVisible(hashes: string[], cacheDir: string): boolean {
  const store = new Store(cacheDir);
  return hashes.every((hash) => existsSync(store.path("objects", hash)));
}

async function visibleJob(path: string, diskWaitMs: number): Promise<Job> {
  for (const untilMs = Date.now() + diskWaitMs; ; await setTimeout(RETRY_MS)) {
    const job = readMessage<Job>(path);
    const late = Date.now() > untilMs;
    if (job && (late || areVisible([job.code.bundle, ...Object.values(job.results).flat()], job.cacheDir))) return job;
    if (late) throw new ProblemError([{ file: path, message: "this node does not see the file." }]);
  }
}

export async function runElement(folder: string, index: number, diskWaitMs: number): Promise<void> {
  const job = await visibleJob(jobFile(folder, index), diskWaitMs);
  const executor = localExecutor(1);
  const outcome = await executor.run(job).finally(() => executor.close());
  writeAtomically([[outcomeFile(folder, index), JSON.stringify(outcome)]]);
}
