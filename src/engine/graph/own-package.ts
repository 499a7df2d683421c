import { createRequire } from "node:module";
import { dirname } from "node:path";

/** "octocal" and "octocal/…" name the running package, whether or not a study has installed it. */
export const OWN_PACKAGE = /^octocal(\/|$)/;

/** Undefined for any other name, and for one that the package does not export. */
export function ownModule(specifier: string): string | undefined {
  try {
    return OWN_PACKAGE.test(specifier) ? createRequire(import.meta.url).resolve(specifier) : undefined;
  } catch {
    return undefined;
  }
}

export const ownFolder = (): string => dirname(ownModule("octocal/package.json") as string);
