// What a user changed in a full copy of the pipeline, written as changes to today's.
import { isDeepStrictEqual } from "node:util";
import type { Pipeline } from "../../engine/graph/pipeline.ts";
import type { PipelineSpec, StageEntry } from "../../engine/graph/pipeline-schema.ts";
import { isRecord, mapValues, type Path, valueAt } from "../../engine/json.ts";

type Block = Record<string, unknown>;

/** A pipeline in one file, every stage written out. */
export type FullCopy = Omit<PipelineSpec, "stages"> & { stages: Record<string, StageEntry> };

export interface Comparison {
  own: FullCopy;
  /** What `own` was copied from. */
  original: FullCopy;
  today: Pipeline;
  /** Whether a module or schema of the study's is the one that the original names. */
  isOriginal(written: string | undefined, original: string | undefined): boolean;
  /** Whether the user wrote a comment on this value, and so meant it. */
  isAnnotated(path: Path): boolean;
}

export interface Changes {
  spec: Block;
  /** New names of the user's stages, where the package has taken the old ones. */
  renamed: Record<string, string>;
  notes: string[];
}

const isEmpty = (value: unknown): boolean => isRecord(value) && Object.keys(value).length === 0;
const withoutBlanks = (block: Block): Block =>
  Object.fromEntries(Object.entries(block).filter(([, value]) => value !== undefined && !isEmpty(value)));
const removalsOf = (block: unknown): Block => mapValues(isRecord(block) ? block : {}, () => null);

/** Changed keys with their values, and `null` for removed ones that `today` would bring back. */
function blockChanges(own: Block, original: Block, today: unknown, isKept = (_: Path): boolean => false): Block {
  const changes = Object.keys({ ...own, ...original }).flatMap((key): [string, unknown][] => {
    const [mine, theirs, now] = [own, original, today].map((block) => valueAt(block, [key]));
    if (mine === undefined) return now === undefined ? [] : [[key, null]];
    if (!isRecord(mine) || !isRecord(theirs))
      return isDeepStrictEqual(mine, theirs) && !isKept([key]) ? [] : [[key, mine]];
    const inner = blockChanges(mine, theirs, now, (path) => isKept([key, ...path]) || isKept([key]));
    return isEmpty(inner) ? [] : [[key, inner]];
  });
  return Object.fromEntries(changes);
}

function stageChanges(name: string, own: StageEntry, { original, today, isOriginal }: Comparison): Block {
  const [before, now] = [valueAt(original.stages, [name]) as StageEntry | undefined, today.stages[name]];
  if (!before) return own;
  // With both a module and inputs, an entry replaces the package's stage whole.
  if (!now || !isOriginal(own.module, before.module)) return { ...own, inputs: own.inputs ?? {} };
  const [mine, theirs] = [own.params ?? [], before.params ?? []];
  const params = [...new Set([...(now.params ?? []).filter((block) => !theirs.includes(block)), ...mine])];
  const { module, inputs = {}, ...rest } = own;
  return withoutBlanks({
    ...rest,
    each: own.each === before.each ? undefined : own.each,
    inputs: blockChanges(inputs, before.inputs ?? {}, now.inputs),
    params: isDeepStrictEqual(mine.toSorted(), theirs.toSorted()) ? undefined : params,
  });
}

function newNames({ own, original, today }: Comparison): Record<string, string> {
  const isTaken = (name: string): boolean => Object.hasOwn(today.stages, name) || Object.hasOwn(own.stages, name);
  const free = (name: string): string => (isTaken(name) ? free(`own-${name}`) : name);
  const clashing = Object.keys(own.stages).filter(
    (name) => !Object.hasOwn(original.stages, name) && Object.hasOwn(today.stages, name),
  );
  return Object.fromEntries(clashing.map((name) => [name, free(name)]));
}

export function changesOf(comparison: Comparison): Changes {
  const { own, original, today, isOriginal, isAnnotated } = comparison;
  const renamed = newNames(comparison);
  const nameOf = (name: string): string => (valueAt(renamed, [name]) as string | undefined) ?? name;
  const notes = Object.entries(renamed).map(
    ([name, to]) => `Your stage "${name}" is now "${to}": octocal has one of that name.`,
  );
  const stages: Block = {};
  for (const [name, entry] of Object.entries(own.stages)) {
    const rewired = entry.inputs ? { ...entry, inputs: mapValues(entry.inputs, nameOf) } : entry;
    stages[nameOf(name)] = stageChanges(name, rewired, comparison);
  }
  for (const name of Object.keys(original.stages))
    if (!Object.hasOwn(own.stages, name) && Object.hasOwn(today.stages, name)) stages[name] = "off";

  const [ownParams = {}, originalParams = {}] = [own.params, original.params];
  // A block that went with its stages may stay: they are switched off.
  const params = blockChanges(ownParams, originalParams, today.params, (path) => isAnnotated(["params", ...path]));
  for (const [name, value] of Object.entries(params)) {
    if (value === null) delete params[name];
    if (Object.hasOwn(originalParams, name) || !Object.hasOwn(today.params, name)) continue;
    // The user's module asks for the block by name, so the package's stages of that name give way.
    if (isRecord(value)) params[name] = { ...removalsOf(today.params[name]), ...value };
    const readers = Object.keys(today.stages).filter((stage) => today.stages[stage].params?.includes(name));
    for (const stage of readers) stages[stage] = "off";
    notes.push(
      `octocal has its own parameter "${name}". Until you rename yours, these are off: ${readers.join(", ")}.`,
    );
  }
  const sources = Object.entries(own.sources ?? {}).filter(([name, { file, schema }]) => {
    const before = original.sources?.[name];
    return file !== before?.file || !isOriginal(schema, before.schema);
  });
  const changes = withoutBlanks({ sources: Object.fromEntries(sources), params, stages: withoutBlanks(stages) });
  return { spec: { format: 1, extends: "octocal/pipeline.yaml", ...changes }, renamed, notes };
}
