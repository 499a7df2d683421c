import { basename, join } from "node:path";
import type { Headline } from "../common/stage.ts";
import { plural } from "../common/text.ts";
import type { BuildRequest, BuildResult } from "../engine/build.ts";
import { recordOf } from "../engine/run/scheduler.ts";
import { EXIT, formatProblem, formatTaskProblems, printable } from "./messages.ts";
import { shownPath } from "./paths.ts";

const MAX_FILES_LISTED = 12;

function tally(tasks: BuildResult["tasks"]): string {
  const counts = (["ran", "cached", "failed", "skipped"] as const)
    .map((status) => ({ status, count: tasks.filter((task) => task.status === status).length }))
    .filter(({ status, count }) => count > 0 || status === "ran");
  return `${plural(tasks.length, "task")}: ${counts.map(({ status, count }) => `${count} ${status}`).join(", ")}.`;
}

function dryRunLines(tasks: BuildResult["tasks"]): string[] {
  const lines = tasks.flatMap((result) =>
    result.status === "skipped" ? `${result.reason === "stale" ? "would run" : "may run  "} ${result.task.id}` : [],
  );
  return [...lines, `${tasks.length - lines.length} of ${plural(tasks.length, "task")} up to date.`];
}

/** Every file if they are few, and otherwise a count for each folder. */
function fileLines(files: string[]): string[] {
  if (files.length <= MAX_FILES_LISTED) return files;
  const tops = files.map((path) => path.replace(/\/.*/, "/"));
  return [...new Set(tops)].map((top) =>
    top.endsWith("/") ? `${top} (${plural(tops.filter((other) => other === top).length, "file")})` : top,
  );
}

function headlinesOf(tasks: BuildResult["tasks"]): Headline[] {
  const all = tasks.flatMap((task) => recordOf(task)?.headlines ?? []);
  return [...all.filter(({ first }) => first), ...all.filter(({ first }) => !first)];
}

function summaryLines({ tasks, publication }: BuildResult, request: BuildRequest): string[] {
  if (request.dryRun) return dryRunLines(tasks);
  if (!publication) return [tally(tasks), `Nothing was published: ${shownPath(request.outputsDir)} is as it was.`];
  const headlines = headlinesOf(tasks);
  const width = Math.max(...headlines.map(({ label }) => label.length));
  const files = fileLines(publication.files).map((line) => `  ${line}`);
  return [
    tally(tasks),
    ...(headlines.length > 0 ? ["", ...headlines.map(({ label, text }) => `${label.padEnd(width)}  ${text}`)] : []),
    ...(files.length > 0 ? ["", `Results are in ${shownPath(request.outputsDir)}:`, ...files] : []),
  ];
}

function asJson({ tasks, publication }: BuildResult): string {
  return JSON.stringify({
    tasks: tasks.map((result) => ({
      id: result.task.id,
      stage: result.task.stage,
      status: result.status,
      ms: result.ms,
      ...(result.status === "skipped" && { reason: result.reason }),
    })),
    headlines: publication ? headlinesOf(tasks) : [],
    files: publication?.files ?? [],
  });
}

export function printProblems({ warnings, errors }: BuildResult): void {
  for (const text of [...formatTaskProblems(warnings, "warning"), ...formatTaskProblems(errors, "error")])
    console.error(text);
}

export function printBuild(result: BuildResult, request: BuildRequest, json = false): void {
  printProblems(result);
  const leftOver = fileLines(result.publication?.leftOver ?? []);
  if (leftOver.length > 0)
    console.error(printable(`warning: these are from an earlier build and may be out of date: ${leftOver.join(", ")}`));
  for (const [path, copy] of result.publication?.edited ?? []) {
    const message = `this output had been edited, and is replaced. Your version is kept beside it as ${basename(copy)}.`;
    console.error(formatProblem({ file: join(request.outputsDir, path), message }, "warning:"));
  }
  console.log(json ? asJson(result) : printable(summaryLines(result, request).join("\n")));
}

export function exitCodeOf({ tasks }: BuildResult): number {
  const failures = tasks.flatMap((task) => (task.status === "failed" ? task.failure : []));
  if (failures.length === 0) return EXIT.ok;
  return failures.every(({ kind }) => kind === "input") ? EXIT.badInput : EXIT.failed;
}
