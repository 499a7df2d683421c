// A far field as a function of direction, and how it changes when its source is turned or moved.
import { type SphericalBasis, sphericalBasis, toDeg } from "../numerics/angles.ts";
import { add, type Complex, complex, mul, polar, scale } from "../numerics/complex.ts";
import { dot, type Vector } from "../numerics/vector.ts";
import { wavenumberPerM } from "./constants.ts";
import { type FieldTable, interpolator } from "./field-table.ts";
import type { Polarised } from "./pattern.ts";

export type Radiation = (direction: SphericalBasis) => Polarised;

/** Where a frame's x, y and z point in another. */
export type Axes = [x: Vector, y: Vector, z: Vector];

const GOLDEN_ANGLE_DEG = 180 * (3 - Math.sqrt(5));

export const within = ([x, y, z]: Axes, vector: Vector): Vector => [dot(x, vector), dot(y, vector), dot(z, vector)];

const anglesDeg = ([x, y, z]: Vector): [number, number] => [
  toDeg(Math.atan2(Math.hypot(x, y), z)),
  toDeg(Math.atan2(y, x)),
];

export const basisTowards = (vector: Vector): SphericalBasis => sphericalBasis(...anglesDeg(vector));

/** Evenly over the sphere or its upper half, on Fibonacci's spiral. */
export function spreadDirections(count: number, upperHalf: boolean): SphericalBasis[] {
  return Array.from({ length: count }, (_, i) =>
    sphericalBasis(toDeg(Math.acos(1 - ((upperHalf ? 1 : 2) * (i + 0.5)) / count)), i * GOLDEN_ANGLE_DEG),
  );
}

/** The field's component along a vector. */
export const fieldAlong = ({ theta, phi }: Polarised, basis: SphericalBasis, vector: Vector): Complex =>
  add(scale(theta, dot(basis.theta, vector)), scale(phi, dot(basis.phi, vector)));

export const timesField = ({ theta, phi }: Polarised, factor: Complex): Polarised => ({
  theta: mul(theta, factor),
  phi: mul(phi, factor),
});

export const plusField = (a: Polarised, b: Polarised, factor = complex(1)): Polarised => ({
  theta: add(a.theta, mul(b.theta, factor)),
  phi: add(a.phi, mul(b.phi, factor)),
});

/** A table whose own axes point along `axes`. */
export function tabulated(table: FieldTable, axes: Axes): Radiation {
  const valueAt = interpolator(table);
  return ({ radial, theta, phi }) => {
    const angles = anglesDeg(within(axes, radial));
    const [field, own] = [valueAt(...angles), sphericalBasis(...angles)];
    return { theta: fieldAlong(field, own, within(axes, theta)), phi: fieldAlong(field, own, within(axes, phi)) };
  };
}

/** The source moved by `shiftM`, for time as exp(+iωt). */
export function shifted(radiation: Radiation, frequencyMhz: number, shiftM: Vector): Radiation {
  const k = wavenumberPerM(frequencyMhz);
  return (direction) => timesField(radiation(direction), polar(1, k * dot(shiftM, direction.radial)));
}
