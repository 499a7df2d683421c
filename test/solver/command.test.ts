import { chmodSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { $ } from "zx/core";
import { octocal } from "../support/cli.ts";
import { readCsv, scratch, writeFiles } from "../support/files.ts";

const folder = scratch(afterAll);
const DIPOLE = "SY half=0.25\nGW 1 21 -half 0 2 half 0 2 1e-5\nGE 0\nEX 0 1 11\nFR 0 2 0 0 299.8 10\n";
const bare = join(folder, "bare");

beforeAll(async () => {
  writeFiles(folder, {
    "a $dipole; 'x'.nec": DIPOLE,
    "ground.nec": `${DIPOLE}GN 0 16 0 0 13 0.005 3 0.001\n`,
    "pattern.nec": `${DIPOLE}RP 0 3 2 1000 0 0 45 90\nRP 0 2 1 1000 90 0 90\n`,
    "mininec.nec": `${DIPOLE}GN 3 0 0 0 4 0\nRP 0 3 1 1000 0 0 90\n`,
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

test("--far writes each direction of the RP cards once, and a half-wave dipole has 2.15 dBi", async () => {
  await solve(["pattern.nec", "--far", "far.csv"]);
  const rows = readCsv(join(folder, "far.csv"));
  const first = rows.filter((row) => row.frequency_mhz === 299.8);
  expect(rows).toHaveLength(2 * first.length);
  expect(first.map((row) => `${row.theta_deg}/${row.phi_deg}`).join(" ")).toBe("0/0 45/0 90/0 0/90 45/90 90/90 180/0");
  expect(first[0].gain_dbi).toBeCloseTo(2.15, 1);
});

test("MININEC's ground reflects as its soil does, and hides what is below", async () => {
  await solve(["mininec.nec", "--mhz", "299.8", "--far", "far.csv"]);
  const rows = readCsv(join(folder, "far.csv"));
  expect(rows.map((row) => [row.theta_deg, row.ground])).toEqual([
    [0, "soil"],
    [90, "soil"],
  ]);
  // Two wavelengths up, a third of the wave comes back against the direct one: r·E = 60 Ω·I·(1 − 1/3).
  const [zenith] = rows;
  const ohm =
    Math.hypot(zenith.e_theta_re_v, zenith.e_theta_im_v) / Math.hypot(zenith.current_re_a, zenith.current_im_a);
  expect(Math.abs(ohm / 40 - 1)).toBeLessThan(0.05);
});

test("--near gives each point's field, which broadside is about 60 Ω·I/r", async () => {
  const { stdout } = await solve(["pattern.nec", "--json", "--near", "0,-50,2", "--near", "-50,0,2"]);
  const [{ impedance_ohm, near_v_per_m }] = JSON.parse(stdout).frequencies;
  const ohm = near_v_per_m.map((field) => field.map((part) => 50 * Math.hypot(...part) * Math.hypot(...impedance_ohm)));
  expect(Math.abs(ohm[0][0] / 60 - 1)).toBeLessThan(0.05);
  expect(Math.max(...ohm.flat().slice(1))).toBeLessThan(1);
});

test.each([
  [["mininec.nec", "--near", "1,1,-1"], "below the ground"],
  [["pattern.nec", "--near", "0.1,0,2"], "inside this wire"],
  [["pattern.nec", "--near", "1,,2"], "x, y and z"],
  [["pattern.nec", "--far", "./pattern.nec"], "the deck itself"],
  [["a $dipole; 'x'.nec", "--far", "far.csv"], "no RP card"],
])("%j is refused", async (args, message) => {
  const { exitCode, stderr } = await solve(args);
  expect(exitCode).not.toBe(0);
  expect(stderr).toContain(message);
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
