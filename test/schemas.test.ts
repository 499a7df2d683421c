import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import campaignSchema from "../schemas/campaign.ts";
import { RENEWED } from "../src/cli/editor-schemas.ts";
import { studyFiles } from "../src/cli/study-files.ts";
import { pipelineSchema } from "../src/engine/graph/pipeline-schema.ts";
import { mapValues } from "../src/engine/json.ts";
import { declaredParams } from "./support/declared-params.ts";
import { PIPELINE } from "./support/params.ts";

/** A parameter as a study overrides it: any part of a block, or null, with the inherited value as its default. */
function overriding(schema, inherited) {
  const isBlock = typeof inherited === "object" && !Array.isArray(inherited);
  const nullable = schema.type && !schema.enum ? { type: [schema.type, "null"].flat() } : {};
  if (!isBlock) return { ...schema, ...nullable, default: inherited };
  const { required, ...rest } = schema;
  const known = { ...mapValues(inherited, () => schema.additionalProperties || {}), ...schema.properties };
  return { ...rest, ...nullable, properties: mapValues(known, (child, key) => overriding(child, inherited[key])) };
}

/** The pipeline's syntax, with the parameters and stages that a study inherits. */
async function studySchema() {
  const { params, stages } = pipelineSchema.properties;
  const entry = structuredClone(stages.additionalProperties);
  entry.properties.inputs.additionalProperties.examples = Object.keys(PIPELINE.stages);
  const stage = { $ref: "#/definitions/stage" };
  return {
    ...pipelineSchema,
    definitions: { stage: entry },
    properties: {
      ...pipelineSchema.properties,
      params: overriding({ ...params, properties: await declaredParams() }, PIPELINE.params),
      stages: { ...stages, additionalProperties: stage, properties: mapValues(PIPELINE.stages, () => stage) },
    },
  };
}

test.each([
  ["campaign", () => ({ ...campaignSchema, mayBeUnread: undefined })],
  ["pipeline", studySchema],
])("the editors' copy of the %s schema is current (`pnpm schemas` renews it)", async (name, schema) => {
  const header = { $schema: "http://json-schema.org/draft-07/schema#", $comment: RENEWED };
  const json = JSON.stringify({ ...header, ...(await schema()) }, null, 2);
  await expect(`${json}\n`).toMatchFileSnapshot(`../schemas/${name}.schema.json`);
});

test("an editor accepts a new study and a single override, and marks a misspelt parameter", async () => {
  const schema = await studySchema();
  const accepts = new Ajv({ strict: false }).compile(schema);
  const written = studyFiles().get("pipeline.yaml");
  expect(written.split("\n").length).toBeLessThanOrEqual(30);
  expect(accepts(parse(written))).toBe(true);
  expect(accepts({ params: PIPELINE.params })).toBe(true);
  expect(accepts({ params: { cuts: { rest_s: 3 }, fit: { free: { scale: null } }, own: 1 } })).toBe(true);
  expect(accepts({ params: { cuts: { rest: 3 } } })).toBe(false);
  expect(accepts({ stages: { bin: "of" } })).toBe(false);
  expect(schema.properties.params.properties.cuts.properties.rest_s.default).toBe(PIPELINE.params.cuts.rest_s);
});
