import type { Component } from "../../../schemas/measurement.ts";
import type { Setup } from "../../../schemas/pattern.ts";
import { blend, bracket } from "../../numerics/interpolate.ts";

export interface Vantage {
  frequencyMhz: number;
  zenithDeg: number;
  rangeM: number;
  /** The share of samples on the plane's negative side. It matters for an antenna that is not symmetric. */
  farSide: number;
}

/**
 * Returns the function that gives the simulated set-up's |H| at this place, by comb line. A negative zenith angle is
 * on the plane's far side. Near-field effects go as 1/R, so that is what it is interpolated in.
 */
export function setupAt(
  setup: Setup,
  component: Component,
  zenithDeg: number,
  rangeM: number,
): (line: number) => number {
  const [inRange, inZenith] = [bracket(setup.inverseRangesPerM, 1 / rangeM), bracket(setup.zenithsDeg, zenithDeg)];
  const byLine = setup.velM[component];
  return (line) => blend(inRange, (range) => blend(inZenith, (zenith) => byLine[line][range][zenith]));
}

/** The same for a bin, whose samples may lie on both sides. */
export function setupVelM(
  setup: Setup,
  component: Component,
  { frequencyMhz, zenithDeg, rangeM, farSide }: Vantage,
): number {
  const line = setup.frequenciesMhz.indexOf(frequencyMhz);
  const onSide = (sign: number): number => setupAt(setup, component, sign * zenithDeg, rangeM)(line);
  return (1 - farSide) * onSide(1) + farSide * onSide(-1);
}
