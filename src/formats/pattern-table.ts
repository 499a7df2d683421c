import type { Pattern } from "../../schemas/pattern.ts";
import type { InputFile } from "../common/input.ts";
import { cosDeg, sinDeg, wrap360 } from "../numerics/angles.ts";
import { sortedUnique, tidy } from "../numerics/interpolate.ts";
import { offsetOf } from "../physics/pattern.ts";
import { fail, type ReadOptions } from "./source.ts";
import { readNumbers } from "./table.ts";

export const PATTERN_COLUMNS = [
  "frequency_mhz",
  "zenith_deg",
  "azimuth_deg",
  "h_theta_m",
  "h_theta_phase_deg",
  "h_phi_m",
  "h_phi_phase_deg",
] as const;

/** Rows in any order, on a grid that may be uneven, with azimuths from any start. */
export function readPattern(file: InputFile, options: ReadOptions): Pattern {
  const rows = readNumbers(file, PATTERN_COLUMNS, options);
  const coordinates = rows.map((row) => [row.frequency_mhz, row.zenith_deg, tidy(wrap360(row.azimuth_deg))]);
  const axes = [0, 1, 2].map((axis) => sortedUnique(coordinates.map((point) => point[axis])));
  const [frequenciesMhz, zenithsDeg, azimuthsDeg] = axes;
  const count = frequenciesMhz.length * zenithsDeg.length * azimuthsDeg.length;
  const refuseHoles = (): never =>
    fail(
      file,
      undefined,
      `the rows do not fill the grid of ${axes.map((axis) => axis.length).join(" × ")} frequencies, zeniths and azimuths.`,
      "Give a row for every combination.",
    );
  if (count > rows.length) refuseHoles();
  const pattern: Pattern = {
    frequenciesMhz,
    zenithsDeg,
    azimuthsDeg,
    theta: Array<number>(2 * count).fill(0),
    phi: Array<number>(2 * count).fill(0),
  };
  const indices = axes.map((axis) => new Map(axis.map((value, i) => [value, i])));
  const filled = new Map<number, (typeof rows)[number]>();
  for (const [i, row] of rows.entries()) {
    const [frequency, zenith, azimuth] = coordinates[i].map((value, axis) => indices[axis].get(value) ?? 0);
    const at = offsetOf(pattern, frequency, zenith, azimuth);
    const earlier = filled.get(at);
    if (earlier?.azimuth_deg === row.azimuth_deg)
      fail(file, row.line, `this point is also on line ${earlier.line}.`, "Keep one row for each.");
    // 0° and 360° are one direction.
    if (earlier) continue;
    filled.set(at, row);
    for (const part of ["theta", "phi"] as const) {
      pattern[part][at] = row[`h_${part}_m`] * cosDeg(row[`h_${part}_phase_deg`]);
      pattern[part][at + 1] = row[`h_${part}_m`] * sinDeg(row[`h_${part}_phase_deg`]);
    }
  }
  if (filled.size < count) refuseHoles();
  return pattern;
}
