import type { PastBuild } from "./history.ts";
import type { Recipe } from "./recipe.ts";

/** One difference between two builds' recipes for a task. A side is absent where the thing did not exist. */
export interface Change {
  kind: "file" | "setting" | "source" | "package" | "program" | "result";
  name: string;
  before?: string;
  after?: string;
}

function compare(
  kind: Change["kind"],
  before: Record<string, string> = {},
  after: Record<string, string> = {},
): Change[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .filter((name) => before[name] !== after[name])
    .map((name) => ({ kind, name, before: before[name], after: after[name] }));
}

export function changesBetween(
  before: Recipe,
  after: Recipe,
  makeUps: [before: PastBuild["makeUp"], after: PastBuild["makeUp"]],
): Change[] {
  const [old, now] = makeUps.map((makeUp) => makeUp[after.stage]);
  const code =
    before.code === after.code
      ? []
      : [...compare("source", old?.sources, now?.sources), ...compare("package", old?.packages, now?.packages)];
  return [
    ...compare("file", before.files, after.files),
    ...compare("setting", before.settings, after.settings),
    ...code,
    ...compare("program", before.programs, after.programs),
    ...compare("result", before.results, after.results).filter((change) => change.after !== ""),
  ];
}
