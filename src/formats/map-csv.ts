import type { MeasuredMap, MeasuredMaps } from "../../schemas/maps.ts";
import { powerToDb } from "../physics/constants.ts";
import { type Cell, exact, writeCsv } from "./write-csv.ts";

/** One cell of one map at one line. `at` is its place in the map's `level`. */
export interface MapEntry {
  map: MeasuredMap;
  line: number;
  cell: number;
  at: number;
}

export function entriesOf(map: MeasuredMap, line: number): MapEntry[] {
  return Array.from(map.zenithDeg, (_, cell) => ({ map, line, cell, at: line * map.zenithDeg.length + cell }));
}

export const levelDb = ({ map, at }: MapEntry): number => powerToDb(map.level[at]);

/** To first order, so that 10 % of the power is 0.43 dB. */
export const uncertaintyDb = ({ map, at }: MapEntry): number =>
  (10 / Math.LN10) * (map.uncertainty[at] / map.level[at]);

/** Measured over simulated. Undefined for a limit, and without a model. */
export function ratioDb({ map, at }: MapEntry): number | undefined {
  return map.simulated && map.simulated[at] > 0 && !map.limit[at]
    ? powerToDb(map.mean[at] / map.simulated[at])
    : undefined;
}

export const scaleOf = (absolute: boolean): string => (absolute ? "absolute" : "relative");

const rounded = (valueDb: number | undefined): number | undefined => valueDb && Math.round(1e3 * valueDb) / 1e3;

export function mapCsv({ maps, frequenciesMhz, absolute }: MeasuredMaps): string {
  const inMetres: Record<string, (entry: MapEntry) => Cell> = {
    vel_m: ({ map, line, at }) => Math.sqrt(map.level[at] * map.peak[line]),
    vel_uncertainty_rel: ({ map, at }) => Math.hypot(map.uncertainty[at] / map.level[at], map.commonRel) / 2,
  };
  const compared: Record<string, (entry: MapEntry) => Cell> = {
    simulated_db: ({ map, at }) => (map.simulated?.[at] ? rounded(powerToDb(map.simulated[at])) : undefined),
    ratio_db: (entry) => rounded(ratioDb(entry)),
  };
  return writeCsv(
    maps.flatMap((map) => frequenciesMhz.flatMap((_, line) => entriesOf(map, line))),
    {
      map: ({ map }) => map.name,
      frequency_mhz: ({ line }) => exact(frequenciesMhz[line]),
      zenith_deg: ({ map, cell }) => rounded(map.zenithDeg[cell]),
      azimuth_deg: ({ map, cell }) => rounded(map.azimuthDeg[cell]),
      level_db: (entry) => rounded(levelDb(entry)),
      uncertainty_db: (entry) => rounded(uncertaintyDb(entry)),
      samples: ({ map, cell }) => map.samples[cell],
      limit: ({ map, at }) => map.limit[at] === 1,
      mean_power_rel: ({ map, at }) => map.mean[at].toExponential(3),
      scale: () => scaleOf(absolute),
      ...(absolute && inMetres),
      ...(maps.some(({ simulated }) => simulated) && compared),
    },
  );
}

export function beamCsv({ maps }: MeasuredMaps): string {
  const rows = maps.flatMap(({ name, beams }) => beams.map((beam) => ({ name, ...beam })));
  const keys = { centre_x: "centreXDeg", centre_y: "centreYDeg", fwhm_x: "fwhmXDeg", fwhm_y: "fwhmYDeg" } as const;
  const columns = ["deg", "uncertainty_deg"].flatMap((unit, i) =>
    Object.entries(keys).map(([name, key]) => [
      `${name}_${unit}`,
      (row: (typeof rows)[number]) => rounded(row[key][i]),
    ]),
  );
  return writeCsv(rows, {
    map: (row) => row.name,
    frequency_mhz: (row) => exact(row.frequencyMhz),
    ...Object.fromEntries(columns),
  });
}
