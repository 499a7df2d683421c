// A calibration cell by cell: each magnitude's uncertainty, and what it rests on.
import {
  BASES,
  type Basis,
  type Calibration,
  type Cells,
  type Factor,
  type Pattern,
  type Polarisation,
} from "../../schemas/pattern.ts";
import { gridPoints, magnitudeM } from "./pattern.ts";

type Calibrated = Pick<Calibration, "pattern" | "factors" | "cells">;

/** `cellAt` gives the uncertainty in metres and the basis at each of the grid's points. */
export function cellsFrom<Point>(points: Point[], cellAt: (point: Point) => [number, Basis]): Cells {
  const cells = { uncertaintiesM: new Float64Array(points.length), bases: new Float64Array(points.length) };
  for (let i = 0; i < points.length; i++) {
    const [uncertaintyM, basis] = cellAt(points[i]);
    cells.uncertaintiesM[i] = uncertaintyM;
    cells.bases[i] = BASES.indexOf(basis);
  }
  return cells;
}

/** Absent for a component that is not calibrated. A calibration without cells has its factors' uncertainty. */
export function cellsOf({ pattern, factors, cells }: Calibrated): Partial<Record<Polarisation, Cells>> {
  if (cells) return cells;
  const spread = (part: Polarisation, rows: Factor[][] | undefined): Cells | undefined =>
    rows &&
    cellsFrom(gridPoints(pattern), ({ frequency, zenith, at }) => {
      const { uncertaintyRel, basis } = rows[frequency][zenith];
      return [uncertaintyRel * magnitudeM(pattern[part], at), basis];
    });
  return { theta: spread("theta", factors.theta), phi: spread("phi", factors.phi) };
}

/** Every calibrated magnitude moved by the same number of its own standard deviations, and never below zero. */
export function boundOf(calibration: Calibrated, sigmas: number): Pattern {
  const { pattern } = calibration;
  const cells = cellsOf(calibration);
  const moved = (part: Polarisation, other: Polarisation): number[] => {
    const [values, own] = [[...pattern[part]], cells[part]];
    if (!own) return values;
    for (let at = 0; at < values.length; at += 2) {
      const sizeM = magnitudeM(values, at);
      // A null has no phase, and borrows the other component's.
      const phased = sizeM > 0 ? pattern[part] : pattern[other];
      const factor = Math.max(0, sizeM + sigmas * own.uncertaintiesM[at / 2]) / (magnitudeM(phased, at) || Infinity);
      values[at] = factor * phased[at];
      values[at + 1] = factor * phased[at + 1];
    }
    return values;
  };
  return { ...pattern, theta: moved("theta", "phi"), phi: moved("phi", "theta") };
}
