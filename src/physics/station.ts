// A station is two antennas, its channels, whose voltages together give both polarisations of a field.
import type { Pattern } from "../../schemas/pattern.ts";
import { sphericalBasis } from "../numerics/angles.ts";
import { abs, abs2, add, type Complex, div, mul, polar, sub } from "../numerics/complex.ts";
import { cross, dot, norm, times, unit, type Vector } from "../numerics/vector.ts";
import { wavenumberPerM } from "./constants.ts";
import { antennaAzimuthDeg } from "./frames.ts";
import { type Polarised, responseTowards } from "./pattern.ts";

export type Channels<T> = [first: T, second: T];

/** How an antenna stands: the bearing of its +x, and its reference point east, north and up. Default: the origin. */
export interface Placing {
  bearingDeg: number;
  pointM?: number[];
}

export type Channel = Placing & { pattern: Pattern };

/** Where only one antenna is known, channel 2 is the same one turned 90° anticlockwise seen from above. */
export function withTurnedCopy<T extends Placing>(antenna: T): Channels<T> {
  return [antenna, { ...antenna, bearingDeg: antenna.bearingDeg - 90 }];
}

/** Both channels' responses at each frequency of their patterns, each with its phase at its own reference point. */
export function stationResponse(
  channels: Channels<Channel>,
  zenithDeg: number,
  skyAzimuthDeg: number,
): Channels<Polarised>[] {
  const [first, second] = channels.map(({ pattern, bearingDeg }) =>
    responseTowards(pattern, zenithDeg, antennaAzimuthDeg(skyAzimuthDeg, bearingDeg)),
  );
  return first.map((response, frequency) => [response, second[frequency]]);
}

/** How far channel 2 stands ahead of channel 1, towards the source. */
export function leadM(channels: Channels<Placing>, towardsSource: Vector): number {
  const [first, second] = channels.map(({ pointM: [east, north, up] = [0, 0, 0] }) =>
    dot([east, north, up], towardsSource),
  );
  return second - first;
}

/** Both responses to the field at channel 1's reference point. With time as exp(+iωt), being earlier is exp(+ik·lead). */
export function atFirstPoint(
  [first, second]: Channels<Polarised>,
  aheadM: number,
  frequencyMhz: number,
): Channels<Polarised> {
  const early = polar(1, wavenumberPerM(frequencyMhz) * aheadM);
  return [first, { theta: mul(second.theta, early), phi: mul(second.phi, early) }];
}

/** U = H_θ·E_θ + H_φ·E_φ, without conjugation (eq. 2.1, 2.2). */
export function fold([first, second]: Channels<Polarised>, field: Polarised): Channels<Complex> {
  const voltage = ({ theta, phi }: Polarised): Complex => add(mul(theta, field.theta), mul(phi, field.phi));
  return [voltage(first), voltage(second)];
}

const determinantOf = ([first, second]: Channels<Polarised>): Complex =>
  sub(mul(first.theta, second.phi), mul(first.phi, second.theta));

/** False where the two channels see the same combination of the polarisations, or nothing at all. */
export function canUnfold(response: Channels<Polarised>): boolean {
  const size = response.reduce((total, { theta, phi }) => total + abs2(theta) + abs2(phi), 0);
  return abs(determinantOf(response)) > 1e-6 * size;
}

export function unfold(response: Channels<Polarised>, [u1, u2]: Channels<Complex>): Polarised {
  const [first, second] = response;
  const determinant = determinantOf(response);
  return {
    theta: div(sub(mul(u1, second.phi), mul(u2, first.phi)), determinant),
    phi: div(sub(mul(u2, first.theta), mul(u1, second.theta)), determinant),
  };
}

/** The unit vector along v × B in the site frame, v being opposite to the sky direction. Undefined along the field. */
export function geomagneticAxis(zenithDeg: number, skyAzimuthDeg: number, magnetic: Vector): Vector | undefined {
  const axis = cross(times(sphericalBasis(zenithDeg, skyAzimuthDeg).radial, -1), magnetic);
  return norm(axis) > 1e-9 ? unit(axis) : undefined;
}
