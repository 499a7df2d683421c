// A far field at one frequency, tabulated over directions.
import type { Pattern } from "../../schemas/pattern.ts";
import { cosDeg, toRad, wrap360 } from "../numerics/angles.ts";
import { complex } from "../numerics/complex.ts";
import { cubicWeights } from "../numerics/cubic.ts";
import { offsetOf, type Polarised } from "./pattern.ts";

export interface FieldTable {
  /** Ascending, within 0° to 180°. */
  zenithsDeg: number[];
  /** Ascending, from 0° to below 360°. */
  azimuthsDeg: number[];
  /** Re and Im of the θ part, then of the φ part, by zenith, then azimuth. NaN where the direction is missing. */
  values: Float64Array;
}

export type Coverage = "sphere" | "upper half" | "part of the sphere" | "cut";

/** Wider steps are a few cuts, and no pattern. */
const MAX_STEP_DEG = 45;

const gapsOf = (axis: number[]): number[] => axis.slice(1).map((value, i) => value - axis[i]);

/** One of a pattern's frequencies, by its index. */
export function tableAt(pattern: Pattern, frequency: number): FieldTable {
  const { zenithsDeg, azimuthsDeg, theta, phi } = pattern;
  const start = offsetOf(pattern, frequency, 0, 0);
  const values = new Float64Array(4 * zenithsDeg.length * azimuthsDeg.length);
  for (let i = 0; i < values.length; i++) values[i] = (i % 4 < 2 ? theta : phi)[start + 2 * (i >> 2) + (i % 2)];
  return { zenithsDeg, azimuthsDeg, values };
}

function powerAt({ azimuthsDeg, values }: FieldTable, zenith: number, azimuth: number): number {
  const at = 4 * (zenith * azimuthsDeg.length + azimuth);
  return values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2 + values[at + 3] ** 2;
}

/** The highest |F|² among the zenith angles that `within` accepts. */
export function peakPower(table: FieldTable, within: (zenithDeg: number) => boolean = () => true): number {
  let peak = 0;
  for (const [zenith, zenithDeg] of table.zenithsDeg.entries())
    for (let azimuth = 0; within(zenithDeg) && azimuth < table.azimuthsDeg.length; azimuth++)
      peak = Math.max(peak, powerAt(table, zenith, azimuth) || 0);
  return peak;
}

/** Over an infinite ground, simulators may fill the lower half with zeros. */
export function withoutEmptyHalf(table: FieldTable): FieldTable {
  const count = table.zenithsDeg.filter((zenithDeg) => zenithDeg <= 90).length;
  if (count === 0 || peakPower(table, (zenithDeg) => zenithDeg > 90) > 1e-14 * peakPower(table)) return table;
  const values = table.values.subarray(0, 4 * count * table.azimuthsDeg.length);
  return { ...table, zenithsDeg: table.zenithsDeg.slice(0, count), values };
}

export function coverageOf({ zenithsDeg, azimuthsDeg, values }: FieldTable): Coverage {
  if (zenithsDeg.length === 1 || azimuthsDeg.every((azimuthDeg) => (azimuthDeg - azimuthsDeg[0]) % 180 === 0))
    return "cut";
  const [zenithStep, azimuthStep] = [zenithsDeg, azimuthsDeg].map((axis) => Math.max(...gapsOf(axis)));
  const seamDeg = azimuthsDeg[0] + 360 - azimuthsDeg[azimuthsDeg.length - 1];
  const lastDeg = zenithsDeg[zenithsDeg.length - 1];
  const closed = seamDeg < 1.5 * azimuthStep && zenithsDeg[0] < 0.75 * zenithStep && !values.some(Number.isNaN);
  if (!closed || Math.max(zenithStep, azimuthStep) > MAX_STEP_DEG) return "part of the sphere";
  if (180 - lastDeg < 0.75 * zenithStep) return "sphere";
  return lastDeg <= 90 && 90 - lastDeg < 0.75 * zenithStep ? "upper half" : "part of the sphere";
}

/** ∫|F|² dΩ of a table that covers the sphere or its upper half. */
export function integratedPower(table: FieldTable): number {
  const { zenithsDeg, azimuthsDeg } = table;
  const endDeg = zenithsDeg[zenithsDeg.length - 1] > 90 ? 180 : 90;
  const edgesDeg = [0, ...zenithsDeg.slice(1).map((zenithDeg, i) => (zenithDeg + zenithsDeg[i]) / 2), endDeg];
  const gapsDeg = gapsOf([...azimuthsDeg, azimuthsDeg[0] + 360]);
  let total = 0;
  for (let zenith = 0; zenith < zenithsDeg.length; zenith++) {
    const band = cosDeg(edgesDeg[zenith]) - cosDeg(edgesDeg[zenith + 1]);
    for (const [azimuth, gapDeg] of gapsDeg.entries())
      total += (powerAt(table, zenith, azimuth) * band * toRad(gapDeg + (gapsDeg.at(azimuth - 1) ?? 0))) / 2;
  }
  return total;
}

/** The highest directivity among the table's directions, linear. */
export function directivityOf(table: FieldTable): number {
  return (4 * Math.PI * peakPower(table)) / integratedPower(table);
}

/** Cubic in both angles, across the 360° seam too. */
export function interpolator(table: FieldTable): (zenithDeg: number, azimuthDeg: number) => Polarised {
  const { zenithsDeg, azimuthsDeg, values } = table;
  const count = azimuthsDeg.length;
  const turns = [-360, 0, 360].flatMap((turnDeg) => azimuthsDeg.map((azimuthDeg) => azimuthDeg + turnDeg));
  return (zenithDeg, azimuthDeg) => {
    const [down, around] = [cubicWeights(zenithsDeg, zenithDeg), cubicWeights(turns, wrap360(azimuthDeg))];
    const sums = [0, 0, 0, 0];
    for (let i = 0; i < down.weights.length; i++) {
      for (let j = 0; j < around.weights.length; j++) {
        const at = 4 * ((down.first + i) * count + ((around.first + j) % count));
        for (let part = 0; part < 4; part++) sums[part] += down.weights[i] * around.weights[j] * values[at + part];
      }
    }
    return { theta: complex(sums[0], sums[1]), phi: complex(sums[2], sums[3]) };
  };
}
