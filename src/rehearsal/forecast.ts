import type { Polarisation } from "../../schemas/pattern.ts";
import type { Campaign } from "../analysis/monte-carlo/draw.ts";
import { globalTerms, type Terms, totalRel } from "../analysis/paper/budget.ts";
import { uncertaintySpread } from "../analysis/paper/summaries.ts";
import { mean, median, sum } from "../numerics/statistics.ts";
import { dbToRel, powerToDb } from "../physics/constants.ts";
import { flightDurationS } from "./path.ts";
import type { AnalysisParams } from "./predict.ts";
import type { Scenario } from "./scenario.ts";

export interface PartForecast {
  component: Polarisation;
  uncertainty_rel: number;
  /** The median sample's, and that of the weakest comb line's median sample. */
  signal_to_background_db: number;
  weakest_line_mhz: number;
  weakest_line_db: number;
  /** The share of bins that the background dominates. */
  limits_rel: number;
  /** The sources of uncertainty by their share of the variance, largest first. */
  sources: { source: string; share_rel: number; shrinks_with_flights: boolean }[];
}

export interface Forecast {
  flights: number;
  minutes_per_flight: number;
  /** No number of flights gets below this. */
  floor_rel: number;
  /** The same for the delivered pattern, where one analyzer's error is common to all flights. */
  pattern_floor_rel: number;
  parts: PartForecast[];
}

function partForecast(
  component: Polarisation,
  { corrected, binned, combined, linesMhz, global }: Campaign,
  maxDeg: number,
): PartForecast[] {
  const summary = uncertaintySpread(combined, component, maxDeg);
  if (!summary) return [];
  const isOwn = (flight: { component: string }): boolean => flight.component.startsWith(component);
  const byLineDb = linesMhz.map((_, line) =>
    corrected
      .filter(isOwn)
      .flatMap(({ samples, backgroundW }) =>
        samples
          .filter(({ zenithDeg }) => zenithDeg < maxDeg)
          .map(({ powersW }) => powerToDb(Math.max(powersW[line] / backgroundW[line] - 1, 1e-3))),
      ),
  );
  const mediansDb = byLineDb.map(median);
  const weakest = mediansDb.indexOf(Math.min(...mediansDb));

  // The flights' part of the variance is shared out as it is within a typical flight's bin.
  const bins = binned.filter(isOwn).flatMap((flight) => flight.bins.filter(({ zenithDeg }) => zenithDeg < maxDeg));
  const typical: Terms = { scatter_in_a_bin: median(bins.map((bin) => bin.statisticalRel)) };
  for (const name of Object.keys(bins[0].systematicTermsRel))
    typical[name] = median(bins.map((bin) => bin.systematicTermsRel[name]));
  const shared = globalTerms(global);
  const flightsShare = 1 - (totalRel(shared) / summary.median) ** 2;
  const sources = [
    ...Object.entries(shared).map(([source, rel]) => ({
      source,
      share_rel: (rel / summary.median) ** 2,
      shrinks_with_flights: false,
    })),
    ...Object.entries(typical).map(([source, rel]) => ({
      source,
      share_rel: flightsShare * (rel / totalRel(typical)) ** 2,
      shrinks_with_flights: true,
    })),
  ];
  return [
    {
      component,
      uncertainty_rel: summary.median,
      signal_to_background_db: median(byLineDb.flat()),
      weakest_line_mhz: linesMhz[weakest],
      weakest_line_db: mediansDb[weakest],
      limits_rel: mean(
        combined.filter((bin) => bin.component === component && bin.zenithDeg < maxDeg).map((bin) => Number(bin.limit)),
      ),
      sources: sources.sort((a, b) => b.share_rel - a.share_rel),
    },
  ];
}

/** What a team can expect from flying this scenario, by the paper's budget. */
export function forecast(scenario: Scenario, campaign: Campaign, { summaries }: AnalysisParams): Forecast {
  return {
    flights: sum(Object.values(scenario.flights)),
    minutes_per_flight: flightDurationS(scenario) / 60,
    floor_rel: totalRel(globalTerms(campaign.global)),
    pattern_floor_rel: Math.hypot(
      totalRel(globalTerms(campaign.global)),
      dbToRel(campaign.uncertainties.received_power_db),
    ),
    parts: (["phi", "theta"] as const).flatMap((part) =>
      partForecast(part, campaign, summaries[`${part}_max_zenith_deg`]),
    ),
  };
}
