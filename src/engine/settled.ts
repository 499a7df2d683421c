// The quick way out of a build with nothing to do. It loads no plan, no parser and no stage.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { BuildRequest, BuildResult } from "./build.ts";
import type { Hashes, Snapshot } from "./cache/snapshot.ts";
import { Store } from "./cache/store.ts";
import { hashIfPresent, isWithin, stampOf } from "./files.ts";
import { planKey } from "./graph/known-plan.ts";
import { ownFolder } from "./graph/own-package.ts";
import { hashBytes } from "./json.ts";
import { LOCK } from "./publish/manifest.ts";

/** The last build into an outputs folder: what was asked, all that it read, and what asking again would give. */
interface Settled {
  plan: string;
  hashes: Hashes;
  stamps: Record<string, string>;
  result: BuildResult;
}

/**
 * Most of what a build reads is installed code. That is known by its stamp, which is quicker than reading it, while the
 * study's own files are compared by content.
 */
function stampInstalled(read: Hashes): Pick<Settled, "hashes" | "stamps"> {
  const own = ownFolder();
  const [hashes, stamps]: Hashes[] = [{}, {}];
  for (const [path, hash] of Object.entries(read)) {
    const installed =
      /^[^?].*(\.ts|package\.json)$/.test(path) && (path.includes("node_modules") || isWithin(path, own));
    const stamp = installed && stampOf(path);
    if (stamp && hashIfPresent(path) === hash) stamps[path] = stamp;
    else hashes[path] = hash;
  }
  return { hashes, stamps };
}

export function settle(request: BuildRequest, snapshot: Snapshot, built: BuildResult): void {
  const tasks = built.tasks.map(({ task: { id, stage, item }, ...rest }) => ({
    ...rest,
    task: { id, stage, item },
    status: "cached",
    ms: 0,
  }));
  const { hashes, stamps } = stampInstalled(snapshot.hashes);
  new Store(request.cacheDir).keep("settled", hashBytes(request.outputsDir), {
    plan: planKey(request),
    hashes,
    // No result rests on an output, so it need not be read either.
    stamps: { ...stamps, ...built.publication?.stamps },
    result: { ...built, tasks, publication: { ...built.publication, edited: [], stamps: {} } },
  });
}

/** Defined if the last build was this one, nothing that it read or published has changed, and none was killed since. */
export function settledResult(request: BuildRequest, snapshot: Snapshot): BuildResult | undefined {
  const last = new Store(request.cacheDir).readRecord<Settled>("settled", hashBytes(request.outputsDir));
  if (request.dryRun || last?.plan !== planKey(request) || existsSync(join(request.outputsDir, LOCK))) return undefined;
  const untouched = Object.entries(last.stamps).every(([path, stamp]) => stampOf(path) === stamp);
  return untouched && snapshot.confirms(last.hashes) ? last.result : undefined;
}
