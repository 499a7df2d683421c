// A study holds copies of the JSON Schemas from which editors complete and check its YAML files.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { readIfPresent, writeAtomically } from "../engine/files.ts";

export const PACKAGE = dirname(createRequire(import.meta.url).resolve("octocal/package.json"));

export const EDITOR_SCHEMAS = ["schemas/campaign.schema.json", "schemas/pipeline.schema.json"];
export const EDITOR_LINE = "# yaml-language-server: $schema=schemas/pipeline.schema.json";

/** Stands in each copy. Removing it makes the copy the user's own. */
export const RENEWED = "octocal renews this file while it holds this line.";

/** Brings the copies that bear the mark up to the installed version. With `all`, writes them in any case. */
export function renewEditorSchemas(pipelineFile: string, all = false): void {
  for (const name of EDITOR_SCHEMAS) {
    const path = join(dirname(pipelineFile), name);
    try {
      const [copy, current] = [readIfPresent(path), readIfPresent(join(PACKAGE, name))];
      if (current && (all || copy?.includes(RENEWED)) && !copy?.equals(current)) writeAtomically([[path, current]]);
    } catch {
      // A study may be read-only, and builds without them.
    }
  }
}
