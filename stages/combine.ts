import { componentSchema } from "../schemas/campaign.ts";
import { aboutSchema, binnedSchema, combinedSchema } from "../schemas/measurement.ts";
import { globalUncertaintiesParams, zenithLimitsParams } from "../schemas/params.ts";
import { globalTerms, totalRel } from "../src/analysis/paper/budget.ts";
import { combineFlights } from "../src/analysis/paper/combine.ts";
import { uncertaintySpread } from "../src/analysis/paper/summaries.ts";
import { list, object } from "../src/common/schema.ts";
import { defineStage } from "../src/common/stage.ts";
import { formatSpread, SYMBOLS } from "../src/formats/headline.ts";
import { flightsCsv, flightVelCsv, velCsv } from "../src/formats/measurement-csv.ts";

/** The measured VEL: the flights' weighted mean, with the global uncertainty added last. */
export default defineStage({
  inputs: object({ flights: list(binnedSchema), about: aboutSchema }),
  params: object({ global_uncertainties: globalUncertaintiesParams, summaries: zenithLimitsParams }),
  result: combinedSchema,
  run({ inputs: { flights, about }, params }) {
    const globalRel = totalRel(globalTerms(params.global_uncertainties));
    const bins = combineFlights(flights, globalRel);
    const ratioBins = combineFlights(
      flights.map(({ component, ratioBins }) => ({ component, bins: ratioBins })),
      globalRel,
    );

    const counts = componentSchema.enum.map(
      (name) => `${flights.filter(({ component }) => component === name).length} ${name}`,
    );
    const uncertainties = (["phi", "theta"] as const).flatMap((part) => {
      const maxZenithDeg = params.summaries[`${part}_max_zenith_deg`];
      const summary = uncertaintySpread(bins, part, maxZenithDeg);
      return summary
        ? {
            label: `Uncertainty of ${SYMBOLS[part]}`,
            text: `${formatSpread(summary, 100, 1)} % (median to ${maxZenithDeg}°)`,
          }
        : [];
    });
    return {
      value: { bins, ratioBins, globalRel },
      files: {
        "results/vel.csv": velCsv(bins),
        "results/flight-vel.csv": flightVelCsv(flights),
        "results/flights.csv": flightsCsv(flights),
      },
      headlines: [
        { label: "Flights", text: counts.join(", ") + (about.synthetic ? " (synthetic)" : "") },
        ...uncertainties,
      ],
    };
  },
});
