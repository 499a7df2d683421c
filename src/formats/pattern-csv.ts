import { BASES, type Calibration, type Pattern } from "../../schemas/pattern.ts";
import { toDeg } from "../numerics/angles.ts";
import { cellsOf } from "../physics/cells.ts";
import { type GridPoint, gridPoints, magnitudeM } from "../physics/pattern.ts";
import { type Cell, exact, writeCsv } from "./write-csv.ts";

type Columns = Record<string, (point: GridPoint) => Cell>;

const PARTS = ["theta", "phi"] as const;
/** In a null the uncertainty is many times the magnitude, or infinitely many, and only that in metres means anything. */
const MAX_REL = 1000;

const RELATIVE: Columns = { scale: () => "RELATIVE" };

function patternColumns(pattern: Pattern): Columns {
  const [frequencies, zeniths, azimuths] = [pattern.frequenciesMhz, pattern.zenithsDeg, pattern.azimuthsDeg].map(
    (axis) => axis.map(exact),
  );
  const columns: Columns = {
    frequency_mhz: ({ frequency }) => frequencies[frequency],
    zenith_deg: ({ zenith }) => zeniths[zenith],
    azimuth_deg: ({ azimuth }) => azimuths[azimuth],
  };
  for (const part of PARTS) {
    const values = pattern[part];
    columns[`h_${part}_m`] = ({ at }) => magnitudeM(values, at);
    columns[`h_${part}_phase_deg`] = ({ at }) => toDeg(Math.atan2(values[at + 1], values[at]));
  }
  return columns;
}

export function patternCsv(pattern: Pattern, relative = false): string {
  return writeCsv(gridPoints(pattern), { ...patternColumns(pattern), ...(relative && RELATIVE) });
}

/** The pattern, and for each component its uncertainty and what it rests on. */
export function calibrationCsv(calibration: Calibration): string {
  const { pattern, relative } = calibration;
  const [cells, columns] = [cellsOf(calibration), patternColumns(pattern)];
  for (const part of PARTS) {
    const own = cells[part];
    columns[`h_${part}_uncertainty_rel`] = ({ at }) =>
      own && Math.min(MAX_REL, own.uncertaintiesM[at / 2] / magnitudeM(pattern[part], at) || 0);
    columns[`h_${part}_calibration`] = ({ at }) => (own ? BASES[own.bases[at / 2]] : "none");
  }
  for (const part of PARTS) columns[`h_${part}_uncertainty_m`] = ({ at }) => cells[part]?.uncertaintiesM[at / 2];
  return writeCsv(gridPoints(pattern), { ...columns, ...(relative && RELATIVE) });
}
