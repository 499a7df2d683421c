// Equivalent currents: short dipoles around the antenna that send its far field, and so its field at any range beyond them.
import type { SphericalBasis } from "../../numerics/angles.ts";
import { plus, times, type Vector } from "../../numerics/vector.ts";
import { wavelengthM } from "../../physics/constants.ts";
import { type Radiation, spreadDirections } from "../../physics/radiation.ts";
import { type Cloud, type Dipole, dipoleFarFields } from "../../solver/dipoles.ts";
import type { Ground } from "../../solver/model.ts";
import { complexProduct, ridgeSolution } from "./ridge.ts";

export interface Currents extends Cloud {
  radiusM: number;
  /** The rms difference from the far field over its rms, in directions that the fit has not seen. */
  errorRel: number;
}

/** A far field with its phase at the origin, and the surroundings that it was computed in. */
export interface Target {
  radiation: Radiation;
  frequencyMhz: number;
  ground: Ground;
  centreM: Vector;
}

/** The work grows with the sixth power of the last. */
export const RADII_WAVELENGTHS = [0.1, 0.2, 0.35, 0.55, 0.85, 1.3, 2];
/** A file's rounding and the steps of its grid leave about this much. */
export const GOOD_FIT_REL = 2e-3;
/** A fit that misses by more says nothing about the near field. */
export const USABLE_FIT_REL = 0.05;
/**
 * Patterns that the dipoles send this much more weakly than all together are left out. Huge currents that nearly cancel
 * can mimic a larger antenna, so its size is sought without them. The last fit leaves out only what would be noise.
 */
const WEAKEST_REL = { size: 1e-3, field: 1e-5 };
const LOWEST_SHARE = 0.02;
const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A sphere of radius a sends waves up to about the order ka + 3. One shell alone is mute at its own resonances. */
function shells(centreM: Vector, radiusM: number, lengthM: number): Dipole[] {
  const order = (2 * Math.PI * radiusM) / lengthM + 3;
  const radiiM = [radiusM, Math.max(radiusM / 2, radiusM - lengthM / 4)];
  return spreadDirections(Math.ceil(order ** 2), false).flatMap(({ radial }, i) => {
    const [x, y, z] = plus(centreM, times(radial, radiiM[i % 2]));
    const pointM: Vector = [x, y, Math.max(z, LOWEST_SHARE * radiusM)];
    return AXES.map((along) => ({ pointM, along }));
  });
}

/** Rows for the θ parts, then for the φ parts. */
function equations({ radiation, frequencyMhz, ground }: Target, dipoles: Dipole[], directions: SphericalBasis[]) {
  const { theta, phi } = dipoleFarFields(ground, frequencyMhz, dipoles, directions);
  const matrix = new Float64Array(2 * theta.length);
  matrix.set(theta);
  matrix.set(phi, theta.length);
  const fields = directions.map(radiation);
  const parts = [...fields.map((field) => field.theta), ...fields.map((field) => field.phi)];
  return { matrix, wanted: Float64Array.from(parts.flatMap(({ re, im }) => [re, im])) };
}

function fitWithin(target: Target, radiusM: number, weakestRel: number): Currents {
  const dipoles = shells(target.centreM, radiusM, wavelengthM(target.frequencyMhz));
  const [fitted, unseen] = [dipoles.length + 60, 499].map((count) =>
    equations(target, dipoles, spreadDirections(count, target.ground.kind !== "none")),
  );
  const momentsAM = ridgeSolution(fitted.matrix, fitted.wanted, weakestRel);
  const misses = complexProduct(unseen.matrix, momentsAM).map((value, i) => value - unseen.wanted[i]);
  return { dipoles, momentsAM, radiusM, errorRel: Math.hypot(...misses) / Math.hypot(...unseen.wanted) };
}

/** On the smallest sphere that gives the field: it grows until the fit is good, or is usable and stops improving. */
export function fitCurrents(target: Target): Currents {
  const [first, ...larger] = RADII_WAVELENGTHS.map((share) => share * wavelengthM(target.frequencyMhz));
  let best = fitWithin(target, first, WEAKEST_REL.size);
  for (const radiusM of larger) {
    if (best.errorRel <= GOOD_FIT_REL) break;
    const next = fitWithin(target, radiusM, WEAKEST_REL.size);
    if (best.errorRel <= USABLE_FIT_REL && next.errorRel > 0.7 * best.errorRel) break;
    best = next;
  }
  return fitWithin(target, best.radiusM, WEAKEST_REL.field);
}
