// Checks a stage's entry in the pipeline against the schemas that its module declares.

import { nearest, suggest } from "../../common/suggest.ts";
import type { Problem } from "../problem.ts";
import { childSchema } from "./json-schema.ts";
import type { Signature } from "./modules.ts";
import type { Pipeline } from "./pipeline.ts";
import { validate } from "./validate.ts";

/** Whether `stage` receives all of `upstream`'s results as a list, rather than one. */
export function gathers({ stages }: Pipeline, stage: string, upstream: string): boolean {
  return stages[upstream].each !== undefined && stages[upstream].each !== stages[stage].each;
}

function checkNames(pipeline: Pipeline, stage: string, part: "inputs" | "params", signature: Signature): Problem[] {
  const spec = pipeline.stages[stage];
  const given = part === "inputs" ? Object.keys(spec.inputs ?? {}) : (spec.params ?? []);
  const known = Object.keys(signature[part].properties ?? {});
  const noun = part === "inputs" ? "input" : "parameter";
  const unknown = given.filter((name) => !childSchema(signature[part], name));
  const missing = (signature[part].required ?? []).filter(
    (name) => !given.includes(name) && !unknown.some((other) => nearest(other, known) === name),
  );
  return [
    ...unknown.map((name) => ({
      ...pipeline.locate(["stages", stage, part, part === "inputs" ? name : given.indexOf(name)], "key"),
      message: `${spec.module} has no ${noun} "${name}".`,
      remedy: suggest(name, known),
    })),
    ...missing.map((name) => ({
      ...pipeline.locate(["stages", stage, part]),
      message: `${spec.module} needs the ${noun} "${name}".`,
      remedy: `Add it to the stage's "${part}".`,
    })),
  ];
}

function checkResultTypes(pipeline: Pipeline, stage: string, signatures: Record<string, Signature>): Problem[] {
  return Object.entries(pipeline.stages[stage].inputs ?? {}).flatMap(([input, upstream]) => {
    const wanted = childSchema(signatures[stage].inputs, input);
    if (!wanted || !Object.hasOwn(signatures, upstream)) return [];
    const describe = (name: string): string | undefined => {
      const { title } = signatures[name].result;
      return title && (gathers(pipeline, stage, name) ? `a list of ${title}` : title);
    };
    const expected = wanted.title ?? (wanted.items?.title && `a list of ${wanted.items.title}`);
    const given = describe(upstream);
    // Unnamed types are checked when the task runs.
    if (!expected || !given || expected === given) return [];
    const fitting = Object.keys(signatures).find((name) => describe(name) === expected);
    return {
      ...pipeline.locate(["stages", stage, "inputs", input]),
      message: `the input "${input}" takes ${expected}, but "${upstream}" gives ${given}.`,
      remedy: fitting ? `Did you mean "${fitting}"?` : 'Check this name, and both stages\' "each".',
    };
  });
}

export function checkWiring(pipeline: Pipeline, stage: string, signatures: Record<string, Signature>): Problem[] {
  const signature = signatures[stage];
  const values = (pipeline.stages[stage].params ?? []).flatMap((name) =>
    validate(signature.params.properties?.[name] ?? {}, pipeline.params[name], pipeline.locate, ["params", name]),
  );
  return [
    ...checkNames(pipeline, stage, "inputs", signature),
    ...checkNames(pipeline, stage, "params", signature),
    ...pipeline.stages[stage].optional
      .filter((input) => signature.inputs.required?.includes(input))
      .map((input) => ({
        ...pipeline.locate(["stages", stage, "inputs", input]),
        message: `${pipeline.stages[stage].module} cannot do without the input "${input}".`,
        remedy: 'Remove the "?".',
      })),
    ...checkResultTypes(pipeline, stage, signatures),
    ...values,
  ];
}
