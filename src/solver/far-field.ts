import type { SphericalBasis } from "../numerics/angles.ts";
import { complex } from "../numerics/complex.ts";
import type { Polarised } from "../physics/pattern.ts";
import { workspace } from "./kernels/workspace.ts";
import type { Currents } from "./solve.ts";

/** r·E in volts, without the factor exp(−ikr) and with its phase at the origin, as NEC's RP card prints it. */
export function farField(solution: Currents, { radial, theta, phi }: SphericalBasis): Polarised {
  const space = workspace();
  space.select(solution);
  const { doubles, argument, result } = space;
  for (let axis = 0; axis < 3; axis++) {
    doubles[argument / 8 + axis] = radial[axis];
    doubles[argument / 8 + 3 + axis] = theta[axis];
    doubles[argument / 8 + 6 + axis] = phi[axis];
  }
  space.kernels.farField(argument, space.currents, result);
  const at = result / 8;
  return { theta: complex(doubles[at], doubles[at + 1]), phi: complex(doubles[at + 2], doubles[at + 3]) };
}
