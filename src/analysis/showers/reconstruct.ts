// One air shower from its stations' traces: the field and fluence at each, and the footprint through them.
import type { Reconstruction } from "../../../schemas/events.ts";
import { sphericalBasis } from "../../numerics/angles.ts";
import { sum } from "../../numerics/statistics.ts";
import type { Vector } from "../../numerics/vector.ts";
import {
  type Channel,
  type Channels,
  canUnfold,
  geomagneticAxis,
  leadM,
  stationResponse,
} from "../../physics/station.ts";
import { type Fluence, fluenceOf, type Traces, unfoldTraces } from "./fluence.ts";
import { fitFootprint, inShowerPlane, radiationEnergyMev } from "./footprint.ts";

export interface RecordedShower {
  zenithDeg: number;
  /** Anticlockwise from east. */
  azimuthDeg: number;
  magnetic: Vector;
  stations: (Traces & { id: string; positionM: Vector })[];
  constants: Parameters<typeof fitFootprint>[1];
  halfWindowNs: number;
  /** What the footprint's fit allows each station beside its noise. */
  scatterRel: number;
}

/** `shown` is the index of the station whose field is kept. */
export type Reconstructed = Reconstruction & { shown: number };

/** The standard deviation of a sum of squares of signal plus Gaussian noise, with this many independent samples. */
function noiseErrorEvPerM2({ partsEvPerM2, noiseEvPerM2: noise }: Fluence, samples: number): number {
  return Math.sqrt((4 * Math.max(0, sum(partsEvPerM2)) * noise + 2 * noise ** 2) / samples);
}

/** Undefined if the channels cannot be unfolded from the shower's direction. By default the strongest station is shown. */
export function reconstruct(
  shower: RecordedShower,
  channels: Channels<Channel>,
  shown?: number,
): Reconstructed | undefined {
  const { zenithDeg, azimuthDeg, stations, halfWindowNs } = shower;
  const response = stationResponse(channels, zenithDeg, azimuthDeg);
  if (!response.every(canUnfold)) return undefined;
  const { frequenciesMhz } = channels[0].pattern;
  const sky = sphericalBasis(zenithDeg, azimuthDeg);
  const station = { frequenciesMhz, response, leadM: leadM(channels, sky.radial) };
  const fields = stations.map((traces) => unfoldTraces(traces, station, sky));
  const fluences = fields.map((field, i) => fluenceOf(field, stations[i].stepNs, halfWindowNs));
  const totals = fluences.map(({ partsEvPerM2 }) => sum(partsEvPerM2));

  const axis = geomagneticAxis(zenithDeg, azimuthDeg, shower.magnetic);
  // Twice the bandwidth times the window's length.
  const samples = 4e-3 * halfWindowNs * (frequenciesMhz[frequenciesMhz.length - 1] - frequenciesMhz[0]);
  const readings = axis
    ? fluences.map((fluence, i) => ({
        ...inShowerPlane(stations[i].positionM, sky.radial, axis),
        fluenceEvPerM2: totals[i],
        errorEvPerM2: Math.hypot(noiseErrorEvPerM2(fluence, samples), shower.scatterRel * totals[i]),
      }))
    : [];
  const fit = fitFootprint(readings, shower.constants);
  const strongest = shown ?? totals.indexOf(Math.max(...totals));
  return {
    shown: strongest,
    stations: fluences.map(({ partsEvPerM2: [eastWestEvPerM2, northSouthEvPerM2, verticalEvPerM2] }, i) => ({
      id: stations[i].id,
      eastWestEvPerM2,
      northSouthEvPerM2,
      verticalEvPerM2,
      totalEvPerM2: totals[i],
    })),
    strongestEastWestVPerM: fields[strongest][0],
    fit: fit && { ...fit, energyMev: radiationEnergyMev(fit, shower.constants) },
  };
}
