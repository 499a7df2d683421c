import { sphericalBasis, wrap360 } from "../numerics/angles.ts";
import type { Complex } from "../numerics/complex.ts";
import { bracket } from "../numerics/interpolate.ts";
import { antennaAzimuthDeg } from "../physics/frames.ts";
import { type Polarised, responseTowards } from "../physics/pattern.ts";
import { polarBlend } from "../physics/resample.ts";
import * as station from "../physics/station.ts";

export type { Complex, Polarised };

/** Ascending axes, and real and imaginary parts in metres, interleaved, by frequency, then zenith, then azimuth. */
export interface Pattern {
  frequenciesMhz: number[];
  zenithsDeg: number[];
  azimuthsDeg: number[];
  theta: number[];
  phi: number[];
}

/** Where a wave comes from, in the antenna's frame: the azimuth runs from +x towards +y. */
export interface Wave {
  frequencyMhz: number;
  zenithDeg: number;
  azimuthDeg: number;
}

export interface Channel {
  pattern: Pattern;
  /** Of the antenna's +x, clockwise from true north. */
  bearingDeg: number;
  /** Its reference point in metres: east, north and up. Default: the same for both. */
  pointM?: number[];
}

/**
 * Two measured antennas. Waves and fields are in the first one's frame, and at its reference point. A single pattern
 * stands for that antenna and a copy turned 90° anticlockwise seen from above.
 */
export type Station = [Channel, Channel];

function requireWithin(name: string, value: number, axis: number[], unit: string): void {
  const [low, high] = [axis[0], axis[axis.length - 1]];
  if (!(value >= low - 1e-9 && value <= high + 1e-9))
    throw new RangeError(`the ${name} ${value}${unit} is outside the pattern's ${low} to ${high}${unit}.`);
}

/** H_θ and H_φ in metres, for any azimuth. Throws a RangeError rather than extrapolate. */
export function response(pattern: Pattern, { frequencyMhz, zenithDeg, azimuthDeg }: Wave): Polarised {
  const { frequenciesMhz, zenithsDeg, azimuthsDeg } = pattern;
  requireWithin("frequency", frequencyMhz, frequenciesMhz, " MHz");
  requireWithin("zenith angle", zenithDeg, zenithsDeg, "°");
  // A pattern that leaves out half the circle or more is a sector, and has no seam to cross.
  const around = [...azimuthsDeg, azimuthsDeg[0] + 360];
  const turnedDeg = around[0] + wrap360(azimuthDeg - around[0]);
  const { lower, upper } = bracket(around, turnedDeg);
  const beyondDeg = Math.min(turnedDeg - around[lower], around[upper] - turnedDeg);
  if (!Number.isFinite(azimuthDeg) || (around[upper] - around[lower] >= 180 && beyondDeg > 1e-9))
    throw new RangeError(`the pattern does not cover the azimuth ${azimuthDeg}°.`);
  const responses = responseTowards(pattern, zenithDeg, azimuthDeg);
  const at = bracket(frequenciesMhz, frequencyMhz);
  return { theta: polarBlend(at, (i) => responses[i].theta), phi: polarBlend(at, (i) => responses[i].phi) };
}

function channels(antennas: Pattern | Station, wave: Wave): station.Channels<Polarised> {
  const placed = Array.isArray(antennas) ? antennas : station.withTurnedCopy({ pattern: antennas, bearingDeg: 90 });
  const skyAzimuthDeg = wave.azimuthDeg - antennaAzimuthDeg(0, placed[0].bearingDeg);
  const [first, second] = placed.map(({ pattern, bearingDeg }) =>
    response(pattern, { ...wave, azimuthDeg: wave.azimuthDeg + (bearingDeg - placed[0].bearingDeg) }),
  );
  const aheadM = station.leadM(placed, sphericalBasis(wave.zenithDeg, skyAzimuthDeg).radial);
  return station.atFirstPoint([first, second], aheadM, wave.frequencyMhz);
}

/** Both channels' voltages in V, from a field in V/m: U = H_θ·E_θ + H_φ·E_φ. */
export function fold(antennas: Pattern | Station, wave: Wave, field: Polarised): [Complex, Complex] {
  return station.fold(channels(antennas, wave), field);
}

/** The field in V/m, from both channels' voltages. Throws a RangeError where they cannot tell it. */
export function unfold(antennas: Pattern | Station, wave: Wave, voltages: [Complex, Complex]): Polarised {
  const responses = channels(antennas, wave);
  if (station.canUnfold(responses)) return station.unfold(responses, voltages);
  throw new RangeError(
    `the two channels cannot tell the polarisations apart at zenith ${wave.zenithDeg}°, azimuth ${wave.azimuthDeg}°.`,
  );
}
