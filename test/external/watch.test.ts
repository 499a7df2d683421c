import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/browser.ts";
import { copyCheckout } from "../support/checkout.ts";
import { edit, scratch } from "../support/files.ts";
import { eventually } from "../support/gate.ts";
import { startWatch } from "../support/watching.ts";

test("the live report shows tasks and errors, and refreshes in place", async () => {
  const folder = scratch(onTestFinished);
  copyCheckout(folder);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { url } = await startWatch(folder);
  const page = await browser.newPage();
  page.setDefaultTimeout(240_000);
  await page.goto(url);
  const bar = page.locator("#octocal-live");
  await bar.filter({ hasText: "Running" }).waitFor();
  await page.locator("#explorer path").first().waitFor();

  await page.selectOption("[name=frequency]", "42 MHz");
  await page.locator("#figure-15").scrollIntoViewIfNeeded();
  const scrolled = await page.evaluate(() => Object.assign(window, { sameVisit: true }).scrollY);
  expect(scrolled).toBeGreaterThan(3000);
  const picture = () => page.locator("#figure-15 + figure img").getAttribute("src");
  const before = await picture();

  const pipeline = join(folder, "pipelines/paper.yaml");
  edit(pipeline, (text) => text.replace("{ max_zenith_deg: 80 }", "{ max_zenith_deg: wide }"));
  await bar.filter({ hasText: /paper\.yaml:\d+:\d+ .*must be a number/ }).waitFor();
  expect(await bar.innerText()).toContain("This report is out of date");
  expect(await picture()).toBe(before);
  edit(pipeline, (text) => text.replace("max_zenith_deg: wide", "max_zenith_deg: 70"));
  await eventually(async () => expect(await picture()).not.toBe(before));
  await bar.waitFor({ state: "hidden" });

  expect(await page.evaluate(() => [window.sameVisit, window.scrollY])).toEqual([true, scrolled]);
  await page.hover('[data-direction="40,20"]');
  expect(await page.locator("output").innerText()).toContain("42 MHz, zenith 40°");
});
