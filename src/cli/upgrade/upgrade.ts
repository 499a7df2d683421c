import { constants, copyFileSync, existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { decodeText } from "../../common/text.ts";
import { Snapshot } from "../../engine/cache/snapshot.ts";
import { writeAtomically } from "../../engine/files.ts";
import { type Layer, readLayers } from "../../engine/graph/layers.ts";
import { ownModule } from "../../engine/graph/own-package.ts";
import { composePipeline, type Pipeline } from "../../engine/graph/pipeline.ts";
import { selectStages } from "../../engine/graph/select.ts";
import { parseYamlFile } from "../../engine/graph/yaml-file.ts";
import { isRecord, type Path, valueAt } from "../../engine/json.ts";
import { ProblemError } from "../../engine/problem.ts";
import { EDITOR_LINE, PACKAGE, renewEditorSchemas } from "../editor-schemas.ts";
import { printable } from "../messages.ts";
import { shownPath } from "../paths.ts";
import { buildRequest, type StudyOptions } from "../study.ts";
import { changesOf, type FullCopy } from "./changes.ts";
import { UserComments } from "./comments.ts";

/** The last pipeline that `init` copied whole. */
const ORIGINAL = join(PACKAGE, "src/cli/upgrade/full-copy.yaml");

function layerOf(file: string, text: string): Layer {
  return { file, ...parseYamlFile(file, Buffer.from(text)) } as Layer;
}

/** The parameters that the user left alone, and whose default has changed since. */
function movedDefaults(before: unknown, after: unknown, path: Path = []): string[] {
  if (isRecord(before))
    return Object.keys(before).flatMap((key) => movedDefaults(before[key], valueAt(after, [key]), [...path, key]));
  if (isDeepStrictEqual(before, after)) return [];
  const now = after === undefined ? "is now left unset" : `is now ${JSON.stringify(after)}`;
  return [`A default has changed: ${path.join(".")} was ${JSON.stringify(before)}, and ${now}.`];
}

/** The new text of a full copy, and what the user should know of it. */
function upgraded({ file, value }: Layer, snapshot: Snapshot): { text: string; notes: string[] } {
  const own = value as FullCopy;
  const originalText = readFileSync(ORIGINAL, "utf8");
  const original = layerOf(ORIGINAL, originalText).value as FullCopy;
  const names = Object.keys(original.stages);
  const inherited = readLayers(join(PACKAGE, "pipeline.yaml"), snapshot);
  // A copy from a checkout names modules without "octocal/". They are the user's if they are there.
  const isOriginal = (written = "", name = ""): boolean =>
    written === name
      ? !existsSync(resolve(dirname(file), written)) || realpathSync(dirname(file)) === PACKAGE
      : (ownModule(written) ?? written) === ownModule(`octocal/${name}`);
  if (!names.some((name) => own.stages[name] && isOriginal(own.stages[name].module, original.stages[name].module))) {
    const message = "this is no copy of octocal's pipeline: it has none of its stages.";
    throw new ProblemError([{ file, message, remedy: "It builds as it is, and needs no upgrade." }]);
  }
  const comments = new UserComments(decodeText(snapshot.read(file)), originalText);
  const today = composePipeline(inherited, []);
  const { spec, renamed, notes } = changesOf({
    own,
    original,
    today,
    isOriginal,
    isAnnotated: (path) => comments.follows(path),
  });
  const text = `${EDITOR_LINE}\n${comments.write(spec, renamed)}`;
  const pipeline: Pipeline = composePipeline([...inherited, layerOf(`${file} (as upgraded)`, text)], []);
  selectStages(pipeline, []);
  return { text, notes: [...notes, ...movedDefaults(own.params, pipeline.params)] };
}

function keepCopy(file: string): string {
  const { dir, name, ext } = parse(file);
  for (let count = 1; ; count++) {
    const kept = join(dir, `${name}.old${count > 1 ? `-${count}` : ""}${ext}`);
    if (existsSync(kept)) continue;
    copyFileSync(file, kept, constants.COPYFILE_EXCL);
    return kept;
  }
}

export function upgradeCommand(options: StudyOptions): void {
  const file = buildRequest([], options).pipelineFile;
  const snapshot = new Snapshot();
  const layers = readLayers(file, snapshot);
  if (layers.length > 1) {
    console.log(`${shownPath(file)} extends or includes other files already, and is left as it is.`);
    return;
  }
  // Its own faults first, with their lines.
  selectStages(composePipeline(layers, []), []);
  const { text, notes } = upgraded(layers[0], snapshot);
  for (const note of notes) console.error(printable(note));
  if (options.dryRun) {
    console.log(printable(text.trimEnd()));
    return;
  }
  const kept = keepCopy(file);
  writeAtomically([[realpathSync(file), text]]);
  renewEditorSchemas(file, true);
  console.log(
    `${shownPath(file)} now extends octocal's pipeline, with your changes. The old file is ${shownPath(kept)}.`,
  );
  console.log('Run "octocal build", and then "octocal diff" to see what has moved.');
}
