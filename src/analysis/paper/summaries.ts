// The headline numbers. Each is undefined where there is nothing to summarise.
import type { CombinedBin } from "../../../schemas/measurement.ts";
import type { Polarisation, SkyPoint } from "../../../schemas/pattern.ts";
import { sinDeg } from "../../numerics/angles.ts";
import { extent, type Spread, spread } from "../../numerics/statistics.ts";

/** Over all frequencies and all bins whose centre is below the limit, each counting once. */
export function uncertaintySpread(bins: CombinedBin[], part: Polarisation, maxZenithDeg: number): Spread | undefined {
  const chosen = bins.filter(({ component, zenithDeg }) => component === part && zenithDeg < maxZenithDeg);
  return chosen.length > 0 ? spread(chosen.map((bin) => bin.uncertaintyRel)) : undefined;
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
