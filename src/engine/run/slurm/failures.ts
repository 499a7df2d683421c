// Why a job on Slurm gives no result, and what to do about it.
import { readIfPresent } from "../../files.ts";
import type { JobOutcome } from "../../task.ts";

export const failure = (message: string, remedy: string): JobOutcome => ({
  failure: { kind: "stage", message, remedy },
});

/**
 * Reasons for pending that no waiting clears, as the request itself is over a limit. Not among them are
 * PartitionNodeLimit, which drained nodes cause too, and InvalidAccount, which a cluster without accounting may show.
 */
const HOPELESS: [reason: RegExp, remedy: string][] = [
  [
    /^(PartitionTimeLimit|(QOS|Assoc)MaxWallDurationPerJobLimit)$/,
    "Lower the stage's resources.time_min, or choose another resources.partition.",
  ],
  [
    /^(PartitionConfig|BadConstraints|MaxMemPerLimit|QOSMin\w+|(QOS|Assoc)Max\w+Per(Job|Node)(Limit)?)$/,
    "Lower the stage's resources.time_min, cpus or memory_mb to the limits, or choose another resources.partition.",
  ],
  [/^(AccountNotAllowed|QOSNotAllowed|InvalidQOS)$/, "Choose another resources.account or resources.partition."],
];

/** Undefined if the job may still start. */
export function neverStarts(id: string, reason: string): JobOutcome | undefined {
  const [, remedy] = HOPELESS.find(([pattern]) => pattern.test(reason)) ?? [];
  return remedy ? failure(`Slurm job ${id} would never start: ${reason}`, remedy) : undefined;
}

export function lostOutcome(id: string, state: string, logFile: string): JobOutcome {
  const log = readIfPresent(logFile)?.toString().trim().split("\n").slice(-2).join("; ");
  const remedies: Record<string, string> = {
    OUT_OF_MEMORY: "Raise the stage's resources.memory_mb.",
    TIMEOUT: "Raise the stage's resources.time_min.",
  };
  // Without control groups, Slurm reports a job that it killed for its memory only in the log.
  const remedy = remedies[/memory|oom/i.test(log ?? "") ? "OUT_OF_MEMORY" : state];
  return failure(
    `Slurm job ${id} left no result: ${state}${log ? ` (${log})` : ""}`,
    remedy ??
      "Build again. The cache, the study and Node must be on a disk that the nodes share; if it is slow, raise --disk-wait.",
  );
}
