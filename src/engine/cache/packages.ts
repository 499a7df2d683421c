import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Snapshot } from "./snapshot.ts";

/** Math functions may round differently in another major release. */
export const RUNTIME = `node@${process.versions.node.split(".")[0]}`;

interface Manifest {
  version?: string;
  dependencies?: Record<string, string>;
}

function findManifest(name: string, from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const path = join(folder, "node_modules", name, "package.json");
    if (existsSync(path)) return path;
    if (dirname(folder) === folder) return undefined;
  }
}

/** Adds "name@version" for the package that `specifier` names and for all that it depends on. */
export function addPackageVersions(specifier: string, from: string, snapshot: Snapshot, versions: Set<string>): void {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  const path = findManifest(name, from);
  if (!path) return;
  const manifest: Manifest = JSON.parse(snapshot.read(path).toString());
  const version = `${name}@${manifest.version}`;
  if (versions.has(version)) return;
  versions.add(version);
  // pnpm keeps a package's dependencies beside its real folder, not beside the link.
  const folder = dirname(realpathSync(path));
  for (const dependency of Object.keys(manifest.dependencies ?? {})) {
    addPackageVersions(dependency, folder, snapshot, versions);
  }
}
