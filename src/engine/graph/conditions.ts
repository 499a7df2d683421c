// Which tasks exist: `when`, `unless` and `off` leave some out, and with them all that cannot do without them.
import { valueAt } from "../json.ts";
import type { Pipeline } from "./pipeline.ts";
import type { StageSpec } from "./pipeline-schema.ts";
import { follow, type Item, itemsOf, type Roots } from "./references.ts";
import { gathers } from "./wiring.ts";

export interface Choice {
  pipeline: Pipeline;
  roots: Roots;
  /** The items of each stage's tasks, by id. A stage without `each` has one, which is undefined. */
  items: Map<string, Map<string | undefined, Item | undefined>>;
  /** Why a stage has lost all of its tasks. */
  leftOut: Map<string, string>;
}

const OFF = "it is switched off";

interface Test {
  reference: string;
  operator?: string;
  value?: string;
}

/** Each condition as its alternatives. */
export function conditionsOf(spec: StageSpec, key: "when" | "unless"): Test[][] {
  return [spec[key] ?? []].flat().map((condition) =>
    condition.split("|").map((text) => {
      const [reference, operator, value] = text.split(/(!?=)/).map((part) => part.trim());
      return { reference, operator, value };
    }),
  );
}

/** Whether `upstream` has a result for this task of `stage`. */
export function delivers(upstream: string, stage: string, item: Item | undefined, choice: Choice): boolean {
  const { pipeline, items, leftOut } = choice;
  if (leftOut.has(upstream)) return false;
  if (pipeline.stages[upstream].each === undefined || gathers(pipeline, stage, upstream)) return true;
  return items.get(upstream)?.has(item?.id) ?? false;
}

function reasonToLeaveOut(stage: string, item: Item | undefined, choice: Choice): string | undefined {
  const { pipeline, roots } = choice;
  const spec = pipeline.stages[stage];
  const holds = (key: "when" | "unless", { reference, operator, value }: Test): boolean => {
    if (Object.hasOwn(pipeline.stages, reference)) return delivers(reference, stage, item, choice);
    const { source, path, fallback } = follow(reference, item ? { ...roots, item } : roots, () =>
      pipeline.locate(["stages", stage, key]),
    );
    const found = valueAt(source.written, path);
    return operator ? (String(found ?? fallback) === value) === (operator === "=") : found !== undefined;
  };
  const worded = (tests: Test[]): string =>
    tests.map(({ reference, operator = "", value = "" }) => reference + operator + value).join(" or ");
  const unmet = conditionsOf(spec, "when").filter((tests) => !tests.some((test) => holds("when", test)));
  if (unmet.length > 0) return `it needs ${unmet.map(worded).join(" and ")}`;
  const barring = conditionsOf(spec, "unless");
  if (barring.length > 0 && barring.every((tests) => tests.some((test) => holds("unless", test))))
    return `it is not needed with ${barring.map(worded).join(" and ")}`;
  for (const [input, upstream] of Object.entries(spec.inputs ?? {})) {
    const needed = Object.hasOwn(pipeline.stages, upstream) && !spec.optional.includes(input);
    if (!needed || delivers(upstream, stage, item, choice)) continue;
    const cause = choice.leftOut.get(upstream) ?? `it needs ${upstream}`;
    return cause === OFF ? `it needs ${upstream}, which is switched off` : cause;
  }
  return undefined;
}

/** `stages` are in order, each after its inputs. No stage's code is loaded for this. */
export function chooseTasks(pipeline: Pipeline, stages: string[], roots: Roots): Choice {
  const choice: Choice = { pipeline, roots, items: new Map(), leftOut: new Map() };
  for (const stage of stages) {
    const { each, off } = pipeline.stages[stage];
    const all = each === undefined || off ? [undefined] : itemsOf(stage, each, pipeline, roots);
    const reasons = all.map((item) => (off ? OFF : reasonToLeaveOut(stage, item, choice)));
    const kept = all.filter((_, i) => !reasons[i]);
    choice.items.set(stage, new Map(kept.map((item) => [item?.id, item])));
    if (kept.length === 0 && reasons[0]) choice.leftOut.set(stage, reasons[0]);
  }
  return choice;
}
