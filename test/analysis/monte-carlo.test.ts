import { expect, test } from "vitest";
import { drawer, drawnBins } from "../../src/analysis/monte-carlo/draw.ts";
import { columnOf, correlations, halfWidth, sharesOf } from "../../src/analysis/monte-carlo/summarise.ts";
import { mean } from "../../src/numerics/statistics.ts";
import { dbToRel } from "../../src/physics/constants.ts";
import { coverageOf } from "../../src/rehearsal/coverage.ts";
import { analyseWorld } from "../../src/rehearsal/predict.ts";
import { makeWorld } from "../../src/rehearsal/world.ts";
import { PARAMS } from "../support/params.ts";
import { SHORT_COMB } from "../support/rehearsed.ts";

const SMALL = { ...SHORT_COMB, linesMhz: [40, 70], flights: { phi: 4, "theta-horizontal": 1, "theta-vertical": 1 } };
const zeroed = (value) =>
  typeof value === "number" ? 0 : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, zeroed(child)]));

/** Draws with only the given inputs uncertain. */
function drawsWith(uncertainties, gainDb, analyzer, count) {
  const campaign = analyseWorld(
    makeWorld({ ...SMALL, flights: { ...SMALL.flights, "theta-horizontal": 0, "theta-vertical": 0 } }, 1),
    PARAMS,
  );
  const only = {
    ...campaign,
    uncertainties: { ...zeroed(PARAMS.uncertainties), ...uncertainties },
    global: { injected_power_db: [1e-9], transmitter_gain_db: gainDb, cable_db: 0 },
  };
  const draw = drawer(only, { seed: 5, analyzer });
  const bins = drawnBins(campaign.combined);
  const draws = Array.from({ length: count }, (_, index) => draw(index));
  const at = (zenithDeg) => bins.findIndex((bin) => bin.zenithDeg === zenithDeg);
  return {
    draws,
    bins,
    at,
    width: (key, zenithDeg) =>
      halfWidth(
        columnOf(
          draws.map((one) => one[key]),
          at(zenithDeg),
        ),
      ),
  };
}

test("the analyzer's error shrinks with four flights only if it is drawn per flight, and the shares follow the variances", () => {
  const { draws, at, width } = drawsWith({ received_power_db: 0.5 }, 0.25, "per-flight", 1500);
  expect(width("all", 42.5) / dbToRel(Math.hypot(0.5 / 2, 0.25))).toBeCloseTo(1, 1);
  expect(width("otherAnalyzer", 42.5) / dbToRel(Math.hypot(0.5, 0.25))).toBeCloseTo(1, 1);
  expect(correlations(draws, [at(12.5), at(62.5)])[0][1]).toBeGreaterThan(0.99);
  const [first, second] = sharesOf(draws, [at(42.5)]);
  expect([first.source, second.source].sort()).toEqual(["received_power", "transmitter_gain"]);
  expect(Math.abs(first.share - 0.5)).toBeLessThan(0.1);
});

test("an error of height acts overhead as 1/R, is common to all flights, and hardly correlates bins through the scatter", () => {
  const size = drawsWith({ antenna_size_m: 1 }, 0, "per-flight", 600);
  expect(size.width("all", 7.5) * size.bins[size.at(7.5)].rangeM).toBeGreaterThan(0.9);
  expect(size.width("all", 7.5) * size.bins[size.at(7.5)].rangeM).toBeLessThan(1.15);
  const scatter = drawsWith({ source_output_db: { systematic: 0, statistical: 2 } }, 0, "per-flight", 600);
  expect(Math.abs(correlations(scatter.draws, [scatter.at(12.5), scatter.at(62.5)])[0][1])).toBeLessThan(0.15);
});

test("over 60 rehearsed campaigns with every error drawn, the 68 % band holds the truth about that often", () => {
  const all = Array.from({ length: 60 }, (_, seed) =>
    coverageOf(SMALL, PARAMS, { seed, draws: 100, analyzer: "per-campaign" }),
  );
  // A campaign's bins move together, so 60 of them fix the share to ±6 %. This allows twice that.
  expect(Math.abs(mean(all.map((one) => one.monteCarlo)) - 0.68)).toBeLessThan(0.12);
});
