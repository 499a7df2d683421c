import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { editCampaign, patternErrors, writeCampaign } from "../support/campaigns.ts";
import { analyse } from "../support/cli.ts";
import { edit, hashesIn, readCsv, scratch, writeFiles } from "../support/files.ts";

const folder = scratch(afterAll);
const at = (path) => join(folder, path);
const run = (...args) => analyse(folder, "propagate", "--set", "pattern.frequency_step_mhz=10", ...args);

beforeAll(() => writeCampaign(folder));

test("another site, band, antenna and range close on their truth", async () => {
  expect((await run()).exitCode).toBe(0);
  expect(patternErrors(folder, "simulated-pattern.csv").median).toBeGreaterThan(0.05);
  expect(patternErrors(folder).median).toBeLessThan(0.02);
  expect(patternErrors(folder).worst).toBeLessThan(0.1);
});

const inFile = (path, change) => () => edit(at(`data/${path}`), change);
const inCampaign = (change) => () => editCampaign(folder, change);

test.each([
  [
    inFile("flights/phi-2/sweeps.csv", (text) => text.replaceAll("T14:", "T17:")),
    /campaign\.yaml:\d+:13 .*"phi-2": the log \(14:00–14:07\) and the sweeps \(17:00–17:07\) do not overlap\.\n {2}They are 3 h apart/,
  ],
  [
    inFile("flights/phi-2/optical.csv", (text) => text.replaceAll("2015-", "2016-")),
    /the optical track .* do not overlap\.\n {2}They are 366 days apart/,
  ],
  [
    inFile("lab/injected-power.csv", (text) => `${text}210,1\n`),
    /sweeps\.csv:1 .*the comb line at 210 MHz is outside the sweep \(102 to 198 MHz\)/,
  ],
  [
    inFile("lab/cable.s2p", (text) => text.split("\n").slice(0, 60).join("\n")),
    /cable\.s2p:60 .*the comb line at 170 MHz is outside this calibration/,
  ],
  [
    inFile("lab/amplifier.s2p", (text) => text.replace("MHz", "kHz")),
    /amplifier\.s2p:\d+ .*the comb line at 110 MHz is outside/,
  ],
  [inFile("flights/phi-1/log.gpx", () => ""), /log\.gpx:1 .*the file is empty/],
  [inFile("flights/phi-1/background.csv", () => "\n"), /background\.csv:1 .*the file is empty/],
  [
    inFile("flights/phi-1/sweeps.csv", (text) => text.replace(/(\n.*\n.*?Z),[^,]*/, "$1,nan")),
    /sweeps\.csv:3 .*"nan" in column "102000000" is not a number/,
  ],
  [inFile("antenna.nec", (text) => text.replace("GE 0", "GF\nGE 0")), /antenna\.nec:3 .*GF card/],
  [
    inCampaign((campaign) => Object.assign(campaign.site, { longitude_deg: -6.87 })),
    /campaign\.yaml:\d+:10 .*"phi-1" stays 92\d km from the site/,
  ],
  [
    inCampaign((campaign) => Object.assign(campaign.flights[0], { component: "theta-vertical" })),
    /campaign\.yaml:\d+:16 .*"phi-1" is not in the x–z plane/,
  ],
  [
    inFile("flights/phi-1/log.gpx", (text) => text.replace(/<Compass>\d+/g, "<Compass>150")),
    /"phi-1" does not hold the dipole as phi needs/,
  ],
])("bad input %# stops the build, and leaves the outputs whole", async (spoil, message) => {
  await run();
  const outputs = hashesIn(at("outputs"));
  onTestFinished(spoil());
  const { exitCode, stderr } = await run();
  expect(stderr).toMatch(message);
  expect(exitCode).toBe(2);
  expect(hashesIn(at("outputs"))).toEqual(outputs);
});

test("one bare flight builds what it can, and says what it left out", async () => {
  onTestFinished(
    editCampaign(folder, (campaign) => {
      const { id, component, log, sweeps } = campaign.flights[0];
      campaign.flights = [{ id, component, log, sweeps }];
    }),
  );
  const { exitCode, stderr } = await run();
  expect(exitCode).toBe(0);
  for (const said of ["no background run", "no optical track", "H_θ is not calibrated", "map is left out"])
    expect(stderr).toContain(said);
  expect(
    readCsv(at("outputs/results/pattern.csv")).find((row) => row.zenith_deg === 40 && row.azimuth_deg === 90),
  ).toMatchObject({
    h_theta_calibration: "none",
    h_theta_uncertainty_rel: "",
    h_phi_calibration: "measured",
  });
  expect(existsSync(at("outputs/results/fluence-uncertainty.csv"))).toBe(false);
});

test("a flight as a folder of FSH sweeps in local time gives the same VEL as its table", async () => {
  // The FSH writes whole seconds.
  onTestFinished(edit(at("data/flights/phi-1/sweeps.csv"), (text) => text.replace(/\.\d{3}Z/g, "Z")));
  await run();
  const expected = readFileSync(at("outputs/results/vel.csv"), "utf8");
  const [header, ...rows] = readFileSync(at("data/flights/phi-1/sweeps.csv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const files = rows.map(([time, ...levels], i) => {
    const [, year, month, day, clock] = /(\d+)-(\d+)-(\d+)T(.{8})/.exec(
      new Date(Date.parse(time) + 3600e3).toISOString(),
    );
    const points = levels.map((level, point) => `${header[point + 1]},${level}, `);
    return [
      `Sweep ${i}.CSV`,
      [
        "Name,Sweep,",
        `Date,${day} / ${month} / ${year},`,
        `Time,${clock},`,
        "",
        "Freq. [Hz],Magnitude [dBm], ",
        ...points,
        "",
      ].join("\r\n"),
    ];
  });
  writeFiles(at("data/fsh"), { ...Object.fromEntries(files), "Thumbs.db": "" });
  const undo = editCampaign(folder, (campaign) => {
    campaign.flights[0].sweeps = "fsh";
    campaign.receiver.time_zone = "Europe/Amsterdam";
  });
  onTestFinished(undo);
  expect((await run()).ran).toContain("ingest:phi-1");
  expect(readFileSync(at("outputs/results/vel.csv"), "utf8")).toBe(expected);
});
