import { dateOrderSchema } from "../../schemas/campaign.ts";
import { dgpsSchema, type TrackPoint } from "../../schemas/tracks.ts";
import { correctTrack } from "../../src/analysis/flights/correct-track.ts";
import { file } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { readTrack } from "../../src/formats/track-table.ts";
import { poseInterpolator } from "../../src/physics/track.ts";
import { correctionInputs, correctionParams, flightSetup, requireOverlap } from "../flights/flight-setup.ts";
import { trackFaults } from "../flights/track-faults.ts";

/** A flight's optical track and corrected barometer against its differential GPS, if it carried one. */
export default defineStage({
  inputs: {
    ...correctionInputs,
    properties: {
      ...correctionInputs.properties,
      dgps_track: file("The differential GPS track."),
      date_order: dateOrderSchema,
    },
  },
  params: correctionParams,
  result: dgpsSchema,
  run({ inputs, params, warn }) {
    const id = String(inputs.id);
    if (!inputs.dgps_track)
      return { value: { id, dgps: [], optical: [], opticalMinusDgps: [], barometerMinusDgpsM: [] } };
    const setup = flightSetup(inputs, params);
    const dgps = readTrack(inputs.dgps_track, { warn, dateOrder: inputs.date_order });
    requireOverlap(id, inputs.flight.track, { name: "differential GPS", points: dgps }, setup.maxGapS);
    const dgpsAt = poseInterpolator(
      dgps.map((point) => ({ ...point, heightM: point.upM, yawDeg: 0, pitchDeg: 0, rollDeg: 0 })),
      setup.maxGapS,
    );
    const minusDgps = (points: TrackPoint[]): TrackPoint[] =>
      points.flatMap(({ timeS, eastM, northM, upM }) => {
        const truth = dgpsAt(timeS);
        return typeof truth === "string"
          ? []
          : { timeS, eastM: eastM - truth.eastM, northM: northM - truth.northM, upM: upM - truth.heightM };
      });
    // The `correct` stage gives this flight's warnings.
    const { apply } = correctTrack(inputs.flight, setup, trackFaults());
    const logged = inputs.flight.track.map(apply).map((pose) => ({ ...pose, upM: pose.heightM }));
    const optical = inputs.optical.points;
    return {
      value: {
        id,
        dgps,
        optical,
        opticalMinusDgps: minusDgps(optical),
        barometerMinusDgpsM: minusDgps(logged).map(({ upM }) => upM),
      },
    };
  },
});
