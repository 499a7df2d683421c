import type { Survey } from "../build.ts";
import { resultHashes } from "../run/scheduler.ts";
import { type Change, changesBetween } from "./changes.ts";
import type { PastBuild } from "./history.ts";
import { recipeOf } from "./recipe.ts";

export interface Explanation {
  id: string;
  stage: string;
  /** A stale task will run. A waiting one runs unless those before it give the same results again. */
  state: "stale" | "waiting";
  /** `new`: the last build had no such task. `evicted`: it had the same one, but the cache has lost it. */
  cause: "new" | "evicted" | "changed";
  changes: Change[];
  waitsOn: string[];
}

/** For each task that a dry run skips, how it differs from the last build. */
export function explain({ plan, tasks }: Survey, last: PastBuild | undefined): Explanation[] {
  const resultOf = resultHashes(tasks);
  return tasks.flatMap((result): Explanation[] => {
    if (result.status !== "skipped") return [];
    const { id, stage } = result.task;
    const past = last && Object.hasOwn(last.tasks, id) ? last.tasks[id] : undefined;
    const recipe = recipeOf(result.task, plan, resultOf);
    return [
      {
        id,
        stage,
        state: result.reason,
        cause: !past ? "new" : past.key === result.key ? "evicted" : "changed",
        changes: past && last ? changesBetween(past, recipe, [last.makeUp, plan.makeUp]) : [],
        waitsOn: Object.keys(recipe.results).filter((needed) => recipe.results[needed] === ""),
      },
    ];
  });
}
