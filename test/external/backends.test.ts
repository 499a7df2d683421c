import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { $ } from "zx/core";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { complex, div } from "../../src/numerics/complex.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { norm, times } from "../../src/numerics/vector.ts";
import { wavelengthM } from "../../src/physics/constants.ts";
import { sampleRadiators } from "../../src/solver/backend.ts";
import { AXES, gapOfPeak, jobOf } from "../solver/compare.ts";
import { CASES } from "../solver/nec2c-oracle.ts";
import { analyse, octocal } from "../support/cli.ts";
import { diskFile, ROOT, SHARED, scratch, writeFiles } from "../support/files.ts";

const folder = scratch(afterAll);
const SAMPLES = join(SHARED, "samples");
const expected = JSON.parse(readFileSync(join(SAMPLES, "expected-solve.json"), "utf8"));
const gap = (a, b) => gapOfPeak([[complex(...a), complex(...b)]]);

async function impedanceOhm(args, env) {
  const { stdout, stderr, exitCode } = await octocal(folder, ["solve", "--json", ...args], env);
  expect(exitCode, stderr).toBe(0);
  return JSON.parse(stdout).frequencies[0].impedance_ohm;
}

/** At the job's first frequency. The near field is taken half a wavelength beyond the furthest wire. */
async function gapsBetweenBackends({ job: all }) {
  const job = { ...all, frequenciesMhz: all.frequenciesMhz.slice(0, 1) };
  const directions = steps(5, job.ground.kind === "none" ? 175 : 85, 10).flatMap((zenithDeg) =>
    steps(0, 330, 30).map((azimuthDeg) => sphericalBasis(zenithDeg, azimuthDeg)),
  );
  const rangeM =
    Math.max(...job.structure.segments.map(({ centreM }) => norm(centreM))) + wavelengthM(job.frequenciesMhz[0]) / 2;
  const sample = ([{ impedanceOhm, farField, nearField }]) => ({
    impedance: [impedanceOhm],
    far: directions.flatMap((direction) => Object.values(farField(direction))),
    near: directions.flatMap(({ radial }) => AXES.map((axis) => nearField(times(radial, rangeM), axis))),
  });
  const [ours, theirs] = [await sampleRadiators("builtin", job, sample), await sampleRadiators("nec2c", job, sample)];
  return Object.fromEntries(
    Object.keys(ours).map((key) => [key, gapOfPeak(ours[key].map((value, i) => [value, theirs[key][i]]))]),
  );
}

async function expectAgreement(name, job) {
  const gaps = await gapsBetweenBackends(job);
  console.log(name, ...Object.entries(gaps).map(([key, value]) => `${key} ${(100 * value).toFixed(3)} %`));
  for (const [key, value] of Object.entries(gaps)) expect(value, key).toBeLessThan(0.01);
}

// The Bruce array's listed impedance is nec2c's mistake: see ground.test.ts.
const listed = Object.entries(expected).filter(([name]) => !name.includes("bruce"));

describe.each(listed)("%s", (name, { builtin, mhz, impedance_ohm }) => {
  const path = join(SAMPLES, name);

  test(impedance_ohm ? "has its listed impedance" : "solves", async () => {
    const ohm = await impedanceOhm([
      path,
      ...(builtin ? ["--backend", "builtin"] : []),
      ...(mhz ? ["--mhz", mhz] : []),
    ]);
    if (impedance_ohm) expect(gap(ohm, impedance_ohm)).toBeLessThan(0.01);
    else expect(ohm[0]).toBeGreaterThan(0);
  });

  if (builtin)
    test("has the same impedance and fields on both back ends", () =>
      expectAgreement(name, jobOf(diskFile(path), { mhz })));
});

test.each([
  ["current sources", CASES.loads.deck.replaceAll("EX 0", "EX 6")],
  ["a voltage and a current source", CASES.loads.deck.replace("EX 0 2 3 0 0 -1", "EX 6 2 3 0 0 -0.01")],
  ["a source of slope", CASES.dipole.deck.replace("EX 0", "EX 5")],
  ["insulation", `${CASES["bow-tie"].deck}LD 7 0 0 0 3 0.005\n`],
])("the back ends agree on %s", (name, deck) => expectAgreement(name, jobOf(`${deck}GN 0 0 0 0 9 0.01`, { mhz: 50 })));

test.each([
  ["a radial screen", "GW 1 9 0 0 0 0 0 1 0.003\nGE 1\nGN 0 16 0 0 12 0.01 1.5 0.001\nEX 0 1 1 0 1 0"],
  [
    "patches that are moved, copied and scaled with the wires",
    `GW 1 5 0.5 0.1 0.5 0.5 0.1 2 0.004
GM 0 0 0 0 0 0.1 0 0 0
SM 3 3 0.1 0.5 0.5 0.1 1.1 0.5
SC 0 0 0.1 1.1 1.5
SP 0 0 0.9 0.5 1 0 200 0.1
GW 2 5 0.9 -0.3 0.5 0.9 -0.3 2 0.004
GM 0 0 0 0 10 0.1 0 0.2 2
GX 2 100
GS 0 0 1.2
GE 0
EX 0 1 3 0 1 0`,
  ],
])("%s reach nec2c as in the deck itself, however long the temporary path", async (_, deck) => {
  const long = join(folder, "a long name ".repeat(15));
  mkdirSync(long, { recursive: true });
  writeFiles(folder, { "in.nec": `CE\n${deck}\nFR 0 1 0 0 70 0\nXQ\nEN\n` });
  await $({ cwd: folder })`nec2c -i in.nec -o out.txt`;
  const row = readFileSync(join(folder, "out.txt"), "utf8").split("ANTENNA INPUT")[1].split("\n")[3];
  const direct = row.trim().split(/\s+/).slice(6, 8).map(Number);
  expect(gap(await impedanceOhm(["in.nec"], { TMPDIR: long }), direct)).toBeLessThan(1e-4);
});

test("our far field of nec2c's currents on wires and patches is the one that nec2c prints", async () => {
  const deck = "SM 4 4 -0.4 -0.4 1 0.4 -0.4 1\nSC 0 0 0.4 0.4 1\nGW 1 5 0.1 0.1 1 0.1 0.1 1.4 0.001\nGE 0\nEX 0 1 1";
  const directions = steps(5, 85, 20).map((zenithDeg) => sphericalBasis(zenithDeg, 2 * zenithDeg));
  // Half a wavelength up, both grounds give nearly the same currents.
  const fieldsOver = (type) =>
    sampleRadiators(
      "nec2c",
      jobOf(`${deck}\nGN ${type} 0 0 0 13 0.005`, { mhz: 150 }).job,
      ([{ farField, currentA }]) =>
        directions.flatMap((direction) => Object.values(farField(direction)).map((field) => div(field, currentA))),
    );
  const [ours, theirs] = [await fieldsOver(2), await fieldsOver(0)];
  expect(gapOfPeak(ours.map((value, i) => [value, theirs[i]]))).toBeLessThan(0.01);
});

describe("the reference campaign", () => {
  symlinkSync(join(SHARED, "campaign/data"), join(folder, "data"));

  test("closes on nec2c, and says that it used it", async () => {
    const { exitCode, headlines } = await analyse(folder, "propagate", "--set", "solver.backend=nec2c");
    expect(exitCode).toBe(0);
    expect(headlines).toContainEqual({ label: "Solver", text: expect.stringMatching(/^nec2c \d.*Sommerfeld/) });
    const closure = await $({
      cwd: folder,
      nothrow: true,
    })`node ${SHARED}/closure.mjs outputs ${SHARED}/campaign/truth --no-event`;
    console.log(closure.stdout);
    expect(closure.stdout).toContain("closure holds");
  });
});

test("a campaign whose antenna hangs low stays on the built-in solver", async () => {
  const low = join(folder, "low");
  cpSync(join(ROOT, "data"), join(low, "data"), { recursive: true });
  writeFiles(low, { "data/antenna.nec": "GW 1 11 -1 0 0.5 1 0 0.5 0.003\nGE 0\nEX 0 1 6 0 1 0\n" });
  const { headlines, stderr } = await analyse(low, "simulate", "--set", "pattern.frequency_step_mhz=5");
  expect(headlines).toContainEqual({ label: "Solver", text: "builtin, Sommerfeld ground" });
  expect(stderr).not.toContain("warning");
});
