import { tidy } from "../../numerics/interpolate.ts";

export function binCentreDeg(zenithDeg: number, widthDeg: number): number {
  return tidy((Math.floor(zenithDeg / widthDeg) + 0.5) * widthDeg);
}
