// Planning parses YAML, validates and bundles. None of that is needed again while the files it read are unchanged.

import type { Hashes, Snapshot } from "../cache/snapshot.ts";
import type { Store } from "../cache/store.ts";
import { hashValue } from "../json.ts";
import type { Executor, Plan } from "../task.ts";
import { ENGINE } from "../version.ts";
import type { PlanRequest } from "./plan.ts";

export function planKey({ pipelineFile, dataDir, targets, settings }: PlanRequest): string {
  return hashValue([ENGINE, pipelineFile, dataDir, targets, settings]);
}

function knownPlan(request: PlanRequest, snapshot: Snapshot, store: Store): Plan | undefined {
  const known = store.readRecord<{ hashes: Hashes; plan: Plan }>("plans", planKey(request));
  return known && snapshot.confirms(known.hashes) ? known.plan : undefined;
}

/** The known plan if its bundles are still in the store, and otherwise a new one. */
export async function currentPlan(
  request: PlanRequest,
  snapshot: Snapshot,
  store: Store,
  executor: Executor,
): Promise<Plan> {
  const known = knownPlan(request, snapshot, store);
  if (known && Object.values(known.code).every(({ bundle, sourceMap }) => store.has(bundle) && store.has(sourceMap)))
    return known;
  // Where no plan is known, modules are likely to be new too.
  if (store.names("plans").length === 0) executor.warmUp?.();
  const { makePlan } = await import("./plan.ts");
  const plan = await makePlan(request, snapshot, store, executor);
  store.keep("plans", planKey(request), { hashes: snapshot.hashes, plan });
  return plan;
}
