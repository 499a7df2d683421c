// The paper's flights with synthetic far-field files in the place of the dipole and of the deck.
import { renameSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { median } from "../../src/numerics/statistics.ts";
import { editCampaign, OTHER_SCENARIO, writeCampaign } from "../support/campaigns.ts";
import { analyse } from "../support/cli.ts";
import { ffe, uprightDipole } from "../support/far-fields.ts";
import { readCsv, scratch, writeFiles } from "../support/files.ts";

const folder = scratch(afterAll);
const LENGTH_M = 0.9;
const results = (name) => readCsv(join(folder, "outputs/results", name));

const setTransmitter = (keys) => editCampaign(folder, (campaign) => Object.assign(campaign.transmitter, keys));

function writeWithLength() {
  writeCampaign(folder, { ...OTHER_SCENARIO, transmitterLengthM: LENGTH_M });
  setTransmitter({ length_m: LENGTH_M });
}

function useDipoleFile() {
  writeFiles(folder, { "data/dipole.ffe": ffe(uprightDipole(LENGTH_M), OTHER_SCENARIO.linesMhz) });
  const lying = (forward_axis, down_axis) => ({ file: "dipole.ffe", forward_axis, down_axis });
  const pattern = { forward: lying("+z", "+x"), right: lying("+y", "+x"), down: lying("+x", "-z") };
  setTransmitter({ length_m: undefined, pattern });
}

test("far fields give the ratios that the dipole's length and the deck give, and what needs wires is left out", async () => {
  writeWithLength();
  const first = await analyse(folder, "ratio");
  expect(first.exitCode, first.stderr).toBe(0);
  const wanted = results("ratio.csv");

  renameSync(join(folder, "outputs/results/simulated-pattern.csv"), join(folder, "data/model.csv"));
  useDipoleFile();
  editCampaign(folder, (campaign) => Object.assign(campaign.antenna, { model: "model.csv" }));
  const { exitCode, stderr, headlines } = await analyse(folder, "ratio", "scans", "--set", "method=fitted");
  expect(exitCode, stderr).toBe(0);
  expect(stderr).toMatch(/fitted.*has no wires/);
  expect(headlines).toContainEqual({ label: "Left out", text: expect.stringMatching(/scans.*has no wires/) });
  const found = results("ratio.csv");
  expect(found).toHaveLength(wanted.length);
  expect(Math.max(...found.map(({ ratio }, i) => Math.abs(ratio / wanted[i].ratio - 1)))).toBeLessThan(0.01);
});

test.each(["fitted", "sky"])("with method %s, the dipole's file gives what its length gives", async (method) => {
  const thetasM = async () => {
    const { exitCode, stderr } = await analyse(folder, "ratio", "--set", `method=${method}`);
    expect(exitCode, stderr).toBe(0);
    const flown = results("pattern.csv").filter((row) => row.azimuth_deg === 0 && row.zenith_deg <= 60);
    return flown.map((row) => row.h_theta_m);
  };
  writeWithLength();
  const wantedM = await thetasM();
  const gap = (foundM) => median(foundM.map((oneM, i) => Math.abs(oneM / wantedM[i] - 1)));
  setTransmitter({ length_m: undefined });
  const short = gap(await thetasM());
  useDipoleFile();
  const fromFile = gap(await thetasM());
  console.log(method, { short, fromFile });
  expect(fromFile).toBeLessThan(Math.min(0.01, short / 5));
});
