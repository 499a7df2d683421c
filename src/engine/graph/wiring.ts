// Checks a stage's entry in the pipeline against the schemas that its module declares.

import { nearest, suggest } from "../../common/suggest.ts";
import type { Problem } from "../problem.ts";
import { childSchema, type SchemaNode } from "./json-schema.ts";
import type { Signature } from "./modules.ts";
import type { Pipeline } from "./pipeline.ts";
import { validate } from "./validate.ts";

/** Whether `stage` receives all of `upstream`'s results as a list, rather than one. */
export function gathers({ stages }: Pipeline, stage: string, upstream: string): boolean {
  return stages[upstream].each !== undefined && stages[upstream].each !== stages[stage].each;
}

/** `flights` for the input `antennas.flights`, which is gathered from every view. */
export function gatheredField(input: string): string | undefined {
  return input.split(".")[1];
}

/** The block of the stage's inputs that holds this one, and its name there. */
function holderOf(signature: Signature, input: string): [SchemaNode, string] {
  const [name, field] = input.split(".");
  return field === undefined ? [signature.inputs, name] : [childSchema(signature.inputs, name)?.items ?? {}, field];
}

export function inputSchema(signature: Signature, input: string): SchemaNode | undefined {
  return childSchema(...holderOf(signature, input));
}

export function isRequired(signature: Signature, input: string): boolean {
  const [holder, name] = holderOf(signature, input);
  return holder.required?.includes(name) ?? false;
}

/** The stage's inputs, with the fields of the gathered list in place of the list. */
function flatInputs({ inputs }: Signature, given: string[]): SchemaNode {
  const list = given.find(gatheredField)?.split(".")[0] ?? "";
  const { [list]: gathered, ...others } = inputs.properties ?? {};
  if (!gathered?.items) return inputs;
  const { properties = {}, required = [] } = gathered.items;
  const fields = Object.entries(properties).map(([field, schema]) => [`${list}.${field}`, schema]);
  return {
    ...inputs,
    properties: { ...others, ...Object.fromEntries(fields) },
    required: [
      ...(inputs.required ?? []).filter((name) => name !== list),
      // Each entry comes with its id.
      ...required.flatMap((field) => (field === "id" ? [] : `${list}.${field}`)),
    ],
  };
}

function checkNames(pipeline: Pipeline, stage: string, part: "inputs" | "params", signature: Signature): Problem[] {
  const spec = pipeline.stages[stage];
  const given = part === "inputs" ? Object.keys(spec.inputs ?? {}) : (spec.params ?? []);
  const schema = part === "inputs" ? flatInputs(signature, given) : signature.params;
  const known = Object.keys(schema.properties ?? {});
  const noun = part === "inputs" ? "input" : "parameter";
  const unknown = given.filter((name) => !childSchema(schema, name));
  const missing = (schema.required ?? []).filter(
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
    const wanted = inputSchema(signatures[stage], input);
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
      .filter((input) => isRequired(signature, input))
      .map((input) => ({
        ...pipeline.locate(["stages", stage, "inputs", input]),
        message: `${pipeline.stages[stage].module} cannot do without the input "${input}".`,
        remedy: 'Remove the "?".',
      })),
    ...checkResultTypes(pipeline, stage, signatures),
    ...values,
  ];
}
