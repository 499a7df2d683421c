import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { $ } from "zx/core";
import { analyse } from "../support/cli.ts";
import { readCsv, SHARED, scratch } from "../support/files.ts";

const folder = scratch(afterAll);

beforeAll(async () => {
  symlinkSync(join(SHARED, "survey/data"), join(folder, "data"));
  const { exitCode, stderr } = await analyse(folder, "ratio");
  expect(exitCode, stderr).toBe(0);
}, 600_000);

test.each(["x", "y"])("antenna %s of the reference survey closes on its truth, bands included", async (id) => {
  const paths = [`outputs/antennas/${id}/results/pattern.csv`, `${SHARED}/survey/truth/true-${id}.csv`];
  const { stdout } = await $({ cwd: folder, nothrow: true })`node ${SHARED}/closure-sky.mjs ${paths} --limits 1.2,3,12`;
  console.log(stdout);
  expect(stdout).toContain("closure holds");
});

test("its flights have one set of offsets for both antennas", () => {
  const rows = readCsv(join(folder, "outputs/results/flight-offsets.csv"));
  expect(rows.map((row) => row.flight)).toEqual(["spiral-east", "spiral-north", "spiral-upright"]);
});
