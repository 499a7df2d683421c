import type { Component } from "../../schemas/measurement.ts";
import type { GlobalUncertainties, Uncertainties } from "../../schemas/params.ts";
import { globalTerms, totalRel } from "../analysis/paper/budget.ts";
import type { Mounting } from "../analysis/paper/correct-flight.ts";
import { steps } from "../numerics/interpolate.ts";
import { dbToRel } from "../physics/constants.ts";
import type { Site } from "../physics/geodesy.ts";
import type { FeedLine } from "../physics/transfer.ts";
import type { Equipment } from "./equipment.ts";
import { lpdaDeck, PAPER_LPDA } from "./lpda.ts";

/** How the antenna that is flown differs from its model. */
export interface Departure {
  /** About the reference point. */
  scale: number;
  liftM: number;
  permittivity: number;
  /** Of a gain that varies slowly with frequency, as a real balun's might. */
  rippleDb: number;
  /** Other values for the deck's symbols. */
  symbols?: Record<string, number>;
}

/** Standard deviations of the errors in the field: the paper's where it gives one. */
const FIELD_ERRORS = {
  gpsOffsetM: 2.5,
  gpsEastM: 0.48,
  gpsNorthM: 0.39,
  barometerM: 0.33,
  barometerDriftM: 1.2,
  attitudeOffsetDeg: 1,
  attitudeDeg: 1,
  sourceOffsetDb: 0.25,
  sourceDb: 0.2,
  amplifierDbPerK: 0.01,
  amplifierDb: 0.1,
  opticalM: 0.3,
  pixelPx: 3,
  surveyM: 0.1,
  dgpsM: 0.02,
  // No analysis can see the rest. They would only blur a comparison with the truth, so they are drawn on request.
  calibrationDb: 0,
  amplifierOffsetDb: 0,
  bearingDeg: 0,
  referenceM: 0,
  opticalOffsetM: 0,
  opticalHeightM: 0,
};

/** With every systematic input of the budget drawn too. One analyzer measures all flights. */
export function everyError({
  uncertainties: u,
  global_uncertainties,
}: {
  uncertainties: Uncertainties;
  global_uncertainties: GlobalUncertainties;
}): typeof FIELD_ERRORS {
  return {
    ...FIELD_ERRORS,
    calibrationDb: Math.hypot(
      totalRel(globalTerms(global_uncertainties)) / dbToRel(1),
      u.received_power_db,
      u.drone_influence_db,
    ),
    sourceOffsetDb: u.source_output_db.systematic,
    amplifierDbPerK: 0,
    amplifierOffsetDb: u.amplifier_temperature_db.systematic,
    attitudeOffsetDeg: u.attitude_deg.systematic,
    bearingDeg: u.bearing_deg,
    referenceM: u.antenna_size_m ?? 0,
    opticalOffsetM: u.horizontal_position_m.systematic,
    opticalHeightM: Math.hypot(u.height_m.systematic, u.uneven_ground_m),
  };
}

/** Everything that a synthetic campaign is made from. */
export interface Scenario extends Mounting {
  site: Site;
  declinationDeg: number;
  inclinationDeg: number;
  permittivity: number;
  permittivityRange?: number[];
  conductivitySPerM: number;
  deck: string;
  departure: Departure;
  balunRatio: number;
  line: FeedLine;
  linesMhz: number[];
  /** Made up to suit the comb, if absent. */
  equipment?: Equipment;
  /** A short dipole, if absent. */
  transmitterLengthM?: number;
  barometerPaPerM: number;
  /** The flights start this far from the antenna, and cross it this far above its reference point. */
  distanceM: number;
  flights: Record<Component, number>;
  /** Whether the cameras leave tables of pixels or a finished track. */
  optical: "pixels" | "track";
  errors: typeof FIELD_ERRORS;
}

/** The paper's antenna, site and flights. */
export const PAPER_SCENARIO: Scenario = {
  site: { latitudeDeg: -35.1131, longitudeDeg: -69.5339, altitudeM: 1550 },
  declinationDeg: 2.6,
  inclinationDeg: -35.7,
  permittivity: 5.5,
  permittivityRange: [2, 10],
  conductivitySPerM: 0.0014,
  deck: lpdaDeck(PAPER_LPDA),
  departure: { scale: 0.98, liftM: 0.08, permittivity: 6.5, rippleDb: 0.6 },
  bearingDeg: 92.6,
  referenceHeightM: 2.95,
  belowDroneM: 0.7,
  balunRatio: 4,
  line: { length_m: 2.5, impedance_ohm: 50, velocity_factor: 0.66, loss_db_per_100m: 11 },
  linesMhz: steps(30, 80, 5),
  barometerPaPerM: 9.4,
  distanceM: 30.3,
  flights: { phi: 5, "theta-horizontal": 3, "theta-vertical": 3 },
  optical: "pixels",
  errors: FIELD_ERRORS,
};
