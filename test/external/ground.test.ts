import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { complex } from "../../src/numerics/complex.ts";
import { sampleRadiators } from "../../src/solver/backend.ts";
import { gapOfPeak, jobOf } from "../solver/compare.ts";
import { octocal } from "../support/cli.ts";
import { diskFile, SHARED, scratch, writeFiles } from "../support/files.ts";

const folder = scratch(afterAll);
const jsonOf = (path) => JSON.parse(readFileSync(join(SHARED, path), "utf8"));
const gap = (a, b) => gapOfPeak([[a, b]]);
const ohmOn = (backend, { job }) =>
  sampleRadiators(backend, { ...job, frequenciesMhz: job.frequenciesMhz.slice(0, 1) }, ([one]) => one.impedanceOhm);

test.each(jsonOf("ground/expected.json").flatMap((one) => ["builtin", "nec2c"].map((backend) => [backend, one])))(
  "on %s, each point has the field of the exact integrals (%#)",
  async (backend, { deck, impedance_ohm, points_m, near_v_per_m }) => {
    writeFiles(folder, { "in.nec": deck });
    const points = points_m.flatMap((pointM) => ["--near", pointM.join()]);
    const { stdout } = await octocal(folder, ["solve", "in.nec", "--json", "--backend", backend, ...points]);
    const [solved] = JSON.parse(stdout).frequencies;
    const gaps = near_v_per_m.map((field, point) => {
      const found = solved.near_v_per_m[point].flat();
      return Math.hypot(...field.flat().map((value, i) => value - found[i])) / Math.hypot(...field.flat());
    });
    const impedanceGap = gap(complex(...solved.impedance_ohm), complex(...impedance_ohm));
    console.log(backend, "impedance", impedanceGap, "near field", Math.max(...gaps));
    expect(Math.max(impedanceGap, ...gaps)).toBeLessThan(0.01);
  },
);

const DECKS = join(SHARED, "samples/decks");
const textOf = (name) => readFileSync(join(DECKS, name), "latin1");
const BRUCE = "necpp_bruce_sommerfeld.nec";

test.each(readdirSync(DECKS).filter((name) => name !== BRUCE && /^GN\s+2/m.test(textOf(name))))(
  "%s has nec2c's impedance",
  async (name) => {
    const job = jobOf(diskFile(join(DECKS, name)));
    expect(job.backend).toBe("builtin");
    expect(gap(await ohmOn("builtin", job), await ohmOn("nec2c", job))).toBeLessThan(0.01);
  },
);

test("the Bruce array has the impedance of the Fortran NEC-2, which nec2c misses with a warning", async () => {
  const job = jobOf(textOf(BRUCE), { backend: "nec2c" });
  const [, re, im] = /Expected: impedance ~([\d.]+) \+ j([\d.]+)/.exec(textOf(BRUCE)).map(Number);
  expect(gap(await ohmOn("builtin", job), complex(re, im))).toBeLessThan(0.01);
  expect(gap(await ohmOn("nec2c", job), complex(re, im))).toBeGreaterThan(0.5);
  expect(job.warnings).toMatchObject([{ message: expect.stringContaining("nec2c's currents can be far off") }]);
});

const dipoleAt = (heightM) => `GW 1 21 -2.4 0 ${heightM} 2.4 0 ${heightM} 0.0001\nGE 0\nEX 0 1 11`;
const MESH = [-1.5, -0.75, 0, 0.75, 1.5]
  .map((atM) => `GW 9 8 -1.5 ${atM} 0.02 1.5 ${atM} 0.02 0.001\nGW 9 8 ${atM} -1.5 0.02 ${atM} 1.5 0.02 0.001\n`)
  .join("");

test.each([
  ["a dipole a thousandth of a wavelength up", dipoleAt(0.01)],
  ["a dipole a tenth of that up", dipoleAt(0.001)],
  [
    "a monopole on radials",
    "GW 2 10 0 0 0.02 2.4 0 0.02 0.001\nGR 0 4\nGW 1 10 0 0 0.02 0 0 2.4 0.001\nGE 0\nEX 0 1 1",
  ],
  ["a monopole that is joined to the soil", "GW 1 11 0 0 0 0 0 2.4 0.001\nGE 1\nEX 0 1 1"],
  ["a dipole over a mesh", `GW 1 11 -2 0 1 2 0 1 0.002\n${MESH}GE 0\nEX 0 1 6`],
])("%s has nec2c's impedance over dry sand and moist soil", async (_, deck) => {
  for (const soil of ["3 0.0001", "13 0.005"]) {
    const job = jobOf(`${deck}\nGN 2 0 0 0 ${soil}`, { mhz: 30 });
    expect(gap(await ohmOn("builtin", job), await ohmOn("nec2c", job)), soil).toBeLessThan(0.01);
  }
});

test("over sea water, a dipole has the impedance of nec2c's reflection coefficients, which are good there", async () => {
  const [exact, reflected] = [2, 0].map((type) => jobOf(`${dipoleAt(2)}\nGN ${type} 0 0 0 81 5`, { mhz: 30 }));
  expect(gap(await ohmOn("builtin", exact), await ohmOn("nec2c", reflected))).toBeLessThan(0.01);
});
