// The paper's flights with less than everything.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { median } from "../../src/numerics/statistics.ts";
import { editCampaign, OTHER_SCENARIO, writeCampaign } from "../support/campaigns.ts";
import { analyse } from "../support/cli.ts";
import { readCsv, scratch, writeFiles } from "../support/files.ts";

const folder = scratch(afterAll);
const at = (path) => join(folder, "outputs", path);
const change = (edit) => onTestFinished(editCampaign(folder, edit));
const COARSE = ["--set", "pattern.frequency_step_mhz=10"];

/** The median of a column's ratio to what it was before the change. */
async function ratioAfter(edit, stage, file, column) {
  const values = async () => {
    const { exitCode, stderr } = await analyse(folder, stage, ...COARSE);
    expect(exitCode, stderr).toBe(0);
    return readCsv(at(file)).map((row) => row[column]);
  };
  const before = await values();
  change(edit);
  return median((await values()).flatMap((value, i) => (before[i] > 0 ? value / before[i] : [])));
}

beforeAll(() =>
  writeCampaign(folder, { ...OTHER_SCENARIO, flights: { phi: 1, "theta-horizontal": 1, "theta-vertical": 1 } }),
);

test("without a model they give the measured VEL, and the report says what a model would bring", async () => {
  change(({ antenna, site }) => [
    Object.assign(antenna, { model: undefined }),
    Object.assign(site, { ground: undefined }),
  ]);
  expect((await analyse(folder)).exitCode).toBe(0);
  expect(
    ["results/vel.csv", "figures/figure-08.svg", "results/pattern.csv"].map((path) => existsSync(at(path))),
  ).toEqual([true, true, false]);
  expect(readFileSync(at("report.html"), "utf8")).toMatch(/Input that would bring it.*antenna\.model, site\.ground/s);
  expect((await analyse(folder, "ratio")).stderr).toMatch(
    /"ratio" is left out: it needs campaign\.antenna\.model and campaign\.site\.ground/,
  );
});

test("without a calibration they give relative maps, and no metres", async () => {
  change(({ transmitter }) => Object.assign(transmitter, { gain: undefined }));
  expect((await analyse(folder, ...COARSE, "--set", "method=paper")).exitCode).toBe(0);
  expect(new Set(readCsv(at("results/map.csv")).map((row) => row.scale))).toEqual(new Set(["relative"]));
  expect(["results/vel.csv", "results/pattern.csv"].filter((path) => existsSync(at(path)))).toEqual([]);
});

test("without amplifier, balun and feed line, the ratio takes them up", async () => {
  const bare = ({ antenna }) =>
    Object.assign(antenna, { amplifier: undefined, balun_ratio: undefined, feed_line: undefined });
  expect(await ratioAfter(bare, "ratio", "results/pattern.csv", "h_phi_m")).toBeCloseTo(1, 1);
});

test("each flight may have its own cable", async () => {
  writeFiles(join(folder, "data"), {
    "short.csv": "frequency_mhz,loss_db\n100,1\n200,1\n",
    "long.csv": "frequency_mhz,loss_db\n100,7\n200,7\n",
  });
  change(({ receiver }) => Object.assign(receiver, { cable: "short.csv" }));
  const own = ({ flights }) => flights.map((flight) => Object.assign(flight, { cable: "long.csv" }));
  expect(await ratioAfter(own, "combine", "results/vel.csv", "vel_m")).toBeCloseTo(10 ** (6 / 20), 4);
});

test("the neighbouring channels stand in for a background run", async () => {
  const beside = ({ flights, receiver }) => [
    flights.map((flight) => Object.assign(flight, { background: undefined })),
    Object.assign(receiver, { background: "neighbours" }),
  ];
  expect(await ratioAfter(beside, "combine", "results/vel.csv", "vel_m")).toBeCloseTo(1, 2);
});
