// The quick way out of a build with nothing to do. It loads no plan, no parser and no stage.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { BuildRequest, BuildResult } from "./build.ts";
import type { Hashes, Snapshot } from "./cache/snapshot.ts";
import { Store } from "./cache/store.ts";
import { stampOf } from "./files.ts";
import { planKey } from "./graph/known-plan.ts";
import { hashBytes } from "./json.ts";
import { LOCK } from "./publish/manifest.ts";

/** The last build into an outputs folder: what was asked, all that it read, and what asking again would give. */
interface Settled {
  plan: string;
  hashes: Hashes;
  result: BuildResult;
}

export function settle(request: BuildRequest, { hashes }: Snapshot, built: BuildResult): void {
  const tasks = built.tasks.map(({ task: { id, stage, item }, ...rest }) => ({
    ...rest,
    task: { id, stage, item },
    status: "cached",
    ms: 0,
  }));
  const result = { ...built, tasks, publication: { ...built.publication, edited: [] } };
  new Store(request.cacheDir).keep("settled", hashBytes(request.outputsDir), {
    plan: planKey(request),
    hashes,
    result,
  });
}

/** Defined if the last build was this one, nothing that it read or published has changed, and none was killed since. */
export function settledResult(request: BuildRequest, snapshot: Snapshot): BuildResult | undefined {
  const last = new Store(request.cacheDir).readRecord<Settled>("settled", hashBytes(request.outputsDir));
  if (request.dryRun || last?.plan !== planKey(request) || existsSync(join(request.outputsDir, LOCK))) return undefined;
  // No result rests on an output, so unlike an input it need not be read.
  const untouched = Object.entries(last.result.publication?.stamps ?? {}).every(
    ([path, stamp]) => stampOf(path) === stamp,
  );
  return untouched && snapshot.confirms(last.hashes) ? last.result : undefined;
}
