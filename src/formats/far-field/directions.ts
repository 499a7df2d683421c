// Rows in any order and any range of angles become a table.
import type { InputFile } from "../../common/input.ts";
import { cosDeg, sinDeg, wrap180, wrap360 } from "../../numerics/angles.ts";
import { sortedUnique } from "../../numerics/interpolate.ts";
import { type FieldTable, peakPower, withoutEmptyHalf } from "../../physics/field-table.ts";
import { fail } from "../source.ts";
import { EXPORT_AGAIN } from "./block.ts";

export interface FieldRow {
  line?: number;
  thetaDeg: number;
  phiDeg: number;
  /** Re and Im of the θ part, then of the φ part. */
  field: number[];
}

/** Far above any simulator's volts, and low enough that sums of squares stay finite. */
const MAX_FIELD = 1e100;

export const phasor = (magnitude: number, phaseDeg: number): number[] => [
  magnitude * cosDeg(phaseDeg),
  magnitude * sinDeg(phaseDeg),
];

const rounded = (angleDeg: number): number => Math.round(1e4 * angleDeg) / 1e4 + 0;

function axesOf(rows: FieldRow[]): number[][] {
  return [sortedUnique(rows.map((row) => row.thetaDeg)), sortedUnique(rows.map((row) => row.phiDeg))];
}

function requireGrid(file: InputFile, rows: FieldRow[]): void {
  const seen = new Map<string, FieldRow>();
  for (const row of rows) {
    const { line, thetaDeg, phiDeg, field } = row;
    if (Math.max(Math.abs(thetaDeg), Math.abs(phiDeg)) > 720 || !field.every((part) => Math.abs(part) < MAX_FIELD))
      fail(file, line, "this row's angles or field are out of all range.", EXPORT_AGAIN);
    const earlier = seen.get(`${thetaDeg} ${phiDeg}`);
    if (earlier) {
      const remedy = "Export one result, with each frequency and direction once.";
      fail(file, line, `θ = ${thetaDeg}°, φ = ${phiDeg}° is also on line ${earlier.line}.`, remedy);
    }
    seen.set(`${thetaDeg} ${phiDeg}`, row);
  }
  const [thetasDeg, phisDeg] = axesOf(rows);
  for (const phiDeg of seen.size < thetasDeg.length * phisDeg.length ? phisDeg : []) {
    const thetaDeg = thetasDeg.find((angleDeg) => !seen.has(`${angleDeg} ${phiDeg}`));
    if (thetaDeg === undefined) continue;
    const message = `the rows up to here lack θ = ${thetaDeg}°, φ = ${phiDeg}°: the file is cut off or damaged.`;
    fail(file, rows[rows.length - 1].line, message, EXPORT_AGAIN);
  }
}

/** (−θ, φ) is the direction (θ, φ + 180°), where both unit vectors point the other way. */
function folded({ thetaDeg, phiDeg, field }: FieldRow): FieldRow {
  const signedDeg = thetaDeg === 180 ? 180 : wrap180(thetaDeg);
  return {
    thetaDeg: rounded(Math.abs(signedDeg)),
    phiDeg: wrap360(rounded(wrap360(phiDeg + (signedDeg < 0 ? 180 : 0)))),
    field: signedDeg < 0 ? field.map((part) => -part) : field,
  };
}

/** A pole is one direction, so a row there gives the opposite azimuth too. */
function acrossPole({ thetaDeg, phiDeg, field }: FieldRow): FieldRow[] {
  return thetaDeg % 180 === 0 ? [folded({ thetaDeg, phiDeg: phiDeg + 180, field: field.map((part) => -part) })] : [];
}

/** `line` is where the rows should have started. */
export function tableOf(file: InputFile, line: number | undefined, written: FieldRow[]): FieldTable {
  if (written.length === 0) fail(file, line, "no rows of the far field follow.", EXPORT_AGAIN);
  requireGrid(file, written);
  const rows = written.map(folded);
  const [zenithsDeg, azimuthsDeg] = axesOf(rows).map((axis) => sortedUnique(axis.map(rounded)));
  const [zenithAt, azimuthAt] = [zenithsDeg, azimuthsDeg].map((axis) => new Map(axis.map((value, i) => [value, i])));
  const values = new Float64Array(4 * zenithsDeg.length * azimuthsDeg.length).fill(Number.NaN);
  for (const { thetaDeg, phiDeg, field } of [...rows, ...rows.flatMap(acrossPole)]) {
    const [zenith, azimuth] = [zenithAt.get(thetaDeg), azimuthAt.get(rounded(phiDeg))];
    if (zenith === undefined || azimuth === undefined) continue;
    const at = 4 * (zenith * azimuthsDeg.length + azimuth);
    if (Number.isNaN(values[at])) values.set(field, at);
  }
  const table = { zenithsDeg, azimuthsDeg, values };
  if (peakPower(table) === 0)
    fail(file, written[0].line, "the field is zero in every direction.", "Check the model's source.");
  return withoutEmptyHalf(table);
}
