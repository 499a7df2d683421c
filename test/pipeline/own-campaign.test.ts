// A study from `init`, whose synthetic demo is then rewritten in other instruments' formats.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { barometricHeightM } from "../../src/analysis/flights/height.ts";
import { readFlightLog } from "../../src/formats/logs/read-log.ts";
import { sweepsTable } from "../../src/formats/spectra/sweeps-table.ts";
import { isoTime } from "../../src/formats/time.ts";
import { editCampaign, patternErrors } from "../support/campaigns.ts";
import { build, octocal, SHARED_CACHE } from "../support/cli.ts";
import { diskFile, hashesIn, readCsv, scratch, writeFiles } from "../support/files.ts";
import { ardupilotText, rtlPowerRows } from "../support/recordings.ts";

const folder = scratch(afterAll);
const quiet = { warn() {} };
const inData = (path) => join(folder, "data", path);
const demo = {};

function convert(campaign) {
  for (const flight of campaign.flights) {
    const air = { temperatureC: flight.temperature_c, pressureHpa: flight.pressure_hpa, gravityMPerS2: 9.793 };
    const fixes = readFlightLog(diskFile(inData(flight.log)), quiet).fixes.map((fix) => ({
      ...fix,
      timeS: fix.timeS + flight.clock_offset_s,
      heightM: barometricHeightM(fix.heightM, campaign.drone.barometer_pa_per_m, air),
      yawDeg: (fix.yawDeg + campaign.site.magnetic_field.declination_deg) % 360,
    }));
    Object.assign(flight, { log: `${flight.id}.log`, clock_offset_s: 0 });
    writeFileSync(inData(flight.log), ardupilotText(fixes));
    for (const key of ["sweeps", "background"]) {
      const rows = sweepsTable.read(diskFile(inData(flight[key])), quiet).map(({ timeS, frequenciesHz, levelsDbm }) =>
        rtlPowerRows(
          timeS - 3 * 3600,
          frequenciesHz,
          [...levelsDbm].map((levelDbm) => levelDbm + 37),
          16,
        ),
      );
      flight[key] = `${flight.id}-${key}.csv`;
      writeFileSync(inData(flight[key]), rows.join(""));
    }
  }
  campaign.drone = undefined;
  Object.assign(campaign.receiver, { time_zone: "America/Argentina/Mendoza", level_offset_db: -37 });
}

beforeAll(async () => {
  await octocal(folder, ["init", "."]);
  Object.assign(demo, await build(folder, ...SHARED_CACHE, "ratio", "example"), { errors: patternErrors(folder) });
  editCampaign(folder, convert);
});

/** One flight's VEL at 55 MHz after a change to the campaign, and the build's messages. */
async function phiVels(change) {
  const undo = change && editCampaign(folder, change);
  const { stderr } = await build(folder, ...SHARED_CACHE, "combine");
  undo?.();
  const rows = readCsv(join(folder, "outputs/results/flight-vel.csv"));
  return {
    stderr,
    vels: rows.filter((row) => row.flight === "phi-1" && row.frequency_mhz === 55).map((row) => row.vel_m),
  };
}

test("a new study builds without a warning, with a stage of its own and no node_modules", () => {
  expect(demo.exitCode).toBe(0);
  expect(demo.stderr).not.toContain("warning");
  expect(existsSync(join(folder, "outputs/results/bins-at-background.csv"))).toBe(true);
});

test("init overwrites nothing", async () => {
  const other = scratch(afterAll);
  writeFiles(other, { "data/mine.csv": "measured" });
  const before = hashesIn(other);
  expect((await octocal(other, ["init", "."])).exitCode).toBe(2);
  expect(hashesIn(other)).toEqual(before);
});

test("ArduPilot text logs with rtl_power sweeps close as well as the demo", async () => {
  const { exitCode, stderr } = await build(folder, ...SHARED_CACHE, "ratio", "example");
  expect(exitCode).toBe(0);
  expect(stderr).not.toContain("warning");
  const errors = patternErrors(folder);
  console.log({ demo: demo.errors, converted: errors });
  expect(errors.median).toBeLessThan(Math.min(0.02, demo.errors.median + 0.002));
  expect(errors.worst).toBeLessThan(Math.min(0.1, demo.errors.worst + 0.01));
});

test("a flight that is cut out of a longer log gives the same result", async () => {
  const [first, second] = ["phi-1.log", "phi-2.log"].map((path) => readFileSync(inData(path), "utf8"));
  writeFileSync(inData("both.log"), first + second);
  const end_utc = isoTime(readFlightLog(diskFile(inData("phi-1.log")), quiet).fixes.at(-1).timeS + 5);
  const cut = await phiVels(({ flights }) => Object.assign(flights[0], { log: "both.log", end_utc }));
  expect(cut.vels).toEqual((await phiVels()).vels);
});

test("logs without attitude build with a warning, and come close", async () => {
  const { vels } = await phiVels();
  const level = await phiVels(({ flights }) => {
    for (const flight of flights) {
      writeFileSync(inData(`level-${flight.log}`), readFileSync(inData(flight.log), "utf8").replace(/^ATT.*\n/gm, ""));
      flight.log = `level-${flight.log}`;
    }
  });
  expect(level.stderr).toContain("the log has no attitude");
  expect(level.stderr).not.toMatch(/error|turned away/);
  expect(level.vels).not.toEqual(vels);
  expect(Math.max(...level.vels.map((velM, i) => Math.abs(velM / vels[i] - 1)))).toBeLessThan(0.03);
});

test("the demo's barometer law, left in for an autopilot's log, is warned of", async () => {
  const { stderr } = await phiVels((campaign) => Object.assign(campaign, { drone: { barometer_pa_per_m: 9.4 } }));
  expect(stderr).toContain("Remove drone.barometer_pa_per_m");
});
