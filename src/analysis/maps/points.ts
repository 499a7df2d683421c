// A map's samples, from all of its flights.

import type { MapsParams, PlacedFlight } from "../../../schemas/maps.ts";
import { cosDeg } from "../../numerics/angles.ts";
import { norm } from "../../numerics/vector.ts";
import { dbToPower } from "../../physics/constants.ts";
import { onSkyPlaneDeg } from "../../physics/frames.ts";
import type { Departure } from "../../physics/transmitter.ts";
import { indices } from "../flights/readings.ts";
import { vectorAt } from "./place.ts";
import { agreement, type Group } from "./polarisation.ts";

export interface Points {
  flights: PlacedFlight[];
  /** For each point: its flight, its sample in that flight, where it is on the sky plane, and its range. */
  flight: Uint32Array;
  sample: Uint32Array;
  xDeg: Float64Array;
  yDeg: Float64Array;
  rangeM: Float64Array;
}

const placeOf = ({ transmittedRel: all, timeS }: PlacedFlight, sample: number, line: number): number =>
  all.length === timeS.length ? sample : (sample * all.length) / timeS.length + line;

/** The transmitter's power towards the antenna, over its broadside power. */
export function transmittedRel(flight: PlacedFlight, sample: number, line: number): number {
  return flight.transmittedRel[placeOf(flight, sample, line)];
}

/** Undefined unless the transmitter has a pattern. */
export function departureAt(flight: PlacedFlight, sample: number, line: number): Departure | undefined {
  const [{ departure }, at] = [flight, 2 * placeOf(flight, sample, line)];
  return departure && { inPhase: vectorAt(departure, at), quadrature: vectorAt(departure, at + 1) };
}

/** A sample's level is its signal over the transmitter's pattern. */
export function levelOf(flight: PlacedFlight, sample: number, line: number, signal = flight.signal): number {
  return signal[sample * flight.frequenciesMhz.length + line] / transmittedRel(flight, sample, line);
}

/** For each sample, 1 if its dipole points as the map's does and the antenna is not in the transmitter's null. */
export function usedSamples(flight: PlacedFlight, { direction }: Group, params: MapsParams): Float64Array {
  const [minCosine, minRel] = [cosDeg(params.max_turn_deg), dbToPower(params.min_transmitted_db)];
  const patterns = indices(flight.transmittedRel.length / flight.timeS.length);
  return flight.timeS.map((_, sample) =>
    Number(
      agreement(flight, sample, direction) >= minCosine &&
        patterns.every((line) => transmittedRel(flight, sample, line) >= minRel),
    ),
  );
}

export function pointsOf(flights: PlacedFlight[], used: Float64Array[]): Points {
  const samples = used.map((flags) => indices(flags.length).filter((sample) => flags[sample]));
  const positionsM = samples.flatMap((own, i) => own.map((sample) => vectorAt(flights[i].positionM, sample)));
  const places = positionsM.map(onSkyPlaneDeg);
  return {
    flights,
    flight: new Uint32Array(samples.flatMap((own, i) => own.map(() => i))),
    sample: new Uint32Array(samples.flat()),
    xDeg: new Float64Array(places.map(([xDeg]) => xDeg)),
    yDeg: new Float64Array(places.map(([, yDeg]) => yDeg)),
    rangeM: new Float64Array(positionsM.map(norm)),
  };
}
