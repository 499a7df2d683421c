import { from, op } from "arquero";
import type { BinnedFlight, CombinedBin, FlightBin } from "../../../schemas/measurement.ts";
import { sum } from "../../numerics/statistics.ts";
import { thetaTermsM } from "../../physics/vel.ts";
import { weightsOf } from "./weights.ts";
import { budgetOf, type Contribution } from "./whole-budget.ts";

export type ComponentBins = Pick<BinnedFlight, "component" | "bins" | "analyzer" | "uncertainties">;

type Key = Pick<CombinedBin, "component" | "frequencyMhz" | "zenithDeg">;
type FlightsOnly = Omit<CombinedBin, "uncertaintyRel">;
type Member = Omit<Contribution, "share">;

function weightedMean(key: Key, members: Member[]): FlightsOnly {
  const weights = weightsOf(members.map(({ bin }) => bin));
  const total = sum(weights);
  const used = members.map((member, i) => ({ ...member, share: weights[i] / total })).filter(({ share }) => share > 0);
  const meanOf = (get: (bin: FlightBin) => number): number => sum(used.map(({ bin, share }) => share * get(bin)));
  const velM = meanOf((bin) => bin.velM);
  const chiSquare = total * meanOf((bin) => (bin.velM / velM - 1) ** 2);
  return {
    ...key,
    velM,
    limit: used[0].bin.limit,
    rangeM: meanOf((bin) => bin.rangeM),
    farSide: meanOf((bin) => bin.farSide),
    flights: used.length,
    flightUncertaintyRel: Math.sqrt(Math.max(1, chiSquare / Math.max(1, used.length - 1)) / total),
    budget: budgetOf(used, velM),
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
    budget: undefined,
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
  const rows = flights.flatMap((flight) =>
    flight.bins.map((bin) => ({
      component: flight.component,
      frequencyMhz: bin.frequencyMhz,
      zenithDeg: bin.zenithDeg,
      member: { flight, bin },
    })),
  );
  const groups = from(rows)
    .groupby("component", "frequencyMhz", "zenithDeg")
    .rollup({ members: op.array_agg("member") })
    .orderby("component", "frequencyMhz", "zenithDeg")
    .objects() as (Key & { members: Member[] })[];
  const combined = groups.map(({ members, ...key }) => weightedMean(key, members));
  return [...combined, ...thetaBins(combined)].map((bin) => ({
    ...bin,
    uncertaintyRel: Math.hypot(bin.flightUncertaintyRel, globalRel),
  }));
}
