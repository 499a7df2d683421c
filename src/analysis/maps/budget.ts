// What errors of position, attitude and level do to a cell. Each is one standard deviation, of the power.
import type { GlobalUncertainties, Uncertainties } from "../../../schemas/params.ts";
import { cosDeg, sinDeg, toDeg, toRad } from "../../numerics/angles.ts";
import { mean } from "../../numerics/statistics.ts";
import { norm } from "../../numerics/vector.ts";
import { dbToRel } from "../../physics/constants.ts";
import { globalTerms, totalRel } from "../paper/budget.ts";
import { vectorAt } from "./place.ts";
import type { Points } from "./points.ts";

const powerRel = (...levelsDb: number[]): number => 2 * dbToRel(Math.hypot(...levelsDb));

export const sampleScatterRel = (u: Uncertainties): number =>
  powerRel(u.source_output_db.statistical, u.amplifier_temperature_db.statistical);

const flightLevelRel = (u: Uncertainties): number =>
  powerRel(u.source_output_db.systematic, u.amplifier_temperature_db.systematic);

/** What no number of flights with one analyzer reduces, as a share of the amplitude. */
export function calibrationsRel(u: Uncertainties, global: GlobalUncertainties): number {
  return Math.hypot(totalRel(globalTerms(global)), dbToRel(Math.hypot(u.received_power_db, u.drone_influence_db)));
}

/** What all cells of a map share. The level of a map's only flight is among it. */
export function commonRel(u: Uncertainties, global: GlobalUncertainties, flights: number): number {
  return Math.hypot(2 * calibrationsRel(u, global), flights === 1 ? flightLevelRel(u) : 0);
}

export interface Geometry {
  /** The error of the direction, along each axis of the sky plane. */
  pointingDeg: number;
  /** That of the range, and of the flights' levels against each other. */
  levelRel: number;
  /** That of the polarisation's angle. */
  turnRad: number;
}

/** For the given points, which lie near one zenith angle. Each flight has its own systematic errors. */
export function geometryOf(points: Points, members: number[], zenithDeg: number, u: Uncertainties): Geometry {
  const counts = new Map<number, number>();
  for (const point of members) counts.set(points.flight[point], (counts.get(points.flight[point]) ?? 0) + 1);
  const perFlight = Math.hypot(...counts.values()) / members.length;
  const size = ({ systematic, statistical }: Uncertainties["height_m"], axes = 1): number =>
    Math.hypot(perFlight * systematic, statistical / Math.sqrt(axes * members.length));
  const [acrossM, upM] = [
    size(u.horizontal_position_m, 2),
    Math.hypot(size(u.height_m), perFlight * u.uneven_ground_m),
  ];
  const lagM = mean(
    members.map((point) => {
      const { clockUncertaintyS = 0, velocityMPerS } = points.flights[points.flight[point]];
      return clockUncertaintyS * norm(vectorAt(velocityMPerS, points.sample[point]));
    }),
  );
  const [sin, cos, rangeM] = [sinDeg(zenithDeg), cosDeg(zenithDeg), mean(members.map((point) => points.rangeM[point]))];
  const [inZenithM, inAzimuthM] = [
    Math.hypot(acrossM * cos, upM * sin),
    Math.hypot(acrossM, rangeM * sin * toRad(u.bearing_deg)),
  ];
  return {
    pointingDeg: toDeg(Math.hypot(inZenithM, inAzimuthM, lagM) / Math.SQRT2 / rangeM),
    levelRel: Math.hypot(
      (2 * Math.hypot(acrossM * sin, upM * cos)) / rangeM,
      points.flights.length > 1 ? perFlight * flightLevelRel(u) : 0,
    ),
    turnRad: toRad(Math.hypot(size(u.attitude_deg), u.bearing_deg)),
  };
}

/**
 * Turning the polarisation by δ changes the power by 2δ·Re(H·H×*), with H× the response to the crossed one. That is
 * not measured. `strongest` bounds |H|² + |H×|², and the phase between the two is taken as random.
 */
export function turnVariance(level: number, strongest: number, turnRad: number): number {
  return 2 * turnRad ** 2 * level * Math.max(0, strongest - level);
}
