import { flightSchema, positionSchema, transmitterSchema } from "../../schemas/campaign.ts";
import { logSchema } from "../../schemas/log.ts";
import { mapsParams, placedSchema } from "../../schemas/maps.ts";
import { combSchema, type LabLine, labSchema } from "../../schemas/measurement.ts";
import { opticalSchema } from "../../schemas/tracks.ts";
import { noBackground, risesAbove } from "../../src/analysis/flights/background.ts";
import { correctTrack } from "../../src/analysis/flights/correct-track.ts";
import { BURST, placeSamples } from "../../src/analysis/maps/place.ts";
import { InputError, type Warn } from "../../src/common/input.ts";
import { file, type Infer, keysOf, NUMBER, object, part } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { footOf } from "../antennas/foot.ts";
import { cableTransmissions, influences } from "../campaign/chain.ts";
import { withPatterns } from "../campaign/transmitter-pattern.ts";
import { correctionParams, requireOverlap, trackSetup } from "../flights/flight-setup.ts";
import { type Recording, recordedKeys, recordFlight, recordingInputs } from "../flights/record.ts";
import { trackFaults } from "../flights/track-faults.ts";
import { orientationOf, X_EAST_DEG } from "./orientation.ts";

const inputsSchema = object(
  {
    flight: part(recordedKeys.required, {
      ...recordedKeys.optional,
      ...keysOf(
        flightSchema,
        "heading_deg",
        "cable",
        "drone_influence",
        "temperature_c",
        "pressure_hpa",
        "launch_height_m",
      ),
    }),
    log: logSchema,
    optical: opticalSchema,
    comb: combSchema,
    transmitter: part({}, keysOf(transmitterSchema, "below_drone_m", "drone_influence", "length_m", "pattern")),
    latitude_deg: NUMBER,
    altitude_m: NUMBER,
    reference_height_m: NUMBER,
  },
  {
    lab: labSchema,
    cable: file("The read-out cable."),
    bearing_deg: NUMBER,
    barometer_pa_per_m: NUMBER,
    position: positionSchema,
    ...recordingInputs,
  },
);

/** A drone this little above its take-off is on the ground, give or take its barometer. */
const ALOFT_M = 1.5;
/** A larger correction of the height is more likely a hover that was taken for a landing. */
const USUAL_DRIFT_M = 3;
/** Up to this share, the count in map-flights.csv will do. */
const MANY_BURSTS = 0.1;

/** Without a calibration, each line has a watt and no gain. */
function linesOf(
  inputs: Infer<typeof inputsSchema>,
  on: { cable: boolean; drone_influence: boolean },
  warn: Warn,
): LabLine[] {
  const { flight, transmitter, lab, comb } = inputs;
  const transmissions = cableTransmissions(
    on.cable ? (flight.cable ?? inputs.cable) : undefined,
    comb.frequenciesMhz,
    warn,
  );
  const influence = influences(
    on.drone_influence ? (flight.drone_influence ?? transmitter.drone_influence) : undefined,
    comb.frequenciesMhz,
    warn,
  );
  return comb.frequenciesMhz.map((frequencyMhz, i) => ({
    ...(lab?.lines[i] ?? { frequencyMhz, injectedW: 1, gainDbi: 0, lengthM: transmitter.length_m }),
    cableTransmission: transmissions[i],
    influence: influence[i],
  }));
}

function requireSignal(id: string, { readings, background }: Recording, linesMhz: number[], warn: Warn): void {
  const rises = risesAbove(readings, background);
  const remedy =
    "Check that the source was on in flight and off for the background, its frequencies, and the receiver's gain.";
  const cause =
    background.from === "none"
      ? "the level never changes along the track, so the source never rises above the background"
      : "the source never rises above the background";
  if (!rises.includes(true))
    throw new InputError({ key: "flight.sweeps", message: `flight "${id}": ${cause}.`, remedy });
  if (rises.includes(false))
    warn({
      key: "flight.sweeps",
      message: `flight "${id}": at ${linesMhz.filter((_, i) => !rises[i]).join(", ")} MHz, ${cause}.`,
      remedy,
    });
  if (background.from !== "none") return;
  warn({
    message:
      "there is no background, so nothing is subtracted: weak parts of the map show the noise, and are not marked as limits.",
    remedy: "Name a run with the source off as the flight's background, or set receiver.background: neighbours.",
  });
}

/** A flight on any path, as samples in the antenna's frame. */
export default defineStage({
  inputs: inputsSchema,
  params: object({ ...correctionParams.properties, maps: mapsParams }),
  result: placedSchema,
  async run({ inputs, params, warn }) {
    const { flight, log, lab, comb } = inputs;
    const id = String(flight.id);
    const recording = await recordFlight(inputs, log, params.ingest, warn, true);
    requireSignal(id, recording, comb.frequenciesMhz, warn);
    if (lab && !recording.absolute) {
      const remedy = "For metres, measure a known power with the same gain settings, and set receiver.level_offset_db.";
      warn({
        message: "the sweeps are in plain dB, so the results are RELATIVE although the transmitter is calibrated.",
        remedy,
      });
    }
    const setup = trackSetup({ ...inputs, ...flight }, params);
    requireOverlap(id, recording.track, { name: "optical track", points: setup.optical }, setup.maxGapS);
    const { apply, applied } = correctTrack(recording, setup, trackFaults(warn, "flight.id"));
    const driftM = Math.max(Math.abs(applied.takeOffM), Math.abs(applied.landingM));
    if (driftM > USUAL_DRIFT_M) {
      const remedy = "If the drone hovered or stood higher there, lower cuts.max_drift_m below that.";
      warn({
        key: "flight.id",
        message: `a rest at an end of the log, ${driftM.toFixed(1)} m from zero height, is taken as the barometer's drift.`,
        remedy,
      });
    }
    const { dipole, yawDeg } = orientationOf(flight, log.hasAttitude, inputs.bearing_deg, warn);
    const { readings, background, clock, chop } = recording;
    const placed = placeSamples(
      {
        readings,
        background: params.corrections.background ? background : noBackground(readings),
        poses: recording.poses.map((pose) => ({ ...apply(pose), yawDeg: yawDeg ?? pose.yawDeg })),
        track: recording.track.map(apply),
      },
      {
        bearingDeg: inputs.bearing_deg ?? X_EAST_DEG,
        footM: footOf(inputs.position),
        referenceHeightM: inputs.reference_height_m,
        belowDroneM: inputs.transmitter.below_drone_m ?? 0,
        lines: withPatterns(linesOf(inputs, params.corrections, warn), inputs.transmitter.pattern, dipole, warn),
        dipole,
        aloftM: setup.launchHeightM + ALOFT_M,
        rangeRel: [params.maps.min_range_rel, params.maps.max_range_rel],
        burstDb: params.maps.burst_db,
      },
    );
    if (placed.timeS.length === 0) {
      const remedy =
        "Check the log's heights and antenna.reference_height_m, and that the sweeps were taken in flight.";
      throw new InputError({
        key: "flight.id",
        message: `flight "${id}" has no sweep while the drone is above the antenna's reference point.`,
        remedy,
      });
    }
    if (placed.dropped[BURST] > MANY_BURSTS * placed.timeS.length) {
      const remedy =
        "If they are narrow lobes that the drone crossed within one sweep, fly more slowly or raise maps.burst_db.";
      warn({
        key: "flight.sweeps",
        message: `${placed.dropped[BURST]} sweeps stand far above those before and after, and are dropped as interference.`,
        remedy,
      });
    }
    const value = {
      ...placed,
      id,
      frequenciesMhz: comb.frequenciesMhz,
      absolute: lab !== undefined && recording.absolute,
      backgroundFrom: params.corrections.background ? background.from : ("none" as const),
      noiseRel: background.noiseRel,
      backgroundErrorRel: background.errorRel,
      clockOffsetS: clock.offsetS,
      clockUncertaintyS: clock.sigmaS,
      dropped: { ...recording.dropped, ...placed.dropped },
      dipole: dipole ?? flight.dipole,
      chop: chop && { onAtS: chop.onAtS, dutyRel: chop.dutyRel },
    };
    return { value };
  },
});
