import type { Pattern } from "../../schemas/pattern.ts";
import { type SphericalBasis, sphericalBasis, wrap360 } from "../numerics/angles.ts";
import { type Complex, complex } from "../numerics/complex.ts";
import { blend, bracket } from "../numerics/interpolate.ts";

/** The θ and φ parts of a field or of a response. */
export interface Polarised {
  theta: Complex;
  phi: Complex;
}

export type Grid = Pick<Pattern, "frequenciesMhz" | "zenithsDeg" | "azimuthsDeg">;

/** A grid point by its index on each axis, and the place of its real part in `theta` and `phi`. */
export interface GridPoint {
  frequency: number;
  zenith: number;
  azimuth: number;
  at: number;
}

export function offsetOf(
  { zenithsDeg, azimuthsDeg }: Grid,
  frequency: number,
  zenith: number,
  azimuth: number,
): number {
  return 2 * ((frequency * zenithsDeg.length + zenith) * azimuthsDeg.length + azimuth);
}

/** Of one component, at the place of its real part. */
export const magnitudeM = (values: number[], at: number): number => Math.sqrt(values[at] ** 2 + values[at + 1] ** 2);

/** |H| of both components together. */
export const totalM = ({ theta, phi }: Pattern, at: number): number =>
  Math.hypot(magnitudeM(theta, at), magnitudeM(phi, at));

/** Those of one frequency, in the pattern's order. */
export const directionsOf = ({ zenithsDeg, azimuthsDeg }: Grid): SphericalBasis[] =>
  zenithsDeg.flatMap((zenithDeg) => azimuthsDeg.map((azimuthDeg) => sphericalBasis(zenithDeg, azimuthDeg)));

export function gridPoints(grid: Grid): GridPoint[] {
  const points: GridPoint[] = [];
  for (const frequency of grid.frequenciesMhz.keys())
    for (const zenith of grid.zenithsDeg.keys())
      for (const azimuth of grid.azimuthsDeg.keys()) points.push({ frequency, zenith, azimuth, at: 2 * points.length });
  return points;
}

/** The response at each of the pattern's frequencies. Linear in zenith and azimuth, across the 360° seam too. */
export function responseTowards(pattern: Pattern, zenithDeg: number, azimuthDeg: number): Polarised[] {
  const { zenithsDeg, azimuthsDeg } = pattern;
  const inZenith = bracket(zenithsDeg, zenithDeg);
  const inAzimuth = bracket(
    [...azimuthsDeg, azimuthsDeg[0] + 360],
    azimuthsDeg[0] + wrap360(azimuthDeg - azimuthsDeg[0]),
  );
  return pattern.frequenciesMhz.map((_, frequency) => {
    const part = (values: number[], imaginary: number): number =>
      blend(inZenith, (zenith) =>
        blend(
          inAzimuth,
          (azimuth) => values[offsetOf(pattern, frequency, zenith, azimuth % azimuthsDeg.length) + imaginary],
        ),
      );
    return {
      theta: complex(part(pattern.theta, 0), part(pattern.theta, 1)),
      phi: complex(part(pattern.phi, 0), part(pattern.phi, 1)),
    };
  });
}
