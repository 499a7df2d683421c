import type { CombinedBin } from "../../schemas/measurement.ts";
import type { Bands } from "../../schemas/monte-carlo.ts";
import type { SkyPoint } from "../../schemas/pattern.ts";
import { type Cell, exact, writeCsv } from "./write-csv.ts";

type Bin = Pick<CombinedBin, "component" | "frequencyMhz" | "zenithDeg">;

const BIN_COLUMNS: Record<string, (bin: Bin) => Cell> = {
  component: (bin) => bin.component,
  frequency_mhz: (bin) => exact(bin.frequencyMhz),
  zenith_deg: (bin) => bin.zenithDeg,
};

export function bandsCsv(bands: Bands["bands"]): string {
  return writeCsv(bands, {
    ...BIN_COLUMNS,
    vel_m: (band) => band.velM,
    low_m: (band) => band.lowM,
    high_m: (band) => band.highM,
    uncertainty_rel: (band) => (band.highM - band.lowM) / (2 * band.velM),
    quadrature_uncertainty_rel: (band) => band.quadratureRel,
  });
}

export function sharesCsv(shares: Bands["shares"]): string {
  return writeCsv(shares, {
    component: (row) => row.component,
    source: (row) => row.source,
    variance_share_rel: (row) => row.share,
  });
}

/** A square matrix, with a row and a column for each bin. */
export function correlationCsv(bins: Bin[], matrix: number[][]): string {
  const rows = bins.map((bin, i) => ({ ...bin, values: matrix[i] }));
  const columns = bins.map(({ component, frequencyMhz, zenithDeg }, i) => [
    `${component}_${frequencyMhz}mhz_${zenithDeg}deg`,
    (row: (typeof rows)[number]) => row.values[i].toFixed(3),
  ]);
  return writeCsv(rows, { ...BIN_COLUMNS, ...Object.fromEntries(columns) });
}

export function skyBandsCsv(points: SkyPoint[], widthsRel: number[]): string {
  return writeCsv([...points.keys()], {
    zenith_deg: (i) => points[i].zenithDeg,
    azimuth_deg: (i) => points[i].azimuthDeg,
    sqrt_fluence_uncertainty_rel: (i) => widthsRel[i],
    quadrature_uncertainty_rel: (i) => points[i].totalRel,
  });
}
