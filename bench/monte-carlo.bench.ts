import { mean } from "../src/numerics/statistics.ts";
import { coverageOf } from "../src/rehearsal/coverage.ts";
import { PAPER_SCENARIO } from "../src/rehearsal/scenario.ts";
import { DEFAULTS } from "../test/support/delivered.ts";
import type { Figure } from "./measure.ts";

const CAMPAIGNS = 200;

/** The bands on the measured VEL: the paper's antenna and eleven flights, on three comb lines, with one analyzer. */
export default async function measure(): Promise<Figure[]> {
  const scenario = { ...PAPER_SCENARIO, linesMhz: [35, 55, 75] };
  const all = Array.from({ length: CAMPAIGNS }, (_, seed) =>
    coverageOf(scenario, DEFAULTS, { seed, draws: 100, analyzer: "per-campaign" }),
  );
  return [
    {
      name: `Truth within the Monte Carlo band, ${CAMPAIGNS} campaigns`,
      value: 100 * mean(all.map((one) => one.monteCarlo)),
      unit: "%",
      atLeast: 60,
      atMost: 76,
    },
    { name: "Truth within the paper's budget", value: 100 * mean(all.map((one) => one.quadrature)), unit: "%" },
  ];
}
