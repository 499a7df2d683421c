// The mean over flights once more, for a draw. The weights stay those of the analysis.
import type { BinnedFlight, CombinedBin, Component, FlightBin } from "../../../schemas/measurement.ts";
import { sum } from "../../numerics/statistics.ts";
import { thetaTermsM } from "../../physics/vel.ts";
import { weightsOf } from "../paper/weights.ts";
import type { BinMeans } from "./move-samples.ts";

const DIGITS = 1e5;

/** Where a bin stands in `BinMeans`. */
export type PlaceOf = (bin: { zenithDeg: number; frequencyMhz: number }) => number;

/** One flight's bin, and its share in a combined one. */
interface Source {
  flight: number;
  place: number;
  bin: FlightBin;
  share: number;
}

/** For each flight: its bins' means, the logarithm of its level, and its background's error in deviations. */
export interface FlightErrors {
  means?: BinMeans[];
  levels?: number[];
  pulls?: number[];
}

function sourcesOf(
  target: CombinedBin,
  flights: BinnedFlight[],
  byPlace: Map<number, FlightBin>[],
  place: number,
): Source[] {
  const [horizontal, vertical] = thetaTermsM(target.zenithDeg, 1, 1);
  const terms: [Component, number][] =
    target.component === "phi"
      ? [["phi", 1]]
      : [
          ["theta-horizontal", horizontal],
          ["theta-vertical", vertical],
        ];
  return terms.flatMap(([component, term]) => {
    const own = flights.flatMap((one, flight) => {
      const bin = byPlace[flight].get(place);
      return bin && one.component === component ? { flight, place, bin } : [];
    });
    const weights = weightsOf(own.map(({ bin }) => bin));
    return own.map((source, i) => ({ ...source, share: (term * weights[i]) / sum(weights) / target.velM }));
  });
}

/** Returns the function that gives each of the `targets` over its nominal value. */
export function recombiner(
  flights: BinnedFlight[],
  targets: CombinedBin[],
  placeOf: PlaceOf,
): (errors: FlightErrors) => number[] {
  const byPlace = flights.map(({ bins }) => new Map(bins.map((bin) => [placeOf(bin), bin])));
  const sources = targets.map((target) => sourcesOf(target, flights, byPlace, placeOf(target)));
  return ({ means, levels, pulls }) => {
    const factors = levels?.map(Math.exp);
    return sources.map((own) => {
      let total = 0;
      for (const { flight, place, bin, share } of own) {
        const drawnM = means?.[flight][place] ?? Number.NaN;
        // A bin that this draw leaves empty keeps its nominal samples.
        const velM = Number.isNaN(drawnM) ? bin.velM : drawnM;
        const background = Math.max(0, 1 + (pulls?.[flight] ?? 0) * bin.systematicTermsRel.background);
        total += share * velM * (factors?.[flight] ?? 1) * background;
      }
      return Math.round(DIGITS * total) / DIGITS;
    });
  };
}
