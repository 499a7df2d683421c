import { flightSchema } from "../schemas/flight.ts";
import { binnedSchema, combSchema, correctedSchema, modelSizeSchema } from "../schemas/measurement.ts";
import { binsParams, uncertaintiesParams } from "../schemas/params.ts";
import { positionSchema } from "../schemas/tracks.ts";
import { recordingOf } from "../src/analysis/checks/repeats.ts";
import { binFlight } from "../src/analysis/paper/bins.ts";
import { withMeasured } from "../src/analysis/paper/budget.ts";
import { keysOf, NUMBER, object } from "../src/common/schema.ts";
import { defineStage } from "../src/common/stage.ts";
import { PAPER_DEFAULTS } from "./campaign/paper-defaults.ts";

/** One flight's VEL and uncertainty budget in zenith bins, at the two widths that later stages need. */
export default defineStage({
  inputs: object(
    {
      flight: correctedSchema,
      position: positionSchema,
      comb: combSchema,
      bearing_deg: NUMBER,
      below_drone_m: NUMBER,
    },
    { model: modelSizeSchema, ...keysOf(flightSchema, "analyzer", "keep") },
  ),
  params: object({ bins: binsParams, ratio_bins: binsParams, uncertainties: uncertaintiesParams }),
  result: binnedSchema,
  run({ inputs: { flight, position, comb, bearing_deg, below_drone_m, model, analyzer, keep }, params, warn }) {
    const { id, component, dropped, applied } = flight;
    const stated = {
      antenna_size_m: model?.halfHeightM ?? PAPER_DEFAULTS.uncertainties.antenna_size_m,
      ...params.uncertainties,
    };
    const uncertainties = withMeasured(stated, position, applied.optical);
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
    const about = { id, component, sampleCount: flight.samples.length, dropped, applied, analyzer, keep };
    return { value: { ...about, bins, ratioBins, uncertainties, recording: recordingOf(flight) } };
  },
});
