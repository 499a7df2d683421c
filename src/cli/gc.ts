import { existsSync } from "node:fs";
import { prune } from "../engine/cache/gc.ts";
import { Store } from "../engine/cache/store.ts";
import { ProblemError } from "../engine/problem.ts";
import { buildRequest, type StudyOptions } from "./study.ts";
import { surveyStudy } from "./survey.ts";

const DEFAULT_AGE_MS = 30 * 86_400_000;

export async function gcCommand({
  maxAge,
  maxSize,
  ...options
}: StudyOptions & { maxAge?: number; maxSize?: number }): Promise<void> {
  const request = buildRequest([], options);
  const store = new Store(request.cacheDir);
  if (existsSync(store.root) && !store.isOurs()) {
    const remedy = "Nothing was removed. Name the folder that your builds use as --cache.";
    throw new ProblemError([{ file: store.cacheDir, message: "this is not a cache of octocal.", remedy }]);
  }
  const limits = {
    maxAgeMs: maxAge ?? (maxSize === undefined ? DEFAULT_AGE_MS : undefined),
    maxBytes: maxSize,
    dryRun: request.dryRun,
  };
  const { removed, removedBytes, keptBytes } = prune(await surveyStudy(request), store, limits);
  const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  const over = maxSize !== undefined && keptBytes > maxSize ? ", all of it in use" : "";
  console.log(
    `${request.dryRun ? "Would remove" : "Removed"} ${removed} of the cache's entries (${mb(removedBytes)}), leaving ${mb(keptBytes)}${over}.`,
  );
}
