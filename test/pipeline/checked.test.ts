import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { editCampaign, writeCampaign } from "../support/campaigns.ts";
import { analyse } from "../support/cli.ts";
import { edit, readCsv, scratch } from "../support/files.ts";
import { BOW_TIE } from "../support/rehearsed.ts";

const folder = scratch(afterAll);
const at = (path) => join(folder, path);
const run = (...stages) =>
  analyse(folder, ...stages, "--set", "pattern.frequency_step_mhz=10", "--set", "pattern.azimuth_step_deg=30");
const changed = (change) => onTestFinished(editCampaign(folder, change));
const lower = (text) => text.replace(/,(-[\d.]+)/g, (_, level) => `,${Number(level) - 10}`);

beforeAll(() => writeCampaign(folder, { ...BOW_TIE, flights: { phi: 3, "theta-horizontal": 1, "theta-vertical": 1 } }));

test("`build export` runs the field checks, and its README has their findings and the other warnings", async () => {
  onTestFinished(edit(at("data/flights/phi-2/sweeps.csv"), lower));
  changed(({ flights }) => delete flights[0].background);
  const { headlines, ran } = await run("export");
  expect(ran).toContain("checks");
  expect(headlines[0].label).toBe("Uncertainty of the pattern");
  const readme = readFileSync(at("outputs/exports/README.txt"), "utf8");
  for (const words of [
    '"phi-2" fails the agreement check',
    '"phi-2" is left out',
    "there is no background run",
    headlines[0].text,
  ])
    expect(readme).toContain(words);
  expect(
    readCsv(at("outputs/results/flights.csv")).flatMap((row) => (String(row.left_out) === "true" ? row.flight : [])),
  ).toEqual(["phi-2"]);
  const cell = readCsv(at("outputs/results/pattern.csv")).find(
    (row) => row.zenith_deg === 40 && row.azimuth_deg === 30,
  );
  expect([cell.h_phi_calibration, cell.h_phi_uncertainty_m / cell.h_phi_m]).toEqual([
    "modelled",
    expect.closeTo(cell.h_phi_uncertainty_rel, 4),
  ]);
});

test("the same sweeps under two ids are refused, even as a copy, in a plane or on any path", async () => {
  cpSync(at("data/flights/phi-1/sweeps.csv"), at("data/copy.csv"));
  changed(({ flights }) => flights.push({ ...flights[0], id: "again", sweeps: "copy.csv" }));
  const refusal = { exitCode: 2, stderr: expect.stringContaining('"again" and "phi-1" have the same sweeps') };
  expect(await run("combine")).toMatchObject(refusal);
  changed((campaign) => {
    campaign.flights = campaign.flights
      .filter(({ component }) => component === "phi")
      .map((flight) => ({ ...flight, component: undefined, dipole: "right" }));
  });
  expect(await run("checks")).toMatchObject(refusal);
});

test("so is the same log with other sweeps", async () => {
  cpSync(at("data/flights/phi-1/sweeps.csv"), at("data/other.csv"));
  edit(at("data/other.csv"), lower);
  changed(({ flights }) => flights.push({ ...flights[0], id: "again", sweeps: "other.csv", optical_track: undefined }));
  expect((await run("combine")).stderr).toContain('"again" and "phi-1" have the same log');
});

test("without a model, the checks that need none still run", async () => {
  changed(({ antenna, flights }) => {
    delete antenna.model;
    flights[1].clock_offset_s = 7;
  });
  const { stderr, exitCode } = await run("checks");
  expect([exitCode, stderr]).toEqual([0, expect.stringContaining('"phi-2" fails the clock check')]);
});

test("a flight that never leaves the ground is refused with its cause, whatever else is built", async () => {
  changed(({ antenna }) => Object.assign(antenna, { reference_height_m: 80 }));
  expect(await run("tables", "combine")).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("never rises above"),
  });
});
