import { join } from "node:path";
import { formatProblem } from "../../src/cli/messages.ts";
import { buildRequest } from "../../src/cli/study.ts";
import { build } from "../../src/engine/build.ts";
import { Store } from "../../src/engine/cache/store.ts";
import { ProblemError } from "../../src/engine/problem.ts";
import { loadCode } from "../../src/engine/run/load-code.ts";
import { runJob } from "../../src/engine/run/run-job.ts";

/** Starts no process and no thread, which is most of what a small study costs. */
const executor = {
  describe: async (code, cacheDir) => JSON.parse(JSON.stringify(await loadCode(code, new Store(cacheDir)))),
  run: runJob,
  close: async () => {},
};

export async function buildHere(folder, changes = {}) {
  const request = { ...buildRequest([], { pipeline: join(folder, "pipeline.yaml") }), ...changes };
  const { tasks, warnings, errors } = await build(request, executor);
  const problems = [...warnings, ...errors].map((problem) => formatProblem(problem)).join("\n");
  return { ids: tasks.map(({ task }) => task.id), tasks, problems };
}

/** What the user is told of a study that cannot be planned. */
export function refusalOf(folder, changes = {}) {
  return buildHere(folder, { dryRun: true, ...changes }).then(
    () => "it was accepted",
    (error) => {
      if (error instanceof ProblemError) return error.problems.map((problem) => formatProblem(problem)).join("\n");
      throw error;
    },
  );
}
