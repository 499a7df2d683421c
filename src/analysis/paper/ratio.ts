import { from } from "arquero";
import type { CombinedBin } from "../../../schemas/measurement.ts";
import type { Polarisation, Ratio, Setup } from "../../../schemas/pattern.ts";
import { sinDeg } from "../../numerics/angles.ts";
import { type Spread, spread, sum } from "../../numerics/statistics.ts";
import { thetaTermsM } from "../../physics/vel.ts";
import { setupVelM } from "./setup.ts";

/** Measured over simulated in each of the given bins. `all` supplies the two parts behind each bin of H_θ. */
export function ratiosOf(
  component: Polarisation,
  bins: CombinedBin[],
  all: CombinedBin[],
  setup: Setup,
  rangeM?: number,
): Ratio[] {
  if (bins.length === 0) return [];
  const parts = component === "phi" ? (["phi"] as const) : (["theta-horizontal", "theta-vertical"] as const);
  const keys = ["frequencyMhz", "zenithDeg"];
  let table = from(bins);
  for (const part of parts) {
    const simulated = all
      .filter((bin) => bin.component === part)
      .map((bin) => ({
        frequencyMhz: bin.frequencyMhz,
        zenithDeg: bin.zenithDeg,
        [part]: setupVelM(setup, part, { ...bin, rangeM: rangeM ?? bin.rangeM }),
      }));
    table = table.join(from(simulated), [keys, keys]);
  }
  return (table.orderby(keys).objects() as (CombinedBin & Record<(typeof parts)[number], number>)[]).map((row) => {
    const { frequencyMhz, zenithDeg, velM, uncertaintyRel, limit } = row;
    const simulatedM =
      component === "phi" ? row.phi : sum(thetaTermsM(zenithDeg, row["theta-horizontal"], row["theta-vertical"]));
    return {
      component,
      frequencyMhz,
      zenithDeg,
      measuredM: velM,
      simulatedM,
      ratio: velM / simulatedM,
      uncertaintyRel,
      limit,
    };
  });
}

/** Weighted by sinΘ, as the sky's area is. */
export function ratioSpread(ratios: Ratio[]): Spread {
  return spread(
    ratios.map(({ ratio }) => ratio),
    ratios.map(({ zenithDeg }) => sinDeg(zenithDeg)),
  );
}

export interface RatioSummary extends Spread {
  component: Polarisation;
  /** Each is absent where the summary runs over all its values. */
  frequencyMhz?: number;
  zenithDeg?: number;
  bins: number;
}

/** Overall, by frequency and by zenith, without the limits. */
export function summariseRatios(ratios: Ratio[]): RatioSummary[] {
  const measured = ratios.filter(({ limit }) => !limit);
  if (measured.length === 0) return [];
  return ([[], ["frequencyMhz"], ["zenithDeg"]] as const).flatMap((by) => {
    const table = from(measured)
      .orderby("component", ...by)
      .reify()
      .groupby("component", ...by);
    const rows = table.ungroup().objects() as Ratio[];
    return table.partitions().map((indices): RatioSummary => {
      const group = Array.from(indices, (index) => rows[index]);
      const [first] = group;
      return {
        component: first.component,
        ...Object.fromEntries(by.map((key) => [key, first[key]])),
        ...ratioSpread(group),
        bins: group.length,
      };
    });
  });
}
