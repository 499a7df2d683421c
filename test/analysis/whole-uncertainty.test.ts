import { expect, test } from "vitest";
import { betweenLinesRel } from "../../src/analysis/paper/model-error.ts";
import { wholeUncertaintyRel } from "../../src/analysis/paper/whole-budget.ts";
import { cosDeg } from "../../src/numerics/angles.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { mean, median } from "../../src/numerics/statistics.ts";
import { offsetOf } from "../../src/physics/pattern.ts";
import { everyError } from "../../src/rehearsal/scenario.ts";
import { makeWorld } from "../../src/rehearsal/world.ts";
import { amongMetal, coverageOf, judgedCells, medianError } from "../support/coverage.ts";
import { DEFAULTS, deliver, modelOf } from "../support/delivered.ts";
import { BOW_TIE } from "../support/rehearsed.ts";

const AS_MODELLED = { ...BOW_TIE, departure: { scale: 1, liftM: 0, permittivity: 5.5, rippleDb: 0 } };
const model = await modelOf(makeWorld(AS_MODELLED, 0));

test("for an antenna that leans beside metal, the bands hold over the sky, and only what was flown is called measured", async () => {
  const shares = [];
  for (const seed of [1, 2, 3]) {
    const deck = amongMetal(BOW_TIE.deck, { topM: 2.4, spanM: 2.2 }, seed);
    const world = makeWorld({ ...BOW_TIE, deck, errors: everyError(DEFAULTS) }, seed);
    const { calibration } = await deliver(world, model);
    const cells = judgedCells(calibration, world);
    expect(medianError(cells, world)).toBeGreaterThan(0.02);
    shares.push(coverageOf(cells, world));
    const measured = cells.filter(({ basis, zenithDeg }) => basis === "measured" && zenithDeg > 10);
    expect(new Set(measured.map(({ part, azimuthDeg, onLine }) => `${part} ${azimuthDeg} ${onLine}`))).toEqual(
      new Set(["phi 90 true", "theta 0 true"]),
    );
    // The model has a null of H_φ at azimuth 0, and the antenna has none.
    for (const { value, sigma } of cells.filter(({ part, azimuthDeg }) => part === "phi" && azimuthDeg === 0))
      expect([value < 1e-6, sigma > 0.02]).toEqual([true, true]);
    const { pattern } = calibration;
    const [alongX, alongY] = [0, 9].map((azimuth) => offsetOf(pattern, 0, 0, azimuth));
    expect(pattern.theta[alongX]).toBeCloseTo(-pattern.phi[alongY], 9);
  }
  expect(mean(shares.map(({ one }) => one))).toBeGreaterThan(0.6);
  expect(mean(shares.map(({ one }) => one))).toBeLessThan(0.85);
  expect(mean(shares.map(({ three }) => three))).toBeGreaterThan(0.95);
});

test("with tracks 3 m off, the pattern's slope widens the band of H_θ to its error, and the fit finds the offsets", async () => {
  const world = makeWorld(AS_MODELLED, 1);
  const offsetsM = { "theta-horizontal": [3, 1, 2], "theta-vertical": [-2, -3.5, 0], phi: [3, -3, 1, 0, 2] };
  const offsetOfM = (id) => offsetsM[id.slice(0, -2)][id.at(-1) - 1];
  const spoil = ({ track, samples }, id) => {
    const bearingRad = ((BOW_TIE.bearingDeg - (id.startsWith("phi") ? 90 : 0)) * Math.PI) / 180;
    for (const pose of [...track, ...samples]) {
      pose.eastM += offsetOfM(id) * Math.sin(bearingRad);
      pose.northM += offsetOfM(id) * Math.cos(bearingRad);
    }
  };
  const exact = { ...world, scenario: { ...AS_MODELLED, errors: { ...AS_MODELLED.errors, gpsOffsetM: 0 } } };
  const stating = (systematic, method) => ({
    ...DEFAULTS,
    method,
    corrections: { ...DEFAULTS.corrections, optical: false },
    uncertainties: { ...DEFAULTS.uncertainties, horizontal_position_m: { systematic, statistical: 0.6 } },
  });
  const [paper, fitted] = [
    await deliver(exact, model, { spoil, params: stating(3, "paper") }),
    await deliver(exact, model, { spoil, params: stating(3, "fitted") }),
  ];
  const errorsOf = ({ calibration }) =>
    judgedCells(calibration, world)
      .filter(({ part, basis }) => part === "theta" && basis === "measured")
      .map(({ value, truth }) => Math.abs(value - truth));
  const steep = paper.calibration.ratios.filter(
    ({ component, zenithDeg }) => component === "theta" && zenithDeg > 20 && zenithDeg < 50,
  );
  // What is left without the 8.6 % that the calibrations and the analyzer have in common.
  const shapeRel = Math.sqrt(median(steep.map(({ wholeRel }) => wholeRel)) ** 2 - 0.086 ** 2);
  expect(Math.max(...errorsOf(paper))).toBeLessThan(2 * shapeRel);
  expect(paper.measured.leftOut).toEqual([]);
  expect(Math.max(...errorsOf(paper))).toBeGreaterThan(0.05);
  expect(Math.max(...errorsOf(fitted))).toBeLessThan(0.03);
  for (const { flight, alongM } of fitted.fit.offsets)
    expect(Math.abs(alongM + offsetOfM(flight)), flight).toBeLessThan(0.7);
});

test("a position error of δ along a plane changes a cos Θ response at range R as its slope and its 1/R say", () => {
  const zenithsDeg = steps(-89.5, 89.5, 1);
  const byRange = [0, 1].map(() => zenithsDeg.map(cosDeg));
  const setup = { frequenciesMhz: [50], inverseRangesPerM: [0, 0.1], zenithsDeg, velM: { phi: [byRange] } };
  const budget = { analyzers: [], ownRel: 0, scatterRel: 0, horizontalM: 1, heightM: 0 };
  const bin = { frequencyMhz: 50, zenithDeg: 45, rangeM: 40, farSide: 0, budget };
  // The reading goes as z/R², so as 2 sin Θ · δ/R: twice what the range alone gives.
  expect(wholeUncertaintyRel([{ component: "phi", bin, share: 1 }], setup, 0)).toBeCloseTo(Math.SQRT2 / 40, 3);
});

test("between two lines the band grows by what leaving one out would miss, and on a line it does not", () => {
  const between = (...values) =>
    betweenLinesRel(values.map((ratio, i) => ({ frequencyMhz: 30 + 10 * i, zenithDeg: 40, simulatedM: 1, ratio })));
  expect(between(1, 1.1, 1.2)(35)).toBeCloseTo(0, 9);
  expect(between(1, 1.1, 1)(35)).toBeCloseTo(Math.log(1.1), 9);
  expect(between(1, 1.1, 1)(40)).toBe(0);
});
