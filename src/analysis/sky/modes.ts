// The few combinations of a cloud's dipoles that radiate. Currents with the same field in free space have the same
// reflection too, so the modes are found without the ground, where their overlaps are real and in closed form.
import type { SphericalBasis } from "../../numerics/angles.ts";
import { polar } from "../../numerics/complex.ts";
import { addMultiple, inner, type Matrix, rowOf, rowsOf, transpose, turnAll, zeros } from "../../numerics/matrix.ts";
import { norm, plus, times, type Vector } from "../../numerics/vector.ts";
import { FREE_SPACE_OHM, wavenumberPerM } from "../../physics/constants.ts";
import { divideByUpper } from "../../solver/dense.ts";
import { type Dipole, dipoleFarFields, dipoleNearFields } from "../../solver/dipoles.ts";
import type { Ground } from "../../solver/model.ts";
import { type Probe, withQuadrature } from "./samples.ts";

export interface Medium {
  ground: Ground;
  frequencyMhz: number;
  referenceHeightM: number;
}

/** Each mode radiates what one short dipole does, and no two overlap. */
export interface Modes {
  /** As many of the dipoles as there are modes. Those at one point stand together, which saves the kernels work. */
  skeleton: Dipole[];
  /** The skeleton's fields, taken in this order, are those of the modes times `upper`. */
  order: number[];
  upper: Matrix;
  /** The modes in the field of each dipole: a row for x, y and z at each point. */
  shares: Matrix;
  /** For each point, the share of its dipoles' power that is not in the modes. */
  left: Float64Array;
}

const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const dipolesAt = (pointsM: Vector[]): Dipole[] =>
  pointsM.flatMap((pointM) => AXES.map((along) => ({ pointM, along })));

/** The overlap of one dipole's radiation with that of every dipole: the imaginary part of Green's dyad. */
function overlaps(pointsM: Vector[], own: number, k: number): Float64Array {
  const [from, axis] = [pointsM[Math.floor(own / 3)], own % 3];
  const result = new Float64Array(3 * pointsM.length);
  pointsM.forEach((point, index) => {
    const apart: Vector = [k * (point[0] - from[0]), k * (point[1] - from[1]), k * (point[2] - from[2])];
    const x = norm(apart);
    const j0 = x < 0.02 ? 1 - x ** 2 / 6 + x ** 4 / 120 : Math.sin(x) / x;
    const j2OverX2 = x < 0.02 ? 1 / 15 - x ** 2 / 210 : ((3 * (j0 - Math.cos(x))) / x ** 2 - j0) / x ** 2;
    for (let other = 0; other < 3; other++) result[3 * index + other] = 1.5 * j2OverX2 * apart[axis] * apart[other];
    result[3 * index + axis] += j0 - (j2OverX2 * x ** 2) / 2;
  });
  return result;
}

/** Takes from a dipole's overlaps what the earlier modes hold of them, four modes at a time. */
function deflate(column: Float64Array, { values, columns: count }: Matrix, own: number, modes: number): void {
  for (let at = 0; at < modes * count; at += 4 * count) {
    const [a, b, c, d] = [0, 1, 2, 3].map((next) => values.subarray(at + next * count, at + (next + 1) * count));
    const [ofA, ofB, ofC, ofD] = [a[own], b[own], c[own], d[own]];
    for (let i = 0; i < count; i++) column[i] -= ofA * a[i] + ofB * b[i] + (ofC * c[i] + ofD * d[i]);
  }
}

/**
 * Cholesky's factorisation with pivots: the dipole with the most power left joins the skeleton, until only
 * `leftPower` is left of all the points' `powers`, or there are `most` modes.
 */
export function modesOf(
  pointsM: Vector[],
  powers: Float64Array,
  frequencyMhz: number,
  leftPower: number,
  most: number,
): Modes {
  const count = 3 * pointsM.length;
  const factor = zeros(Math.min(most, count) + 3, count);
  const left = new Float64Array(count).fill(1);
  const weights = left.map((_, dipole) => powers[Math.floor(dipole / 3)] / 3);
  const chosen: number[] = [];
  while (chosen.length < Math.min(most, count) && (chosen.length < 3 || inner(left, weights) > leftPower)) {
    let best = 0;
    for (let dipole = 1; dipole < count; dipole++) {
      if (left[dipole] * weights[dipole] > left[best] * weights[best]) best = dipole;
    }
    if (left[best] < 1e-7) break;
    const column = overlaps(pointsM, best, wavenumberPerM(frequencyMhz));
    deflate(column, factor, best, chosen.length);
    const mode = addMultiple(rowOf(factor, chosen.length), 1 / Math.sqrt(left[best]), column);
    for (let dipole = 0; dipole < count; dipole++) left[dipole] = Math.max(0, left[dipole] - mode[dipole] ** 2);
    chosen.push(best);
  }
  const shares = transpose(rowsOf(factor, 0, chosen.length));
  const lower = zeros(chosen.length, chosen.length);
  for (const [mode, dipole] of chosen.entries()) rowOf(lower, mode).set(rowOf(shares, dipole).subarray(0, mode + 1));
  const sorted = chosen.toSorted((a, b) => a - b);
  return {
    order: chosen.map((dipole) => sorted.indexOf(dipole)),
    skeleton: sorted.map((dipole) => ({ pointM: pointsM[Math.floor(dipole / 3)], along: AXES[dipole % 3] })),
    upper: transpose(lower),
    shares,
    left: powers.map((_, point) => (left[3 * point] + left[3 * point + 1] + left[3 * point + 2]) / 3),
  };
}

/** Makes a dipole's broadside field one. */
const unitField = ({ frequencyMhz }: Medium): number => (4 * Math.PI) / (wavenumberPerM(frequencyMhz) * FREE_SPACE_OHM);

/** What each probe measures of each dipole, as `Receiver.nearVelM` does of the model. */
export function nearFields(medium: Medium, dipoles: Dipole[], probes: Probe[]): Float64Array {
  const scale = unitField(medium);
  const placed = ({ positionM, dipole }: Probe): Dipole => ({
    pointM: plus(positionM, [0, 0, medium.referenceHeightM]),
    along: times(dipole, scale * norm(positionM)),
  });
  return withQuadrature(probes, (plain) =>
    dipoleNearFields(medium.ground, medium.frequencyMhz, dipoles, plain.map(placed)),
  );
}

/** From rows of the skeleton's complex fields, in place: a real and an imaginary row of the modes' fields for each. */
export function inModes({ upper, order }: Modes, fields: Float64Array): Matrix {
  const size = upper.rows;
  const pair = new Float64Array(2 * size);
  for (let start = 0; start < fields.length; start += 2 * size) {
    pair.set(fields.subarray(start, start + 2 * size));
    for (let mode = 0; mode < size; mode++) {
      fields[start + mode] = pair[2 * order[mode]];
      fields[start + size + mode] = pair[2 * order[mode] + 1];
    }
  }
  return divideByUpper({ rows: fields.length / size, columns: size, values: fields }, upper);
}

/** The dipoles' far fields as `Receiver.farVelM` gives the model's: H_θ in every direction, and then H_φ. */
export function farFields(medium: Medium, dipoles: Dipole[], directions: SphericalBasis[]): Float64Array {
  const { theta, phi } = dipoleFarFields(medium.ground, medium.frequencyMhz, dipoles, directions);
  const fields = new Float64Array(2 * theta.length);
  fields.set(theta);
  fields.set(phi, theta.length);
  const [width, referenceRad] = [2 * dipoles.length, wavenumberPerM(medium.frequencyMhz) * medium.referenceHeightM];
  for (let row = 0; row < 2 * directions.length; row++) {
    const factor = polar(unitField(medium), -referenceRad * directions[row % directions.length].radial[2]);
    turnAll(fields.subarray(row * width, (row + 1) * width), factor);
  }
  return fields;
}
