// A real campaign, against an analysis by other code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { $ } from "zx/core";
import { wrap180 } from "../../src/numerics/angles.ts";
import { mean } from "../../src/numerics/statistics.ts";
import { launchChromium } from "../support/browser.ts";
import { filesIn, ROOT, readCsv, SHARED, scratch } from "../support/files.ts";

const folder = scratch(afterAll);
const at = (path) => join(folder, "outputs", path);
const independent = JSON.parse(readFileSync(join(SHARED, "echo/independent.json"), "utf8"));
const built = {};

beforeAll(async () => {
  const options = ["--data", "../shared/echo/data", "--outputs", at(""), "--cache", join(folder, "cache")];
  const { stdout, stderr } = await $({ cwd: ROOT, quiet: true })`npx -y pnpm@10.34.9 pipeline build ${options}`;
  Object.assign(built, { stdout, stderr });
});

test("ECHO's main lobe is the independent analysis's", () => {
  const [beam, ...others] = readCsv(at("results/beam.csv"));
  console.log(beam);
  expect(others).toEqual([]);
  expect(
    Math.hypot(beam.centre_x_deg - independent.centre_x_deg, beam.centre_y_deg - independent.centre_y_deg),
  ).toBeLessThan(1);
  for (const key of ["fwhm_x_deg", "fwhm_y_deg"]) expect(Math.abs(beam[key] - independent[key])).toBeLessThan(2.5);
});

test.each([
  ["north", 90],
  ["west", 180],
  ["south", 270],
])("so is its %s side lobe", (name, azimuthDeg) => {
  const cells = readCsv(at("results/map.csv")).filter(
    (row) => row.zenith_deg >= 33 && row.zenith_deg <= 52 && Math.abs(wrap180(row.azimuth_deg - azimuthDeg)) <= 12,
  );
  const levelDb = 10 * Math.log10(mean(cells.map((row) => 10 ** (row.level_db / 10))));
  console.log(name, levelDb);
  expect(Math.abs(levelDb - independent[`side_lobe_${name}_db`])).toBeLessThan(2.5);
});

test("its results are marked relative, hold no metres, and it is told once of the paper's uncertainties", () => {
  expect(built.stdout).toMatch(/RELATIVE.*needs transmitter\.power, transmitter\.gain/);
  expect(built.stderr.match(/warning in/g)).toHaveLength(1);
  expect(built.stderr).toContain("still those of Auger's equipment");
  expect(readCsv(at("results/map.csv"))[0]).toMatchObject({ scale: "relative" });
  expect(readFileSync(at("results/map.csv"), "utf8")).not.toContain("vel_m");
  expect(filesIn(at("")).filter((path) => /\.(pkl|xml)$|pattern\.csv|vel\.csv/.test(path))).toEqual([]);
});

test.each([1280, 375])(
  "its report opens with its own map, which can be explored, on a screen %i pixels wide",
  async (width) => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width, height: 800 }, offline: true });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(pathToFileURL(at("report.html")).href);
    expect(await page.locator("table").first().innerText()).toMatch(
      /This campaign measured.*RELATIVE.*half-power widths/s,
    );
    expect(await page.locator("body").innerText()).not.toMatch(/Published by Auger|synthetic/);
    expect(await page.locator("#left-out + div").innerText()).toContain("antenna.model");
    expect(await page.$$eval("figure img", (images) => images.filter((image) => image.naturalWidth > 100).length)).toBe(
      4,
    );
    await page.hover('[data-cell="0,0"]');
    const [, levelDb, sigmaDb] = /^137\.5 MHz, zenith 0°, azimuth 0°: (\S+) ± (\S+) dB \(relative\)/
      .exec(await page.locator("output").innerText())
      .map(Number);
    const [zenith] = readCsv(at("results/map.csv"));
    expect([levelDb, sigmaDb]).toEqual([expect.closeTo(zenith.level_db, 1), expect.closeTo(zenith.uncertainty_db, 1)]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    expect(faults).toEqual([]);
  },
);
