import fc from "fast-check";
import { expect, test } from "vitest";
import { describeFarField } from "../../src/formats/far-field/describe.ts";
import { frequencyInNameMhz, readFarField } from "../../src/formats/far-field/read-far-field.ts";
import { abs, complex, sub } from "../../src/numerics/complex.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { interpolator } from "../../src/physics/field-table.ts";
import { cstTxt, ffd, ffe, ffs, fieldOfDipoles, hfssCsv, LOPSIDED, SPHERE, UPPER } from "../support/far-fields.ts";
import { noticeOf, textFile } from "../support/files.ts";

const strict = { warn: ({ message }) => expect.fail(message) };
const read = (text, name) => readFarField([textFile(text, name)], strict).blocks;
const inspect = (text, name) => describeFarField([textFile(text, name)], strict);

function expectField({ table }, field, mhz, factor = 1) {
  for (const [thetaDeg, phiDeg] of [
    [0, 200],
    [30, 345],
    [67, 131],
    [120, 358],
    [176, 40],
  ]) {
    const [found, wanted] = [interpolator(table)(thetaDeg, phiDeg), field(mhz, thetaDeg, phiDeg)];
    for (const part of ["theta", "phi"])
      expect(abs(sub(complex(factor * found[part].re, factor * found[part].im), wanted[part]))).toBeLessThan(2e-3);
  }
}

const WRITERS = { ffe, ffs, ffd, hfssCsv };
const GRIDS = {
  "φ from 0° to 360°": SPHERE,
  "φ from −180°": { thetas: SPHERE.thetas, phis: steps(-180, 165, 15) },
  "θ from −180°": { thetas: steps(-180, 165, 15), phis: steps(0, 165, 15) },
  "θ to 360°": { thetas: steps(0, 360, 15), phis: steps(-90, 90, 15) },
};

test.each(Object.keys(WRITERS).flatMap((format) => Object.keys(GRIDS).map((grid) => [format, grid])))(
  "%s gives back the field that was written with %s",
  (format, grid) => {
    const blocks = read(WRITERS[format](LOPSIDED, [50, 70], { grid: GRIDS[grid] }));
    expect(blocks.map((block) => block.frequencyMhz)).toEqual([50, 70]);
    for (const block of blocks) expectField(block, LOPSIDED, block.frequencyMhz);
  },
);

test.each([
  ["Dir.", "dBi", "radiatedW"],
  ["Gain", "  ", "acceptedW"],
  ["Grlz", "dB", "incidentW"],
  ["E   ", "V/m"],
  ["E   ", "dBV/m"],
])("CST's Abs(%s)[%s] is the same field", (kind, unit, power) => {
  const [block] = read(cstTxt(LOPSIDED, 60, { kind, unit, powerW: 0.3 }));
  expectField(block, LOPSIDED, 60, power ? Math.sqrt(0.3 / block[power]) : 1);
});

test("FEKO's gain column gives the power", () => {
  expect(inspect(ffe(LOPSIDED, [50], { powerW: () => 0.02 })).accepted_w).toBeCloseTo(0.02, 7);
  expect(inspect(ffe(LOPSIDED, [50], { kind: "Directivity" }))).toMatchObject({ accepted_w: undefined });
});

test("an HFSS report may have a set of columns for each φ", () => {
  const names = ["re(rETheta)", "im(rETheta)", "re(rEPhi)", "im(rEPhi)"];
  const header = SPHERE.phis.flatMap((phi) => names.map((name) => `"${name} [V] - Freq='0.05GHz' Phi='${phi}deg'"`));
  const cells = (thetaDeg) => (phiDeg) => Object.values(LOPSIDED(50, thetaDeg, phiDeg)).flatMap(Object.values);
  const rows = SPHERE.thetas.map((thetaDeg) => [thetaDeg, ...SPHERE.phis.flatMap(cells(thetaDeg))]);
  const [block] = read(`${[['"Theta [deg]"', ...header], ...rows].join("\n")}\n`);
  expect(block.frequencyMhz).toBe(50);
  expectField(block, LOPSIDED, 50);
});

test("a short dipole has 1.76 dBi, and twice that over a mirror whose lower half is zeros", () => {
  const upright = fieldOfDipoles([{ at: [0, 0, 0], along: [0, 0, 1], volts: complex(1) }]);
  const above = (mhz, thetaDeg, phiDeg) => upright(mhz, thetaDeg > 90 ? 0 : thetaDeg, phiDeg);
  expect(inspect(ffd(upright, [50])).directivity_dbi).toBeCloseTo(1.76, 1);
  expect(inspect(ffd(above, [50]))).toMatchObject({ covers: "upper half", directivity_dbi: expect.closeTo(4.77, 1) });
});

test.each([
  ["a single cut", ffe(LOPSIDED, [50], { grid: { thetas: steps(-180, 175, 5), phis: [90] } })],
  ["part of the sphere", ffe(LOPSIDED, [50], { grid: { ...UPPER, phis: steps(0, 330, 10) } })],
  ["part of the sphere", ffe(LOPSIDED, [50], { grid: { ...SPHERE, thetas: steps(0, 60, 5) } })],
  ["part of the sphere", ffe(LOPSIDED, [50], { grid: { ...SPHERE, phis: [0, 90, 180, 270] } })],
  ["scattering", ffe(LOPSIDED, [50], { kind: "RCS" })],
  ["scattering", cstTxt(LOPSIDED, 50, { kind: "RCS ", unit: "dB(m^2)" })],
])("%s is shown, without a directivity", (cause, text) => {
  expect(inspect(text)).toMatchObject({ directivity_dbi: undefined, not_a_model: expect.stringContaining(cause) });
});

test.each([
  ["multipoles", ffs(LOPSIDED, [50]).replace("\nFarfield", "\nMultipoles"), 7, /"Multipoles", not a far field/],
  ["a report without phases", "Theta [deg],Phi [deg],dB(GainTotal)\n0,0,1\n", 1, /do not give rETheta with its phase/],
  ["a report without units", hfssCsv(LOPSIDED, [50]).replace(" [mV]", ""), 1, /mag\(rephi\) has no unit/],
  ["two designs in one report", hfssCsv(LOPSIDED, [50, 50]), 327, /is also on line 2/],
  ["a lost row", cstTxt(LOPSIDED, 50).replace(/\n +1\.50+e\+1 .*/, ""), 326, /lack θ = 15°, φ = 0°/],
  ["an extra row", `${ffd(LOPSIDED, [50])}1 2 3 4\n`, 330, /more rows than the header announces/],
  ["a field of zeros", ffd(() => ({ theta: complex(0), phi: complex(0) }), [50]), 5, /zero in every direction/],
])("%s is refused at its line", (_, text, line, message) => {
  expect(noticeOf(() => read(text))).toMatchObject({ line, message: expect.stringMatching(message) });
});

test("another polarisation basis is no model", () => {
  const text = cstTxt(LOPSIDED, 50).replaceAll("(Theta)", "(Cross)").replaceAll("(Phi  )", "(Copol)");
  expect(inspect(text).not_a_model).toMatch(/"cross" and "copol", not into θ and φ/);
});

test.each([
  ["beam_150MHz.txt", undefined, 150],
  ["patch 2p4 GHz v2.txt", undefined, 2400],
  ["farfield (f=0.055) [1].txt", "GHz", 55],
  ["farfield (f=55) [1].txt", undefined, undefined],
  ["50MHz-80MHz.txt", undefined, undefined],
  ["beam_1,5GHz.txt", undefined, undefined],
])("the frequency in %s, with the unit %s, is %s MHz", (name, unit, mhz) => {
  expect(frequencyInNameMhz(name, unit)).toBe(mhz);
});

const COARSE = { grid: { thetas: steps(0, 180, 45), phis: steps(0, 315, 45) } };
const SMALL = {
  ...Object.fromEntries(Object.entries(WRITERS).map(([name, write]) => [name, write(LOPSIDED, [50], COARSE)])),
  cstTxt: cstTxt(LOPSIDED, 50, COARSE),
};

/** What `inspect` says, or nothing if the file is refused or warned of. */
function quietly(text) {
  try {
    let warned = false;
    const description = describeFarField([textFile(text)], { warn: () => (warned = true) });
    return warned ? undefined : description;
  } catch (error) {
    if (error.name !== "InputError") throw error;
  }
}

test.each(Object.entries(SMALL))("%s never passes for a sphere when it is cut off", (_, text) => {
  expect(quietly(text).covers).toBe("sphere");
  for (let length = 1; length < text.length - 4; length += 7)
    expect(quietly(text.slice(0, length))?.covers, `${length} characters`).not.toBe("sphere");
});

test.each(Object.entries(SMALL))("damage to %s gives finite figures or an error of our own", (_, text) => {
  const inserted = fc.constantFrom("", "\n", " ", "-", "e999", "e200", "9999999", "nan", "#", "[", '"', "0");
  const property = fc.property(
    fc.nat(),
    fc.constantFrom(300, text.length),
    fc.nat(30),
    inserted,
    (at, within, lost, word) => {
      const description = quietly(text.slice(0, at % within) + word + text.slice((at % within) + lost));
      return Object.values(description ?? {}).every((value) => typeof value !== "number" || Number.isFinite(value));
    },
  );
  fc.assert(property, { seed: 16, numRuns: 400 });
});
