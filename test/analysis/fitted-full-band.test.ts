import { expect, test } from "vitest";
import { steps } from "../../src/numerics/interpolate.ts";
import { PAPER_SCENARIO } from "../../src/rehearsal/scenario.ts";
import { makeWorld } from "../../src/rehearsal/world.ts";
import { judgedCells } from "../support/coverage.ts";
import { DEFAULTS, deliver, modelOf } from "../support/delivered.ts";
import { BOW_TIE } from "../support/rehearsed.ts";

// With the deep minima at 80 and 90 MHz, and the source drifting between flights. docs/validation.md has the figures.
const world = makeWorld({ ...BOW_TIE, linesMhz: steps(40, 90, 10), errors: PAPER_SCENARIO.errors }, 1);
const model = await modelOf(world);

/** The relative errors where it was flown, ascending, and the largest error in standard deviations. */
async function closure(symbols) {
  const params = { ...DEFAULTS, method: "fitted", fit: { ...DEFAULTS.fit, symbols } };
  const cells = judgedCells((await deliver(world, model, { params })).calibration, world).filter(
    ({ basis }) => basis === "measured",
  );
  const errors = cells.map(({ value, truth }) => Math.abs(value / truth - 1)).sort((a, b) => a - b);
  const [median, p90, worst] = [0.5, 0.9, 1].map((share) => errors[Math.round(share * (errors.length - 1))]);
  return {
    median,
    p90,
    worst,
    sigmas: Math.max(...cells.map(({ value, truth, sigma }) => Math.abs(value - truth) / sigma)),
  };
}

test("over the full band, a model that cannot express the antenna leaves up to 3.5, 6 and 15 %, which its band covers", async () => {
  const { median, p90, worst, sigmas } = await closure({});
  expect([median < 0.035, p90 < 0.06, worst < 0.15, sigmas < 1.5], `${[median, p90, worst, sigmas]}`).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test("with the symbols that are really off, it closes within 1.5, 3 and 6 %", async () => {
  const { median, p90, worst } = await closure({ tip: [1.6, 2.6], flare: [0.2, 0.6] });
  expect([median < 0.015, p90 < 0.03, worst < 0.06], `${[median, p90, worst]}`).toEqual([true, true, true]);
});
