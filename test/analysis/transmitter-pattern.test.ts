// A synthetic transmitter of two short dipoles, whose reading is known exactly from the antenna's near field.
import { expect, test } from "vitest";
import { placeSamples } from "../../src/analysis/maps/place.ts";
import { simulatedSignal } from "../../src/analysis/maps/simulated.ts";
import { cosDeg, sinDeg, sphericalBasis } from "../../src/numerics/angles.ts";
import { abs2, add, complex, mul } from "../../src/numerics/complex.ts";
import { plus, times } from "../../src/numerics/vector.ts";
import { bodyAxis, toAntennaFrame } from "../../src/physics/frames.ts";
import { departureOf, overShortDipole } from "../../src/physics/transmitter.ts";
import { withPatterns } from "../../stages/campaign/transmitter-pattern.ts";
import { cstTxt, ffe, fieldOfDipoles, UPPER, uprightDipole } from "../support/far-fields.ts";
import { noticeOf, textFile } from "../support/files.ts";
import { BENT_WIRES, receiversOf } from "../support/models.ts";

const LINE = {
  frequencyMhz: 55,
  injectedW: 1,
  gainDbi: 0,
  cableTransmission: 1,
  influence: { zenithsDeg: [0], changesDb: [0] },
};
const strict = ({ message }) => expect.fail(message);
const BEARING_DEG = 130;

/** In the drone's forward, right and down. The second is a current in the frame: late, weak and askew. */
const ON_DRONE = [
  { at: [0, 0, 0], along: [0.1, 0.99, 0.1], volts: complex(1) },
  { at: [0.3, 0.1, -0.4], along: [0.8, 0, 0.6], volts: complex(0.1, 0.25) },
];
/** The simulator has the nose along +y and z up. */
const inSimulator = ([forward, right, down]) => [right, forward, -down];
const FIELD = fieldOfDipoles(
  ON_DRONE.map(({ at, along, volts }) => ({ at: inSimulator(at), along: inSimulator(along), volts })),
);
const mounted = (text, axes) => ({ right: { file: textFile(text), forward_axis: "+y", down_axis: "-z", ...axes } });

const POSES = [10, 35, 60].flatMap((zenithDeg) =>
  [20, 110, 230, 300].map((azimuthDeg) => ({
    timeS: zenithDeg + azimuthDeg,
    eastM: 60 * sinDeg(zenithDeg) * cosDeg(azimuthDeg),
    northM: 60 * sinDeg(zenithDeg) * sinDeg(azimuthDeg),
    heightM: 60 * cosDeg(zenithDeg),
    yawDeg: 2 * azimuthDeg,
    pitchDeg: 8,
    rollDeg: -5,
  })),
);

function flightWith(lines) {
  const powersW = new Float64Array(POSES.length);
  const flown = {
    readings: { powersW, lines: 1, timesS: POSES.map(({ timeS }) => timeS) },
    background: { powersW },
    poses: POSES,
    track: POSES,
  };
  const placing = {
    bearingDeg: BEARING_DEG,
    referenceHeightM: 1.2,
    belowDroneM: 0,
    aloftM: 0,
    rangeRel: [0, 2],
    burstDb: 10,
  };
  return placeSamples(flown, { ...placing, lines, dipole: "right" });
}

test("the model predicts what the transmitter's own currents give, which a dipole does not", async () => {
  const [receiver] = await receiversOf(textFile(`${BENT_WIRES}EN\n`), [55]);
  const flight = flightWith(withPatterns([LINE], mounted(cstTxt(FIELD, 55)), "right", strict));
  const directions = Array.from({ length: 90 * 180 }, (_, i) => FIELD(55, 2 * (i % 90), 2 * Math.floor(i / 90)));
  const peak = Math.max(...directions.map(({ theta, phi }) => abs2(theta) + abs2(phi)));
  const exactM = POSES.map((pose, i) => {
    const turned = (vector) =>
      toAntennaFrame(
        ["forward", "right", "down"].map((axis, j) => times(bodyAxis(axis, pose), vector[j])).reduce(plus),
        BEARING_DEG,
      );
    const centreM = [...flight.positionM.subarray(3 * i, 3 * i + 3)];
    const parts = ON_DRONE.map(({ at, along, volts }) =>
      mul(volts, receiver.nearVelM(plus(centreM, turned(at)), turned(along))),
    );
    return Math.sqrt(abs2(parts.reduce(add)) / peak);
  });
  const miss = (placed) =>
    Math.max(...simulatedSignal(placed, [receiver]).map((signal, i) => Math.abs(Math.sqrt(signal) - exactM[i]))) /
    Math.max(...exactM);
  expect(miss(flight)).toBeLessThan(0.01);
  expect(miss(flightWith([LINE]))).toBeGreaterThan(0.1);
});

test("a half-wave dipole's files give what its length gives, between their frequencies too", () => {
  const lengthM = 2.7;
  const patterns = mounted(ffe(uprightDipole(lengthM), [40, 50, 60, 70]), { forward_axis: "+y", down_axis: "+x" });
  const [line] = withPatterns([LINE], patterns, "right", strict);
  const [fromFile, fromLength] = [line, { ...LINE, lengthM }].map((one) => flightWith([one]).transmittedRel);
  for (const [i, wanted] of fromLength.entries()) expect(fromFile[i]).toBeCloseTo(wanted, 2);
  const body = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const { radial } = sphericalBasis(110, 60);
  const factor = overShortDipole(radial, body[1], line, departureOf(radial, body[1], body, line.pattern));
  expect(factor).toBeCloseTo(overShortDipole(radial, body[1], { ...LINE, lengthM }), 2);
  expect(factor).toBeLessThan(0.9);
});

test("doubtful patterns are warned of, and useless ones refused", () => {
  const warningsOf = (lines, patterns, mount) => {
    const messages = [];
    withPatterns(lines, patterns, mount, ({ message }) => messages.push(message));
    return messages.join();
  };
  const text = cstTxt(FIELD, 55);
  expect(warningsOf([LINE], mounted(text, { forward_axis: "+x" }), "right")).toMatch(/along "forward", not "right"/);
  expect(warningsOf([LINE, { frequencyMhz: 70 }], mounted(text), "right")).toMatch(/at every line/);
  expect(warningsOf([LINE], mounted(text), undefined)).toMatch(/not used/);
  expect(noticeOf(() => withPatterns([LINE], mounted(text), "down", strict)).remedy).toMatch(
    /transmitter.pattern.down/,
  );
  const half = mounted(cstTxt(FIELD, 55, { grid: UPPER }));
  expect(noticeOf(() => withPatterns([LINE], half, "right", strict)).message).toMatch(/only half/);
});
