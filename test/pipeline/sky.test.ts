// What method: sky publishes and says, on a synthetic raster that misses a third of the sky.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { median } from "../../src/numerics/statistics.ts";
import { editCampaign } from "../support/campaigns.ts";
import { analyse } from "../support/cli.ts";
import { edit, filesIn, readCsv, scratch } from "../support/files.ts";
import { cellsAgainst, cluttered, judged } from "../support/sky-closure.ts";
import { LOPSIDED, writeSurvey } from "../support/surveys.ts";

const folder = scratch(afterAll);
const at = (path) => join(folder, path);
const linesMhz = [120, 126];
const COARSE = ["--set", "sky.tasks=2", "--set", "pattern.zenith_step_deg=10", "--set", "pattern.azimuth_step_deg=20"];

async function run(...args) {
  const built = await analyse(folder, ...args, ...COARSE);
  expect(built.exitCode, built.stderr).toBe(0);
  return built;
}

beforeAll(() => {
  const { scenario, changes } = cluttered({ ...LOPSIDED, linesMhz }, ["GW 3 9 1.5 -1.2 0.05 1.5 -1.2 1.2 0.015"]);
  writeSurvey(folder, { ...changes, path: "raster", missedRel: 1 / 3, sweepEveryS: 1.5 }, scenario);
});

test("free flights and a model give a pattern that says where it was not flown, and exports", async () => {
  const { stderr, ran } = await run("export", "figure-sky", "figure-sky-residuals");
  expect(ran).toEqual(expect.arrayContaining(["sky-line:1", "sky-line:2"]));
  expect(stderr).toMatch(/the flights fix only H_θ over \d\d % and H_φ over \d\d % of the sky/);
  const cells = cellsAgainst(at("outputs/results/pattern.csv"), at("data/truth/true-pattern.csv"));
  const [flown, missed] = ["measured", "modelled"].map((label) =>
    cells.filter((cell) => cell.onComb && cell.label === label),
  );
  expect(judged(flown).median).toBeLessThan(1.5);
  expect(judged(cells).three).toBeGreaterThanOrEqual(95);
  expect(median(missed.map(({ sigma }) => sigma))).toBeGreaterThan(median(flown.map(({ sigma }) => sigma)));
  expect(cells.filter((cell) => !cell.onComb && cell.label === "measured")).toEqual([]);
  for (const name of ["exports", "figures/figure-sky.pdf", "figures/figure-sky-residuals.pdf"]) {
    expect(existsSync(at(`outputs/${name}`)), name).toBe(true);
  }
}, 300_000);

test("the global uncertainties are in the pattern's, and changing them fits nothing again", async () => {
  const zenithRel = () => readCsv(at("outputs/results/pattern.csv"))[0].h_theta_uncertainty_rel;
  await run("ratio");
  const before = zenithRel();
  onTestFinished(
    editCampaign(folder, (campaign) => Object.assign(campaign.global_uncertainties, { transmitter_gain_db: 0.5 })),
  );
  const { ran } = await run("ratio");
  expect(ran.filter((id) => id.startsWith("sky"))).toEqual(["sky"]);
  expect(zenithRel()).toBeCloseTo(Math.hypot(before, 0.0576), 3);
}, 300_000);

test("without a calibration the pattern is marked relative, and is not exported", async () => {
  const uncalibrated = { power: undefined, gain: undefined, frequencies_mhz: linesMhz };
  onTestFinished(editCampaign(folder, ({ transmitter }) => Object.assign(transmitter, uncalibrated)));
  const { stderr } = await run("export");
  expect(new Set(readCsv(at("outputs/results/pattern.csv")).map((row) => row.scale))).toEqual(new Set(["RELATIVE"]));
  expect(stderr).toContain("nothing is exported: the pattern is relative");
}, 300_000);

test("when no line can be fitted, the maps and the report come out, and say why there is no pattern", async () => {
  const masts = "GW 9 40 3 3 0.1 3 3 8 0.01\nGW 10 40 -3 -3 0.1 -3 -3 8 0.01\nGE 0";
  onTestFinished(edit(at("data/antenna.nec"), (deck) => deck.replace("GE 0", masts)));
  const { stderr } = await run("--outputs", "refused");
  const why = /no pattern at 120, 126 MHz, because the antenna is [\d.]+ wavelengths across/;
  expect(stderr).toMatch(why);
  expect(readFileSync(at("refused/report.html"), "utf8")).toMatch(why);
  const files = filesIn(at("refused"));
  expect(files).toContain("results/map.csv");
  expect(files.filter((name) => /^results\/pattern|\.pkl$|\.xml$/.test(name))).toEqual([]);
}, 300_000);
