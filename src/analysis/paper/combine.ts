import { from, op } from "arquero";
import type { CombinedBin, Component, FlightBin } from "../../../schemas/measurement.ts";
import { sum } from "../../numerics/statistics.ts";
import { thetaTermsM } from "../../physics/vel.ts";
import { ofWeightedMean } from "./budget.ts";

export interface ComponentBins {
  component: Component;
  bins: FlightBin[];
}

type Key = Pick<CombinedBin, "component" | "frequencyMhz" | "zenithDeg">;
type FlightsOnly = Omit<CombinedBin, "uncertaintyRel">;

/** Keeps a weight finite when every uncertainty has been set to zero. */
const SMALLEST_REL = 1e-12;

function weightedMean(key: Key, bins: FlightBin[]): FlightsOnly {
  const sigmasM = bins.map((bin) => bin.velM * Math.hypot(bin.systematicRel, bin.statisticalRel, SMALLEST_REL));
  const weights = sigmasM.map((sigmaM) => sigmaM ** -2);
  const meanOf = (get: (bin: FlightBin) => number): number =>
    sum(bins.map((bin, i) => weights[i] * get(bin))) / sum(weights);
  const velM = meanOf((bin) => bin.velM);
  return {
    ...key,
    velM,
    limit: meanOf((bin) => Number(bin.limit)) > 0.5,
    rangeM: meanOf((bin) => bin.rangeM),
    farSide: meanOf((bin) => bin.farSide),
    flights: bins.length,
    flightUncertaintyRel: ofWeightedMean(sigmasM) / velM,
  };
}

function thetaFrom(horizontal: FlightsOnly, vertical: FlightsOnly): FlightsOnly {
  const [horizontalM, verticalM] = thetaTermsM(horizontal.zenithDeg, horizontal.velM, vertical.velM);
  const velM = horizontalM + verticalM;
  const meanOf = (get: (bin: FlightsOnly) => number): number =>
    (horizontalM * get(horizontal) + verticalM * get(vertical)) / velM;
  return {
    ...horizontal,
    component: "theta",
    velM,
    limit: meanOf((bin) => Number(bin.limit)) > 0.5,
    rangeM: meanOf((bin) => bin.rangeM),
    farSide: meanOf((bin) => bin.farSide),
    flights: horizontal.flights + vertical.flights,
    flightUncertaintyRel:
      Math.hypot(horizontalM * horizontal.flightUncertaintyRel, verticalM * vertical.flightUncertaintyRel) / velM,
  };
}

/** H_θ exists in the bins that both of its parts cover. */
function thetaBins(combined: FlightsOnly[]): FlightsOnly[] {
  const [horizontal, vertical] = (["horizontal", "vertical"] as const).map((part) =>
    combined
      .filter(({ component }) => component === `theta-${part}`)
      .map((bin) => ({ frequencyMhz: bin.frequencyMhz, zenithDeg: bin.zenithDeg, [part]: bin })),
  );
  if (horizontal.length === 0 || vertical.length === 0) return [];
  const pairs = from(horizontal)
    .join(from(vertical), [
      ["frequencyMhz", "zenithDeg"],
      ["frequencyMhz", "zenithDeg"],
    ])
    .orderby("frequencyMhz", "zenithDeg");
  return (pairs.objects() as Record<"horizontal" | "vertical", FlightsOnly>[]).map((pair) =>
    thetaFrom(pair.horizontal, pair.vertical),
  );
}

/** The weighted mean over flights in each bin, then H_θ from its two parts, and last the global term. */
export function combineFlights(flights: ComponentBins[], globalRel: number): CombinedBin[] {
  const rows = flights.flatMap(({ component, bins }) =>
    bins.map((bin) => ({ component, frequencyMhz: bin.frequencyMhz, zenithDeg: bin.zenithDeg, bin })),
  );
  const groups = from(rows)
    .groupby("component", "frequencyMhz", "zenithDeg")
    .rollup({ bins: op.array_agg("bin") })
    .orderby("component", "frequencyMhz", "zenithDeg")
    .objects() as (Key & { bins: FlightBin[] })[];
  const combined = groups.map(({ bins, ...key }) => weightedMean(key, bins));
  return [...combined, ...thetaBins(combined)].map((bin) => ({
    ...bin,
    uncertaintyRel: Math.hypot(bin.flightUncertaintyRel, globalRel),
  }));
}
