import { expect, test } from "vitest";
import { checkBearing } from "../../src/analysis/checks/bearing.ts";
import { cosDeg, sinDeg, sphericalBasis } from "../../src/numerics/angles.ts";
import { abs } from "../../src/numerics/complex.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { median } from "../../src/numerics/statistics.ts";
import { norm } from "../../src/numerics/vector.ts";
import { wavelengthM } from "../../src/physics/constants.ts";
import { transmittedField } from "../../src/physics/transmitter.ts";
import { correctedFlights, labLines } from "../../src/rehearsal/predict.ts";
import { everyError, PAPER_SCENARIO } from "../../src/rehearsal/scenario.ts";
import { makeWorld } from "../../src/rehearsal/world.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { builtinRadiator } from "../../src/solver/radiator.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { checkStrays } from "../../stages/paper/stray-samples.ts";
import ratioStage from "../../stages/ratio.ts";
import { judgedCells } from "../support/coverage.ts";
import { DEFAULTS, deliver, modelOf } from "../support/delivered.ts";

const dipole = (armM, heightM) =>
  `GW 1 15 ${-armM} 0 ${heightM} ${armM} 0 ${heightM} ${armM / 400}\nGE 0\nEX 0 1 8 0 1 0\nEN\n`;
const DIPOLE = {
  ...PAPER_SCENARIO,
  deck: dipole(1.3, 2),
  referenceHeightM: 2,
  balunRatio: 1,
  linesMhz: [45, 55, 65],
  flights: { phi: 2, "theta-horizontal": 1, "theta-vertical": 1 },
  departure: { scale: 1, liftM: 0.03, permittivity: 6, rippleDb: 0.2 },
  errors: { ...PAPER_SCENARIO.errors, sourceOffsetDb: 0, gpsOffsetM: 0.5 },
};
const world = makeWorld(DIPOLE, 1);
const model = await modelOf(world);
const misstated = (change) => ({ lines: labLines(world).map((line) => ({ ...line, ...change(line) })) });

test("the campaign without a mistake raises nothing, and its antenna's size is its model's", async () => {
  expect((await deliver(world, model)).warnings).toEqual([]);
  expect([
    model.size.halfHeightM,
    (await modelOf(makeWorld({ ...PAPER_SCENARIO, linesMhz: [50, 51] }, 1))).size.halfHeightM,
  ]).toEqual([0, expect.closeTo(0.85, 2)]);
});

test.each([
  ["the sign of power_dbm", ({ injectedW }) => ({ injectedW: 1e-6 / injectedW })],
  ["a transmitter.gain table in dBi that is headed dBd", ({ gainDbi }) => ({ gainDbi: gainDbi + 2.15 })],
])("%s is named first", async (slip, change) => {
  expect((await deliver(world, model, misstated(change))).warnings).toEqual([
    expect.stringContaining(`Look first for ${slip}`),
  ]);
});

test("a pattern from flights on any path has its level judged too, and an old pipeline is told that it skips the checks", async () => {
  const { pattern, cells } = (await deliver(world, model)).calibration;
  const warningsAt = (factor, inputs) => {
    const [theta, phi] = [pattern.theta, pattern.phi].map((values) => values.map((value) => factor * value));
    const sky = { ratios: [], factors: {}, cells, pattern: { ...pattern, theta, phi } };
    const warnings = [];
    const warn = ({ message }) => warnings.push(message);
    ratioStage.run({ inputs: { sky, simulated: model.simulated, ...inputs }, params: DEFAULTS, warn });
    return warnings;
  };
  expect(warningsAt(1, { checks: { findings: [] } })).toEqual([]);
  expect(warningsAt(1.42, { checks: { findings: [] } })).toEqual([expect.stringContaining("the measured |H| is 1.4")]);
  expect(warningsAt(1, {})).toEqual([expect.stringContaining("without the field checks")]);
});

test("without an amplifier in the model the ratio's level raises nothing, and the pattern has the measured one", async () => {
  const plain = await modelOf(world, DIPOLE.deck, DEFAULTS, { amplifier: undefined });
  const { calibration, warnings } = await deliver(world, plain);
  expect(warnings).toEqual([]);
  expect(median(calibration.ratios.map(({ ratio }) => ratio))).toBeGreaterThan(6);
  const flown = judgedCells(calibration, world).filter(({ basis }) => basis === "measured");
  expect(median(flown.map(({ value, truth }) => value / truth))).toBeCloseTo(1, 1);
});

test.each([
  [10, 0, /(9|10|11) m east and [01] m (north|south)/],
  [-7, 7, /[678] m west and [678] m north/],
])(
  "a site that is %i m east and %i m north of its coordinates is found, and not blamed on the power",
  async (eastM, northM, words) => {
    const spoil = ({ track, samples }) => {
      for (const pose of [...track, ...samples])
        Object.assign(pose, { eastM: pose.eastM + eastM, northM: pose.northM + northM });
    };
    const params = { ...DEFAULTS, corrections: { ...DEFAULTS.corrections, optical: false } };
    const { warnings } = await deliver(world, model, { spoil, params });
    expect(warnings[0]).toMatch(words);
    expect(warnings.join()).not.toMatch(/less power|Look first/);
  },
);

test("a deck in feet is named before its segments are, and the ratio's spread points at it too", async () => {
  const { warnings } = await deliver(world, await modelOf(world, dipole(1.3 / 0.3048, 2 / 0.3048)));
  expect(warnings[0]).toMatch(/the deck seems to be in feet.*GS 0 0 0.3048/);
  expect(warnings.join()).toMatch(/varies by ±\d+ %.*Check the deck's units/);
});

test("a 5° grid is too coarse at 1.4 GHz, and the steps that the warning gives are not", async () => {
  const high = makeWorld(
    { ...DIPOLE, deck: dipole(0.05, 1), referenceHeightM: 1, linesMhz: [1400, 1404], flights: { phi: 1 } },
    1,
  );
  const coarse = async (params) =>
    (await deliver(high, await modelOf(high, high.scenario.deck, params), { params })).warnings.filter((text) =>
      text.includes("too coarse"),
    );
  const advice = await coarse(DEFAULTS);
  const [zenith_step_deg, zenith_deg] = ["pattern.zenith_step_deg", "ratio_bins.zenith_deg"].map((key) =>
    Number(advice.join().split(`Set ${key} to `)[1].split(" ")[0]),
  );
  expect(
    await coarse({ ...DEFAULTS, pattern: { ...DEFAULTS.pattern, zenith_step_deg }, ratio_bins: { zenith_deg } }),
  ).toEqual([]);
});

test("a half-wave transmitter's field is the one that the solver finds for such a wire", () => {
  const lengthM = wavelengthM(55) / 2;
  const deck = readDeck({
    name: "wire.nec",
    bytes: new TextEncoder().encode(
      `GW 1 31 0 0 ${-lengthM / 2} 0 0 ${lengthM / 2} 0.0001\nGE 0\nEX 0 1 16 0 1 0\nEN\n`,
    ),
  });
  const { farField } = builtinRadiator(deck, buildStructure(deck), 55, { kind: "none" });
  const solved = (zenithDeg) => abs(farField(sphericalBasis(zenithDeg, 0)).theta);
  for (const zenithDeg of [10, 45, 70]) {
    const field = transmittedField(sphericalBasis(zenithDeg, 0).radial, [0, 0, 1], { frequencyMhz: 55, lengthM });
    expect(Math.abs((norm(field) * solved(90)) / solved(zenithDeg) - 1)).toBeLessThan(0.02);
  }
});

test("taken as a short dipole, a half-wave transmitter makes H_θ 11 % low at 45°, and its length mends that", async () => {
  const long = makeWorld({ ...DIPOLE, transmitterLengthM: wavelengthM(55) / 2 }, 1);
  const at45 = async (flown, changes) =>
    (await deliver(flown, model, changes)).calibration.ratios.find(
      ({ component, frequencyMhz, zenithDeg }) => component === "theta" && frequencyMhz === 55 && zenithDeg === 46.5,
    ).ratio;
  const short = await at45(world);
  expect(Math.abs((await at45(long, { lines: labLines(world) })) / short - 0.888)).toBeLessThan(0.01);
  expect(Math.abs((await at45(long)) / short - 1)).toBeLessThan(0.01);
});

test("clean flights at 150 to 350 MHz, where the ground's lobes are narrow, raise no bearing alarm", () => {
  const high = {
    ...DIPOLE,
    deck: dipole(0.3, 1.5),
    referenceHeightM: 1.5,
    linesMhz: [150, 250, 350],
    flights: { phi: 5 },
    errors: everyError(DEFAULTS),
  };
  for (const seed of steps(1, 8, 1))
    expect(
      checkBearing(
        correctedFlights(makeWorld(high, seed), DEFAULTS),
        high.bearingDeg,
        DEFAULTS.checks.max_bearing_error_deg,
      ),
    ).toEqual([]);
});

test.each([
  ["raster", (i) => [(i % 20) * 3 - 30, Math.floor(i / 20) * 6 - 30], "dipole: right"],
  ["spiral", (i) => [0.15 * i * cosDeg(9 * i), 0.15 * i * sinDeg(9 * i)], "dipole: right"],
  ["line beside its plane", (i) => [14 + sinDeg(40 * i), 0.15 * i], "Check site.latitude_deg"],
  ["line in another plane", (i) => [0.1 * i, 0.1 * i + sinDeg(40 * i)], "Check its component"],
])("a %s with a component gets the advice that fits it", (_, placeOf, advice) => {
  const track = steps(0, 199, 1)
    .map(placeOf)
    .map(([eastM, northM]) => ({ eastM, northM }));
  const flight = { id: "a", component: "phi", samples: Array(60), dropped: { "off the plane": 140 } };
  expect(() => checkStrays(flight, track, { cuts: DEFAULTS.cuts, bearingDeg: 90 }, () => {})).toThrow(
    expect.objectContaining({ notice: expect.objectContaining({ remedy: expect.stringContaining(advice) }) }),
  );
});
