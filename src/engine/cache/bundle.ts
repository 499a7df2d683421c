import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { isWithin } from "../files.ts";
import { ownFolder } from "../graph/own-package.ts";
import { hashBytes } from "../json.ts";
import type { Code } from "../task.ts";
import { ENGINE } from "../version.ts";
import { compile } from "./compile.ts";
import type { Hashes, Snapshot } from "./snapshot.ts";
import type { Store } from "./store.ts";

export interface Bundled extends Code {
  sources: Hashes;
  /** What decided which files and packages its imports mean. */
  surroundings: Hashes;
  /** Each as "name@version". */
  versions: string[];
}

interface Batch {
  modules: string[];
  compiled: Promise<Bundled[]>;
}

/** By cache and folder. */
const gathering = new Map<string, Batch>();

/** Modules that are asked for at the same moment are compiled together. */
async function compileWithOthers(module: string, folder: string, store: Store): Promise<Bundled> {
  const key = `${store.cacheDir}\0${folder}`;
  const modules = gathering.get(key)?.modules ?? [];
  const compiled =
    gathering.get(key)?.compiled ??
    setImmediate().then(() => {
      gathering.delete(key);
      return compile(modules, folder, store);
    });
  gathering.set(key, { modules, compiled });
  if (!modules.includes(module)) modules.push(module);
  return (await compiled)[modules.indexOf(module)];
}

/** The module with all that it imports, bundled anew only if one of those files changed. */
export async function bundleModule(module: string, study: string, store: Store, snapshot: Snapshot): Promise<Bundled> {
  // A folder that moves with the module, so that its bundle is the same everywhere.
  const folder = [ownFolder(), study].find((one) => isWithin(module, one)) ?? dirname(module);
  const memoKey = hashBytes([...ENGINE, module, folder].join("\0"));
  const known = store.readRecord<Bundled>("code", memoKey);
  const holds = known && snapshot.confirms(known.sources) && snapshot.confirms(known.surroundings);
  if (holds && store.has(known.bundle) && store.has(known.sourceMap)) return known;
  const code = await compileWithOthers(module, realpathSync(folder), store);
  store.keep("code", memoKey, code);
  snapshot.include(code.sources);
  snapshot.include(code.surroundings);
  return code;
}
