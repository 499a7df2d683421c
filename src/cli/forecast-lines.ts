// How `rehearse` words a forecast.
import { plural } from "../common/text.ts";
import { formatPercent, SYMBOLS } from "../formats/headline.ts";
import type { Forecast, PartForecast } from "../rehearsal/forecast.ts";

/** With this share of bins lost to the background, that and not the budget limits the result. */
const MANY_LIMITS = 0.1;

function partLines(part: PartForecast): string[] {
  const [first, ...next] = part.sources.map(
    ({ source, share_rel }) => `${source.replaceAll("_", " ")} (${formatPercent(share_rel, 0)})`,
  );
  const limit =
    part.limits_rel > MANY_LIMITS
      ? `the background, which leaves ${formatPercent(part.limits_rel, 0)} of the bins as limits: raise the power, or fly closer`
      : `${first.replace("%", "% of the variance")}, which more flights ${part.sources[0].shrinks_with_flights ? "reduce" : "do not reduce"}; then ${next.slice(0, 2).join(" and ")}`;
  return [
    `${SYMBOLS[part.component]}  uncertainty ${formatPercent(part.uncertainty_rel, 1)} (median)`,
    `     signal over background ${part.signal_to_background_db.toFixed(0)} dB, and ${part.weakest_line_db.toFixed(0)} dB on the weakest line, ${part.weakest_line_mhz} MHz`,
    `     limited by ${limit}`,
  ];
}

export function forecastLines({
  flights,
  minutes_per_flight,
  floor_rel,
  pattern_floor_rel,
  parts,
}: Forecast): string[] {
  return [
    `Forecast for ${plural(flights, "flight")} of ${minutes_per_flight.toFixed(1)} min, ${(flights * minutes_per_flight).toFixed(0)} min in the air, by the paper's budget:`,
    ...parts.flatMap(partLines),
    ...(parts.length < 2 ? ["A whole pattern needs flights of all three components."] : []),
    `No number of flights gets below the ${formatPercent(floor_rel, 1)} of the calibrations.`,
    `The pattern stays above ${formatPercent(pattern_floor_rel, 1)}, as one analyzer measures all flights.`,
  ];
}
