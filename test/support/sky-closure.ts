import type { Scenario } from "../../src/rehearsal/scenario.ts";
import { readCsv } from "./files.ts";

type Row = Record<string, number>;

export interface Cell {
  error: number;
  sigma: number;
}

const PARTS = ["h_theta", "h_phi"];
const keyOf = (row: Row) => [row.frequency_mhz, row.zenith_deg, row.azimuth_deg].join();
const totalOf = (row: Row) => Math.hypot(row.h_theta_m, row.h_phi_m);

/** Errors in %, as median, 90th percentile and worst, and the shares of them within one and three sigma. */
export function judged(cells: Cell[]) {
  const errors = cells.map(({ error }) => error).sort((a, b) => a - b);
  const within = (sigmas: number) =>
    (100 * cells.filter(({ error, sigma }) => error <= sigmas * sigma).length) / cells.length;
  const [median, p90, worst] = [0.5, 0.9, 1].map((share) => errors[Math.round(share * (errors.length - 1))]);
  return { median, p90, worst, one: within(1), three: within(3) };
}

/** Each component's error and uncertainty to 70°, in % of the true |H| there or of a quarter of its peak. */
export function cellsAgainst(patternPath: string, truthPath: string) {
  const ours = new Map((readCsv(patternPath) as Row[]).map((row) => [keyOf(row), row]));
  const truth = (readCsv(truthPath) as Row[]).filter((row) => row.zenith_deg <= 70);
  const peaks = new Map();
  for (const row of truth) peaks.set(row.frequency_mhz, Math.max(totalOf(row), peaks.get(row.frequency_mhz) ?? 0));
  return truth.flatMap((row) => {
    const [own, unit] = [ours.get(keyOf(row)) as Row, Math.max(totalOf(row), peaks.get(row.frequency_mhz) / 4) / 100];
    return PARTS.map((part) => ({
      onComb: row.on_comb === 1,
      label: own[`${part}_calibration`],
      error: Math.abs(own[`${part}_m`] - row[`${part}_m`]) / unit,
      sigma: own[`${part}_uncertainty_m`] / unit,
    }));
  });
}

/** A rehearsal draws no error of the calibrations, so a campaign that stated one would have bands too wide to judge. */
const CALIBRATED = {
  uncertainties: { received_power_db: 0 },
  global_uncertainties: { injected_power_db: [0.001], transmitter_gain_db: 0, cable_db: 0 },
};

/** The scenario's antenna leans and has these wires beside it. The survey's model has neither. */
export function cluttered(scenario: Scenario, wires: string[]) {
  const deck = scenario.deck.replace("GE 0", `GM 0 0 2 -3 0 0 0 0 0\n${wires.join("\n")}\nGE 0`);
  return { scenario: { ...scenario, deck }, changes: { modelDeck: scenario.deck, stated: CALIBRATED } };
}
