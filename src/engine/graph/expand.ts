// Turns a stage into its tasks: one for each item, with its inputs looked up.

import { suggest } from "../../common/suggest.ts";
import { compareText } from "../../common/text.ts";
import type { Snapshot } from "../cache/snapshot.ts";
import { isRecord, type Path, sortKeys, valueAt } from "../json.ts";
import { type Problem, ProblemError, throwIfAny } from "../problem.ts";
import type { Task } from "../task.ts";
import { childSchema } from "./json-schema.ts";
import type { Signature } from "./modules.ts";
import type { Pipeline } from "./pipeline.ts";
import type { Source } from "./sources.ts";
import { validate } from "./validate.ts";
import { gathers } from "./wiring.ts";
import type { Position } from "./yaml-file.ts";

interface Pointer {
  source: Source;
  path: Path;
}

interface Item extends Pointer {
  id: string;
}

export interface Scope {
  pipeline: Pipeline;
  snapshot: Snapshot;
  /** Where a reference may start: the sources and `params`. */
  roots: Record<string, Pointer>;
  /** The ids of each expanded stage's tasks. */
  taskIds: Map<string, string[]>;
}

const MAX_COUNT = 100_000;

/** An optional key may be absent, but a key that the schema does not know is a typo. */
function follow(reference: string, roots: Scope["roots"], position: () => Position): Pointer {
  const [root, ...steps] = reference.split(".");
  const { source } = roots[root];
  const path = [...roots[root].path, ...steps];
  let { schema } = source;
  for (const [depth, step] of path.entries()) {
    const parent = valueAt(source.written, path.slice(0, depth));
    const child = schema && childSchema(schema, step);
    if (schema ? !child : valueAt(parent, [step]) === undefined) {
      const known = Object.keys(schema ? (schema.properties ?? {}) : isRecord(parent) ? parent : {});
      const message = `"${reference}" leads nowhere: there is no "${step}".`;
      throw new ProblemError([{ ...position(), message, remedy: suggest(String(step), known) }]);
    }
    schema = child;
  }
  return { source, path };
}

/** Sorted by id, so that the order in the file changes no key. */
function itemsOf(stage: string, each: string, { pipeline, roots }: Scope): Item[] {
  const position = (): Position => pipeline.locate(["stages", stage, "each"]);
  const { source, path } = follow(each, roots, position);
  const entries = valueAt(source.written, path) ?? [];
  if (typeof entries === "number" && Number.isInteger(entries) && entries >= 0 && entries <= MAX_COUNT) {
    return Array.from({ length: entries }, (_, i) => ({
      id: String(i + 1),
      source: { ...source, written: i + 1, resolved: i + 1, schema: undefined },
      path: [],
    }));
  }
  if (!Array.isArray(entries)) {
    throw new ProblemError([
      {
        ...position(),
        message: `"${each}" is not a list.`,
        remedy: 'Name a list or a whole number, or remove "each".',
      },
    ]);
  }
  const items = new Map<string, Item>();
  for (const [index, entry] of entries.entries()) {
    const id: unknown = isRecord(entry) ? entry.id : entry;
    const at = [...path, index];
    const unnamed = id === undefined || typeof id === "object";
    if (unnamed || (isRecord(entry) && items.has(String(id)))) {
      const message = unnamed ? 'this item has no "id".' : `the id "${id}" is used twice.`;
      throw new ProblemError([
        { ...source.locate([...at, "id"]), message, remedy: "Give each item an id of its own." },
      ]);
    }
    items.set(String(id), { id: String(id), source, path: at });
  }
  return [...items.values()].sort((a, b) => compareText(a.id, b.id));
}

function taskId(stage: string, item?: string): string {
  return item === undefined ? stage : `${stage}:${item}`;
}

function makeTask(stage: string, signature: Signature, scope: Scope, item?: Item): Task {
  const { pipeline } = scope;
  const spec = pipeline.stages[stage];
  const params = Object.fromEntries((spec.params ?? []).map((name) => [name, sortKeys(pipeline.params[name])]));
  const programs = Object.fromEntries((signature.programs ?? []).map((name) => [name, scope.snapshot.program(name)]));
  const task: Task = {
    id: taskId(stage, item?.id),
    stage,
    item: item?.id,
    params,
    programs,
    values: {},
    origins: {},
    needs: {},
  };
  const problems: Problem[] = [];
  for (const [input, reference] of Object.entries(spec.inputs ?? {})) {
    if (reference === "provenance") {
      task.provenance = input;
      continue;
    }
    const upstream = scope.taskIds.get(reference);
    if (upstream) {
      const paired = pipeline.stages[reference].each === undefined ? undefined : item?.id;
      task.needs[input] = gathers(pipeline, stage, reference) ? upstream : taskId(reference, paired);
      continue;
    }
    const position = (): Position => pipeline.locate(["stages", stage, "inputs", input]);
    const { source, path } = follow(reference, item ? { ...scope.roots, item } : scope.roots, position);
    const written = valueAt(source.written, path);
    task.origins[input] = {
      name: reference.replace(/^item\b/, () => `${spec.each}.${item?.id}`),
      file: source.file,
      path,
    };
    if (written !== undefined) {
      const misfits = validate(childSchema(signature.inputs, input) ?? {}, written, source.locate, path);
      // A source has passed its own schema, so the fault is in the wiring.
      const remedy = `Check that "${reference}" is what ${spec.module} means by "${input}".`;
      problems.push(
        ...(source.schema ? misfits.slice(0, 1).map(({ message }) => ({ ...position(), message, remedy })) : misfits),
      );
      task.values[input] = sortKeys(valueAt(source.resolved, path));
    } else if (signature.inputs.required?.includes(input)) {
      problems.push({
        ...source.locate(path),
        message: `stage "${stage}" needs ${path.join(".")}.`,
        remedy: "Add that key.",
      });
    }
  }
  throwIfAny(problems);
  return task;
}

export function expandStage(stage: string, signature: Signature, scope: Scope): Task[] {
  const { each } = scope.pipeline.stages[stage];
  const items = each === undefined ? [undefined] : itemsOf(stage, each, scope);
  return items.map((item) => makeTask(stage, signature, scope, item));
}
