// Where the transmitter was and how it pointed, once a flight's offsets are added to its log.
import { polar } from "../../numerics/complex.ts";
import { type Matrix, rowOf, turnAll, zeros } from "../../numerics/matrix.ts";
import { dot, norm, plus, times, type Vector } from "../../numerics/vector.ts";
import { wavenumberPerM } from "../../physics/constants.ts";
import { type Attitude, type BodyAxis, bodyAxis, toAntennaFrame } from "../../physics/frames.ts";
import type { Departure } from "../../physics/transmitter.ts";

/** What may be wrong with a whole flight. Its level is in nepers, and its position is in the site's frame. */
export const OFFSETS = ["level", "yawDeg", "pitchDeg", "rollDeg", "eastM", "northM", "upM", "clockS"] as const;
export const [LEVEL, YAW, PITCH, ROLL, EAST, NORTH, UP, CLOCK] = OFFSETS.keys();

export interface Sample {
  /** The flight's number, from zero. */
  flight: number;
  timeS: number;
  /** In the antenna's frame, from its reference point. */
  positionM: Vector;
  /** In the site's frame. */
  velocityMPerS: Vector;
  attitude: Attitude;
  turnDegPerS: number;
  axis: BodyAxis;
  /** What the transmitter sends towards the antenna, if it is no short dipole: a factor on its field, or more. */
  overShort?: number;
  departure?: Departure;
}

export interface Probe {
  positionM: Vector;
  dipole: Vector;
  /** A second dipole, a quarter of a period ahead. */
  quadrature?: Vector;
}

/** Complex values for each probe, with real and imaginary parts in turn, from a function that knows no quadrature. */
export function withQuadrature(probes: Probe[], valuesAt: (plain: Probe[]) => Float64Array): Float64Array {
  const values = valuesAt(probes);
  if (!probes.some((probe) => probe.quadrature)) return values;
  const ahead = valuesAt(probes.map(({ positionM, quadrature }) => ({ positionM, dipole: quadrature ?? [0, 0, 0] })));
  return values.map((value, at) => value + (at % 2 === 0 ? -ahead[at + 1] : ahead[at - 1]));
}

export interface Survey {
  samples: Sample[];
  flights: number;
  bearingDeg: number;
  frequencyMhz: number;
}

export const offsetsOf = (all: Float64Array, flight: number): Float64Array =>
  all.subarray(OFFSETS.length * flight, OFFSETS.length * (flight + 1));

function probeOf(sample: Sample, offsets: Float64Array, { bearingDeg }: Survey): Probe {
  const { attitude, overShort = 1, departure } = sample;
  const shiftM = plus([offsets[EAST], offsets[NORTH], offsets[UP]], times(sample.velocityMPerS, offsets[CLOCK]));
  const positionM = plus(sample.positionM, toAntennaFrame(shiftM, bearingDeg));
  const turned = {
    yawDeg: attitude.yawDeg + offsets[YAW] + sample.turnDegPerS * offsets[CLOCK],
    pitchDeg: attitude.pitchDeg + offsets[PITCH],
    rollDeg: attitude.rollDeg + offsets[ROLL],
  };
  const axis = toAntennaFrame(bodyAxis(sample.axis, turned), bearingDeg);
  if (!departure) return { positionM, dipole: times(axis, overShort) };
  return { positionM, dipole: plus(axis, departure.inPhase), quadrature: departure.quadrature };
}

export const probesOf = (survey: Survey, offsets: Float64Array): Probe[] =>
  survey.samples.map((sample) => probeOf(sample, offsetsOf(offsets, sample.flight), survey));

/**
 * Turns each sample's row of complex values into what its reading holds: with the flight's level, for the range
 * that was logged, and without the phase of the range, which no reading sees.
 */
export function asRead(survey: Survey, offsets: Float64Array, probes: Probe[], values: Float64Array): Float64Array {
  const width = values.length / probes.length;
  const k = wavenumberPerM(survey.frequencyMhz);
  survey.samples.forEach(({ flight, positionM }, n) => {
    const rangeM = norm(probes[n].positionM);
    const factor = (Math.exp(offsetsOf(offsets, flight)[LEVEL]) * norm(positionM)) / rangeM;
    turnAll(values.subarray(n * width, (n + 1) * width), polar(factor, k * rangeM));
  });
  return values;
}

const STEP = 1e-3;

/** How each reading changes with each offset, as a real and an imaginary row. `fieldsAt` takes sets of offsets. */
export async function slopesOf(
  { samples }: Survey,
  offsets: Float64Array,
  field: Float64Array,
  fieldsAt: (stepped: Float64Array[]) => Promise<Float64Array[]>,
): Promise<Matrix> {
  const moved = [YAW, PITCH, ROLL, EAST, NORTH, UP];
  const fields = await fieldsAt(
    moved.map((offset) => offsets.map((value, i) => (i % OFFSETS.length === offset ? value + STEP : value))),
  );
  const slopes = zeros(field.length, OFFSETS.length);
  field.forEach((value, part) => {
    const row = rowOf(slopes, part);
    const { velocityMPerS, turnDegPerS } = samples[part >> 1];
    row[LEVEL] = value;
    for (const [i, offset] of moved.entries()) row[offset] = (fields[i][part] - value) / STEP;
    row[CLOCK] = dot([row[EAST], row[NORTH], row[UP]], velocityMPerS) + row[YAW] * turnDegPerS;
  });
  return slopes;
}
