import type { Component } from "../../../schemas/measurement.ts";
import type { Setup } from "../../../schemas/pattern.ts";
import { blend, bracket, interpolate } from "../../numerics/interpolate.ts";

export interface Vantage {
  frequencyMhz: number;
  zenithDeg: number;
  rangeM: number;
  /** The share of samples on the plane's negative side. It matters for an antenna that is not symmetric. */
  farSide: number;
}

/** The simulated set-up's |H| at a comb line. Near-field effects go as 1/R, so that is what it is interpolated in. */
export function setupVelM(
  setup: Setup,
  component: Component,
  { frequencyMhz, zenithDeg, rangeM, farSide }: Vantage,
): number {
  const byRange = setup.velM[component][setup.frequenciesMhz.indexOf(frequencyMhz)];
  const onSide = (sign: number): number =>
    blend(bracket(setup.inverseRangesPerM, 1 / rangeM), (range) =>
      interpolate(setup.zenithsDeg, byRange[range], sign * zenithDeg),
    );
  return (1 - farSide) * onSide(1) + farSide * onSide(-1);
}
