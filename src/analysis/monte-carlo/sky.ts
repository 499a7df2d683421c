import type { SkyPoint } from "../../../schemas/pattern.ts";
import { sphericalBasis } from "../../numerics/angles.ts";
import { blend, bracket, sortedUnique } from "../../numerics/interpolate.ts";
import { mean } from "../../numerics/statistics.ts";
import { dot, type Vector } from "../../numerics/vector.ts";
import { geomagneticAxis } from "../../physics/station.ts";
import type { drawnBins } from "./draw.ts";
import { halfWidth } from "./summarise.ts";

/**
 * The half-width of √fluence's band at each sky point, with its ground term in quadrature. Both channels share the
 * calibration, so a draw simply scales each polarisation of the unfolded field. Beyond `maxDeg` the last bin is held.
 */
export function skyHalfWidths(
  points: SkyPoint[],
  bins: ReturnType<typeof drawnBins>,
  rows: number[][],
  maxDeg: Record<"phi" | "theta", number>,
  magnetic: Vector,
): number[] {
  const zenithsDeg = sortedUnique(points.map((point) => point.zenithDeg));
  /** By the sky's zenith and then by draw: the factor on the fluence in one polarisation, as a mean over the comb. */
  const factors = (part: "phi" | "theta"): number[][] => {
    const usable = [...bins.keys()].filter(
      (i) => bins[i].component === part && !bins[i].limit && bins[i].zenithDeg < maxDeg[part],
    );
    const byLine = sortedUnique(usable.map((i) => bins[i].frequencyMhz)).map((mhz) =>
      usable.filter((i) => bins[i].frequencyMhz === mhz),
    );
    return zenithsDeg.map((zenithDeg) => {
      const places = byLine.map((line) =>
        bracket(
          line.map((i) => bins[i].zenithDeg),
          zenithDeg,
        ),
      );
      return rows.map((row) => mean(places.map((place, line) => blend(place, (i) => row[byLine[line][i]]) ** 2)));
    });
  };
  const [phi, theta] = [factors("phi"), factors("theta")];
  return points.map(({ zenithDeg, azimuthDeg, groundRel }) => {
    const inPhi =
      dot(geomagneticAxis(zenithDeg, azimuthDeg, magnetic) ?? [0, 0, 0], sphericalBasis(zenithDeg, azimuthDeg).phi) **
      2;
    const zenith = zenithsDeg.indexOf(zenithDeg);
    return Math.hypot(
      halfWidth(phi[zenith].map((factor, draw) => Math.sqrt(inPhi * factor + (1 - inPhi) * theta[zenith][draw]))),
      groundRel,
    );
  });
}
