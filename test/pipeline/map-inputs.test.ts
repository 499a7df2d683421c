// What a map needs and what it refuses, on one synthetic spiral.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { median } from "../../src/numerics/statistics.ts";
import { PAPER_DEFAULTS } from "../../stages/campaign/paper-defaults.ts";
import { editCampaign } from "../support/campaigns.ts";
import { analyse } from "../support/cli.ts";
import { edit, hashesIn, readCsv, scratch, writeFiles } from "../support/files.ts";
import { PARAMS } from "../support/params.ts";
import { LOPSIDED, writeSurvey } from "../support/surveys.ts";

const folder = scratch(afterAll);
const at = (path) => join(folder, path);
const FLIGHT = "flights/spiral-forward-1";
const run = (...args) => analyse(folder, "map", "scope", "--set", "maps.cell_deg=10", ...args);
const inFile = (name, change) => () => edit(at(`data/${FLIGHT}/${name}`), change);
const inCampaign = (change) => () => editCampaign(folder, change);
const rowsOf = (text, change) =>
  `${text
    .trim()
    .split("\n")
    .map((line) => line.split(","))
    .flatMap(change)
    .join("\n")}\n`;
const nominal = [];

/** The map after some changes, which are undone with the test. */
async function mapWith(...changes) {
  for (const change of changes) onTestFinished(change());
  const built = await run();
  expect(built.exitCode, built.stderr).toBe(0);
  return { ...built, cells: readCsv(at("outputs/results/map.csv")) };
}

/** The median distance from the nominal map in one column, over the cells that both have. */
function moved(cells, column = "level_db") {
  const key = (row) => [row.frequency_mhz, row.zenith_deg, row.azimuth_deg].join();
  const before = new Map(nominal.map((row) => [key(row), row[column]]));
  const gaps = cells.filter((row) => before.has(key(row))).map((row) => row[column] - before.get(key(row)));
  expect(gaps.length).toBeGreaterThan(100);
  return median(gaps.map(Math.abs));
}

beforeAll(async () => {
  writeSurvey(folder, { passes: [{ dipole: "forward", heading: LOPSIDED.bearingDeg }] });
  editCampaign(folder, ({ antenna }) => Object.assign(antenna, { model: undefined }));
  await run();
  nominal.push(...readCsv(at("outputs/results/map.csv")));
});

test("without a calibration the map has the same shape, is marked relative, and holds no metres", async () => {
  const { cells, headlines } = await mapWith(
    inCampaign((campaign) =>
      Object.assign(campaign.transmitter, { power: undefined, gain: undefined, frequencies_mhz: LOPSIDED.linesMhz }),
    ),
  );
  expect(moved(cells)).toBeLessThan(0.002);
  expect([nominal[0].scale, cells[0].scale, "vel_m" in nominal[0], "vel_m" in cells[0]]).toEqual([
    "absolute",
    "relative",
    true,
    false,
  ]);
  expect(headlines).toContainEqual({
    label: "Left out",
    text: expect.stringMatching(/RELATIVE.*transmitter\.power, transmitter\.gain/),
  });
});

test("a fixed heading stands in for the log's attitude, and without either the polarisation is unknown", async () => {
  const level = inFile("log.csv", (text) => rowsOf(text, (cells) => cells.slice(0, 4).join()));
  const unknown = await mapWith(level);
  expect(unknown.stderr).toContain("give that as the flight's heading_deg");
  expect(unknown.cells[0].map).toBe("unknown-forward");
  const { cells } = await mapWith(
    inCampaign(({ flights }) => Object.assign(flights[0], { heading_deg: LOPSIDED.bearingDeg })),
  );
  expect(cells[0].map).toBe("horizontal-020");
  expect(moved(cells)).toBeLessThan(0.3);
});

test("a log with a gap, that never lands, and that goes on to 3 km gives the same map", async () => {
  const { cells, stderr } = await mapWith(
    inFile("sweeps.csv", (text) => sourceOff(text, -90)),
    inFile("log.csv", (text) =>
      rowsOf(text, (row, i, all) => {
        const outS = i - (all.length - 100);
        if (i > 300 && i < 340) return [];
        return (outS < 0 ? row : [row[0], Number(row[1]) + 2.7e-4 * outS, row[2], 6, ...row.slice(4)]).join();
      }),
    ),
  );
  expect(stderr).toContain("seems to end in the air");
  expect(moved(cells)).toBeLessThan(0.1);
});

test("a receiver with a single channel works", async () => {
  const one = (name) => inFile(name, (text) => rowsOf(text, (row) => [row[0], row[2]].join()));
  const { cells } = await mapWith(
    one("sweeps.csv"),
    one("background.csv"),
    inCampaign(({ transmitter }) => Object.assign(transmitter, { frequencies_mhz: [150] })),
  );
  expect(new Set(cells.map((row) => row.frequency_mhz))).toEqual(new Set([150]));
  expect(moved(cells, "vel_m")).toBeLessThan(1e-3);
});

test("a flight's own cable and drone replace the campaign's", async () => {
  const table = (header, cells) => `frequency_mhz,${header}\n100,${cells}\n200,${cells}\n`;
  writeFiles(at("data"), {
    "a.csv": table("loss_db", 1),
    "b.csv": table("loss_db", 7),
    "c.csv": table("zenith_deg,gain_change_db", "0,0"),
    "d.csv": table("zenith_deg,gain_change_db", "0,-2"),
  });
  const common = await mapWith(
    inCampaign(({ receiver, transmitter }) => [
      Object.assign(receiver, { cable: "a.csv" }),
      Object.assign(transmitter, { drone_influence: "c.csv" }),
    ]),
  );
  const own = await mapWith(
    inCampaign(({ flights }) => Object.assign(flights[0], { cable: "b.csv", drone_influence: "d.csv" })),
  );
  expect(20 * Math.log10(own.cells[0].vel_m / common.cells[0].vel_m)).toBeCloseTo(8, 3);
});

test("the campaign's uncertainties replace the pipeline's, and a real one hears once of those it leaves", async () => {
  expect(PAPER_DEFAULTS).toMatchObject({
    uncertainties: PARAMS.uncertainties,
    global_uncertainties: PARAMS.global_uncertainties,
  });
  const { cells, stderr } = await mapWith(
    inCampaign((campaign) =>
      Object.assign(campaign, {
        synthetic: false,
        uncertainties: { ...campaign.uncertainties, horizontal_position_m: { systematic: 5 } },
      }),
    ),
  );
  expect(moved(cells, "uncertainty_db")).toBeGreaterThan(0.5);
  expect(stderr.match(/still those of Auger's equipment.*/g)).toEqual([expect.stringContaining("transmitter_gain_db")]);
  expect(stderr).not.toContain("horizontal_position_m");
});

/** From a row on, which counts back from the end. */
function sourceOff(text, from = -Infinity) {
  const quiet = readFileSync(at(`data/${FLIGHT}/background.csv`), "utf8")
    .trim()
    .split("\n")
    .slice(1);
  return rowsOf(text, (row, i, all) =>
    (i === 0 || i < all.length + from ? row : [row[0], ...quiet[(i * 7) % quiet.length].split(",").slice(1)]).join(),
  );
}

/** Only the turns of the spiral, which all run the same way. */
const turnsOnly = (text) =>
  rowsOf(text, (row, i, all) => (i === 0 || (i > 40 && i < 0.7 * all.length) ? row.join() : []));

test.each([
  [
    "a line outside the sweeps",
    [inCampaign(({ transmitter }) => Object.assign(transmitter, { frequencies_mhz: [130] }))],
    /sweeps\.csv:1 .*130 MHz is between the points of the sweep/,
  ],
  [
    "a source that was off",
    [inFile("sweeps.csv", sourceOff)],
    /campaign\.yaml:\d+:13 .*the source never rises above the background/,
  ],
  [
    "a track elsewhere",
    [inCampaign(({ site }) => Object.assign(site, { latitude_deg: -35.2 }))],
    /stays \d+ m from the site/,
  ],
  [
    "no frequencies",
    [inCampaign(({ transmitter }) => Object.assign(transmitter, { power: undefined }))],
    /frequencies are not given/,
  ],
  [
    "a chop that is not there",
    [inCampaign(({ transmitter }) => Object.assign(transmitter, { chop_period_s: 4 }))],
    /never rises above the background with a period of 4 s/,
  ],
  [
    "a path that cannot tell the clock",
    [inFile("log.csv", turnsOnly), inCampaign(({ flights }) => Object.assign(flights[0], { clock_offset_s: "auto" }))],
    /its path cannot tell/,
  ],
  [
    "both kinds of flight at once",
    [
      inCampaign(({ flights, transmitter }) => [
        Object.assign(flights[0], { component: "phi" }),
        Object.assign(transmitter, { gain: undefined }),
      ]),
    ],
    /both a component and a dipole/,
  ],
  [
    "neighbours that the receiver does not have",
    [
      inCampaign(({ flights, receiver }) => [
        Object.assign(flights[0], { background: undefined }),
        Object.assign(receiver, { background: "neighbours" }),
      ]),
    ],
    /too few free points beside 120 MHz/,
  ],
])("%s stops the build, and leaves the outputs whole", async (_, changes, message) => {
  const outputs = hashesIn(at("outputs"));
  for (const change of changes) onTestFinished(change());
  const { exitCode, stderr } = await run();
  expect(stderr).toMatch(message);
  expect(exitCode).toBe(2);
  expect(hashesIn(at("outputs"))).toEqual(outputs);
});
