import { correctedSchema } from "../schemas/measurement.ts";
import { correctFlight } from "../src/analysis/paper/correct-flight.ts";
import { defineStage } from "../src/common/stage.ts";
import { correctionInputs, correctionParams, flightSetup, requireOverlap } from "./flights/flight-setup.ts";
import { trackFaults } from "./flights/track-faults.ts";
import { checkStrays } from "./paper/stray-samples.ts";

/** Each sample's position and VEL, after the corrections that are switched on. */
export default defineStage({
  inputs: correctionInputs,
  params: correctionParams,
  result: correctedSchema,
  run({ inputs, params, warn }) {
    if (params.corrections.background && !inputs.flight.backgroundW) {
      warn({
        message: "there is no background run, so nothing is subtracted and weak bins cannot be flagged.",
        remedy:
          "Record sweeps with the source off, and name them as the flight's background, or set receiver.background: neighbours.",
      });
    }
    if (params.corrections.optical && inputs.optical.points.length === 0) {
      warn({
        message: "there is no optical track, so the log's positions are used as they are.",
        remedy:
          "Check that uncertainties.horizontal_position_m and height_m describe the log: plain GPS is off by metres.",
      });
    }
    if (inputs.flight.trueHeights && params.corrections.barometric && inputs.barometer_pa_per_m !== undefined) {
      warn({
        key: "barometer_pa_per_m",
        message: "this kind of log holds true metres, but its heights are rescaled as if they followed a linear law.",
        remedy: "Remove drone.barometer_pa_per_m, unless this drone did assume one.",
      });
    }
    requireOverlap(
      inputs.id,
      inputs.flight.track,
      { name: "optical track", points: inputs.optical.points },
      params.ingest.max_gap_s,
    );
    const flight = correctFlight(inputs.flight, flightSetup(inputs, params, warn), trackFaults(warn));
    checkStrays(flight, inputs.flight.samples, { cuts: params.cuts, bearingDeg: inputs.bearing_deg }, warn);
    return { value: flight };
  },
});
