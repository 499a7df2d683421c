import { expect, test } from "vitest";
import campaignSchema from "../schemas/campaign.ts";
import { pipelineSchema } from "../src/engine/graph/pipeline-schema.ts";

test.each([
  ["campaign", campaignSchema],
  ["pipeline", pipelineSchema],
])("the editors' copy of the %s schema is current (`pnpm schemas` renews it)", async (name, schema) => {
  const json = JSON.stringify({ $schema: "http://json-schema.org/draft-07/schema#", ...schema }, null, 2);
  await expect(`${json}\n`).toMatchFileSnapshot(`../schemas/${name}.schema.json`);
});
