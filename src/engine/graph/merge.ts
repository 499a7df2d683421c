// How a stronger pipeline file changes the weaker ones.
import { suggest } from "../../common/suggest.ts";
import { isRecord, mapValues } from "../json.ts";
import { type Problem, throwIfAny } from "../problem.ts";
import type { Layer } from "./layers.ts";
import type { StageEntry, StageSpec } from "./pipeline-schema.ts";
import type { Locate } from "./yaml-file.ts";

/** Blocks merge key by key, anything else is replaced, and `null` removes an inherited key. */
export function mergeParams(weak: Record<string, unknown>, strong: Record<string, unknown>): Record<string, unknown> {
  const merged = new Map(Object.entries(weak));
  for (const [name, value] of Object.entries(strong)) {
    const inherited = merged.get(name);
    if (value === null && merged.has(name)) merged.delete(name);
    else merged.set(name, isRecord(inherited) && isRecord(value) ? mergeParams(inherited, value) : value);
  }
  return Object.fromEntries(merged);
}

type Merged = StageEntry & { off?: boolean };

function finished({ inputs: given = {}, module = "", off = false, ...rest }: Merged): StageSpec {
  const inputs = Object.fromEntries(Object.entries(given).filter(([, reference]) => reference !== null));
  const optional = Object.keys(inputs).filter((name) => inputs[name].endsWith("?"));
  return { ...rest, module, off, optional, inputs: mapValues(inputs, (reference) => reference.replace(/\?$/, "")) };
}

/** An entry with both a module and inputs replaces a stage whole. Any other changes only the keys that it gives. */
export function mergeStages(layers: Layer[], locate: Locate): Record<string, StageSpec> {
  const stages = new Map<string, Merged>();
  for (const [depth, { value }] of layers.entries()) {
    for (const [name, entry] of Object.entries(value.stages ?? {})) {
      const inherited = stages.get(name) ?? {};
      if (entry === "off") {
        stages.set(name, { ...inherited, off: true });
      } else if (inherited.module && entry.module && entry.inputs) {
        stages.set(name, entry);
        // So that no message points into the stage that was replaced.
        for (const weaker of layers.slice(0, depth)) delete weaker.value.stages?.[name];
      } else {
        // A stage stands where it is defined, even if an earlier file gave it an input.
        if (!inherited.module) stages.delete(name);
        stages.set(name, { ...inherited, ...entry, off: false, inputs: { ...inherited.inputs, ...entry.inputs } });
      }
    }
  }
  const defined = [...stages.keys()].filter((name) => stages.get(name)?.module);
  const problems = [...stages.keys()].flatMap((name): Problem[] =>
    defined.includes(name)
      ? []
      : [
          {
            ...locate(["stages", name], "key"),
            message: `stages.${name} lacks the key "module", and no other file defines that stage.`,
            remedy: `Add it, or correct the name. ${defined.length > 0 ? suggest(name, defined) : ""}`.trim(),
          },
        ],
  );
  if (stages.size === 0)
    problems.push({
      ...locate([]),
      message: 'the file lacks the key "stages".',
      remedy: "Add it, or write: extends: octocal/pipeline.yaml",
    });
  throwIfAny(problems);
  return mapValues(Object.fromEntries(stages), finished);
}
