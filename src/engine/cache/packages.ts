import { dirname } from "node:path";
import { LOOKUPS } from "./lookups.ts";
import type { Hashes, Snapshot } from "./snapshot.ts";

type Ranges = Record<string, string>;

interface Manifest {
  version?: string;
  os?: string[];
  cpu?: string[];
  dependencies?: Ranges;
  peerDependencies?: Ranges;
  optionalDependencies?: Ranges;
}

/** Packages as "name@version", and what must still hold for those to be the installed ones. */
export interface Installed {
  versions: Set<string>;
  evidence: Hashes;
}

interface Package {
  version: string;
  evidence: Hashes;
  /** Whether it is built for one kind of machine. */
  native: boolean;
  needs: { name: string; path: string; optional: boolean }[];
}

export const packageNameOf = (specifier: string): string =>
  specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

/** The installed packages, each read once however many modules import it. */
export class Packages {
  private readonly snapshot: Snapshot;
  private readonly known = new Map<string, Package>();

  constructor(snapshot: Snapshot) {
    this.snapshot = snapshot;
  }

  private read(path: string): Package {
    const manifest: Manifest = JSON.parse(this.snapshot.read(path).toString());
    const { dependencies, optionalDependencies = {}, peerDependencies = {} } = manifest;
    const evidence = { [path]: this.snapshot.hash(path) };
    const find = (name: string): string => {
      if (!(name in peerDependencies)) return LOOKUPS.manifest(dirname(path), name);
      // A peer is installed, moved and upgraded apart from the package that needs it.
      const { answer, entry } = this.snapshot.lookUp("manifest", dirname(path), name);
      Object.assign(evidence, entry);
      return answer;
    };
    const needs = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })
      .filter((name) => !name.startsWith("@types/"))
      .map((name) => ({ name, path: find(name), optional: name in optionalDependencies }))
      .filter((needed) => needed.path);
    return { version: String(manifest.version), evidence, native: Boolean(manifest.os ?? manifest.cpu), needs };
  }

  private at(path: string): Package {
    const found = this.known.get(path) ?? this.read(path);
    this.known.set(path, found);
    return found;
  }

  /** Adds the package whose manifest is at `path`, and all that it depends on. */
  collect(name: string, path: string, into: Installed): void {
    if (path in into.evidence) return;
    const { version, evidence, needs } = this.at(path);
    into.versions.add(`${name}@${version}`);
    Object.assign(into.evidence, evidence);
    for (const needed of needs) {
      // Such a binary follows its package's version, and would give each kind of machine other keys.
      if (!(needed.optional && this.at(needed.path).native)) this.collect(needed.name, needed.path, into);
    }
  }
}
