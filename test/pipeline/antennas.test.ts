import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fold, loadPattern, loadStation, response } from "../../src/library/index.ts";
import { abs } from "../../src/numerics/complex.ts";
import { median } from "../../src/numerics/statistics.ts";
import { editCampaign } from "../support/campaigns.ts";
import { build } from "../support/cli.ts";
import { readCsv, scratch, writeFiles } from "../support/files.ts";
import { GAIN, twoAntennas } from "../support/two-antennas.ts";

const folder = scratch(afterAll);
const at = (path) => join(folder, path);
const TARGETS = ["events", "propagate", "comparison"];
let first = {};

beforeAll(async () => {
  writeFiles(at("data"), twoAntennas());
  writeFiles(folder, {
    "pipeline.yaml": `extends: octocal/pipeline.yaml
params: { pattern: { frequency_step_mhz: 5 } }
stages: { comparison: { inputs: { antennas.report: null } } }
`,
  });
  first = await build(folder, ...TARGETS);
  expect(first.exitCode, first.stderr).toBe(0);
});

test("each antenna is calibrated at its own place, with its own cable", () => {
  const truth = loadPattern(at("data/truth/true-pattern.csv"));
  const levels = ["x", "y"].map((id) => {
    const pattern = loadPattern(at(`outputs/antennas/${id}/results/pattern.csv`));
    const waves = [110, 150, 190].flatMap((frequencyMhz) =>
      [10, 30, 50].map((zenithDeg) => ({ frequencyMhz, zenithDeg, azimuthDeg: 90 })),
    );
    return median(waves.map((wave) => abs(response(pattern, wave).phi) / abs(response(truth, wave).phi)));
  });
  expect(Math.abs(levels[0] - 1)).toBeLessThan(0.06);
  expect(Math.abs(levels[1] / GAIN - 1)).toBeLessThan(0.06);
});

test("the one model is simulated once, and its table is in both folders", () => {
  expect(first.ran.filter((id) => id.endsWith("simulate"))).toEqual(["simulate"]);
  const [x, y] = ["x", "y"].map((id) => readCsv(at(`outputs/antennas/${id}/results/simulated-pattern.csv`)));
  expect(x).toEqual(y);
});

test("the shower is unfolded with both measured channels", () => {
  const read = (path) => JSON.parse(readFileSync(at(path), "utf8")).shower;
  const [truth, { simulated, calibrated }] = ["data/truth/facts.json", "outputs/antennas/y/results/events.json"].map(
    read,
  );
  const level = ({ fluence_ev_per_m2: found }) =>
    median(Object.entries(truth.fluence_ev_per_m2).map(([id, fluence]) => found[id] / fluence));
  expect(Math.abs(level(calibrated) - 1)).toBeLessThan(0.12);
  expect(level(simulated)).toBeGreaterThan(1.3);
  expect(first.headlines).toContainEqual({
    label: "x: Uncertainty of √fluence",
    text: expect.stringContaining("channels x and y"),
  });
});

test("the library loads the station", () => {
  const station = loadStation(at("outputs"));
  const overhead = { frequencyMhz: 150, zenithDeg: 0, azimuthDeg: 0 };
  const [x, y] = fold(station, overhead, { theta: { re: 1, im: 0 }, phi: { re: 1, im: 0 } }).map(abs);
  expect(Math.abs(y / x / GAIN - 1)).toBeLessThan(0.1);
});

test("one report compares them", () => {
  const page = readFileSync(at("outputs/report.html"), "utf8");
  expect(page).toMatch(/<th>x<\/th><th>y<\/th>.*Radiation energy.*id="figure-antenna-patterns"/s);
});

test("a new bearing of one antenna leaves the other's flights, and the logs, alone", async () => {
  const undo = editCampaign(folder, (campaign) => (campaign.antennas[1].bearing_deg += 1));
  const { skipped } = await build(folder, ...TARGETS, "--dry-run");
  undo();
  expect(skipped).toContain("y/correct:phi-1-y");
  expect(skipped.filter((id) => /simulate|^x\/correct|log:|ingest:/.test(id))).toEqual([]);
});

test("two antennas with one recording get a warning", async () => {
  expect(first.stderr).not.toContain("the same sweeps");
  const undo = editCampaign(folder, ({ flights }) => (flights[3].sweeps.y = flights[0].sweeps.x));
  const { stderr } = await build(folder, "antenna-recordings", "--outputs", "other");
  undo();
  expect(stderr).toMatch(/campaign.yaml:\d+:\d+ .* in flight "phi-1-y", antenna "y" has the same sweeps as "x"/);
});

test.each([
  ["is misspelt", (campaign) => (campaign.station = ["x", "Y"]), /campaign.yaml:\d+:\d+ .*"Y" is none/],
  [
    "is one of three",
    ({ antennas, flights }) => {
      antennas.push({ id: "z", bearing_deg: 0 });
      flights.push({ id: "other", log: flights[0].log, sweeps: { z: flights[0].sweeps.x } });
    },
    /which antennas recorded this event.*\n.*"station: \[x, y\]"/,
  ],
])("a channel that %s is not guessed", async (_, change, message) => {
  const undo = editCampaign(folder, change);
  const { exitCode, stderr } = await build(folder, "events");
  undo();
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(message)]);
});
