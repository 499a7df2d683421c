// The uncertainty of a ratio. Unlike table 2, it keeps an analyzer's error common to its flights, and lets an error of
// position move the direction as well as the range.

import type { BinBudget, BinnedFlight, CombinedBin, Component, FlightBin } from "../../../schemas/measurement.ts";
import type { Setup } from "../../../schemas/pattern.ts";
import { cosDeg, sinDeg, toDeg } from "../../numerics/angles.ts";
import { inQuadrature, rms, sum } from "../../numerics/statistics.ts";
import { trackSigmasM } from "./budget.ts";
import { setupVelM, type Vantage } from "./setup.ts";

/** A flight's bin, with its share in the mean over flights. */
export interface Contribution {
  flight: Pick<BinnedFlight, "analyzer" | "uncertainties">;
  bin: FlightBin;
  share: number;
}

/** The samples of one pass share their errors of position and attitude, and a flight passes each bin twice. */
const PASSES = 2;

/** What is new in each flight, but for its position. */
function ownRel({ systematicTermsRel: terms, attitudeRel, statisticalRel, samples }: FlightBin): number {
  return inQuadrature([
    terms.source_output,
    terms.amplifier_temperature,
    terms.drone_influence,
    terms.background,
    attitudeRel ?? terms.field_twist,
    statisticalRel / Math.sqrt(Math.min(samples, PASSES)),
  ]);
}

/** Undefined for flights that a study's own stage binned without their uncertainties. */
export function budgetOf(contributions: Contribution[], meanM: number): BinBudget | undefined {
  const known = contributions.flatMap(({ flight: { analyzer = "", uncertainties }, ...rest }) =>
    uncertainties ? { ...rest, analyzer, u: uncertainties } : [],
  );
  if (known.length < contributions.length) return undefined;
  const ofMean = (sigmaOf: (one: (typeof known)[number]) => number): number =>
    inQuadrature(known.map((one) => one.share * sigmaOf(one)));
  const variance = sum(known.map(({ bin, share }) => share * (bin.velM / meanM - 1) ** 2));
  return {
    analyzers: known.map(({ analyzer, bin, share }) => ({
      analyzer,
      rel: share * bin.systematicTermsRel.received_power,
    })),
    ownRel: ofMean(({ bin }) => ownRel(bin)),
    scatterRel: Math.sqrt(variance / Math.max(1, known.length - 1)),
    horizontalM: ofMean(({ u }) => trackSigmasM(u)[0]),
    heightM: ofMean(({ u }) => trackSigmasM(u)[1]),
  };
}

/** How far a reading is from the simulated one when the transmitter is really elsewhere, by ± these shifts. */
function displacedRel(setup: Setup, component: Component, at: Vantage, outM: number, upM: number): number {
  const nominalM = setupVelM(setup, component, at);
  return rms(
    [1, -1].map((sign) => {
      const [xM, zM] = [at.rangeM * sinDeg(at.zenithDeg) + sign * outM, at.rangeM * cosDeg(at.zenithDeg) + sign * upM];
      const moved = { ...at, zenithDeg: toDeg(Math.atan2(xM, zM)), rangeM: Math.hypot(xM, zM) };
      return (setupVelM(setup, component, moved) * at.rangeM) / (moved.rangeM * nominalM) - 1 || 0;
    }),
  );
}

/** One of the components that make up a ratio, with its share in the measured VEL. */
export interface Term {
  component: Component;
  bin: CombinedBin;
  share: number;
}

export function wholeUncertaintyRel(terms: Term[], setup: Setup, globalRel: number): number | undefined {
  const byAnalyzer = new Map<string, number>();
  const independent: number[] = [];
  for (const { component, bin, share } of terms) {
    if (!bin.budget) return undefined;
    const { analyzers, ownRel, scatterRel, horizontalM, heightM } = bin.budget;
    for (const { analyzer, rel } of analyzers) byAnalyzer.set(analyzer, (byAnalyzer.get(analyzer) ?? 0) + share * rel);
    const positionRel = Math.hypot(
      displacedRel(setup, component, bin, horizontalM, 0),
      displacedRel(setup, component, bin, 0, heightM),
    );
    // Flights that scatter by more than their budget allows have the last word.
    independent.push(share * Math.max(Math.hypot(ownRel, Math.min(1, positionRel)), scatterRel));
  }
  return inQuadrature([globalRel, ...byAnalyzer.values(), ...independent]);
}
