import { expect, test } from "vitest";
import { fluenceOf } from "../../src/analysis/showers/fluence.ts";
import { fitFootprint, footprintEvPerM2, radiationEnergyMev } from "../../src/analysis/showers/footprint.ts";
import { reconstruct } from "../../src/analysis/showers/reconstruct.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { sum } from "../../src/numerics/statistics.ts";
import { LIGHT_M_PER_S } from "../../src/physics/constants.ts";
import { gridPoints } from "../../src/physics/pattern.ts";

const SHAPE = { c0: 0.4, c1_m: -10, c2_m: 20, c3_m: 16, c4_per_m: 0.008 };
const FOOTPRINT = { amplitudeEvPerM2: 200, sigmaM: 120, xM: 35, yM: -60 };

test("the fluence is ε₀c∫E²dt in eV, less the noise's share of the window", () => {
  const hum = Array(1000).fill(2e-5);
  const pulse = hum.map((_, i) => (i === 400 ? 1e-3 : 0));
  const { partsEvPerM2, peakIndex } = fluenceOf([pulse, hum], 5, 150);
  expect(peakIndex).toBe(400);
  expect(partsEvPerM2[0]).toBeCloseTo((8.8541878e-12 * LIGHT_M_PER_S * 1e-6 * 5e-9) / 1.6021766e-19, 3);
  expect(partsEvPerM2[1]).toBeCloseTo(0, 9);
});

test("the radiation energy is the footprint's integral over the plane", () => {
  const axis = steps(-800, 800, 10);
  const integralEv = 100 * sum(axis.flatMap((xM) => axis.map((yM) => footprintEvPerM2(FOOTPRINT, SHAPE, { xM, yM }))));
  expect(radiationEnergyMev(FOOTPRINT, SHAPE)).toBeCloseTo(integralEv / 1e6, 6);
});

test("the fit finds an off-centre footprint, and declines with too few stations", () => {
  const readings = [-140, 0, 140].flatMap((xM) =>
    [-120, 0, 120].map((yM) => ({
      xM,
      yM,
      fluenceEvPerM2: footprintEvPerM2(FOOTPRINT, SHAPE, { xM, yM }),
      errorEvPerM2: 3,
    })),
  );
  expect(fitFootprint(readings, SHAPE)).toMatchObject(
    Object.fromEntries(Object.entries(FOOTPRINT).map(([key, value]) => [key, expect.closeTo(value, 2)])),
  );
  expect(fitFootprint(readings.slice(0, 4), SHAPE)).toBeUndefined();
});

test("a pulse is recovered from two antennas that differ in gain, bearing and place", () => {
  const rad = Math.PI / 180;
  const grid = { frequenciesMhz: [30, 55, 80], zenithsDeg: [0, 45], azimuthsDeg: steps(0, 350, 10) };
  /** A short dipole along x. */
  const dipole = (sizeM) => {
    const values = (part) =>
      gridPoints(grid).flatMap(({ zenith, azimuth }) => [
        sizeM * part(rad * grid.zenithsDeg[zenith], rad * grid.azimuthsDeg[azimuth]),
        0,
      ]);
    return {
      ...grid,
      theta: values((zenith, azimuth) => Math.cos(zenith) * Math.cos(azimuth)),
      phi: values((_, azimuth) => -Math.sin(azimuth)),
    };
  };
  // From the east at 45°, polarised northwards. The second antenna stands 40 m to the east, and hears it earlier.
  const pulse = (timeNs) =>
    1e-3 * Math.exp(-(((timeNs - 1000) / 40) ** 2) / 2) * Math.cos(2 * Math.PI * 0.055 * timeNs);
  const earlyNs = (1e9 * 40 * Math.sin(45 * rad)) / LIGHT_M_PER_S;
  const timesNs = steps(0, 2044, 4);
  const channelsV = [
    timesNs.map((timeNs) => Math.cos(60 * rad) * pulse(timeNs)),
    timesNs.map((timeNs) => 3 * Math.cos(-20 * rad) * pulse(timeNs + earlyNs)),
  ];
  const stations = [{ id: "s", positionM: [0, 0, 0], stepNs: 4, channelsV }];
  const shower = {
    zenithDeg: 45,
    azimuthDeg: 0,
    magnetic: [0, 1, 0],
    stations,
    constants: SHAPE,
    halfWindowNs: 250,
    scatterRel: 0.05,
  };
  const [found] = reconstruct(shower, [
    { pattern: dipole(1), bearingDeg: 60, pointM: [0, 0, 2] },
    { pattern: dipole(3), bearingDeg: -20, pointM: [40, 7, 2] },
  ]).stations;
  const [expected] = fluenceOf([timesNs.map(pulse)], 4, 250).partsEvPerM2;
  expect(found.northSouthEvPerM2 / expected).toBeCloseTo(1, 5);
  expect(found.totalEvPerM2 / expected).toBeCloseTo(1, 5);
});
