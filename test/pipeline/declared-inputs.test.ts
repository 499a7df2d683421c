import { cpSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import campaignSchema from "../../schemas/campaign.ts";
import { checkUnread } from "../../src/engine/graph/unread.ts";
import { mapValues } from "../../src/engine/json.ts";
import { editCampaign } from "../support/campaigns.ts";
import { SHARED_CACHE } from "../support/cli.ts";
import { signatureOf } from "../support/declared-params.ts";
import { ROOT, scratch } from "../support/files.ts";
import { buildHere } from "../support/in-process.ts";
import { PIPELINE } from "../support/params.ts";

const folder = scratch(afterAll);
const request = { pipelineFile: PIPELINE.file, dryRun: true, cacheDir: SHARED_CACHE[1] };
const planned = async () => (await buildHere(folder, request)).tasks.map(({ task }) => task);
let before = [];

beforeAll(async () => {
  cpSync(join(ROOT, "data"), join(folder, "data"), { recursive: true });
  before = await planned();
});

/** The stages that the change reaches, directly or through others. */
async function reachedBy(change) {
  const undo = editCampaign(folder, change);
  const after = await planned();
  undo();
  const reached = new Set();
  for (const [i, { id, values, needs }] of after.entries()) {
    const waits = Object.values(needs)
      .flat()
      .some((needed) => reached.has(needed));
    if (waits || JSON.stringify(values) !== JSON.stringify(before[i].values)) reached.add(id);
  }
  return [...new Set([...reached].map((id) => id.replace(/:.*/, "")))];
}

test("a new bearing reruns no simulation, and reads no flight", async () => {
  const stages = await reachedBy((campaign) => (campaign.antenna.bearing_deg += 1));
  expect(stages).toContain("correct");
  expect(stages.filter((stage) => /^(simulate|scan|model-size|figure-01|log|ingest|optical|lab)/.test(stage))).toEqual(
    [],
  );
});

test("a new permittivity reads and corrects no flight", async () => {
  const stages = await reachedBy((campaign) => (campaign.site.ground.permittivity += 1));
  expect(stages).toContain("simulate");
  expect(stages.filter((stage) => /^(simulate-ground|log|ingest|optical|correct|bin|combine)/.test(stage))).toEqual([]);
});

test("a flight's temperature is no reason to read it again", async () => {
  const stages = await reachedBy((campaign) => (campaign.flights[0].temperature_c += 1));
  expect(stages).toContain("correct");
  expect(stages.filter((stage) => /^(simulate|log|ingest|optical|lab|scope)/.test(stage))).toEqual([]);
});

test("every key of campaign.yaml has a stage that reads it", async () => {
  const filled = ({ items, properties }) => (items ? [filled(items)] : properties ? mapValues(properties, filled) : 1);
  const source = { written: filled(campaignSchema), schema: campaignSchema, locate: () => ({}) };
  expect(await checkUnread("campaign", [source], PIPELINE, signatureOf)).toEqual([]);
});
