import { expect, test } from "vitest";
import { factorsOn } from "../../src/analysis/paper/calibrate.ts";
import { skyCalibration, skyPoint } from "../../src/analysis/showers/fluence-map.ts";
import { cosDeg, sinDeg } from "../../src/numerics/angles.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { magneticDirection } from "../../src/physics/frames.ts";
import { gridPoints } from "../../src/physics/pattern.ts";
import { withTurnedCopy } from "../../src/physics/station.ts";

const GRID = { frequenciesMhz: [30, 40, 50], zenithsDeg: steps(0, 90, 5), azimuthsDeg: steps(0, 350, 10) };

/** A short dipole along x, with a phase that turns with frequency. */
function dipole(gain = 1) {
  const values = (size) =>
    gridPoints(GRID).flatMap(({ frequency, zenith, azimuth }) => {
      const magnitude = gain * size(GRID.zenithsDeg[zenith], GRID.azimuthsDeg[azimuth]);
      return [magnitude * Math.cos(frequency), magnitude * Math.sin(frequency)];
    });
  return {
    ...GRID,
    theta: values((zenith, azimuth) => cosDeg(zenith) * cosDeg(azimuth)),
    phi: values((_, azimuth) => -sinDeg(azimuth)),
  };
}

function sky(thetaRel, phiRel, extremes = []) {
  const uniform = (uncertaintyRel) =>
    GRID.frequenciesMhz.map(() => GRID.zenithsDeg.map(() => ({ ratio: 1, uncertaintyRel, basis: "measured" })));
  const factors = { theta: uniform(thetaRel), phi: uniform(phiRel) };
  const antenna = {
    ...skyCalibration({ pattern: dipole(), factors }),
    simulated: dipole(),
    extremes,
    bearingDeg: 92.5,
  };
  return { channels: withTurnedCopy(antenna), magnetic: magneticDirection(0, -35) };
}

test("a uniform VEL uncertainty with no ground term is the uncertainty of √fluence, all over the sky", () => {
  const inputs = sky(0.074, 0.074);
  for (const zenithDeg of steps(0, 85, 17)) {
    for (const azimuthDeg of steps(0, 350, 35))
      expect(skyPoint(zenithDeg, azimuthDeg, inputs).totalRel).toBeCloseTo(0.074, 9);
  }
});

test("a shower in the magnetic meridian is polarised along φ, and one from the zenith east to west", () => {
  expect(skyPoint(30, 270, sky(0.2, 0.05)).totalRel).toBeCloseTo(0.05, 9);
  expect(skyPoint(0, 0, sky(0.2, 0.05)).totalRel).toBeCloseTo(0.2, 9);
});

test("with two measured channels, a field along one of them has that one's uncertainty", () => {
  const [east, north] = [
    [0.04, 90],
    [0.1, 0],
  ].map(([rel, bearingDeg]) => ({ ...sky(rel, rel).channels[0], bearingDeg }));
  // From the zenith, v × B lies across the magnetic meridian.
  const overhead = (declinationDeg) =>
    skyPoint(0, 0, { channels: [north, east], magnetic: magneticDirection(declinationDeg, -35) }).totalRel;
  expect([overhead(0), overhead(90)]).toEqual([expect.closeTo(0.04, 9), expect.closeTo(0.1, 9)]);
});

test("the ground term is half the difference of the extremes, added in quadrature", () => {
  expect(skyPoint(40, 20, sky(0.04, 0.04, [dipole(1.05), dipole(0.99)])).totalRel).toBeCloseTo(0.05, 9);
});

test("a shower along the magnetic field has no polarisation, and is left out", () => {
  expect(skyPoint(55, 90, sky(0.1, 0.1))).toBeUndefined();
});

test("the ratio is linear between bins and lines, bridges limits, and is held beyond the last bin", () => {
  const ratio = (frequencyMhz, zenithDeg, value, limit = false) => ({
    frequencyMhz,
    zenithDeg,
    ratio: value,
    uncertaintyRel: 0.1,
    limit,
  });
  const ratios = [
    ratio(30, 2.5, 1),
    ratio(30, 7.5, 2),
    ratio(30, 12.5, 9, true),
    ratio(30, 17.5, 9, true),
    ratio(30, 22.5, 5),
    ratio(50, 5, 3),
  ];
  const [low, middle] = factorsOn(GRID, ratios, [30, 50], 5);
  expect(low.slice(0, 7).map((factor) => [factor.ratio, factor.basis])).toEqual([
    [1, "measured"],
    [1.5, "measured"],
    [2.5, "measured"],
    [3.5, "bridged"],
    [4.5, "measured"],
    [5, "measured"],
    [5, "held"],
  ]);
  expect(middle[1].ratio).toBe(2.25);
  expect(factorsOn(GRID, [ratios[2]], [30, 50], 5)).toBeUndefined();
});
