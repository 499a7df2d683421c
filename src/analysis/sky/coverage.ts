// Which directions and polarisations the flights measure, rather than leave to the model and to what lies around.
import { cosDeg, type SphericalBasis, sinDeg } from "../../numerics/angles.ts";
import { sum } from "../../numerics/statistics.ts";
import { dot, unit } from "../../numerics/vector.ts";
import type { Grid } from "../../physics/pattern.ts";
import type { Probe } from "./samples.ts";

export const NEAR_DEG = 15;
const LEAST_SAMPLES = 3;
/** A dipole that only wobbles gives the other polarisation far less than this share of the information. */
const LEAST_SHARE = 0.03;

/**
 * 1 for H_θ in each direction, and then for H_φ, where the dipoles flown within `NEAR_DEG` of it tell that component
 * from the other.
 */
export function flownOf(probes: Probe[], directions: SphericalBasis[]): Float64Array {
  const rays = probes.map(({ positionM }) => unit(positionM));
  const nearCosine = cosDeg(NEAR_DEG);
  const flown = new Float64Array(2 * directions.length);
  directions.forEach(({ radial, theta, phi }, i) => {
    let [count, thetas, phis, mixed] = [0, 0, 0, 0];
    rays.forEach((ray, n) => {
      if (dot(ray, radial) < nearCosine) return;
      const { dipole } = probes[n];
      const [alongTheta, alongPhi] = [dot(dipole, theta), dot(dipole, phi)];
      count++;
      thetas += alongTheta ** 2;
      phis += alongPhi ** 2;
      mixed += alongTheta * alongPhi;
    });
    if (count < LEAST_SAMPLES) return;
    // What is left of one component's weight once the other is free, to be as large as it can be without showing.
    const least = LEAST_SHARE * count;
    flown[i] = Number(thetas - mixed ** 2 / (phis + least / 10) > least);
    flown[directions.length + i] = Number(phis - mixed ** 2 / (thetas + least / 10) > least);
  });
  return flown;
}

/** Of the solid angle up to `maxZenithDeg`: the share where H_θ is measured, and where H_φ is. */
export function flownShares({ zenithsDeg, azimuthsDeg }: Grid, flown: Float64Array, maxZenithDeg: number): number[] {
  const areas = zenithsDeg.flatMap((zenithDeg) =>
    azimuthsDeg.map(() => (zenithDeg <= maxZenithDeg ? sinDeg(zenithDeg) : 0)),
  );
  return [0, areas.length].map((first) => sum(areas.map((area, i) => area * flown[first + i])) / sum(areas));
}
