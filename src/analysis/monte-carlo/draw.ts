import type { BinnedFlight, CombinedBin, Component, CorrectedFlight } from "../../../schemas/measurement.ts";
import type { Draw, MonteCarloParams } from "../../../schemas/monte-carlo.ts";
import type { GlobalUncertainties, Uncertainties } from "../../../schemas/params.ts";
import type { PositionUncertainties } from "../../../schemas/tracks.ts";
import { toRad } from "../../numerics/angles.ts";
import { seededRandom } from "../../numerics/random.ts";
import { sum } from "../../numerics/statistics.ts";
import { thetaTermsM } from "../../physics/vel.ts";
import { withMeasured } from "../paper/budget.ts";
import { type BinMeans, sampleMover } from "./move-samples.ts";
import { type Gain, gainsOf, MOVING } from "./sources.ts";

export interface Campaign {
  corrected: CorrectedFlight[];
  binned: BinnedFlight[];
  combined: CombinedBin[];
  linesMhz: number[];
  widthDeg: number;
  bearingDeg: number;
  uncertainties: Uncertainties;
  position?: PositionUncertainties;
  global: GlobalUncertainties;
}

/** The bins that a draw covers, in its order. */
export const drawnBins = (combined: CombinedBin[]): (CombinedBin & { component: "phi" | "theta" })[] =>
  combined.filter(
    (bin): bin is CombinedBin & { component: "phi" | "theta" } => bin.component === "phi" || bin.component === "theta",
  );

const DIGITS = 1e5;
/** Each source's share needs far fewer draws than the band does. */
const DRAWS_FOR_SHARES = 1000;

/** Returns the function that makes draw number `index`. It depends on the seed and that number alone. */
export function drawer(
  campaign: Campaign,
  { seed, analyzer }: Pick<MonteCarloParams, "seed" | "analyzer">,
): (index: number, withShares?: boolean) => Draw {
  const { corrected, binned, linesMhz, widthDeg, uncertainties, position } = campaign;
  const size = Math.ceil(90 / widthDeg) * linesMhz.length;
  const placeOf = (bin: { zenithDeg: number; frequencyMhz: number }): number =>
    Math.floor(bin.zenithDeg / widthDeg) * linesMhz.length + linesMhz.indexOf(bin.frequencyMhz);
  const flights = binned.map(({ bins, component, applied }, i) => {
    const own = new Map(bins.map((bin) => [placeOf(bin), bin]));
    const byPlace = Array.from({ length: size }, (_, place) => own.get(place));
    return {
      component,
      nominal: Float64Array.from(byPlace, (bin) => bin?.velM ?? Number.NaN),
      // The weights stay those of the analysis.
      weights: byPlace.map((bin) =>
        bin ? (bin.velM * Math.hypot(bin.systematicRel, bin.statisticalRel, 1e-12)) ** -2 : 0,
      ),
      backgroundsRel: byPlace.map((bin) => bin?.systematicTermsRel.background ?? 0),
      move: sampleMover(
        corrected[i],
        byPlace.map((bin) => bin?.limit === true),
        widthDeg,
        campaign.bearingDeg,
        position ? withMeasured(uncertainties, position, applied.optical) : uncertainties,
      ),
    };
  });
  const targets = drawnBins(campaign.combined).map((bin) => ({
    ...bin,
    place: placeOf(bin),
    terms: thetaTermsM(bin.zenithDeg, 1, 1),
  }));

  /** Each bin over its nominal value, with each flight scaled by exp(level) and its background off by `pulls` deviations. */
  const combine = (means: BinMeans[], levels: number[], pulls: number[]): number[] => {
    const factors = levels.map(Math.exp);
    const meanOf = (component: Component, place: number): number => {
      let [total, weight] = [0, 0];
      for (const [i, flight] of flights.entries()) {
        if (flight.component !== component || flight.weights[place] === 0) continue;
        // A bin that this draw leaves empty keeps its nominal samples.
        const velM = Number.isNaN(means[i][place]) ? flight.nominal[place] : means[i][place];
        total += flight.weights[place] * velM * factors[i] * Math.max(0, 1 + pulls[i] * flight.backgroundsRel[place]);
        weight += flight.weights[place];
      }
      return total / weight;
    };
    return targets.map(({ component, place, terms, velM }) => {
      const drawnM =
        component === "phi"
          ? meanOf("phi", place)
          : terms[0] * meanOf("theta-horizontal", place) + terms[1] * meanOf("theta-vertical", place);
      return Math.round((DIGITS * drawnM) / velM) / DIGITS;
    });
  };

  const [nominal, none] = [flights.map((flight) => flight.nominal), flights.map(() => 0)];
  const [chosen, other] = (
    analyzer === "per-flight" ? (["flight", "campaign"] as const) : (["campaign", "flight"] as const)
  ).map((per) => gainsOf(uncertainties, campaign.global, per));
  return (index, withShares = index < DRAWS_FOR_SHARES) => {
    const random = seededRandom(seed, `draw ${index}`);
    const levelsOf = ({ sigma, per }: Gain): number[] => {
      const common = random.normal(sigma);
      return flights.map(() => (per === "campaign" ? common : random.normal(sigma)));
    };
    const levels = chosen.map(levelsOf);
    const together = (all: number[][]): number[] => flights.map((_, i) => sum(all.map((one) => one[i])));
    const pulls = flights.map(() => random.normal(1));
    const shared = {
      sizeM: random.normal(uncertainties.antenna_size_m),
      bearingRad: random.normal(toRad(uncertainties.bearing_deg)),
    };
    const moved = flights.map(({ move }) => move(MOVING, shared, random));
    const all = combine(moved, together(levels), pulls);
    const otherAnalyzer = combine(moved, together(levels.with(0, levelsOf(other[0]))), pulls);
    if (!withShares) return { all, otherAnalyzer, alone: {} };
    // The sources take turns: one that moves samples, and two that do not.
    const source = MOVING[index % MOVING.length];
    const alone = {
      [source]: combine(
        flights.map(({ move }) => move([source], shared, random)),
        none,
        none,
      ),
    };
    for (const turn of [2 * index, 2 * index + 1].map((count) => count % (chosen.length + 1))) {
      alone[chosen[turn]?.source ?? "background"] =
        turn < chosen.length ? combine(nominal, levels[turn], none) : combine(nominal, none, pulls);
    }
    return { all, otherAnalyzer, alone };
  };
}
