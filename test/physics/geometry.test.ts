import { expect, test } from "vitest";
import { barometricHeightM, driftLine, restAt, standardAtmosphere } from "../../src/analysis/flights/height.ts";
import { cosDeg, sinDeg } from "../../src/numerics/angles.ts";
import { FREE_SPACE_OHM, wavelengthM } from "../../src/physics/constants.ts";
import { bodyAxis, toAntennaFrame } from "../../src/physics/frames.ts";
import { gravityMPerS2, toSiteFrame } from "../../src/physics/geodesy.ts";
import { poseInterpolator } from "../../src/physics/track.ts";
import { alignment, velFromTransmission } from "../../src/physics/vel.ts";

const close = (values) => values.map((value) => expect.closeTo(value, 9));

test("equation 2.5 with Friis's formula gives equation 2.3", () => {
  const [lambdaM, rangeM, gain, antennaGain] = [wavelengthM(55), 31, 0.004, 5];
  const receivedW = 2 * gain * antennaGain * (lambdaM / (4 * Math.PI * rangeM)) ** 2;
  const expected = (lambdaM ** 2 * 50 * antennaGain) / (4 * Math.PI * FREE_SPACE_OHM);
  expect(velFromTransmission({ rangeM, receivedW, injectedW: 2, gain }) ** 2).toBeCloseTo(expected, 12);
});

test("attitude turns by yaw, then pitch, then roll", () => {
  expect(bodyAxis("forward", { yawDeg: 90, pitchDeg: 30, rollDeg: 50 })).toEqual(close([cosDeg(30), 0, 0.5]));
  expect(bodyAxis("right", { yawDeg: 0, pitchDeg: 0, rollDeg: 30 })).toEqual(close([cosDeg(30), 0, -0.5]));
  expect(bodyAxis("down", { yawDeg: 0, pitchDeg: 0, rollDeg: 30 })).toEqual(close([-0.5, 0, -cosDeg(30)]));
  expect(bodyAxis("down", { yawDeg: 90, pitchDeg: 30, rollDeg: 0 })).toEqual(close([0.5, 0, -cosDeg(30)]));
  expect(toAntennaFrame([1, 2, 3], 0)).toEqual(close([2, -1, 3]));
});

test("η is the cosine of a twist about the line of sight, and its square for a tilt towards it", () => {
  expect(alignment([0, 0, 30], [cosDeg(10), sinDeg(10), 0])).toBeCloseTo(cosDeg(10), 12);
  expect(alignment([30 * sinDeg(40), 0, 30 * cosDeg(40)], [1, 0, 0])).toBeCloseTo(cosDeg(40) ** 2, 12);
});

test("the site frame has WGS84's degree lengths, across the date line too", () => {
  const site = { latitudeDeg: 45, longitudeDeg: 179.9995, altitudeM: 0 };
  const { eastM, northM } = toSiteFrame(site, { latitudeDeg: 45.001, longitudeDeg: -179.9995 });
  expect([eastM, northM]).toEqual([expect.closeTo(78.847, 2), expect.closeTo(111.132, 2)]);
  expect(gravityMPerS2({ latitudeDeg: -35.1137, altitudeM: 0 })).toBeCloseTo(9.797, 3);
});

test("the barometric formula recovers a step in the tabulated standard atmosphere", () => {
  expect(standardAtmosphere(1500)).toEqual({
    temperatureC: expect.closeTo(5.25, 6),
    pressureHpa: expect.closeTo(845.56, 1),
  });
  const dropPa = 100 * (standardAtmosphere(1500).pressureHpa - standardAtmosphere(1540).pressureHpa);
  expect(barometricHeightM(dropPa / 9, 9, { ...standardAtmosphere(1500), gravityMPerS2: 9.80665 })).toBeCloseTo(40, 1);
});

const pose = (timeS, rest) => ({ timeS, eastM: 0, northM: 0, heightM: 0, yawDeg: 0, pitchDeg: 0, rollDeg: 0, ...rest });

test("a pose is interpolated across north, but not across a gap or beyond the log", () => {
  const poseAt = poseInterpolator([pose(0, { yawDeg: 350 }), pose(2, { yawDeg: 30, eastM: 4 }), pose(20)], 5);
  expect(poseAt(1)).toMatchObject({ yawDeg: 10, eastM: 2 });
  expect([poseAt(10), poseAt(21)]).toEqual(["in a gap of the log", "outside the log"]);
  expect(poseAt(20)).toMatchObject({ timeS: 20 });
});

test("the drift is the line through both rests, and a log that ends in the air has no second rest", () => {
  const track = Array.from({ length: 101 }, (_, t) =>
    pose(t, { heightM: Math.max(0, 40 - Math.abs(t - 50)) + 0.5 + 0.02 * t }),
  );
  const drift = driftLine(restAt("start", track, 5, 8), restAt("end", track, 5, 8));
  expect(drift(50)).toBeCloseTo(1.5, 9);
  expect(restAt("end", track.slice(0, 60), 5, 8)).toBeUndefined();
  expect(restAt("end", track.slice(0, 88), 5, 8)).toBeUndefined();
});
