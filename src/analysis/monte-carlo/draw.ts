import type { BinnedFlight, CombinedBin, CorrectedFlight } from "../../../schemas/measurement.ts";
import type { Draw, MonteCarloParams } from "../../../schemas/monte-carlo.ts";
import type { GlobalUncertainties, Uncertainties } from "../../../schemas/params.ts";
import { toRad } from "../../numerics/angles.ts";
import { type Random, seededRandom } from "../../numerics/random.ts";
import { sum } from "../../numerics/statistics.ts";
import { type BinMeans, type Mover, sampleMover } from "./move-samples.ts";
import { type FlightErrors, type PlaceOf, recombiner } from "./recombine.ts";
import { type Gain, gainsOf, MOVING, type Moving } from "./sources.ts";

export interface Campaign {
  corrected: CorrectedFlight[];
  binned: BinnedFlight[];
  combined: CombinedBin[];
  linesMhz: number[];
  widthDeg: number;
  bearingDeg: number;
  uncertainties: Uncertainties;
  global: GlobalUncertainties;
}

/** The bins that a draw covers, in its order. */
export const drawnBins = (combined: CombinedBin[]): (CombinedBin & { component: "phi" | "theta" })[] =>
  combined.filter(
    (bin): bin is CombinedBin & { component: "phi" | "theta" } => bin.component === "phi" || bin.component === "theta",
  );

/** Each source's share needs far fewer draws than the band does. */
const DRAWS_FOR_SHARES = 1000;

/** What every draw works with. */
interface Rig {
  campaign: Campaign;
  movers: Mover[];
  recombine(errors: FlightErrors): number[];
}

function rigOf(campaign: Campaign): Rig {
  const { corrected, binned, linesMhz, widthDeg } = campaign;
  const placeOf: PlaceOf = (bin) =>
    Math.floor(bin.zenithDeg / widthDeg) * linesMhz.length + linesMhz.indexOf(bin.frequencyMhz);
  const movers = binned.map(({ bins, uncertainties = campaign.uncertainties }, i) => {
    const limits = Array<boolean>(Math.ceil(90 / widthDeg) * linesMhz.length).fill(false);
    for (const bin of bins) limits[placeOf(bin)] = bin.limit;
    return sampleMover(corrected[i], limits, widthDeg, campaign.bearingDeg, uncertainties);
  });
  return { campaign, movers, recombine: recombiner(binned, drawnBins(campaign.combined), placeOf) };
}

/** One gain's error in each flight. */
function levelsOf({ sigma, per }: Gain, flights: BinnedFlight[], random: Random): number[] {
  const groups = flights.map(({ id, analyzer = "" }) => ({ campaign: "", analyzer, flight: id })[per]);
  const drawn = new Map([...new Set(groups)].map((group) => [group, random.normal(sigma)]));
  return groups.map((group) => drawn.get(group) ?? 0);
}

function drawOnce({ campaign, movers, recombine }: Rig, perFlight: boolean, random: Random, turn?: number): Draw {
  const { binned, uncertainties, global } = campaign;
  const [gains, otherGains] = [perFlight, !perFlight].map((own) =>
    gainsOf(uncertainties, global, own ? "flight" : "analyzer"),
  );
  const levels = gains.map((gain) => levelsOf(gain, binned, random));
  const together = (all: number[][]): number[] => binned.map((_, i) => sum(all.map((one) => one[i])));
  const pulls = binned.map(() => random.normal(1));
  const shared = {
    sizeM: random.normal((binned[0].uncertainties ?? uncertainties).antenna_size_m ?? 0),
    bearingRad: random.normal(toRad(uncertainties.bearing_deg)),
  };
  const moved = (active: readonly Moving[]): BinMeans[] => movers.map((move) => move(active, shared, random));
  const means = moved(MOVING);
  const all = recombine({ means, pulls, levels: together(levels) });
  const otherLevels = together(levels.with(0, levelsOf(otherGains[0], binned, random)));
  const otherAnalyzer = recombine({ means, pulls, levels: otherLevels });
  if (turn === undefined) return { all, otherAnalyzer, alone: {} };
  // The sources take turns: one that moves samples, and two that do not.
  const source = MOVING[turn % MOVING.length];
  const alone = { [source]: recombine({ means: moved([source]) }) };
  for (const gain of [2 * turn, 2 * turn + 1].map((count) => count % (gains.length + 1)))
    alone[gains[gain]?.source ?? "background"] = recombine(gain < gains.length ? { levels: levels[gain] } : { pulls });
  return { all, otherAnalyzer, alone };
}

/** Returns the function that makes draw number `index`. It depends on the seed and that number alone. */
export function drawer(
  campaign: Campaign,
  { seed, analyzer }: Pick<MonteCarloParams, "seed" | "analyzer">,
): (index: number, withShares?: boolean) => Draw {
  const rig = rigOf(campaign);
  return (index, withShares = index < DRAWS_FOR_SHARES) =>
    drawOnce(rig, analyzer === "per-flight", seededRandom(seed, `draw ${index}`), withShares ? index : undefined);
}
