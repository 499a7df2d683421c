import type { Progress } from "../engine/run/scheduler.ts";
import { serveOutputs } from "../engine/watch/server.ts";
import { type Outcome, Watcher } from "../engine/watch/watcher.ts";
import { someOf } from "./describe-change.ts";
import { closeOnSignal, executorMaker } from "./executors.ts";
import { formatProblem, formatTaskProblems } from "./messages.ts";
import { type Display, progressDisplay } from "./progress.ts";
import { buildRequest, type StudyOptions } from "./study.ts";
import { printBuild } from "./summary.ts";

const REPORT = "report.html";

/** Why the published report is not that of the study as it is now. Empty if it is. */
function staleness(outcome: Outcome): string {
  const publication = "result" in outcome ? outcome.result.publication : undefined;
  if (!publication) return "the last build published nothing";
  return publication.files.includes(REPORT) ? "" : "the watched stages do not make it";
}

export async function watchCommand(
  targets: string[],
  options: StudyOptions & { port: number; json?: boolean },
): Promise<void> {
  const request = buildRequest(targets, options);
  const makeExecutor = await executorMaker(options, request.jobs);
  const server = await serveOutputs(request.outputsDir, REPORT, options.port);
  console.error(`Watching. The report is at ${server.url} (Ctrl-C stops).`);
  let display: Display | undefined;

  const building = (): Progress => {
    display?.close();
    const terminal = progressDisplay();
    display = terminal;
    const running = new Set<string>();
    const tell = (): void => server.show({ running: someOf([...running]), stale: "a build is under way" });
    return {
      planned: terminal.planned,
      started(task): void {
        terminal.started(task);
        running.add(task.id);
        tell();
      },
      pending: terminal.pending,
      finished(result): void {
        terminal.finished(result);
        if (running.delete(result.task.id)) tell();
      },
    };
  };
  const settled = (outcome: Outcome): void => {
    display?.close();
    const errors =
      "problems" in outcome
        ? outcome.problems.map((problem) => formatProblem(problem))
        : formatTaskProblems(outcome.result.errors, "error");
    server.published();
    server.show({ running: [], errors, stale: staleness(outcome) });
    if ("result" in outcome) printBuild(outcome.result, request, options.json);
    else console.error(errors.join("\n"));
    console.error("Waiting for changes.");
  };

  const watcher = new Watcher(request, makeExecutor, { building, settled });
  closeOnSignal(() => {
    display?.close();
    server.close();
    return watcher.close();
  });
}
