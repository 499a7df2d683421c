// The uncertainty budget of table 2. Every term is relative to the VEL.

import type { Component, Sample } from "../../../schemas/measurement.ts";
import type { GlobalUncertainties, Uncertainties } from "../../../schemas/params.ts";
import type { PositionUncertainties } from "../../../schemas/tracks.ts";
import { sinDeg } from "../../numerics/angles.ts";
import { inQuadrature, mean, rms, sum } from "../../numerics/statistics.ts";
import { minus, norm, plus, times, type Vector } from "../../numerics/vector.ts";
import { dbToRel } from "../../physics/constants.ts";
import { COMPONENTS, UP } from "../../physics/frames.ts";
import { positionOf, twistRel, uncorrectedTwistRel } from "./twist.ts";

export type Terms = Record<string, number>;

export interface BudgetSetup {
  component: Component;
  bearingDeg: number;
  belowDroneM: number;
  uncertainties: Uncertainties;
}

export const totalRel = (terms: Terms): number => inQuadrature(Object.values(terms));

/** For each sample, half the change of its VEL when the track is moved by ±shift. The VEL goes as the range. */
function rangeChangesRel(samples: Sample[], axis: Vector, shiftM: number): number[] {
  const shift = times(axis, shiftM);
  return samples
    .map(positionOf)
    .map((positionM) => (norm(plus(positionM, shift)) - norm(minus(positionM, shift))) / (2 * norm(positionM)));
}

/** The systematic field twist: from all its causes, and from the angles alone. */
export function fieldTwistRel(
  samples: Sample[],
  { component, bearingDeg, uncertainties: u }: BudgetSetup,
): { all: number; angles: number } {
  const { all, angles } = twistRel(samples, component, bearingDeg, {
    attitudeDeg: u.attitude_deg.systematic,
    bearingDeg: u.bearing_deg,
    horizontalM: u.horizontal_position_m.systematic,
    verticalM: Math.hypot(u.height_m.systematic, u.antenna_size_m ?? 0),
  });
  const uncorrected = uncorrectedTwistRel(samples, component, bearingDeg);
  return { all: Math.hypot(all, uncorrected), angles: Math.hypot(angles, uncorrected) };
}

/** A bin's flight-dependent systematic terms, but for the background, which alone depends on frequency. */
export function systematicTerms(samples: Sample[], setup: BudgetSetup, fieldTwist: number): Terms {
  const { component, belowDroneM, uncertainties: u } = setup;
  const { along } = COMPONENTS[component];
  const shifted = (axis: Vector, shiftM: number): number => Math.abs(mean(rangeChangesRel(samples, axis, shiftM)));
  const tiltDeg = Math.hypot(
    mean(samples.map((sample) => sample.pitchDeg)),
    mean(samples.map((sample) => sample.rollDeg)),
  );
  return {
    horizontal_position: shifted(along, u.horizontal_position_m.systematic),
    height: shifted(UP, u.height_m.systematic),
    tilt: shifted(along, belowDroneM * sinDeg(tiltDeg)),
    antenna_size: shifted(UP, u.antenna_size_m ?? 0),
    uneven_ground: shifted(UP, u.uneven_ground_m),
    source_output: dbToRel(u.source_output_db.systematic),
    drone_influence: dbToRel(u.drone_influence_db),
    field_twist: fieldTwist,
    amplifier_temperature: dbToRel(u.amplifier_temperature_db.systematic),
    received_power: dbToRel(u.received_power_db),
  };
}

/** The scatter to expect within a bin: table 2's statistical column. */
export function expectedTerms(
  samples: Sample[],
  { component, bearingDeg, belowDroneM, uncertainties: u }: BudgetSetup,
): Terms {
  const { along } = COMPONENTS[component];
  const scattered = (axis: Vector, shiftM: number): number => rms(rangeChangesRel(samples, axis, shiftM));
  return {
    horizontal_position: scattered(along, u.horizontal_position_m.statistical),
    height: scattered(UP, u.height_m.statistical),
    tilt: scattered(along, belowDroneM * sinDeg(u.attitude_deg.statistical)),
    source_output: dbToRel(u.source_output_db.statistical),
    field_twist: twistRel(samples, component, bearingDeg, {
      attitudeDeg: u.attitude_deg.statistical,
      bearingDeg: 0,
      horizontalM: u.horizontal_position_m.statistical,
      verticalM: u.height_m.statistical,
    }).all,
    amplifier_temperature: dbToRel(u.amplifier_temperature_db.statistical),
  };
}

/** Subtracting B from P grows the received-power term by √(P² + B²)/(P − B). This is the excess, in quadrature. */
export function backgroundRel(receivedPowerRel: number, powerW: number, backgroundW: number): number {
  return (receivedPowerRel * Math.sqrt(2 * powerW * backgroundW)) / (powerW - backgroundW);
}

/** How far a whole track may be off. */
export function trackSigmasM(u: Uncertainties): [horizontalM: number, heightM: number] {
  return [u.horizontal_position_m.systematic, Math.hypot(u.height_m.systematic, u.uneven_ground_m)];
}

/** The uncertainty of a weighted mean of independent values. */
export function ofWeightedMean(sigmas: number[]): number {
  return 1 / Math.sqrt(sum(sigmas.map((sigma) => sigma ** -2)));
}

/** The terms that all flights share, and that no number of flights reduces. */
export function globalTerms({ injected_power_db, transmitter_gain_db, cable_db }: GlobalUncertainties): Terms {
  return {
    injected_power: dbToRel(ofWeightedMean(injected_power_db)),
    transmitter_gain: dbToRel(transmitter_gain_db),
    cable: dbToRel(cable_db),
  };
}

/** The stated uncertainties, but for those that the campaign has measured. Its systematic ones are the cameras'. */
export function withMeasured(stated: Uncertainties, measured: PositionUncertainties, optical: boolean): Uncertainties {
  const merged = (key: keyof PositionUncertainties): Uncertainties["height_m"] => ({
    systematic: (optical ? measured[key].systematic : undefined) ?? stated[key].systematic,
    statistical: measured[key].statistical ?? stated[key].statistical,
  });
  return { ...stated, horizontal_position_m: merged("horizontal_position_m"), height_m: merged("height_m") };
}
