import { dirname, resolve } from "node:path";
import { type Bundled, bundleModule } from "../cache/bundle.ts";
import type { Snapshot } from "../cache/snapshot.ts";
import type { Store } from "../cache/store.ts";
import { isRecord, type Path } from "../json.ts";
import { errorMessage, ProblemError } from "../problem.ts";
import type { Executor, Limits } from "../task.ts";
import type { SchemaNode } from "./json-schema.ts";
import { readOrExplain } from "./missing-file.ts";
import { ownModule } from "./own-package.ts";
import type { Pipeline } from "./pipeline.ts";

export interface Workbench {
  pipeline: Pipeline;
  snapshot: Snapshot;
  store: Store;
  executor: Executor;
}

/** The schemas that a stage module declares. */
export interface Signature {
  inputs: SchemaNode;
  params: SchemaNode;
  result: SchemaNode;
  programs?: string[];
}

interface Module<Exported> {
  code: Bundled;
  exported: Exported;
}

/** Bundles the module that the pipeline names at `path`, and learns its export without loading it twice. */
async function loadModule(
  written: string,
  path: Path,
  bench: Workbench,
  limits: Limits = {},
): Promise<Module<unknown>> {
  const { pipeline, snapshot, store, executor } = bench;
  const file = ownModule(written) ?? resolve(dirname(pipeline.locate(path).file ?? pipeline.file), written);
  readOrExplain(file, pipeline.locate(path), snapshot, written);
  const code = await bundleModule(file, pipeline.folder, store, snapshot);
  const known = store.readRecord("exports", code.key);
  if (known !== undefined) return { code, exported: known };
  const exported = await executor.describe(code, store.cacheDir, limits).catch((error: unknown) => {
    const message = `"${written}" fails as it loads: ${errorMessage(error)}`;
    throw new ProblemError([{ ...pipeline.locate(path), message, remedy: "Correct its top-level code." }]);
  });
  store.keep("exports", code.key, exported);
  return { code, exported };
}

export async function loadStageModule(stage: string, bench: Workbench): Promise<Module<Signature>> {
  const { module, timeout_s } = bench.pipeline.stages[stage];
  const path = ["stages", stage, "module"];
  const { code, exported } = await loadModule(module, path, bench, { timeout_s });
  if (isRecord(exported) && ["inputs", "params", "result"].every((part) => isRecord(exported[part]))) {
    return { code, exported: exported as unknown as Signature };
  }
  const remedy = "It needs: export default defineStage({ inputs, params, result, run }).";
  throw new ProblemError([{ ...bench.pipeline.locate(path), message: `"${module}" is not a stage.`, remedy }]);
}

export async function loadSourceSchema(source: string, bench: Workbench): Promise<SchemaNode> {
  const { schema } = bench.pipeline.sources[source];
  const path = ["sources", source, "schema"];
  const { exported } = await loadModule(schema, path, bench);
  if (isRecord(exported)) return exported;
  const remedy = "Its default export must be a JSON Schema.";
  throw new ProblemError([{ ...bench.pipeline.locate(path), message: `"${schema}" is not a schema.`, remedy }]);
}
