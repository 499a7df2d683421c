// Turns a stage into its tasks: one for each item, with its inputs looked up.

import type { Snapshot } from "../cache/snapshot.ts";
import { isRecord, sortKeys, valueAt } from "../json.ts";
import { type Problem, throwIfAny } from "../problem.ts";
import { isFileRef, type Task } from "../task.ts";
import { type Choice, delivers } from "./conditions.ts";
import type { SchemaNode } from "./json-schema.ts";
import type { Signature } from "./modules.ts";
import { isFullCopy } from "./pipeline.ts";
import { follow, type Item, taskId } from "./references.ts";
import { validate } from "./validate.ts";
import { gathers, inputSchema, isRequired } from "./wiring.ts";
import type { Position } from "./yaml-file.ts";

export interface Scope extends Choice {
  snapshot: Snapshot;
}

/** Without the keys that the stage does not read, so that changing one of those reruns nothing. */
function namedPart(value: unknown, schema: SchemaNode | undefined): unknown {
  if (!schema || isFileRef(value)) return value;
  if (Array.isArray(value)) return value.map((item) => namedPart(item, schema.items));
  if (!isRecord(value)) return value;
  const kept = Object.entries(value).filter(([name]) => !schema.onlyNamed || schema.properties?.[name]);
  return Object.fromEntries(kept.map(([name, child]) => [name, namedPart(child, schema.properties?.[name])]));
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
    const upstream = scope.items.get(reference);
    if (upstream) {
      if (!delivers(reference, stage, item, scope)) continue;
      const paired = pipeline.stages[reference].each === undefined ? undefined : item?.id;
      task.needs[input] = gathers(pipeline, stage, reference)
        ? Array.from(upstream.keys(), (id) => taskId(reference, id))
        : taskId(reference, paired);
      continue;
    }
    const position = (): Position => pipeline.locate(["stages", stage, "inputs", input]);
    const { source, path, fallback } = follow(reference, item ? { ...scope.roots, item } : scope.roots, position);
    const written =
      fallback === undefined ? valueAt(source.written, path) : (valueAt(source.written, path) ?? fallback);
    task.origins[input] = {
      name: reference.replace(/^item\b/, () => `${spec.each}.${item?.id}`),
      file: source.file,
      path: source.inFile?.(path) ?? path,
    };
    if (written !== undefined) {
      const misfits = validate(inputSchema(signature, input) ?? {}, written, source.locate, path);
      // A source has passed its own schema, so the fault is in the wiring.
      const remedy = `Check that "${reference}" is what ${spec.module} means by "${input}".`;
      problems.push(
        ...(source.schema ? misfits.slice(0, 1).map(({ message }) => ({ ...position(), message, remedy })) : misfits),
      );
      task.values[input] = sortKeys(
        namedPart(valueAt(source.resolved, path) ?? written, inputSchema(signature, input)),
      );
    } else if (isRequired(signature, input)) {
      problems.push({
        ...source.locate(path),
        message: `stage "${stage}" needs ${path.join(".")}.`,
        remedy: isFullCopy(pipeline)
          ? 'Add that key. If the campaign has no use for it, run "octocal upgrade".'
          : "Add that key.",
      });
    }
  }
  throwIfAny(problems);
  return task;
}

export function expandStage(stage: string, signature: Signature, scope: Scope): Task[] {
  return Array.from(scope.items.get(stage)?.values() ?? [], (item) => makeTask(stage, signature, scope, item));
}
