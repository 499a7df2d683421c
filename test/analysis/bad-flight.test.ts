import { expect, test } from "vitest";
import { median } from "../../src/numerics/statistics.ts";
import { makeWorld } from "../../src/rehearsal/world.ts";
import { judgedCells } from "../support/coverage.ts";
import { DEFAULTS, deliver, modelOf } from "../support/delivered.ts";
import { BOW_TIE } from "../support/rehearsed.ts";

const world = makeWorld(
  {
    ...BOW_TIE,
    departure: { scale: 1, liftM: 0, permittivity: 5.5, rippleDb: 0 },
    flights: { phi: 5, "theta-horizontal": 0, "theta-vertical": 0 },
  },
  1,
);
const model = await modelOf(world);

/** Multiplies the signal of these flights, and leaves their background. */
const weakened =
  (factor, ...ids) =>
  ({ samples, backgroundW }, id) => {
    for (const sample of ids.includes(id) ? samples : [])
      sample.powersW = sample.powersW.map((powerW, line) => backgroundW[line] + factor * (powerW - backgroundW[line]));
  };

/** The median of H_φ over its truth, and of its stated uncertainty, where it was flown. */
function flown({ calibration }) {
  const cells = judgedCells(calibration, world).filter(({ basis }) => basis === "measured");
  return {
    level: median(cells.map(({ value, truth }) => value / truth)),
    band: median(cells.map(({ value, sigma }) => sigma / value)),
  };
}

test.each([
  ["10 dB low", "paper", 0.1, /"phi-3" is left out: it lies −(9|10)\.\d dB/],
  ["10 dB low", "fitted", 0.1, /"phi-3" is left out/],
  ["without its source", "paper", 0, /"phi-3" is left out: it has only background/],
])("one of five flights %s is left out and named, under method %s", async (_, method, factor, words) => {
  const result = await deliver(world, model, { spoil: weakened(factor, "phi-3"), params: { ...DEFAULTS, method } });
  expect(result.measured.leftOut).toEqual(["phi-3"]);
  expect(Math.abs(flown(result).level - 1)).toBeLessThan(0.01);
  expect(result.warnings.join()).toMatch(words);
  expect(result.warnings.join()).not.toMatch(/"phi-[1245]"/);
});

test("a flight that the user keeps counts as one of five, and widens the band to cover what it does", async () => {
  const result = await deliver(world, model, { spoil: weakened(0.1, "phi-3"), flights: { "phi-3": { keep: true } } });
  const { level, band } = flown(result);
  expect(result.measured.leftOut).toEqual([]);
  expect(level).toBeCloseTo((4 + Math.sqrt(0.1)) / 5, 1);
  expect(band).toBeGreaterThan(1 / level - 1);
  expect(result.warnings.join()).toContain('"phi-3" fails the agreement check');
});

test("two against two leave nobody out, and all are named", async () => {
  const four = { ...world, scenario: { ...world.scenario, flights: { ...world.scenario.flights, phi: 4 } } };
  const { measured, warnings } = await deliver(four, model, { spoil: weakened(0.25, "phi-1", "phi-2") });
  expect(measured.leftOut).toEqual([]);
  expect(warnings.filter((text) => text.includes("fails the agreement check"))).toHaveLength(4);
});

test("the analyzer's 0.5 dB is common to all flights, unless they name several analyzers", async () => {
  const flights = Object.fromEntries([1, 2, 3, 4, 5].map((i) => [`phi-${i}`, { analyzer: `no. ${i}` }]));
  const [one, five] = [await deliver(world, model), await deliver(world, model, { flights })];
  const [oneRel, fiveRel] = [one, five].map(({ calibration }) => calibration.ratios[5].wholeRel);
  expect(Math.sqrt(oneRel ** 2 - fiveRel ** 2)).toBeCloseTo(0.0576 * Math.sqrt(1 - 1 / 5), 3);
  expect(five.measured.bins.map((bin) => bin.uncertaintyRel)).toEqual(
    one.measured.bins.map((bin) => bin.uncertaintyRel),
  );
});
