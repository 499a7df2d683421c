// A pipeline is a stack of files: the one that it extends, those that it includes, and last itself.
import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Snapshot } from "../cache/snapshot.ts";
import { isRecord, type Path, valueAt } from "../json.ts";
import { ProblemError, throwIfAny } from "../problem.ts";
import { readOrExplain } from "./missing-file.ts";
import { ownModule } from "./own-package.ts";
import { type PipelineSpec, pipelineSchema } from "./pipeline-schema.ts";
import { validate } from "./validate.ts";
import { type Locate, type Position, parseYamlFile, type YamlFile } from "./yaml-file.ts";

export interface Layer extends YamlFile {
  file: string;
  value: PipelineSpec;
}

const BLOCKS = ["include", "sources", "params", "stages"];

/** The weakest first. A file that is reached twice counts where it is reached first. */
export function readLayers(file: string, snapshot: Snapshot): Layer[] {
  const layers = new Map<string, Layer>();
  const visit = (path: string, written: string, from: Position, trail: string[]): void => {
    const bytes = readOrExplain(path, from, snapshot, written);
    const real = realpathSync(path);
    if (trail.includes(real)) {
      const remedy = "A pipeline cannot extend or include itself. Remove this line.";
      throw new ProblemError([{ ...from, message: `"${written}" leads back to this file.`, remedy }]);
    }
    if (layers.has(real)) return;
    const { value, locate } = parseYamlFile(path, bytes);
    // A block whose lines have all been commented out is no block.
    const filled = isRecord(value)
      ? Object.fromEntries(Object.entries(value).filter(([key, block]) => block !== null || !BLOCKS.includes(key)))
      : value;
    throwIfAny(validate(pipelineSchema, filled, locate));
    // Through JSON, so that a change alters one place even where YAML aliases share a block.
    const spec: PipelineSpec = JSON.parse(JSON.stringify(filled));
    const follow = (name: string, at: Path): void =>
      visit(ownModule(name) ?? resolve(dirname(path), name), name, locate(at), [...trail, real]);
    if (spec.extends !== undefined) follow(spec.extends, ["extends"]);
    for (const [i, name] of (spec.include ?? []).entries()) follow(name, ["include", i]);
    layers.set(real, { file: path, value: spec, locate });
  };
  visit(file, file, {}, []);
  return [...layers.values()];
}

/** Points into the strongest of the files that hold the most of a path. */
export function locateAmong(files: YamlFile[]): Locate {
  return (path, part) => {
    const depths = files.map(({ value }) =>
      path.findLastIndex((_, last) => valueAt(value, path.slice(0, last + 1)) !== undefined),
    );
    return files[depths.lastIndexOf(Math.max(...depths))].locate(path, part);
  };
}
