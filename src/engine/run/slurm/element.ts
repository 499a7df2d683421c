// What one element of a job array does on its node. Job and outcome pass through the shared disk.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../files.ts";
import type { Job } from "../../task.ts";
import { localExecutor } from "../local-executor.ts";

export const jobFile = (folder: string, index: number): string => join(folder, `${index}.job`);
export const outcomeFile = (folder: string, index: number): string => join(folder, `${index}.outcome`);

export async function runElement(folder: string, index: number): Promise<void> {
  const job: Job = JSON.parse(readFileSync(jobFile(folder, index), "utf8"));
  const executor = localExecutor(1);
  const outcome = await executor.run(job).finally(() => executor.close());
  writeAtomically([[outcomeFile(folder, index), JSON.stringify(outcome)]]);
}
