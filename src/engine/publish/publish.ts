import { existsSync, readdirSync, rmSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { compareText } from "../../common/text.ts";
import { withLock } from "../cache/lock.ts";
import type { Store } from "../cache/store.ts";
import { hashIfPresent, readIfPresent, TEMPORARY, writeAtomically } from "../files.ts";
import { ProblemError } from "../problem.ts";
import { recordOf, type TaskResult } from "../run/scheduler.ts";

/** Lists what the engine published, which is all that it may ever remove. */
const MANIFEST = ".octocal-manifest.json";

const LOCK = ".octocal-lock";

/** While a build publishes, a file may still have the `earlier` hash. */
interface Entry {
  stage: string;
  hash: string;
  earlier?: string;
}

type Entries = Map<string, Entry>;

export interface Publication {
  files: string[];
  /** Files of stages that this build left out. They are from an earlier build. */
  leftOver: string[];
}

export function isPublishable(path: string): boolean {
  return posix.normalize(path) === path && !/^[./]|[\\:]|\/$/.test(path);
}

function parseManifest(text: string): Entries {
  try {
    const entries: Entries = new Map(Object.entries(JSON.parse(text).files));
    return new Map([...entries].filter(([path, entry]) => isPublishable(path) && entry.hash));
  } catch {
    return new Map();
  }
}

function collect(results: TaskResult[]): Entries {
  const entries: Entries = new Map();
  const owners = new Map<string, string>();
  for (const result of results) {
    const { id, stage } = result.task;
    for (const [path, hash] of Object.entries(recordOf(result)?.files ?? {})) {
      if (owners.has(path)) {
        const message = `the tasks ${owners.get(path)} and ${id} both publish ${path}.`;
        throw new ProblemError([{ message, remedy: "Give each task's files names of their own." }]);
      }
      owners.set(path, id);
      entries.set(path, { stage, hash });
    }
  }
  return entries;
}

const manifestText = (entries: Entries): string =>
  `${JSON.stringify({ format: 1, files: Object.fromEntries([...entries].sort(([a], [b]) => compareText(a, b))) }, null, 2)}\n`;

/** The files of these results that are missing from the outputs, or have other bytes there. */
export function outdatedOutputs(results: TaskResult[], outputsDir: string): string[] {
  return [...collect(results)].flatMap(([path, { hash }]) =>
    hashIfPresent(join(outputsDir, path)) === hash ? [] : path,
  );
}

interface Survey {
  current: Entries;
  earlier: Entries;
  /** What the manifest should hold. */
  wanted: Entries;
  manifestHolds: boolean;
  publication: Publication;
}

function surveyOutputs(results: TaskResult[], unselected: string[], outputsDir: string): Survey {
  const text = readIfPresent(join(outputsDir, MANIFEST))?.toString() ?? "";
  const [current, earlier] = [collect(results), parseManifest(text)];
  const leftOver = [...earlier].filter(([path, { stage }]) => !current.has(path) && unselected.includes(stage));
  const wanted: Entries = new Map([...current, ...leftOver]);
  const publication = { files: [...current.keys()].sort(compareText), leftOver: leftOver.map(([path]) => path) };
  return { current, earlier, wanted, manifestHolds: text === manifestText(wanted), publication };
}

/** Defined if the outputs already match the results, and no build was killed while publishing. */
export function asPublished(results: TaskResult[], unselected: string[], outputsDir: string): Publication | undefined {
  const { manifestHolds, publication } = surveyOutputs(results, unselected, outputsDir);
  const whole =
    manifestHolds && !existsSync(join(outputsDir, LOCK)) && outdatedOutputs(results, outputsDir).length === 0;
  return whole ? publication : undefined;
}

/** Only the holder of the lock writes here, so any temporary file is a killed build's. */
function removeTemporaries(folders: string[]): void {
  for (const folder of new Set(folders)) {
    for (const name of existsSync(folder) ? readdirSync(folder) : [])
      if (TEMPORARY.test(name)) rmSync(join(folder, name), { force: true });
  }
}

/** Makes the outputs folder match the results, touching only the files that differ. */
export function publish(
  results: TaskResult[],
  unselected: string[],
  outputsDir: string,
  store: Store,
): Promise<Publication> {
  const at = (path: string): string => join(outputsDir, path);
  return withLock(at(LOCK), () => {
    const { current, earlier, wanted, manifestHolds, publication } = surveyOutputs(results, unselected, outputsDir);
    removeTemporaries([MANIFEST, ...earlier.keys(), ...current.keys()].map((path) => dirname(at(path))));
    const outdated = outdatedOutputs(results, outputsDir);
    // First a manifest of both builds, so that after a kill every file is still known as the engine's.
    const both: Entries = new Map([...earlier, ...current]);
    const contents = outdated.map((path): [string, Uint8Array] => {
      const entry = current.get(path) as Entry;
      both.set(path, { ...entry, earlier: earlier.get(path)?.hash });
      return [at(path), store.get(entry.hash)];
    });
    if (outdated.length > 0) writeAtomically([[at(MANIFEST), manifestText(both)], ...contents]);
    for (const [path, entry] of earlier) {
      // A file that the user has edited since is theirs.
      if (!wanted.has(path) && [entry.hash, entry.earlier].includes(hashIfPresent(at(path)) ?? ""))
        rmSync(at(path), { force: true });
    }
    if (outdated.length > 0 || !manifestHolds) writeAtomically([[at(MANIFEST), manifestText(wanted)]]);
    return publication;
  });
}
