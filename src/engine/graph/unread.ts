// A key that no stage reads would change nothing, and the results would look as if it had been heeded.
import { isRecord, type Path } from "../json.ts";
import type { Problem } from "../problem.ts";
import { conditionsOf } from "./conditions.ts";
import type { SchemaNode } from "./json-schema.ts";
import type { Signature } from "./modules.ts";
import { OWN_PACKAGE } from "./own-package.ts";
import { isFullCopy, type Pipeline } from "./pipeline.ts";
import type { Source } from "./sources.ts";
import { inputSchema } from "./wiring.ts";

/** A key by the names that lead to it, from the source's own. Positions in lists are left out. */
type Names = string[];

interface Reader {
  stage: string;
  names: Names;
  /** Absent for a condition, which looks no deeper. */
  input?: string;
}

const startsWith = (names: Names, start: Names): boolean => start.every((name, i) => name === names[i]);

/** Stages that are switched off count too: leaving them out was a choice. */
function readersOf({ stages }: Pipeline): Reader[] {
  return Object.entries(stages).flatMap(([stage, spec]) => {
    const namesOf = (reference: string): Names =>
      reference
        .replace(/^item(?=\.|$)/, () => spec.each ?? "")
        .split(".")
        .filter((step) => !/^\d+$/.test(step));
    const tested = [...conditionsOf(spec, "when"), ...conditionsOf(spec, "unless")].flat();
    return [
      ...[spec.each ?? "", ...tested.map(({ reference }) => reference)].map((one) => ({ stage, names: namesOf(one) })),
      ...Object.entries(spec.inputs ?? {}).map(([input, reference]) => ({ stage, input, names: namesOf(reference) })),
    ];
  });
}

/** Whether an input of this schema still holds the key once the engine has cut it to its `part`. */
function keeps(schema: SchemaNode | undefined, names: Names, onlyByName: boolean): boolean {
  if (!schema || names.length === 0) return true;
  if (schema.items) return keeps(schema.items, names, onlyByName);
  if (onlyByName && names.length === 1 && !schema.onlyNamed) return false;
  const child = schema.properties?.[names[0]];
  return child ? keeps(child, names.slice(1), onlyByName) : !schema.onlyNamed && !onlyByName;
}

/** A study's own stage may have taken a block whole long before that block gained a key. */
function isStudys({ stages, locate, file }: Pipeline, stage: string): boolean {
  return !OWN_PACKAGE.test(stages[stage].module) && locate(["stages", stage, "module"]).file === file;
}

/** Every key that the source has, parents first, and where it stands. */
function* keysIn(value: unknown, schema: SchemaNode, names: Names, path: Path): Generator<[Names, Path]> {
  if (Array.isArray(value) && schema.items) {
    for (const [index, item] of value.entries()) yield* keysIn(item, schema.items, names, [...path, index]);
  }
  for (const [name, child] of Object.entries(isRecord(value) ? value : {})) {
    const own = schema.properties?.[name];
    if (!own || own.setsParams) continue;
    yield [
      [...names, name],
      [...path, name],
    ];
    yield* keysIn(child, own, [...names, name], [...path, name]);
  }
}

/** `views` are those of the source `root`. A stage's signature is asked for only where its wiring leaves a doubt. */
export async function checkUnread(
  root: string,
  views: Source[],
  pipeline: Pipeline,
  signatureOf: (stage: string) => Promise<Signature>,
): Promise<Problem[]> {
  const readers = readersOf(pipeline);
  const isRead = async (names: Names, inKnownBlock: boolean): Promise<boolean> => {
    if (readers.some((reader) => startsWith(reader.names, names))) return true;
    for (const { stage, input, names: block } of readers) {
      if (input === undefined || !startsWith(names, block)) continue;
      const schema = inputSchema(await signatureOf(stage), input);
      if (keeps(schema, names.slice(block.length), inKnownBlock && isStudys(pipeline, stage))) return true;
    }
    return false;
  };
  const { repeat } = pipeline;
  const remedy = isFullCopy(pipeline)
    ? 'The pipeline is a copy of an older one. Run "octocal upgrade", or remove the key.'
    : "Give it to a stage as an input, or remove it.";
  const [seen, unread] = [new Set<string>(), [] as Names[]];
  const problems: Problem[] = [];
  for (const { written, schema, locate } of views) {
    if (!schema?.mayBeUnread) continue;
    for (const [names, path] of keysIn(written, schema, [root], [])) {
      const [block, key] = [names.slice(1, -1).join("."), names.slice(1).join(".")];
      if (seen.has(key) || (repeat?.source === root && names[1] === repeat.list)) continue;
      seen.add(key);
      if (schema.mayBeUnread[block]?.split(" ").includes(names[names.length - 1])) continue;
      if (unread.some((parent) => startsWith(names, parent)) || (await isRead(names, block in schema.mayBeUnread)))
        continue;
      unread.push(names);
      problems.push({ ...locate(path, "key"), message: `no stage reads ${key}, so it would be ignored.`, remedy });
    }
  }
  return problems;
}
