import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/browser.ts";
import { analyse, build, SHARED_CACHE } from "../support/cli.ts";
import { ROOT, readCsv, scratch } from "../support/files.ts";
import { ODD_FLIGHT, ODD_TITLE, writeSparseCampaign } from "../support/sparse-campaign.ts";

const demo = scratch(afterAll);
const browser = await launchChromium();
afterAll(() => browser.close());
beforeAll(() => build(ROOT, "--outputs", join(demo, "outputs"), ...SHARED_CACHE));

async function open(folder, width) {
  const page = await browser.newPage({ viewport: { width, height: 800 }, offline: true });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
  await page.goto(pathToFileURL(join(folder, "outputs/report.html")).href);
  return { page, faults };
}

test.each([1280, 375])("the report shows every figure offline, and fits a screen %i pixels wide", async (width) => {
  const { page, faults } = await open(demo, width);
  expect(await page.locator(".notice").innerText()).toContain("synthetic");
  expect(await page.locator("table").first().innerText()).toContain("7.4 +0.9/−0.3 %");
  expect(await page.$$eval("figure img", (images) => images.filter((image) => image.naturalWidth > 100).length)).toBe(
    15,
  );
  const origins = page.locator("#figure-07 ~ details").first();
  await origins.locator("summary").click();
  expect(await origins.innerText()).toMatch(
    /antenna\.nec.*params\.scans\.nominal_range_m\s+30\.3.*scan-nominal\s+[0-9a-f]{12}/s,
  );
  expect(await origins.innerText()).not.toContain("log.gpx");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  expect(faults).toEqual([]);
});

test("the explorer reads out the values of pattern.csv", async () => {
  const { page } = await open(demo, 1280);
  await page.selectOption("[name=component]", "theta");
  await page.selectOption("[name=frequency]", "42 MHz");
  await page.hover('[data-direction="40,20"]');
  const row = readCsv(join(demo, "outputs/results/pattern.csv")).find(
    (one) => one.frequency_mhz === 42 && one.zenith_deg === 40 && one.azimuth_deg === 20,
  );
  const [, velM, phaseDeg] = /^42 MHz, zenith 40°, azimuth 20°: (\S+) m, phase (\S+)°/
    .exec(await page.locator("output").innerText())
    .map(Number);
  expect([velM, phaseDeg]).toEqual([expect.closeTo(row.h_theta_m, 2), Math.round(row.h_theta_phase_deg)]);
});

test("odd names are shown as they were typed", async () => {
  const folder = scratch(onTestFinished);
  writeSparseCampaign(folder);
  await analyse(folder, "--set", "pattern.frequency_step_mhz=10");
  const { page, faults } = await open(folder, 1280);
  expect(await page.title()).toBe(`${ODD_TITLE} (synthetic)`);
  expect(await page.locator("#flights + div td").first().innerText()).toBe(ODD_FLIGHT);
  expect(faults).toEqual([]);
});
