// The synthetic survey with antenna.ffe in place of its deck, and nothing stated about that file.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { $ } from "zx/core";
import { compareBeamfits } from "../support/beamfits.ts";
import { analyse } from "../support/cli.ts";
import { edit, filesIn, readCsv, SHARED, scratch, writeFiles } from "../support/files.ts";

const folder = scratch(afterAll);
const [data, outputs] = [join(folder, "data"), join(folder, "outputs")];
const SURVEY = join(SHARED, "survey");
const BEARINGS_DEG = { x: 135, y: 45 };

beforeAll(async () => {
  const names = filesIn(join(SURVEY, "data")).filter((name) => name !== "antenna.nec");
  writeFiles(data, Object.fromEntries(names.map((name) => [name, readFileSync(join(SURVEY, "data", name))])));
  edit(join(data, "campaign.yaml"), (text) => text.replaceAll("antenna.nec", "antenna.ffe"));
  const { exitCode, stderr } = await analyse(folder, "crossed-beamfits", "map-beamfits", "--set", "method=sky");
  expect(exitCode, stderr).toBe(0);
  expect(stderr).toMatch(/only its shape is known/);
}, 600_000);

test.for(["x", "y"])("antenna %s meets the limits of method: sky on the comb", async (id, { annotate }) => {
  const tables = [join(outputs, "antennas", id, "results/pattern.csv"), join(SURVEY, `truth/true-${id}.csv`)];
  const { stdout } = await $({
    nothrow: true,
  })`${process.execPath} ${join(SHARED, "closure-sky.mjs")} ${tables} --limits 1.2,3,12`;
  await annotate(stdout);
  expect(stdout.match(/^ok +on the comb/gm), stdout).toHaveLength(2);
});

test("both feeds' beam is the two tables", async () => {
  const tables = Object.entries(BEARINGS_DEG).flatMap(([id, deg]) => [`antennas/${id}/results/pattern.csv`, deg]);
  const beam = await compareBeamfits(outputs, `exports/${readdirSync(join(outputs, "exports"))[0]}`, ...tables);
  expect(beam.FEEDLIST).toBe("[x, y]");
  expect(Math.max(...beam.misses)).toBeLessThan(0.002);
  expect(Math.min(...beam.mirrored)).toBeGreaterThan(0.05);
});

test("a turned antenna's map is its table, in square metres", async () => {
  const own = join(outputs, "antennas/y");
  const [{ map }] = readCsv(join(own, "results/map.csv"));
  const name = readdirSync(join(own, "exports")).find((one) => one.includes("_map1"));
  const beam = await compareBeamfits(own, `exports/${name}`, "results/map.csv", BEARINGS_DEG.y, map);
  expect(beam).toMatchObject({ NORMSTD: "physical", CRVAL3: -6, misses: [expect.closeTo(0, 4)] });
  expect(beam.mirrored[0]).toBeGreaterThan(0.3);
});
