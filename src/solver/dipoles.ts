// The fields of short dipoles of 1 A·m above a ground, in the conventions of `Radiator`.
import type { SphericalBasis } from "../numerics/angles.ts";
import { type Complex, complex } from "../numerics/complex.ts";
import type { Vector } from "../numerics/vector.ts";
import { wavenumberPerM } from "../physics/constants.ts";
import type { Polarised } from "../physics/pattern.ts";
import { DIPOLE_BYTES } from "./kernels/layout.ts";
import { workspace } from "./kernels/workspace.ts";
import type { Ground } from "./model.ts";

/** A source, or a probe that takes the field along its direction. A field is in proportion to the direction's length. */
export interface Dipole {
  /** z counts up from the ground. */
  pointM: Vector;
  along: Vector;
}

/** Dipoles with a complex moment each, as pairs of real and imaginary part. */
export interface Cloud {
  dipoles: Dipole[];
  momentsAM: Float64Array;
}

/** The electric field's component along a unit vector, in V/m, with the ground's reflection. */
export type NearField = (pointM: Vector, along: Vector) => Complex;

function packDipoles(dipoles: Dipole[]): Float64Array {
  const packed = new Float64Array(6 * dipoles.length);
  dipoles.forEach(({ pointM, along }, index) => {
    packed.set(pointM, 6 * index);
    packed.set(along, 6 * index + 3);
  });
  return packed;
}

/**
 * The field in V/m, direct and reflected, that each probe takes from each dipole. The real part is at
 * 2·(probe·dipoles + dipole), and the imaginary part follows. Consecutive dipoles at one point cost little more than one.
 */
export function dipoleNearFields(
  ground: Ground,
  frequencyMhz: number,
  dipoles: Dipole[],
  probes: Dipole[],
): Float64Array {
  const space = workspace();
  space.select({ ground, k: wavenumberPerM(frequencyMhz) });
  const probesAt = space.write(space.free, packDipoles(dipoles));
  const row = space.write(probesAt, packDipoles(probes));
  space.reserve(row, 16 * dipoles.length);
  const values = space.doubles.subarray(row / 8, row / 8 + 2 * dipoles.length);
  const fields = new Float64Array(probes.length * values.length);
  for (let probe = 0; probe < probes.length; probe++) {
    space.kernels.dipoleFields(probesAt + DIPOLE_BYTES * probe, space.free, dipoles.length, row);
    fields.set(values, probe * values.length);
  }
  return fields;
}

function sumOver(momentsAM: Float64Array, fields: Float64Array, at = 0): Complex {
  let re = 0;
  let im = 0;
  for (let i = 0; i < momentsAM.length; i += 2, at += 2) {
    re += momentsAM[i] * fields[at] - momentsAM[i + 1] * fields[at + 1];
    im += momentsAM[i] * fields[at + 1] + momentsAM[i + 1] * fields[at];
  }
  return complex(re, im);
}

export function cloudNearField(ground: Ground, frequencyMhz: number, { dipoles, momentsAM }: Cloud): NearField {
  const medium = { ground, k: wavenumberPerM(frequencyMhz) };
  const packed = packDipoles(dipoles);
  return (pointM, along) => {
    const space = workspace();
    space.select(medium);
    const row = space.write(space.free, packed);
    space.reserve(row, momentsAM.byteLength);
    space.putProbe(pointM, along);
    space.kernels.dipoleFields(space.argument, space.free, dipoles.length, row);
    return sumOver(momentsAM, space.doubles, row / 8);
  };
}

/** r·E in volts, without exp(−ikr) and with its phase at the origin. The real part is at 2·(direction·dipoles + dipole). */
export function dipoleFarFields(
  ground: Ground,
  frequencyMhz: number,
  dipoles: Dipole[],
  directions: SphericalBasis[],
): { theta: Float64Array; phi: Float64Array } {
  const space = workspace();
  space.select({ ground, k: wavenumberPerM(frequencyMhz) });
  const width = 2 * dipoles.length;
  const thetaAt = space.write(space.free, packDipoles(dipoles));
  const phiAt = space.reserve(thetaAt, 8 * width);
  space.reserve(phiAt, 8 * width);
  const [theta, phi] = [new Float64Array(directions.length * width), new Float64Array(directions.length * width)];
  directions.forEach((basis, index) => {
    space.doubles.set([...basis.radial, ...basis.theta, ...basis.phi], space.argument / 8);
    space.kernels.dipoleFarFields(space.argument, space.free, dipoles.length, thetaAt, phiAt);
    theta.set(space.doubles.subarray(thetaAt / 8, thetaAt / 8 + width), index * width);
    phi.set(space.doubles.subarray(phiAt / 8, phiAt / 8 + width), index * width);
  });
  return { theta, phi };
}

export function cloudFarField(
  ground: Ground,
  frequencyMhz: number,
  cloud: Cloud,
  direction: SphericalBasis,
): Polarised {
  const { theta, phi } = dipoleFarFields(ground, frequencyMhz, cloud.dipoles, [direction]);
  return { theta: sumOver(cloud.momentsAM, theta), phi: sumOver(cloud.momentsAM, phi) };
}
