// A new study's files, derived from the package's own pipeline, schemas and demo.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { isMap, isScalar, isSeq, parseDocument } from "yaml";
import campaignSchema from "../../schemas/campaign.ts";
import type { SchemaNode } from "../engine/graph/json-schema.ts";
import { EDITOR_LINE, EDITOR_SCHEMAS, PACKAGE } from "./editor-schemas.ts";

const EXAMPLE_STAGE = `// A stage of your own. pipeline.yaml wires it under the name "example".
import { combinedSchema, defineStage, object, writeCsv } from "octocal/stage";

export default defineStage({
  inputs: object({ measured: combinedSchema }),
  params: object({}),
  result: object({}),
  run({ inputs }) {
    const limits = inputs.measured.bins.filter((bin) => bin.limit);
    const table = writeCsv(limits, {
      component: (bin) => bin.component,
      frequency_mhz: (bin) => bin.frequencyMhz,
      zenith_deg: (bin) => bin.zenithDeg,
    });
    return { value: {}, files: { "results/bins-at-background.csv": table } };
  },
});
`;

const PIPELINE = `${EDITOR_LINE}
# This study runs the installed octocal's analysis, with the changes below. octocal's docs/pipeline.md has the syntax.
# The antenna, the instruments and their uncertainties are described in data/campaign.yaml.
format: 1
extends: octocal/pipeline.yaml

# Name only what you change: the rest is inherited. octocal's docs/reference.md lists every parameter.
params:
  # method: fitted
  # bins: { zenith_deg: 3 }
  # corrections: { optical: false }

# Your own stages live in stages/. "octocal graph" lists the inherited ones.
stages:
  # figure-07: off
  example:
    module: stages/example.ts
    inputs: { measured: combine }
`;

/** Puts each key's description above it, and lists the optional keys that are not in use. Of a list, only in the first item. */
function explain(node: unknown, schema: SchemaNode): void {
  if (isSeq(node) && schema.items) explain(node.items[0], schema.items);
  if (!isMap(node) || !schema.properties) return;
  const unused = new Map(Object.entries(schema.properties));
  for (const { key, value } of node.items) {
    const child = isScalar(key) && unused.get(String(key.value));
    if (!child) continue;
    unused.delete(String(key.value));
    if (child.description) key.commentBefore = ` ${child.description}`;
    explain(value, child);
  }
  if (unused.size > 0)
    node.comment = [
      " Optional:",
      ...[...unused].map(([name, { description = "See the reference." }]) => `   ${name}: ${description}`),
    ].join("\n");
}

function campaignYaml(text: string): string {
  const document = parseDocument(text);
  explain(document.contents, campaignSchema as unknown as SchemaNode);
  return `# yaml-language-server: $schema=../schemas/campaign.schema.json
# The demo campaign, which is SYNTHETIC. Put in your own files and values, then remove "synthetic".
# Paths are relative to this file.

${document.toString({ lineWidth: 0 })}`;
}

type Files = Map<string, string | Uint8Array>;

function demoData(): Files {
  const folder = join(PACKAGE, "data");
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

/** `data` is what goes into the folder of that name. */
export function studyFiles(data = demoData()): Files {
  return new Map<string, string | Uint8Array>([
    ...[...data].map(([path, content]) => [join("data", path), content] as const),
    ...EDITOR_SCHEMAS.map((path) => [path, readFileSync(join(PACKAGE, path))] as const),
    [join("data", "campaign.yaml"), campaignYaml(String(data.get("campaign.yaml")))],
    ["pipeline.yaml", PIPELINE],
    ["stages/example.ts", EXAMPLE_STAGE],
  ]);
}
