import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { OTHER_SCENARIO, writeCampaign } from "../support/campaigns.ts";
import { analyse } from "../support/cli.ts";
import { hashesIn, readCsv, scratch } from "../support/files.ts";

const folder = scratch(afterAll);
const deck = `SY top=0.75, low=0.45\n${OTHER_SCENARIO.deck.replaceAll("0.75", "top").replaceAll("0.45", "low")}`;
const build = (stage, ...settings) => analyse(folder, stage, ...settings.flatMap((setting) => ["--set", setting]));

beforeAll(() =>
  writeCampaign(folder, { ...OTHER_SCENARIO, deck, flights: { phi: 1, "theta-horizontal": 0, "theta-vertical": 0 } }),
);

test("symbols are set from the parameters, and the result names its back end", async () => {
  const patternWith = async (symbols) => {
    const { headlines } = await build("simulate", `solver.symbols=${symbols}`);
    expect(headlines).toContainEqual({ label: "Solver", text: "builtin, Sommerfeld ground" });
    return hashesIn(join(folder, "outputs"))["results/simulated-pattern.csv"];
  };
  const drawn = await patternWith("{}");
  expect(await patternWith("{ top: 0.75 }")).toBe(drawn);
  expect(await patternWith("{ top: 0.9 }")).not.toBe(drawn);
  expect((await build("simulate", "solver.symbols={ tip: 1 }")).stderr).toContain('Did you mean "top"?');
});

test("symbols and the segmentation are scanned", async () => {
  const variants = "[{ id: same, set: { top: 0.75 } }, { id: higher, set: { top: 0.9 } }]";
  expect((await build("scans", `scans.symbols=${variants}`, "scans.refinement=[3]")).exitCode).toBe(0);
  const rows = readCsv(join(folder, "outputs/results/scans.csv"));
  const change = (scan, value) => rows.find((row) => row.scan === scan && row.value === value).largest_change_rel;
  expect(change("symbols", "same")).toBe(0);
  expect(change("symbols", "higher")).toBeGreaterThan(0.1);
  expect(change("refinement", 3)).toBeGreaterThan(0);
  expect(change("refinement", 3)).toBeLessThan(change("symbols", "higher"));
});
