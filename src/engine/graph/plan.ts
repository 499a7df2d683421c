import { relative } from "node:path";
import type { Bundled } from "../cache/bundle.ts";
import type { Snapshot } from "../cache/snapshot.ts";
import type { Store } from "../cache/store.ts";
import { mapValues } from "../json.ts";
import { ProblemError, throwIfAny } from "../problem.ts";
import type { Executor, MakeUp, Plan } from "../task.ts";
import { chooseViews, leftOutOf } from "./choose-views.ts";
import { expandStage } from "./expand.ts";
import { readLayers } from "./layers.ts";
import { loadStageModule, type Signature } from "./modules.ts";
import { composePipeline, type Pipeline } from "./pipeline.ts";
import { joinViews } from "./repeat.ts";
import { selectStages, upstreamOf } from "./select.ts";
import { loadSource, statedParams } from "./sources.ts";
import { checkUnread } from "./unread.ts";
import { checkWiring } from "./wiring.ts";

export interface PlanRequest {
  pipelineFile: string;
  dataDir: string;
  /** Stages to build, with what they need. Empty for all. */
  targets: string[];
  /** Each as `a.b=value`, a path under `params`. */
  settings: string[];
}

/** Loads all in parallel, and reports all their problems at once and in a fixed order. */
async function loadAll<T>(names: string[], load: (name: string) => Promise<T>): Promise<Record<string, T>> {
  const settled = await Promise.allSettled(names.map(load));
  const errors: unknown[] = settled.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  throwIfAny(
    errors.flatMap((error) => {
      if (error instanceof ProblemError) return error.problems;
      throw error;
    }),
  );
  return Object.fromEntries(settled.map((result, i) => [names[i], (result as PromiseFulfilledResult<T>).value]));
}

function makeUpOf({ sources, versions }: Bundled, folder: string): MakeUp {
  const packages: MakeUp["packages"] = {};
  for (const entry of versions) {
    const at = entry.lastIndexOf("@");
    packages[entry.slice(0, at)] = [packages[entry.slice(0, at)] ?? [], entry.slice(at + 1)].flat().join(" and ");
  }
  const own = Object.entries(sources).filter(([path]) => !/node_modules.*package\.json$/.test(path));
  return { sources: Object.fromEntries(own.map(([path, hash]) => [relative(folder, path), hash])), packages };
}

function requireTargets(targets: string[], pipeline: Pipeline, leftOut: Map<string, string>): void {
  throwIfAny(
    targets
      .filter((stage) => leftOut.has(stage))
      .map((stage) => ({
        ...pipeline.locate(["stages", stage], "key"),
        message: `stage "${stage}" is left out: ${leftOut.get(stage)}.`,
        remedy: "Supply that, or build without naming this stage.",
      })),
  );
}

/** Checks everything that can be checked without running a stage, and lists the tasks. */
export async function makePlan(
  request: PlanRequest,
  snapshot: Snapshot,
  store: Store,
  executor: Executor,
): Promise<Plan> {
  const layers = readLayers(request.pipelineFile, snapshot);
  const plain = composePipeline(layers, request.settings);
  const selected = selectStages(plain, request.targets);
  const sources = await loadAll(Object.keys(plain.sources), (name) =>
    loadSource(name, request.dataDir, { pipeline: plain, snapshot, store, executor }),
  );
  const stated = Object.values(sources)
    .map(statedParams)
    .filter(({ value }) => value.params);
  const pipeline = stated.length > 0 ? composePipeline(layers, request.settings, stated) : plain;

  const views = chooseViews(pipeline, sources, selected);
  const leftOut = leftOutOf(views);
  requireTargets(request.targets, pipeline, leftOut);
  const stages = selected.filter((stage) => !leftOut.has(stage));

  const bench = { pipeline, snapshot, store, executor };
  const modules = await loadAll(stages, (stage) => loadStageModule(stage, bench));
  const signatures = mapValues(modules, (module) => module.exported);
  const signatureOf = async (stage: string): Promise<Signature> =>
    signatures[stage] ?? (await loadStageModule(stage, bench)).exported;
  for (const name of Object.keys(sources)) {
    const seen = views.map(({ roots }) => roots[name].source);
    throwIfAny(await checkUnread(name, seen, pipeline, signatureOf));
  }
  throwIfAny(stages.flatMap((stage) => checkWiring(pipeline, stage, signatures)));
  const expanded = views.map((view) => ({
    id: view.id,
    file: view.file,
    tasks: stages.flatMap((stage) => expandStage(stage, signatures[stage], { ...view, snapshot })),
  }));
  const { repeat } = pipeline;
  return {
    pipelineFile: pipeline.file,
    pipelineFiles: pipeline.files,
    overrides: pipeline.overrides,
    leftOut: Object.fromEntries(leftOut),
    tasks: repeat ? joinViews(expanded, stages, pipeline, repeat) : expanded[0].tasks,
    code: mapValues(modules, ({ code: { key, bundle, sourceMap, packages, cautions } }) => ({
      key,
      bundle,
      sourceMap,
      packages,
      cautions,
    })),
    makeUp: mapValues(modules, ({ code }) => makeUpOf(code, pipeline.folder)),
    limits: mapValues(modules, (_, stage) => ({
      timeout_s: pipeline.stages[stage].timeout_s,
      resources: pipeline.stages[stage].resources,
    })),
    upstream: mapValues(modules, (_, stage) =>
      [...new Set(upstreamOf(pipeline, stage))].filter((name) => !leftOut.has(name)),
    ),
    unselected: Object.keys(pipeline.stages).filter((stage) => !selected.includes(stage)),
  };
}
