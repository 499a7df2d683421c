import type { BuildRequest, BuildResult } from "../engine/build.ts";
import { Snapshot } from "../engine/cache/snapshot.ts";
import { settledResult } from "../engine/settled.ts";
import { buildRequest, type StudyOptions } from "./study.ts";
import { exitCodeOf, printBuild } from "./summary.ts";

async function runBuild(request: BuildRequest, options: StudyOptions, snapshot: Snapshot): Promise<BuildResult> {
  // Loaded late, so that a build with nothing to do does not pay for them.
  const [{ build }, { executorMaker, withExecutor }, { progressDisplay }, { renewEditorSchemas }] = await Promise.all([
    import("../engine/build.ts"),
    import("./executors.ts"),
    import("./progress.ts"),
    import("./editor-schemas.ts"),
  ]);
  if (!request.dryRun) renewEditorSchemas(request.pipelineFile);
  const makeExecutor = await executorMaker(options, request.jobs);
  const display = progressDisplay();
  return withExecutor(makeExecutor, (executor) => build(request, executor, display, snapshot)).finally(display.close);
}

export async function buildCommand(targets: string[], options: StudyOptions & { json?: boolean }): Promise<number> {
  const request = buildRequest(targets, options);
  const snapshot = new Snapshot();
  const result = settledResult(request, snapshot) ?? (await runBuild(request, options, snapshot));
  printBuild(result, request, options.json);
  return exitCodeOf(result);
}
