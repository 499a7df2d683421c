// All that a task's key is made from, under the names that the user knows, so that two builds can be compared.

import type { Hashes } from "../cache/snapshot.ts";
import { isRecord, mapValues } from "../json.ts";
import { mapFiles, type Plan, type Task } from "../task.ts";

export interface Recipe {
  stage: string;
  code: string;
  /** Each parameter and plain input as JSON, by its dotted name. */
  settings: Record<string, string>;
  files: Hashes;
  programs: Hashes;
  /** The hash of each needed task's result, by its id. Empty for one that has none yet. */
  results: Hashes;
}

/** Blocks are opened, so that each value stands under its own dotted name. */
function flatten(name: string, value: unknown): [string, string][] {
  if (value === null) return [];
  if (isRecord(value) || (Array.isArray(value) && value.some((item) => typeof item === "object"))) {
    return Object.entries(value).flatMap(([key, child]) => flatten(`${name}.${key}`, child));
  }
  return [[name, JSON.stringify(value)]];
}

export function recipeOf(task: Task, plan: Plan, resultOf: (id: string) => string | undefined): Recipe {
  const files: Hashes = {};
  const values = mapValues(task.values, (value) =>
    mapFiles(value, ({ written, hash }) => {
      files[written] = hash;
      return null;
    }),
  );
  const settings = [
    ...flatten("params", task.params),
    ...Object.entries(values).flatMap(([input, value]) => flatten(task.origins[input].name, value)),
  ];
  return {
    stage: task.stage,
    code: plan.code[task.stage].key,
    settings: Object.fromEntries(settings),
    files,
    programs: task.programs,
    results: Object.fromEntries(
      Object.values(task.needs)
        .flat()
        .map((id) => [id, resultOf(id) ?? ""]),
    ),
  };
}
