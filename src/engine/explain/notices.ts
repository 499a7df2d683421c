import { readIfPresent } from "../files.ts";
import type { Locate } from "../graph/yaml-file.ts";
import { valueAt } from "../json.ts";
import type { Problem } from "../problem.ts";
import { isFileRef, type Origin, type Plan, type Task, type TaskNotice } from "../task.ts";

function originOf(
  [input, ...rest]: NonNullable<TaskNotice["key"]>,
  task: Task,
  plan: Plan,
): Omit<Origin, "name"> | undefined {
  if (input === "params") return { file: plan.pipelineFile, path: [input, ...rest] };
  const gathered = task.origins[[input, ...rest.slice(0, 2)].join(".")];
  if (gathered) return { file: gathered.file, path: [...gathered.path, ...rest.slice(2)] };
  const origin = task.origins[input];
  return origin && { file: origin.file, path: [...origin.path, ...rest] };
}

/** Gives tasks' notices their file, line and column in the study as it lies now. */
export function noticePlacer(plan: Plan): (notice: TaskNotice, task: Task) => Promise<Problem> {
  const locators = new Map<string, Locate>();
  return async ({ message, remedy, file, line, key }, task) => {
    const reference = file && valueAt(task.values, file);
    if (isFileRef(reference)) return { file: reference.$path, line, message, remedy };
    const override = key && plan.overrides.findLast(({ path }) => path.every((step, i) => step === String(key[i])));
    if (override) return { file: override.file, line: override.line, column: override.column, message, remedy };
    const origin = key && originOf(key, task, plan);
    if (!origin) return { message, remedy };
    try {
      // Loaded late: a build with nothing to do or say needs no YAML parser.
      const [{ parseYamlFile }, { locateAmong }] = await Promise.all([
        import("../graph/yaml-file.ts"),
        import("../graph/layers.ts"),
      ]);
      const files = origin.file === plan.pipelineFile ? plan.pipelineFiles : [origin.file];
      const locate =
        locators.get(origin.file) ??
        locateAmong(files.map((path) => parseYamlFile(path, readIfPresent(path) ?? Buffer.of())));
      locators.set(origin.file, locate);
      return { ...locate(origin.path), message, remedy };
    } catch {
      // The file has been edited since it was planned.
      return { file: origin.file, message, remedy };
    }
  };
}
