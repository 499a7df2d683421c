// Lays a receiver's response out on the grids that the later stages read.
import type { Component } from "../../schemas/measurement.ts";
import type { Pattern, Setup } from "../../schemas/pattern.ts";
import { cosDeg, sinDeg, sphericalBasis } from "../numerics/angles.ts";
import { abs, add, scale } from "../numerics/complex.ts";
import { sortedUnique, steps } from "../numerics/interpolate.ts";
import { dot, plus, times } from "../numerics/vector.ts";
import { COMPONENTS, UP } from "../physics/frames.ts";
import { directionsOf, type Grid } from "../physics/pattern.ts";
import type { Receiver } from "./receiver.ts";

/** Turns the rounding noise in a pattern's nulls into zeros. */
const withoutNoise = (valueM: number): number => Math.round(valueM * 1e11) / 1e11 + 0;

/** `receivers` has one entry for each of the grid's frequencies. */
export function samplePattern(grid: Grid, receivers: Receiver[]): Pattern {
  const directions = directionsOf(grid);
  const pattern: Pattern = { ...grid, theta: [], phi: [] };
  for (const receiver of receivers) {
    for (const direction of directions) {
      const { theta, phi } = receiver.farVelM(direction);
      pattern.theta.push(withoutNoise(theta.re), withoutNoise(theta.im));
      pattern.phi.push(withoutNoise(phi.re), withoutNoise(phi.im));
    }
  }
  return pattern;
}

/** What an ideal flight measures. A negative zenith angle is on the plane's far side, and the range may be infinite. */
export function idealFlightVelM(receiver: Receiver, component: Component, zenithDeg: number, rangeM: number): number {
  const { along, dipole } = COMPONENTS[component];
  if (Number.isFinite(rangeM)) {
    return receiver.setupVelM(
      plus(times(along, rangeM * sinDeg(zenithDeg)), times(UP, rangeM * cosDeg(zenithDeg))),
      dipole,
    );
  }
  const basis = sphericalBasis(zenithDeg, component === "phi" ? 90 : 0);
  const { theta, phi } = receiver.farVelM(basis);
  return abs(add(scale(theta, dot(dipole, basis.theta)), scale(phi, dot(dipole, basis.phi))));
}

/** At the centres of the zenith bins, on both sides of each plane. `receivers` has one entry for each comb line. */
export function sampleSetup(frequenciesMhz: number[], receivers: Receiver[], rangesM: number[], binDeg: number): Setup {
  const centresDeg = steps(binDeg / 2, 90, binDeg);
  const zenithsDeg = sortedUnique(centresDeg.flatMap((zenithDeg) => [-zenithDeg, zenithDeg]));
  const inverseRangesPerM = sortedUnique([0, ...rangesM.map((rangeM) => 1 / rangeM)]);
  const sample = (component: Component): number[][][] =>
    receivers.map((receiver) =>
      inverseRangesPerM.map((inverse) =>
        zenithsDeg.map((zenithDeg) => withoutNoise(idealFlightVelM(receiver, component, zenithDeg, 1 / inverse))),
      ),
    );
  const velM = {
    phi: sample("phi"),
    "theta-horizontal": sample("theta-horizontal"),
    "theta-vertical": sample("theta-vertical"),
  };
  return { frequenciesMhz, inverseRangesPerM, zenithsDeg, velM };
}
