// Decides, before anything is touched, what publishing must do so that no file of the user's is lost.
import { lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { join, posix } from "node:path";
import { hashIfPresent } from "../files.ts";
import { type Problem, throwIfAny } from "../problem.ts";
import type { Inputs } from "./inputs.ts";
import { type Entries, vouchesFor } from "./manifest.ts";

const MAX_PROBLEMS = 10;

export interface Outputs {
  folder: string;
  inputs: Inputs;
  /** Whether files that the engine did not publish may be replaced. */
  force: boolean;
}

/** Paths are below the outputs folder. */
export interface Changes {
  /** With the hash of the engine's own file that stands there now. */
  write: Map<string, string | undefined>;
  /** Published files that the user edited, and the names for their copies. */
  keep: Map<string, string>;
  /** The engine's own files and folders that stand where a folder or file now belongs. */
  clear: Set<string>;
}

export function foldersOf(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === "." ? [] : [...foldersOf(parent), parent];
}

function entryAt(path: string, look: (path: string) => Stats = lstatSync): Stats | undefined {
  try {
    return look(path);
  } catch {
    return undefined;
  }
}

class Planner {
  readonly changes: Changes = { write: new Map(), keep: new Map(), clear: new Set() };
  readonly problems: Problem[] = [];
  private readonly outputs: Outputs;
  private readonly earlier: Entries;

  constructor(outputs: Outputs, earlier: Entries) {
    this.outputs = outputs;
    this.earlier = earlier;
  }

  private at(path: string): string {
    return join(this.outputs.folder, path);
  }

  private refuse(path: string, message: string, remedy = "Move it away, or choose other --outputs."): void {
    this.problems.push({ file: this.at(path), message, remedy: `Nothing was published. ${remedy}` });
  }

  private keepIfEdited(path: string): void {
    const hash = hashIfPresent(this.at(path));
    if (vouchesFor(this.earlier.get(path), hash) || !entryAt(this.at(path), statSync)) return;
    const { dir, name, ext } = posix.parse(path);
    for (let count = 1; !this.changes.keep.has(path); count++) {
      const copy = posix.join(dir, `${name}.edited-${count}${ext}`);
      if (!entryAt(this.at(copy)) || hashIfPresent(this.at(copy)) === hash) this.changes.keep.set(path, copy);
    }
  }

  private isDisposable(path: string): boolean {
    if (entryAt(this.at(path))?.isDirectory())
      return readdirSync(this.at(path)).every((name) => this.isDisposable(`${path}/${name}`));
    return (
      vouchesFor(this.earlier.get(path), hashIfPresent(this.at(path))) && !this.outputs.inputs.cover(this.at(path))
    );
  }

  private clear(path: string, message: string): void {
    if (this.isDisposable(path)) this.changes.clear.add(path);
    else this.refuse(path, message);
  }

  plan(path: string, wantedHash: string): void {
    const hash = hashIfPresent(this.at(path));
    if (this.outputs.inputs.cover(this.at(path))) {
      this.refuse(path, "this output would overlap the build's inputs.", "Give --outputs a folder of its own.");
    } else if (hash !== wantedHash) {
      this.changes.write.set(path, vouchesFor(this.earlier.get(path), hash) ? hash : undefined);
      this.makeRoom(path);
    }
  }

  private makeRoom(path: string): void {
    const entry = entryAt(this.at(path));
    const file = foldersOf(path).find(
      (one) => entryAt(this.at(one)) && !entryAt(this.at(one), statSync)?.isDirectory(),
    );
    if (file) this.clear(file, "this file of yours stands where a folder of outputs belongs.");
    else if (entry?.isDirectory()) this.clear(path, "this folder of yours stands where an output belongs.");
    else if (entry && this.earlier.has(path)) this.keepIfEdited(path);
    else if (entry && !this.outputs.force) {
      const remedy = "Move it away, choose other --outputs, or replace it with --force.";
      this.refuse(path, "an output would replace this file, which octocal did not publish.", remedy);
    }
  }
}

/** Throws if the outputs cannot be published without a loss. */
export function changesFor(current: Entries, earlier: Entries, outputs: Outputs): Changes {
  const planner = new Planner(outputs, earlier);
  for (const [path, { hash }] of current) planner.plan(path, hash);
  const { problems } = planner;
  const more = problems.length - MAX_PROBLEMS;
  throwIfAny([
    ...problems.slice(0, MAX_PROBLEMS),
    ...(more > 0 ? [{ message: `${more} more outputs are blocked.` }] : []),
  ]);
  return planner.changes;
}
