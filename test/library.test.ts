import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { fold, loadPattern, response, unfold } from "../src/library/index.ts";
import { scratch, writeFiles } from "./support/files.ts";

const folder = scratch(afterAll);
const HEADER = "frequency_mhz,zenith_deg,azimuth_deg,h_theta_m,h_theta_phase_deg,h_phi_m,h_phi_phase_deg";
const RAD = Math.PI / 180;

/** Like a dipole along x, growing with frequency and zenith, behind a cable that turns the phase by 6° per MHz. */
function rowsOn(azimuthsDeg) {
  return [50, 30, 35].flatMap((mhz) =>
    [0, 10, 60].flatMap((zenithDeg) =>
      azimuthsDeg.map((deg) => {
        const [size, phaseDeg] = [(mhz / 10) * (1 + zenithDeg / 100), -6 * mhz];
        return [
          mhz,
          zenithDeg,
          deg,
          size * Math.cos(RAD * deg),
          phaseDeg,
          -size * Math.sin(RAD * deg),
          phaseDeg,
        ].join();
      }),
    ),
  );
}

function load(rows) {
  writeFiles(folder, { "pattern.csv": `${[HEADER, ...rows].join("\n")}\n` });
  return loadPattern(join(folder, "pattern.csv"));
}

const pattern = load(rowsOn([-180, -90, -20, 20, 45, 90, 180]));
const near = (re, im) => ({ re: expect.closeTo(re, 9), im: expect.closeTo(im, 9) });

test("the response follows an uneven grid, and keeps its magnitude while the phase turns", () => {
  const { phi } = response(pattern, { frequencyMhz: 45, zenithDeg: 40, azimuthDeg: -90 });
  expect(phi).toEqual(near(0, 4.5 * 1.4));
});

test.each([10, -350, 730])("azimuth %d° lies across the seam", (azimuthDeg) => {
  const { theta, phi } = response(pattern, { frequencyMhz: 30, zenithDeg: 0, azimuthDeg });
  expect([theta, phi]).toEqual([near(-3 * Math.cos(20 * RAD), 0), near(1.5 * Math.sin(20 * RAD), 0)]);
});

test("nothing is extrapolated", () => {
  const wave = { frequencyMhz: 40, zenithDeg: 5, azimuthDeg: 30 };
  for (const change of [
    { frequencyMhz: 50.01 },
    { frequencyMhz: 29 },
    { frequencyMhz: Number.NaN },
    { zenithDeg: 61 },
    { azimuthDeg: Number.NaN },
  ])
    expect(() => response(pattern, { ...wave, ...change })).toThrow(RangeError);
  const sector = load(rowsOn([-20, 20, 90]));
  expect(response(sector, { ...wave, azimuthDeg: 0 }).phi).toEqual(near(0, 0));
  expect(() => response(sector, { ...wave, azimuthDeg: 200 })).toThrow("does not cover");
});

test("a field along x reaches channel 1 alone, and unfolding returns any field", () => {
  const overhead = { frequencyMhz: 30, zenithDeg: 0, azimuthDeg: 90 };
  expect(fold(pattern, overhead, { theta: { re: 0, im: 0 }, phi: { re: -1, im: 0 } })).toEqual([
    near(-3, 0),
    near(0, 0),
  ]);
  const wave = { frequencyMhz: 41.5, zenithDeg: 33, azimuthDeg: -77 };
  const voltages = fold(pattern, wave, { theta: { re: 1, im: 2 }, phi: { re: -3, im: 0.5 } });
  expect(unfold(pattern, wave, voltages)).toEqual({ theta: near(1, 2), phi: near(-3, 0.5) });
});

test("two measured channels each keep their own pattern, bearing and place", () => {
  const doubled = {
    ...pattern,
    theta: pattern.theta.map((part) => 2 * part),
    phi: pattern.phi.map((part) => 2 * part),
  };
  // Both point east. A wave from the north, 60° from the zenith, reaches the second a quarter of a period earlier.
  const quarterM = 299.792458 / 30 / 4 / Math.sin(60 * RAD);
  const station = [
    { pattern, bearingDeg: 90, pointM: [5, 0, 1] },
    { pattern: doubled, bearingDeg: 90, pointM: [0, quarterM, 1] },
  ];
  const eastward = { theta: { re: 0, im: 0 }, phi: { re: -1, im: 0 } };
  const fromNorth = { frequencyMhz: 30, zenithDeg: 60, azimuthDeg: 90 };
  expect(fold(station, fromNorth, eastward)).toEqual([near(-4.8, 0), near(0, -9.6)]);
  expect(() =>
    unfold(station, fromNorth, [
      { re: 1, im: 0 },
      { re: 1, im: 0 },
    ]),
  ).toThrow("cannot tell");

  const wave = { frequencyMhz: 41.5, zenithDeg: 33, azimuthDeg: -77 };
  const field = { theta: { re: 1, im: 2 }, phi: { re: -3, im: 0.5 } };
  const crossed = [
    { pattern, bearingDeg: 10 },
    { pattern, bearingDeg: 280 },
  ];
  expect(fold(crossed, wave, field)).toEqual(fold(pattern, wave, field).map(({ re, im }) => near(re, im)));
});

test("a table with a hole or a repeat is refused", () => {
  const rows = rowsOn([0, 120, 240]);
  expect(() => load(rows.slice(1))).toThrow("do not fill the grid");
  expect(() => load([...rows, rows[0]])).toThrow("pattern.csv:29 this point is also on line 2");
});
