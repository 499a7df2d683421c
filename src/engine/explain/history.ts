// The last two builds into an outputs folder that differed from each other, for `why` and `diff`.
import { relative } from "node:path";
import type { Headline } from "../../common/stage.ts";
import type { Hashes } from "../cache/snapshot.ts";
import type { Store } from "../cache/store.ts";
import { hashBytes } from "../json.ts";
import { recordOf, resultHashes, type TaskResult } from "../run/scheduler.ts";
import type { Plan } from "../task.ts";
import { type Recipe, recipeOf } from "./recipe.ts";

export interface PastTask extends Recipe {
  key: string;
  published: Hashes;
  headlines: Headline[];
}

export interface PastBuild {
  tasks: Record<string, PastTask>;
  makeUp: Plan["makeUp"];
}

/** The builds are objects in the store. */
export interface History {
  signature: string;
  last: string;
  before?: string;
}

/** Relative, so that a study keeps its history when it moves. */
const historyKey = (store: Store, outputsDir: string): string => hashBytes(relative(store.cacheDir, outputsDir));

export function readBuild(store: Store, hash: string | undefined): PastBuild | undefined {
  return hash && store.has(hash) ? JSON.parse(store.get(hash).toString()) : undefined;
}

export function readHistory(store: Store, outputsDir: string): History | undefined {
  return store.readRecord("builds", historyKey(store, outputsDir));
}

export function remember(plan: Plan, results: TaskResult[], store: Store, outputsDir: string): void {
  const signature = hashBytes(JSON.stringify([results.map(({ task, key }) => task.id + key), plan.makeUp]));
  const history = readHistory(store, outputsDir);
  if (history?.signature === signature) return;
  const last = readBuild(store, history?.last);
  const resultOf = resultHashes(results);
  const tasks = Object.fromEntries([
    ...Object.entries(last?.tasks ?? {}).filter(([, { stage }]) => plan.unselected.includes(stage)),
    ...results.map((result): [string, PastTask] => {
      const { files = {}, headlines = [] } = recordOf(result) ?? {};
      return [
        result.task.id,
        { ...recipeOf(result.task, plan, resultOf), key: result.key ?? "", published: files, headlines },
      ];
    }),
  ]);
  const keys = (all: PastBuild["tasks"]): string =>
    Object.entries(all)
      .map(([id, { key }]) => id + key)
      .sort()
      .join();
  // An edited comment changes the sources, but makes no new build.
  const before = last && keys(last.tasks) !== keys(tasks) ? history?.last : history?.before;
  const build: PastBuild = { tasks, makeUp: { ...last?.makeUp, ...plan.makeUp } };
  store.writeRecord("builds", historyKey(store, outputsDir), {
    signature,
    last: store.put(JSON.stringify(build)),
    before,
  });
}
