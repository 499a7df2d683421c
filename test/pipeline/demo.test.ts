import { cpSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { patternErrors } from "../support/campaigns.ts";
import { analyse, octocal } from "../support/cli.ts";
import { edit, filesIn, hashesIn, ROOT, scratch } from "../support/files.ts";

const folder = scratch(afterAll);
const sweeps = join(folder, "data/flights/phi-2/sweeps.csv");
const first = {};

beforeAll(async () => {
  cpSync(join(ROOT, "data"), join(folder, "data"), { recursive: true });
  Object.assign(first, await analyse(folder, "propagate"));
});

test("the demo is what `rehearse` writes, under 6 MB, and is never overwritten", async () => {
  expect((await octocal(folder, ["rehearse", "again"])).exitCode).toBe(0);
  expect(hashesIn(join(folder, "again"))).toEqual(hashesIn(join(ROOT, "data")));
  const sizes = filesIn(join(ROOT, "data")).map((path) => statSync(join(ROOT, "data", path)).size);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(6e6);
  expect((await octocal(folder, ["rehearse", "again"])).exitCode).toBe(2);
});

test("it builds without a warning or a NaN, and says that it is synthetic", () => {
  expect(first.exitCode).toBe(0);
  expect(first.stderr).not.toContain("warning");
  expect(first.headlines[0].text).toContain("SYNTHETIC");
  for (const path of filesIn(join(folder, "outputs")))
    expect(readFileSync(join(folder, "outputs", path), "utf8")).not.toMatch(/NaN|Infinity/);
});

test("the calibration moves the model to the antenna that was flown", () => {
  const [before, after] = [patternErrors(folder, "simulated-pattern.csv"), patternErrors(folder)];
  expect(before.median).toBeGreaterThan(0.04);
  expect(after.median).toBeLessThan(0.02);
  expect(after.worst).toBeLessThan(0.1);
});

test("one flight's sweeps rerun that flight and what follows, and undoing it runs nothing", async () => {
  const outputs = hashesIn(join(folder, "outputs"));
  const undo = edit(sweeps, (text) => text.replace(/,-4(\d\.\d\d)/g, ",-5$1"));
  expect(new Set((await analyse(folder, "propagate")).ran)).toEqual(
    new Set([
      ...["ingest", "correct", "dgps", "bin", "check-flight"].map((stage) => `${stage}:phi-2`),
      "combine",
      "checks",
      "ratio",
      "propagate",
    ]),
  );
  expect(hashesIn(join(folder, "outputs"))).not.toEqual(outputs);
  undo();
  expect((await analyse(folder, "propagate")).ran).toEqual([]);
  expect(hashesIn(join(folder, "outputs"))).toEqual(outputs);
});

test("other line ends stop after ingest", async () => {
  const undo = edit(sweeps, (text) => text.replaceAll("\n", "\r\n"));
  expect((await analyse(folder, "propagate")).ran).toEqual(["ingest:phi-2"]);
  undo();
});
