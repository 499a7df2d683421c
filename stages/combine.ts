import { componentSchema } from "../schemas/campaign.ts";
import { checksParams } from "../schemas/checks.ts";
import { aboutSchema, binnedSchema, combinedSchema } from "../schemas/measurement.ts";
import { globalUncertaintiesParams, zenithLimitsParams } from "../schemas/params.ts";
import { globalTerms, totalRel } from "../src/analysis/paper/budget.ts";
import { combineFlights } from "../src/analysis/paper/combine.ts";
import { uncertaintySpread } from "../src/analysis/paper/summaries.ts";
import { list, object } from "../src/common/schema.ts";
import { defineStage } from "../src/common/stage.ts";
import { formatSpread, SYMBOLS } from "../src/formats/headline.ts";
import { flightsCsv, flightVelCsv, velCsv } from "../src/formats/measurement-csv.ts";
import { requireDistinct } from "./checks/distinct.ts";
import { flightsToLeaveOut } from "./checks/outvoted.ts";

/** The measured VEL: the flights' weighted mean, with the global uncertainty added last. */
export default defineStage({
  inputs: object({ flights: list(binnedSchema), about: aboutSchema }),
  params: object(
    { global_uncertainties: globalUncertaintiesParams, summaries: zenithLimitsParams },
    { checks: checksParams },
  ),
  result: combinedSchema,
  run({ inputs: { flights, about }, params, warn }) {
    requireDistinct(flights);
    const leftOut = flightsToLeaveOut(flights, warn, params.checks?.max_level_db);
    const used = flights.filter(({ id }) => !leftOut.includes(id));
    const globalRel = totalRel(globalTerms(params.global_uncertainties));
    const bins = combineFlights(used, globalRel);
    const ratioBins = combineFlights(
      used.map((flight) => ({ ...flight, bins: flight.ratioBins })),
      globalRel,
    );

    const counts = componentSchema.enum.map(
      (name) => `${used.filter(({ component }) => component === name).length} ${name}`,
    );
    const uncertainties = (["phi", "theta"] as const).flatMap((part) => {
      const maxZenithDeg = params.summaries[`${part}_max_zenith_deg`];
      const summary = uncertaintySpread(bins, part, maxZenithDeg);
      return summary
        ? {
            label: `Uncertainty of ${SYMBOLS[part]}`,
            text: `${formatSpread(summary, 100, 1)} % by the paper's budget (median to ${maxZenithDeg}°)`,
          }
        : [];
    });
    return {
      value: { bins, ratioBins, globalRel, leftOut },
      files: {
        "results/vel.csv": velCsv(bins),
        "results/flight-vel.csv": flightVelCsv(flights),
        "results/flights.csv": flightsCsv(flights, leftOut),
      },
      headlines: [
        { label: "Flights", text: counts.join(", ") + (about.synthetic ? " (synthetic)" : "") },
        ...(leftOut.length > 0
          ? [{ label: "Flights left out", text: `${leftOut.join(", ")} (see the warnings)` }]
          : []),
        ...uncertainties,
      ],
    };
  },
});
