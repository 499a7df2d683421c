import { dirname } from "node:path";
import { parse } from "yaml";
import { suggest } from "../../common/suggest.ts";
import type { Snapshot } from "../cache/snapshot.ts";
import { isRecord, type Path, valueAt } from "../json.ts";
import { ProblemError } from "../problem.ts";
import type { Override } from "../task.ts";
import { type Layer, locateAmong, readLayers } from "./layers.ts";
import { mergeParams, mergeStages } from "./merge.ts";
import { OWN_PACKAGE } from "./own-package.ts";
import type { SourceSpec, StageSpec } from "./pipeline-schema.ts";
import type { Locate } from "./yaml-file.ts";

/** The stages are repeated for each entry of the source's `list`, which they find under the key `entry`. */
export interface Repeat {
  source: string;
  list: string;
  entry: string;
}

export interface Pipeline {
  file: string;
  folder: string;
  /** Every file that it is made of, the weakest first. */
  files: string[];
  sources: Record<string, SourceSpec>;
  repeat?: Repeat;
  params: Record<string, unknown>;
  /** Blocks of parameters that a file has removed. */
  removed: string[];
  /** Parameters that a source or a setting gave, the weakest first. */
  overrides: Override[];
  stages: Record<string, StageSpec>;
  locate: Locate;
}

/** Applies one `--set a.b=value`, and returns the path that it changed. */
function applySetting(params: Record<string, unknown>, setting: string): Path {
  const fail = (message: string, remedy: string): never => {
    throw new ProblemError([{ file: `--set ${setting}`, message, remedy }]);
  };
  const [, name, text] = /^([^=]+)=(.*)$/s.exec(setting) ?? fail("has no value.", "Write --set name.key=value.");
  const path = name
    .trim()
    .replace(/^params\./, "")
    .split(".");
  let parent = params;
  for (const [depth, step] of path.entries()) {
    const isLast = depth === path.length - 1;
    // A block may gain a key: the stage's schema judges it.
    const mayBeNew = isLast && depth > 0 && isRecord(parent) && step !== "__proto__";
    if (valueAt(parent, [step]) === undefined && !mayBeNew) {
      const known = typeof parent === "object" && parent !== null ? Object.keys(parent) : [];
      fail(`there is no parameter "${path.slice(0, depth + 1).join(".")}".`, suggest(step, known));
    }
    if (!isLast) parent = parent[step] as Record<string, unknown>;
  }
  try {
    parent[path[path.length - 1]] = parse(text);
  } catch {
    fail("the value is not valid YAML.", "Write a number, true or false, a word, or a list such as [1, 2].");
  }
  return ["params", ...path];
}

function leavesOf(value: unknown, path: Path = []): Path[] {
  return isRecord(value) ? Object.entries(value).flatMap(([key, child]) => leavesOf(child, [...path, key])) : [path];
}

function repeatOf(layers: Layer[], sources: string[], locate: Locate): Repeat | undefined {
  const repeat = layers.findLast(({ value }) => value.repeat)?.value.repeat;
  if (!repeat) return undefined;
  const [[source, list], [same, entry]] = [repeat.each.split("."), repeat.as.split(".")];
  if (sources.includes(source) && same === source && entry !== list) return { source, list, entry };
  const message = '"each" and "as" must name two keys of one source.';
  throw new ProblemError([{ ...locate(["repeat"]), message, remedy: `The sources are: ${sources.join(", ")}.` }]);
}

/**
 * Merges the files, then the parameters that sources state, then the settings. Faults in a value are blamed on
 * whichever of these gave it.
 */
export function composePipeline(layers: Layer[], settings: string[], stated: Layer[] = []): Pipeline {
  const { file } = layers[layers.length - 1];
  const all = [...layers, ...stated].map((layer) => ({ ...layer, value: structuredClone(layer.value) }));
  const inFiles = locateAmong(all);
  const params = all.map(({ value }) => value.params ?? {}).reduce(mergeParams);
  const changes = settings.map((setting) => ({ setting, path: applySetting(params, setting) }));
  const locate: Locate = (path, part) => {
    const change = changes.findLast((candidate) => candidate.path.every((step, i) => step === String(path[i])));
    return change ? { file: `--set ${change.setting}` } : inFiles(path, part);
  };
  const sources = Object.assign({}, ...layers.map(({ value }) => value.sources));
  return {
    file,
    folder: dirname(file),
    files: layers.map((layer) => layer.file),
    sources,
    repeat: repeatOf(layers, Object.keys(sources), locate),
    params,
    removed: all.flatMap(({ value: { params = {} } }) => Object.keys(params).filter((name) => params[name] === null)),
    overrides: [
      ...stated.flatMap((source) => leavesOf(source.value).map((path) => ({ path, ...source.locate(path) }))),
      ...changes.map(({ setting, path }) => ({ path, file: `--set ${setting}` })),
    ],
    stages: mergeStages(all, locate),
    locate,
  };
}

export function loadPipeline(file: string, settings: string[], snapshot: Snapshot): Pipeline {
  return composePipeline(readLayers(file, snapshot), settings);
}

/** A single file that names the package's stages itself, and so inherits nothing from a newer version. */
export function isFullCopy({ files, stages }: Pipeline): boolean {
  return files.length === 1 && Object.values(stages).some(({ module }) => OWN_PACKAGE.test(module));
}
