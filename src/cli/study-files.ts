// A new study's files, derived from the package's own pipeline, schemas and demo.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { isMap, isScalar, isSeq, parseDocument } from "yaml";
import campaignSchema from "../../schemas/campaign.ts";
import type { SchemaNode } from "../engine/graph/json-schema.ts";

const PACKAGE = dirname(createRequire(import.meta.url).resolve("octocal/package.json"));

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

const PIPELINE = `# yaml-language-server: $schema=schemas/pipeline.schema.json
format: 1
extends: octocal/pipeline.yaml

stages:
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

function campaignYaml(): string {
  const document = parseDocument(readFileSync(join(PACKAGE, "data/campaign.yaml"), "utf8"));
  explain(document.contents, campaignSchema as unknown as SchemaNode);
  return `# yaml-language-server: $schema=../schemas/campaign.schema.json
# The demo campaign, which is SYNTHETIC. Put in your own files and values, then remove "synthetic".
# Paths are relative to this file.

${document.toString({ lineWidth: 0 })}`;
}

export function studyFiles(): Map<string, string | Uint8Array> {
  const demo = readdirSync(join(PACKAGE, "data"), { recursive: true, encoding: "utf8" }).map((path) =>
    join("data", path),
  );
  const copied = [...demo, "schemas/campaign.schema.json", "schemas/pipeline.schema.json"].filter((path) =>
    statSync(join(PACKAGE, path)).isFile(),
  );
  return new Map<string, string | Uint8Array>([
    ...copied.map((path) => [path, readFileSync(join(PACKAGE, path))] as const),
    [join("data", "campaign.yaml"), campaignYaml()],
    ["pipeline.yaml", PIPELINE],
    ["stages/example.ts", EXAMPLE_STAGE],
  ]);
}
