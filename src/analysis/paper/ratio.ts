import { from } from "arquero";
import type { FitOutcome } from "../../../schemas/fit.ts";
import type { CombinedBin, CombinedFlights } from "../../../schemas/measurement.ts";
import type { Polarisation, Ratio, Setup } from "../../../schemas/pattern.ts";
import { sinDeg } from "../../numerics/angles.ts";
import { type Spread, spread, sum } from "../../numerics/statistics.ts";
import { thetaTermsM } from "../../physics/vel.ts";
import { setupVelM } from "./setup.ts";
import { wholeUncertaintyRel } from "./whole-budget.ts";

const TERMS = { phi: ["phi"], theta: ["theta-horizontal", "theta-vertical"] } as const;

/** Measured over simulated in each of the given bins, with the set-up at their own range or at `rangeM`. */
export function ratiosOf(
  component: Polarisation,
  bins: CombinedBin[],
  { ratioBins, globalRel }: Pick<CombinedFlights, "ratioBins" | "globalRel">,
  setup: Setup,
  rangeM?: number,
): Ratio[] {
  const byKey = new Map(ratioBins.map((bin) => [[bin.component, bin.frequencyMhz, bin.zenithDeg].join(), bin]));
  return bins.map(({ frequencyMhz, zenithDeg, velM, uncertaintyRel, limit, farSide }) => {
    const factors = component === "phi" ? [1] : thetaTermsM(zenithDeg, 1, 1);
    const terms = TERMS[component].map((name, i) => {
      const bin = byKey.get([name, frequencyMhz, zenithDeg].join()) as CombinedBin;
      const simulatedM = factors[i] * setupVelM(setup, name, { ...bin, rangeM: rangeM ?? bin.rangeM });
      return { component: name, bin, share: (factors[i] * bin.velM) / velM, simulatedM };
    });
    const simulatedM = sum(terms.map((term) => term.simulatedM));
    const wholeRel = wholeUncertaintyRel(terms, setup, globalRel);
    return {
      component,
      frequencyMhz,
      zenithDeg,
      measuredM: velM,
      simulatedM,
      ratio: velM / simulatedM,
      uncertaintyRel,
      limit,
      wholeRel,
      farSide,
    };
  });
}

/** A fit's own ratios, sample by sample, in place of those of the bins' means. A limit keeps its bin's. */
export function withFitted(ratios: Ratio[], fitted: FitOutcome["ratios"]): Ratio[] {
  const keyOf = ({ component, frequencyMhz, zenithDeg }: FitOutcome["ratios"][number]): string =>
    [component, frequencyMhz, zenithDeg].join();
  const byBin = new Map(fitted.map((row) => [keyOf(row), row.ratio]));
  return ratios.flatMap((row) => {
    const ratio = row.limit ? row.ratio : byBin.get(keyOf(row));
    return ratio ? { ...row, ratio } : [];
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
