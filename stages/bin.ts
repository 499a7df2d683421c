import { binnedSchema, combSchema, correctedSchema } from "../schemas/measurement.ts";
import { binsParams, uncertaintiesParams } from "../schemas/params.ts";
import { positionSchema } from "../schemas/tracks.ts";
import { binFlight } from "../src/analysis/paper/bins.ts";
import { withMeasured } from "../src/analysis/paper/budget.ts";
import { NUMBER, object } from "../src/common/schema.ts";
import { defineStage } from "../src/common/stage.ts";

/** One flight's VEL and uncertainty budget in zenith bins, at the two widths that later stages need. */
export default defineStage({
  inputs: object({
    flight: correctedSchema,
    position: positionSchema,
    comb: combSchema,
    bearing_deg: NUMBER,
    below_drone_m: NUMBER,
  }),
  params: object({ bins: binsParams, ratio_bins: binsParams, uncertainties: uncertaintiesParams }),
  result: binnedSchema,
  run({ inputs: { flight, position, comb, bearing_deg, below_drone_m }, params, warn }) {
    const { id, component, dropped, applied } = flight;
    const uncertainties = withMeasured(params.uncertainties, position, applied.optical);
    const setup = {
      component,
      bearingDeg: bearing_deg,
      belowDroneM: below_drone_m,
      uncertainties,
    };
    const [bins, ratioBins] = [params.bins, params.ratio_bins].map(({ zenith_deg }) =>
      binFlight(flight, comb.frequenciesMhz, zenith_deg, setup),
    );
    const limits = bins.filter((bin) => bin.limit).length;
    if (limits > bins.length / 4) {
      warn({
        message: `the background dominates ${limits} of ${bins.length} bins, which therefore give only limits.`,
        remedy: "Check that the source was on in flight and off for the background, and the comb's frequencies.",
      });
    }
    return { value: { id, component, bins, ratioBins, sampleCount: flight.samples.length, dropped, applied } };
  },
});
