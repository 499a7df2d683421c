import { chmodSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { $ } from "zx/core";
import { octocal } from "../support/cli.ts";
import { scratch, writeFiles } from "../support/files.ts";

const folder = scratch(afterAll);
const DIPOLE = "SY half=0.25\nGW 1 21 -half 0 2 half 0 2 1e-5\nGE 0\nEX 0 1 11\nFR 0 2 0 0 299.8 10\n";
const bare = join(folder, "bare");

beforeAll(async () => {
  writeFiles(folder, {
    "a $dipole; 'x'.nec": DIPOLE,
    "ground.nec": `${DIPOLE}GN 0 16 0 0 13 0.005 3 0.001\n`,
    "idle/nec2c": "#!/bin/sh\necho GEOMETRY DATA CARD ERROR > out\n",
    "bare/.keep": "",
  });
  chmodSync(join(folder, "idle/nec2c"), 0o755);
  symlinkSync((await $`command -v bash`).stdout.trim(), join(bare, "bash"));
});

const solve = (args, path = bare) => octocal(folder, ["solve", ...args], { PATH: path });

test("without nec2c, a thin half-wave dipole has about the textbook's 73 + 42.5i Ω", async () => {
  const { backend, frequencies } = JSON.parse((await solve(["a $dipole; 'x'.nec", "--json"])).stdout);
  expect(backend).toBe("builtin");
  expect(frequencies.map(({ mhz }) => mhz)).toEqual([299.8, 309.8]);
  const [re, im] = frequencies[0].impedance_ohm;
  expect(Math.hypot(re - 73.1, im - 42.5)).toBeLessThan(6);
});

test("--set, --mhz and --converge reach the solver", async () => {
  const { stdout } = await solve(["a $dipole; 'x'.nec", "--set", "half=0.5", "--mhz", "149.9", "--converge"]);
  expect(stdout).toContain("Refined from 21 to 63 segments");
  expect(stdout).toMatch(/ 149\.9 +7\d\.\d+ +4\d\.\d+ +7\d\.\d+ +4\d\.\d+ +0\.\d\d %/);
});

test("where nec2c is needed and missing, it says why and how to install it", async () => {
  const { exitCode, stderr } = await solve(["ground.nec"]);
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/ground\.nec:6 .*radial screen.*not installed.*\n.*apt install nec2c/);
});

test("a nec2c that exits with 0 and has not solved is an error", async () => {
  const { exitCode, stdout, stderr } = await solve(["ground.nec"], [join(folder, "idle"), bare].join(delimiter));
  expect([exitCode, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("no complete solution at 299.8 MHz. It ended with: GEOMETRY DATA CARD ERROR");
});
