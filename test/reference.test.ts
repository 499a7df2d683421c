import { expect, test } from "vitest";
import campaignSchema from "../schemas/campaign.ts";
import { pipelineSchema } from "../src/engine/graph/pipeline-schema.ts";
import { declaredParams } from "./support/declared-params.ts";
import { PIPELINE } from "./support/params.ts";

function typeOf(schema) {
  if (schema.perView) return typeOf(schema.else);
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (choices) return choices.map((choice) => `\`${choice}\``).join(", ");
  if (schema.anyOf ?? schema.oneOf) return (schema.anyOf ?? schema.oneOf).map(typeOf).join(" or ");
  if (schema.items) return `list of ${typeOf(schema.items)}`;
  const bounds = Object.entries({ minimum: "≥", exclusiveMinimum: ">", maximum: "≤" }).flatMap(([key, sign]) =>
    key in schema ? `${sign} ${schema[key]}` : [],
  );
  const name = schema.format?.replaceAll("-", " ") ?? [schema.type].flat().join(" or ").replace("object", "block");
  return [name, ...bounds].join(", ");
}

/** A row for every key below `path`. */
function rowsOf(schema, path = "") {
  if (schema.items) return rowsOf(schema.items, `${path}[]`);
  if (schema.additionalProperties?.properties) return rowsOf(schema.additionalProperties, `${path}.NAME`);
  return Object.entries(schema.properties ?? {}).flatMap(([name, child]) => {
    const key = path ? `${path}.${name}` : name;
    if (key === "antennas") return `| \`antennas\` | list of blocks | | ${child.description} |`;
    const cells = [`\`${key}\``, typeOf(child), schema.required?.includes(name) ? "yes" : "", child.description ?? ""];
    return [`| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`, ...rowsOf(child, key)];
  });
}

const section = (title, schema) =>
  `## ${title}\n\n| Key | Value | Needed | Meaning |\n| --- | --- | --- | --- |\n${rowsOf(schema).join("\n")}\n`;

test("the reference of keys is current (`pnpm schemas` renews it)", async () => {
  const declared = await declaredParams();
  const blocks = Object.keys(PIPELINE.params).filter((name) => name in declared);
  const wired = Object.keys(PIPELINE.params).filter((name) => !blocks.includes(name));
  const page = [
    "# Reference\n\n`pnpm schemas` writes this page from the schemas. A needed key inside an optional block is needed only with that block.\n",
    section("`campaign.yaml`", campaignSchema),
    section("`pipeline.yaml`", pipelineSchema),
    section("`params` in `pipeline.yaml`", {
      properties: Object.fromEntries(blocks.map((name) => [name, declared[name]])),
      required: blocks,
    }),
    ...wired.map(
      (name) =>
        `The values under \`${name}\` are wired to stages as inputs, and are described in \`pipelines/${name}.yaml\`.\n`,
    ),
  ];
  await expect(page.join("\n")).toMatchFileSnapshot("../docs/reference.md");
});
