// Keeps what a build writes apart from what it reads.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import type { BuildRequest } from "../build.ts";
import type { Hashes } from "../cache/snapshot.ts";
import type { Store } from "../cache/store.ts";
import { isWithin } from "../files.ts";
import { ProblemError } from "../problem.ts";

/** Follows links as far as the path exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** The files that a build reads, and the folders whose files it reads all, by their real paths. */
export class Inputs {
  private readonly files: Set<string>;
  private readonly folders: string[];

  constructor(hashes: Hashes) {
    const paths = Object.keys(hashes).filter(isAbsolute);
    const files = paths.filter((path) => !path.endsWith("/") && basename(path) !== "package.json");
    // An input that is a link is lost with the link as with its target.
    this.files = new Set(files.flatMap((path) => [realPath(path), join(realPath(dirname(path)), basename(path))]));
    this.folders = paths.filter((path) => path.endsWith("/")).map(realPath);
  }

  /** Whether writing or removing this path would change what the build reads. */
  cover(path: string): boolean {
    const real = join(realPath(dirname(path)), basename(path));
    return this.files.has(real) || this.folders.some((folder) => isWithin(real, folder));
  }

  oneWithin(folder: string): string | undefined {
    return this.folders.find((one) => isWithin(folder, one)) ?? [...this.files].find((file) => isWithin(file, folder));
  }
}

const placesOf = ({ outputsDir, cacheDir }: BuildRequest): [option: string, folder: string][] => [
  ["--outputs", realPath(outputsDir)],
  ["--cache", realPath(cacheDir)],
];

function refuse(option: string, folder: string, message: string): never {
  throw new ProblemError([{ file: folder, message, remedy: `Give ${option} a folder of its own.` }]);
}

/** What can be told before planning, which already writes to the cache. */
export function refuseDataFolder(request: BuildRequest, store: Store): void {
  const data = realPath(request.dataDir);
  for (const [option, folder] of placesOf(request))
    if (folder === data) refuse(option, folder, `${option} names the data folder, and so overlaps the inputs.`);
  const cache = realPath(store.cacheDir);
  const isNew = !existsSync(store.root) && existsSync(cache);
  if (isNew && isWithin(cache, data) && readdirSync(cache).some((name) => !name.startsWith(".")))
    refuse("--cache", cache, "--cache names a folder of the campaign's files, and so overlaps the inputs.");
}

/** A folder around the whole study or campaign, as in `--outputs .`, is judged file by file when publishing. */
export function refuseOverlap(request: BuildRequest, inputs: Inputs): void {
  const wholes = [request.pipelineFile, request.dataDir].map(realPath);
  for (const [option, folder] of placesOf(request)) {
    const input = !wholes.some((whole) => isWithin(whole, folder)) && inputs.oneWithin(folder);
    if (input) refuse(option, folder, `${option} overlaps the input ${input}.`);
  }
}
