// The headline numbers. Each is undefined where there is nothing to summarise.

import type { CombinedBin } from "../../../schemas/measurement.ts";
import { type Calibration, POLARISATIONS, type Polarisation, type SkyPoint } from "../../../schemas/pattern.ts";
import { sinDeg } from "../../numerics/angles.ts";
import { extent, type Spread, spread } from "../../numerics/statistics.ts";
import { cellsOf } from "../../physics/cells.ts";
import { gridPoints, magnitudeM } from "../../physics/pattern.ts";

/** Over all frequencies and all bins whose centre is below the limit, each counting once. */
export function uncertaintySpread(bins: CombinedBin[], part: Polarisation, maxZenithDeg: number): Spread | undefined {
  const chosen = bins.filter(({ component, zenithDeg }) => component === part && zenithDeg < maxZenithDeg);
  return chosen.length > 0 ? spread(chosen.map((bin) => bin.uncertaintyRel)) : undefined;
}

export const PATTERN_MAX_ZENITH_DEG = 70;

/** Of |H| over all frequencies and the sky up to that angle, weighted by sinΘ. The components' errors move together. */
export function patternSpread(calibration: Calibration): Spread | undefined {
  const [{ pattern }, cells] = [calibration, cellsOf(calibration)];
  const parts = POLARISATIONS.flatMap((part) => (cells[part] ? { values: pattern[part], ...cells[part] } : []));
  const [rels, weights]: number[][] = [[], []];
  for (const { zenith, at } of gridPoints(pattern)) {
    let [moved, square] = [0, 0];
    for (const { values, uncertaintiesM } of parts) {
      moved += magnitudeM(values, at) * uncertaintiesM[at / 2];
      square += magnitudeM(values, at) ** 2;
    }
    if (square === 0 || pattern.zenithsDeg[zenith] > PATTERN_MAX_ZENITH_DEG) continue;
    rels.push(moved / square);
    weights.push(sinDeg(pattern.zenithsDeg[zenith]));
  }
  return rels.length > 0 ? spread(rels, weights) : undefined;
}

/** The sky map as the paper has it: with its budget in place of the pattern's whole uncertainty. */
export const onPaperBudget = (points: SkyPoint[]): SkyPoint[] =>
  points.map((point) => ({ ...point, totalRel: point.paperRel ?? point.totalRel }));

/** Weighted by sinΘ, as the sky's area is. */
export function skySpread(points: SkyPoint[], maxZenithDeg: number): (Spread & { highest: number }) | undefined {
  const chosen = points.filter(({ zenithDeg }) => zenithDeg < maxZenithDeg);
  if (!chosen.some(({ zenithDeg }) => zenithDeg > 0)) return undefined;
  const values = chosen.map((point) => point.totalRel);
  return {
    ...spread(
      values,
      chosen.map(({ zenithDeg }) => sinDeg(zenithDeg)),
    ),
    highest: extent(values)[1],
  };
}
