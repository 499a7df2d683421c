import type { SphericalBasis } from "../numerics/angles.ts";
import type { Polarised } from "../physics/pattern.ts";
import type { NearField } from "./dipoles.ts";
import { farField } from "./far-field.ts";
import { type Ground, groundOfFields, type Model } from "./model.ts";
import { nearField } from "./near-field.ts";
import { type Solution, type SourceState, solve } from "./solve.ts";
import type { Structure } from "./structure.ts";

export interface Fields {
  /** r·E in volts, without the factor exp(−ikr) and with its phase at the origin. */
  farField(direction: SphericalBasis): Polarised;
  nearField: NearField;
}

/** A model that transmits at one frequency, as either back end gives it. Current and impedance are the first source's. */
export interface Radiator extends SourceState, Fields {
  frequencyMhz: number;
}

export function radiatorOf(solved: Solution): Radiator {
  const solution = { ...solved, ground: groundOfFields(solved.ground) };
  return {
    ...solution.sources[0],
    frequencyMhz: solution.frequencyMhz,
    farField: (direction) => farField(solution, direction),
    nearField: nearField(solution),
  };
}

export function builtinRadiator(model: Model, structure: Structure, frequencyMhz: number, ground: Ground): Radiator {
  return radiatorOf(solve(model, structure, frequencyMhz, ground));
}
