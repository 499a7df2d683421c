import { componentSchema, flightSchema, idSchema, positionSchema, transmitterSchema } from "../../schemas/campaign.ts";
import { ingestedSchema, type LabLine, labSchema, type Pose } from "../../schemas/measurement.ts";
import { correctionsParams, cutsParams, ingestParams } from "../../schemas/params.ts";
import { opticalSchema } from "../../schemas/tracks.ts";
import type { TrackSetup } from "../../src/analysis/flights/correct-track.ts";
import { standardAtmosphere } from "../../src/analysis/flights/height.ts";
import type { FlightSetup } from "../../src/analysis/paper/correct-flight.ts";
import type { Warn } from "../../src/common/input.ts";
import { type Infer, keysOf, NUMBER, object, part } from "../../src/common/schema.ts";
import { COMPONENTS } from "../../src/physics/frames.ts";
import { gravityMPerS2 } from "../../src/physics/geodesy.ts";
import { poseInterpolator } from "../../src/physics/track.ts";
import { footOf } from "../antennas/foot.ts";
import { cableTransmissions, influences } from "../campaign/chain.ts";
import { withPatterns } from "../campaign/transmitter-pattern.ts";
import { noOverlap, type Series } from "./overlap.ts";

export const correctionInputs = object(
  {
    flight: ingestedSchema,
    optical: opticalSchema,
    lab: labSchema,
    id: idSchema,
    component: componentSchema,
    latitude_deg: NUMBER,
    altitude_m: NUMBER,
    bearing_deg: NUMBER,
    reference_height_m: NUMBER,
    below_drone_m: NUMBER,
  },
  {
    position: positionSchema,
    transmitter: part({}, keysOf(transmitterSchema, "pattern")),
    temperature_c: NUMBER,
    pressure_hpa: NUMBER,
    launch_height_m: NUMBER,
    barometer_pa_per_m: NUMBER,
    ...keysOf(flightSchema, "cable", "drone_influence"),
  },
);

export const correctionParams = object({ corrections: correctionsParams, cuts: cutsParams, ingest: ingestParams });

/** The laboratory's lines, with the flight's own cable and drone. */
function linesOf({ lab, cable, drone_influence }: Infer<typeof correctionInputs>, warn: Warn): LabLine[] {
  const linesMhz = lab.lines.map((line) => line.frequencyMhz);
  const transmissions = cable && cableTransmissions(cable, linesMhz, warn);
  const influence = drone_influence && influences(drone_influence, linesMhz, warn);
  return lab.lines.map((line, i) => ({
    ...line,
    cableTransmission: transmissions?.[i] ?? line.cableTransmission,
    influence: influence?.[i] ?? line.influence,
  }));
}

export function flightSetup(
  inputs: Infer<typeof correctionInputs>,
  params: Infer<typeof correctionParams>,
  warn: Warn = () => {},
): FlightSetup {
  return {
    ...trackSetup(inputs, params),
    id: String(inputs.id),
    component: inputs.component,
    lines: withPatterns(
      linesOf(inputs, warn),
      inputs.transmitter?.pattern,
      COMPONENTS[inputs.component].bodyAxis,
      warn,
    ),
    bearingDeg: inputs.bearing_deg,
    referenceHeightM: inputs.reference_height_m,
    footM: footOf(inputs.position),
    belowDroneM: inputs.below_drone_m,
  };
}

type TrackKeys =
  | "optical"
  | "latitude_deg"
  | "altitude_m"
  | "temperature_c"
  | "pressure_hpa"
  | "launch_height_m"
  | "barometer_pa_per_m";

export function trackSetup(
  inputs: Pick<Infer<typeof correctionInputs>, TrackKeys>,
  params: Infer<typeof correctionParams>,
): TrackSetup {
  const standard = standardAtmosphere(inputs.altitude_m);
  return {
    launchHeightM: inputs.launch_height_m ?? 0,
    barometerPaPerM: inputs.barometer_pa_per_m,
    air: {
      temperatureC: inputs.temperature_c ?? standard.temperatureC,
      pressureHpa: inputs.pressure_hpa ?? standard.pressureHpa,
      gravityMPerS2: gravityMPerS2({ latitudeDeg: inputs.latitude_deg, altitudeM: inputs.altitude_m }),
    },
    optical: inputs.optical.points,
    maxGapS: params.ingest.max_gap_s,
    corrections: params.corrections,
    cuts: params.cuts,
  };
}

/** A second track of the flight, if it has any points, must share some time with the log. */
export function requireOverlap(id: string | number, track: Pose[], other: Series, maxGapS: number): void {
  const poseAt = poseInterpolator(track, maxGapS);
  if (other.points.length === 0 || other.points.some(({ timeS }) => typeof poseAt(timeS) !== "string")) return;
  throw noOverlap(id, "id", { name: "log", points: track }, other);
}
