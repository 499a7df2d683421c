import { plural } from "../common/text.ts";
import { Store } from "../engine/cache/store.ts";
import { readBuild, readHistory } from "../engine/explain/history.ts";
import { type Explanation, explain } from "../engine/explain/why.ts";
import { outdatedOutputs } from "../engine/publish/publish.ts";
import { describeChange, someOf } from "./describe-change.ts";
import { printable } from "./messages.ts";
import { buildRequest, type StudyOptions } from "./study.ts";
import { surveyStudy } from "./survey.ts";

function reasons({ state, cause, changes, waitsOn }: Explanation): string[] {
  const own = cause === "new" ? ["the last build had no such task"] : someOf(changes.map(describeChange), 20);
  if (state === "waiting") return [...own, `it waits on ${someOf(waitsOn).join(", ")}`];
  if (cause === "evicted") return ["its result is missing from the cache, or damaged"];
  return own.length > 0
    ? own
    : ["its inputs are wired differently, or a task before it has other settings or warnings"];
}

export async function whyCommand(targets: string[], options: StudyOptions & { json?: boolean }): Promise<void> {
  const request = buildRequest(targets, options);
  const found = await surveyStudy(request);
  const store = new Store(request.cacheDir);
  const explanations = explain(found, readBuild(store, readHistory(store, request.outputsDir)?.last));
  const outputs = outdatedOutputs(found.tasks, request.outputsDir);
  if (options.json) {
    console.log(JSON.stringify({ tasks: explanations, outputs }));
    return;
  }
  const lines = explanations.flatMap((one) => {
    const [heading, why] = [`${one.id} ${one.state === "stale" ? "would run" : "may run"}:`, reasons(one)];
    return why.length === 1 ? `${heading} ${why[0]}` : [heading, ...why.map((reason) => `  ${reason}`)];
  });
  if (outputs.length > 0) lines.push(`These outputs would be restored from the cache: ${someOf(outputs).join(", ")}`);
  lines.push(`${found.tasks.length - explanations.length} of ${plural(found.tasks.length, "task")} up to date.`);
  console.log(printable(lines.join("\n")));
}
