// What a dotted name in the pipeline points to.
import { suggest } from "../../common/suggest.ts";
import { compareText } from "../../common/text.ts";
import { isRecord, type Path, valueAt } from "../json.ts";
import { ProblemError } from "../problem.ts";
import { childSchema } from "./json-schema.ts";
import type { Pipeline } from "./pipeline.ts";
import type { Source } from "./sources.ts";
import type { Position } from "./yaml-file.ts";

export interface Pointer {
  source: Source;
  path: Path;
  /** What the source's schema puts in place of an absent value. */
  fallback?: unknown;
}

export interface Item extends Pointer {
  id: string;
}

/** Where a reference may start: the sources, `params`, and within a task its `item`. */
export type Roots = Record<string, Pointer>;

const MAX_COUNT = 100_000;

/** An optional key may be absent, but a key that the schema does not know is a typo. */
export function follow(reference: string, roots: Roots, position: () => Position): Pointer {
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
  return { source, path, fallback: schema?.default };
}

/** Sorted by id, so that the order in the file changes no key. */
export function itemsOf(stage: string, each: string, pipeline: Pipeline, roots: Roots): Item[] {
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

export function taskId(stage: string, item?: string): string {
  return item === undefined ? stage : `${stage}:${item}`;
}
