import { cross, type Vector } from "../numerics/vector.ts";

/**
 * The field that the transmitter sends along the unit vector `towards`, relative to its broadside field. It is
 * what a short dipole along the returned vector would send, so the result may stand in for `dipole`.
 */
export function transmittedField(towards: Vector, dipole: Vector): Vector {
  return cross(cross(towards, dipole), towards);
}
