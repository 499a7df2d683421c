import { nearest, suggest } from "../../common/suggest.ts";
import { type Problem, ProblemError, throwIfAny } from "../problem.ts";
import { conditionsOf } from "./conditions.ts";
import { ownModule } from "./own-package.ts";
import type { Pipeline } from "./pipeline.ts";
import { gatheredField } from "./wiring.ts";

/** Words that open a reference without naming a stage or a source. */
const RESERVED = ["params", "item", "provenance"];

export function upstreamOf(pipeline: Pipeline, stage: string): string[] {
  return Object.values(pipeline.stages[stage].inputs ?? {}).filter((name) => Object.hasOwn(pipeline.stages, name));
}

function checkNames({ stages, sources, locate }: Pipeline): Problem[] {
  const clash = (block: string, name: string): Problem => ({
    ...locate([block, name], "key"),
    message: `the name "${name}" is taken.`,
    remedy: `Stages and sources need names of their own, other than ${RESERVED.join(", ")}.`,
  });
  const taken = [...RESERVED, ...Object.keys(sources)];
  return [
    ...Object.keys(sources)
      .filter((name) => RESERVED.includes(name))
      .map((name) => clash("sources", name)),
    ...Object.keys(stages)
      .filter((name) => taken.includes(name))
      .map((name) => clash("stages", name)),
  ];
}

function checkReferences(pipeline: Pipeline, stage: string): Problem[] {
  const { stages, sources, locate } = pipeline;
  const { each, inputs = {} } = stages[stage];
  const roots = [...Object.keys(sources), "params"];
  const problems: Problem[] = [];
  const [eachRoot] = each?.split(".") ?? [];
  if (eachRoot !== undefined && !roots.includes(eachRoot)) {
    const message = `"each" needs a list in a source or under params, and "${eachRoot}" is neither.`;
    problems.push({ ...locate(["stages", stage, "each"]), message, remedy: suggest(eachRoot, roots) });
  }
  for (const [input, reference] of Object.entries(inputs)) {
    const [root, ...rest] = reference.split(".");
    const report = (message: string, remedy: string): void => {
      problems.push({ ...locate(["stages", stage, "inputs", input]), message, remedy });
    };
    const list = pipeline.repeat?.list;
    if (input.includes(".") && (input !== `${list}.${gatheredField(input)}` || reference === "provenance")) {
      const remedy = list
        ? `Write "${list}." and a name, and take a stage or a key.`
        : 'This pipeline has no "repeat".';
      report(`"${input}" cannot be gathered: a dot in an input's name gathers it from every repetition.`, remedy);
    }
    if (root === "item") {
      if (each === undefined) report(`stage "${stage}" has no item.`, 'Give it an "each".');
    } else if (Object.hasOwn(stages, root)) {
      if (rest.length > 0) report("a stage's result is passed whole.", `Write "${root}".`);
    } else if (!roots.includes(root) && reference !== "provenance") {
      report(`unknown stage or source "${root}".`, suggest(root, [...Object.keys(stages), ...roots, "item"]));
    }
  }
  // A stage that a condition names is an input, so that it is settled first.
  const known = [...roots, ...(each === undefined ? [] : ["item"]), ...upstreamOf(pipeline, stage)];
  for (const key of ["when", "unless"] as const) {
    for (const { reference } of conditionsOf(stages[stage], key).flat()) {
      const [root] = reference.split(".");
      const message = `a condition starts with a source, params, item or a stage among the inputs, and "${root}" is none.`;
      if (!known.includes(root))
        problems.push({ ...locate(["stages", stage, key]), message, remedy: suggest(root, known) });
    }
  }
  return problems;
}

/** Every stage declares parameters that exist, and every parameter has a stage: none is silently ignored. */
function checkParams({ stages, params, removed, files, locate }: Pipeline): Problem[] {
  const declared = Object.entries(stages).flatMap(([stage, spec]) =>
    (spec.params ?? []).map((name, index) => ({ name, path: ["stages", stage, "params", index] })),
  );
  const referenced = Object.values(stages)
    .flatMap((spec) => [
      spec.each ?? "",
      ...Object.values(spec.inputs ?? {}),
      ...[...conditionsOf(spec, "when"), ...conditionsOf(spec, "unless")].flat().map(({ reference }) => reference),
    ])
    .flatMap((reference) => /^params\.([^.]+)/.exec(reference)?.[1] ?? []);
  const used = [...new Set([...declared.map(({ name }) => name), ...referenced])];
  const missing = declared.filter(({ name }) => !Object.hasOwn(params, name));
  // The package's own defaults may lose their stage, when a study replaces it.
  const packaged = files.slice(0, files.slice(0, -1).indexOf(ownModule("octocal/pipeline.yaml") ?? "") + 1);
  const unused = Object.keys(params).filter(
    (name) => !used.includes(name) && !packaged.includes(locate(["params", name]).file ?? ""),
  );
  return [
    ...missing.map(({ name, path }) => ({
      ...locate(removed.includes(name) ? ["params", name] : path),
      message: `there is no "${name}" under params.`,
      remedy: removed.includes(name)
        ? "An empty value removes it. Give it keys, or delete this line."
        : suggest(name, Object.keys(params)),
    })),
    ...unused.map((name) => ({
      ...locate(["params", name], "key"),
      message: `no stage uses the parameter "${name}".`,
      remedy: nearest(name, used) ? suggest(name, used) : 'List it under a stage\'s "params", or remove it.',
    })),
  ];
}

/** The given stages and all that they need, each after its inputs. */
function inOrder(pipeline: Pipeline, targets: string[]): string[] {
  const done = new Set<string>();
  const visit = (stage: string, trail: string[]): void => {
    if (done.has(stage)) return;
    if (trail.includes(stage)) {
      const last = trail[trail.length - 1];
      const inputs = pipeline.stages[last].inputs ?? {};
      const input = Object.keys(inputs).find((name) => inputs[name] === stage) ?? "";
      const cycle = [...trail.slice(trail.indexOf(stage)), stage].join(" → ");
      const position = pipeline.locate(["stages", last, "inputs", input]);
      const remedy = "Each of these needs the next. Remove one of those inputs.";
      throw new ProblemError([{ ...position, message: `the stages form a cycle: ${cycle}.`, remedy }]);
    }
    for (const upstream of upstreamOf(pipeline, stage)) visit(upstream, [...trail, stage]);
    done.add(stage);
  };
  for (const target of targets) visit(target, []);
  return [...done];
}

/** Checks the whole graph, and returns the stages to build in an order that works. No targets means all. */
export function selectStages(pipeline: Pipeline, targets: string[]): string[] {
  const names = Object.keys(pipeline.stages);
  throwIfAny([
    ...checkNames(pipeline),
    ...names.flatMap((stage) => checkReferences(pipeline, stage)),
    ...checkParams(pipeline),
    ...targets
      .filter((target) => !names.includes(target))
      .map((target) => ({
        file: pipeline.file,
        message: `unknown stage "${target}".`,
        remedy: suggest(target, names),
      })),
  ]);
  const all = inOrder(pipeline, names);
  const needed = inOrder(pipeline, targets);
  return all.filter((stage) => targets.length === 0 || needed.includes(stage));
}
