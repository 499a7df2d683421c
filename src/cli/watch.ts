import type { Progress } from "../engine/run/scheduler.ts";
import { serveOutputs } from "../engine/watch/server.ts";
import { type Outcome, watchStudy } from "../engine/watch/watcher.ts";
import { someOf } from "./describe-change.ts";
import { closeOnSignal, executorMaker } from "./executors.ts";
import { formatProblem, formatTaskProblems } from "./messages.ts";
import { type Display, progressDisplay } from "./progress.ts";
import { buildRequest, type StudyOptions } from "./study.ts";
import { printBuild } from "./summary.ts";

export async function watchCommand(
  targets: string[],
  options: StudyOptions & { port: number; json?: boolean },
): Promise<void> {
  const request = buildRequest(targets, options);
  const makeExecutor = await executorMaker(options, request.jobs);
  const server = await serveOutputs(request.outputsDir, "report.html", options.port);
  console.error(`Watching. The report is at ${server.url} (Ctrl-C stops).`);
  let display: Display | undefined;

  const building = (): Progress => {
    display?.close();
    const terminal = progressDisplay();
    display = terminal;
    const running = new Set<string>();
    const tell = (): void => server.show({ running: someOf([...running]) });
    return {
      planned: terminal.planned,
      started(task): void {
        terminal.started(task);
        running.add(task.id);
        tell();
      },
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
    server.show({ running: [], errors });
    if ("result" in outcome) printBuild(outcome.result, request, options.json);
    else console.error(errors.join("\n"));
    console.error("Waiting for changes.");
  };

  const stop = await watchStudy(request, makeExecutor, { building, settled });
  closeOnSignal(() => {
    display?.close();
    server.close();
    return stop();
  });
}
