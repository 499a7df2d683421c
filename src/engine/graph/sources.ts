import { statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, posix, resolve } from "node:path";
import type { Snapshot } from "../cache/snapshot.ts";
import { isRecord, mapValues, type Path } from "../json.ts";
import { type Problem, throwIfAny } from "../problem.ts";
import type { FileRef } from "../task.ts";
import { childSchema, type SchemaNode } from "./json-schema.ts";
import type { Layer } from "./layers.ts";
import { readOrExplain, unreadable } from "./missing-file.ts";
import { loadSourceSchema, type Workbench } from "./modules.ts";
import { validate } from "./validate.ts";
import { type Locate, parseYamlFile, type YamlFile } from "./yaml-file.ts";

/** A YAML file that stages take inputs from. */
export interface Source {
  file: string;
  /** Absent for the pipeline's own params, which the stages' schemas describe. */
  schema?: SchemaNode;
  written: unknown;
  /** As written, but with references in place of file names. */
  resolved: unknown;
  locate: Locate;
  /** Of a view of the source: where one of its paths leads in the file. */
  inFile?(path: Path): Path;
}

function resolveFiles(source: Omit<Source, "resolved">, snapshot: Snapshot): unknown {
  const problems: Problem[] = [];
  const refer = (path: string, written: string): FileRef => ({
    $path: path,
    written: isAbsolute(written) ? basename(path) : written,
    name: basename(path),
    hash: snapshot.hash(path),
  });
  const open = (written: string, format: string, at: Path): unknown => {
    // A campaign written on Windows must build elsewhere too.
    const path = resolve(dirname(source.file), written.replaceAll("\\", "/"));
    try {
      if (format === "file") return refer(path, written);
      if (!statSync(path).isDirectory())
        return format === "file-or-files" ? refer(path, written) : [refer(path, written)];
      const names = snapshot.list(path);
      if (names.length > 0) return names.map((name) => refer(join(path, name), posix.join(written, name)));
      problems.push({
        ...source.locate(at),
        message: `the folder "${written}" has no files.`,
        remedy: "Copy them there.",
      });
    } catch (error) {
      problems.push(unreadable(path, written, source.locate(at), error));
    }
    return undefined;
  };
  const walk = (value: unknown, schema: SchemaNode, at: Path): unknown => {
    if (schema.perView) return walk(value, (isRecord(value) ? schema.then : schema.else) ?? {}, at);
    const descend = (child: unknown, step: string | number): unknown =>
      walk(child, childSchema(schema, step) ?? {}, [...at, step]);
    if (Array.isArray(value)) return value.map(descend);
    if (isRecord(value)) return mapValues(value, descend);
    return typeof value === "string" && schema.format?.startsWith("file") ? open(value, schema.format, at) : value;
  };
  const resolved = walk(source.written, source.schema ?? {}, []);
  throwIfAny(problems);
  return resolved;
}

/** Checks a parsed file against its schema, and hashes every file that it names. */
export function checkSource(file: string, { value, locate }: YamlFile, schema: SchemaNode, snapshot: Snapshot): Source {
  throwIfAny(validate(schema, value, locate));
  const source = { file, schema, written: value, locate };
  return { ...source, resolved: resolveFiles(source, snapshot) };
}

export async function loadSource(name: string, dataDir: string, bench: Workbench): Promise<Source> {
  const { pipeline, snapshot } = bench;
  const file = resolve(dataDir, pipeline.sources[name].file);
  const yaml = parseYamlFile(file, readOrExplain(file, pipeline.locate(["sources", name, "file"]), snapshot));
  return checkSource(file, yaml, await loadSourceSchema(name, bench), snapshot);
}

/** The blocks of a source that override parameters, as if they stood under `params` in one more pipeline file. */
export function statedParams({ file, schema, written, locate }: Source): Layer {
  const blocks = Object.entries(isRecord(written) ? written : {}).filter(
    ([name]) => schema?.properties?.[name]?.setsParams,
  );
  const value = blocks.length > 0 ? { params: Object.fromEntries(blocks) } : {};
  return { file, value, locate: (path, part) => locate(path.slice(1), part) };
}
