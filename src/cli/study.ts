import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import type { BuildRequest } from "../engine/build.ts";
import { ProblemError } from "../engine/problem.ts";
import { fromTyped, TYPED_IN } from "./paths.ts";

export interface StudyOptions {
  pipeline?: string;
  data?: string;
  outputs?: string;
  cache?: string;
  set?: string[];
  jobs?: number;
  executor?: "local" | "slurm";
  diskWait?: number;
  dryRun?: boolean;
  force?: boolean;
}

export function nearestPipeline(): string | undefined {
  for (const start of [TYPED_IN, process.cwd()]) {
    for (let folder = start; ; folder = dirname(folder)) {
      const path = join(folder, "pipeline.yaml");
      if (existsSync(path)) return path;
      if (dirname(folder) === folder) break;
    }
  }
  return undefined;
}

function findPipeline(): string {
  const path = nearestPipeline();
  if (path) return path;
  const remedy = "Run the command in a study's folder, or name the file with --pipeline.";
  throw new ProblemError([{ message: `there is no pipeline.yaml in ${TYPED_IN} or above it.`, remedy }]);
}

/** Folders that the user does not name lie beside the pipeline file. */
export function buildRequest(targets: string[], options: StudyOptions): BuildRequest {
  const pipelineFile = options.pipeline ? fromTyped(options.pipeline) : findPipeline();
  const folder = (given: string | undefined, standard: string): string =>
    given ? fromTyped(given) : join(dirname(pipelineFile), standard);
  return {
    pipelineFile,
    dataDir: folder(options.data, "data"),
    outputsDir: folder(options.outputs, "outputs"),
    cacheDir: folder(options.cache, ".octocal"),
    targets,
    settings: options.set ?? [],
    jobs: options.jobs ?? (options.executor === "slurm" ? Infinity : availableParallelism()),
    dryRun: options.dryRun ?? false,
    force: options.force ?? false,
  };
}
