// Flights of one component against each other.
import type { BinnedFlight, FlightBin } from "../../../schemas/measurement.ts";
import { extent, median, robustSigma } from "../../numerics/statistics.ts";
import { dbToRel, powerToDb } from "../../physics/constants.ts";
import type { Disagreement, Symptom } from "./symptoms.ts";

export type Compared = Pick<BinnedFlight, "id" | "component" | "bins" | "analyzer">;

export const amplitudeDb = (ratio: number): number => 2 * powerToDb(ratio);

const MIN_BINS = 5;
/** Weaker bins, as a share of their comb line's strongest, depend too much on the drone's attitude. */
export const STRONG = 0.3;
/** Flights whose stated errors are large may differ by this many of them. */
const SIGMAS = 3;

interface Gap {
  lineMhz: number;
  gapDb: number;
  bin: FlightBin;
}

/** A flight's bins over the median of what its peers measured there, where that is strong. */
function gapsOf(flight: Compared, peers: Compared[]): Gap[] {
  const keyOf = (bin: FlightBin): string => `${bin.frequencyMhz} ${bin.zenithDeg}`;
  const tables = peers.map(({ bins }) => new Map(bins.flatMap((bin) => (bin.limit ? [] : [[keyOf(bin), bin.velM]]))));
  const pairs = flight.bins.flatMap((bin) => {
    const othersM = tables.flatMap((table) => table.get(keyOf(bin)) ?? []);
    const typicalM = median(othersM);
    // A limit is a reading of half its power, and contradicts only what lies well above all of that.
    return othersM.length > peers.length / 2 && !(bin.limit && 2 * bin.velM > typicalM) ? { bin, typicalM } : [];
  });
  return [...new Set(pairs.map(({ bin }) => bin.frequencyMhz))].flatMap((lineMhz) => {
    const line = pairs.filter(({ bin }) => bin.frequencyMhz === lineMhz);
    const [, strongestM] = extent(line.map(({ typicalM }) => typicalM));
    const strong = line.filter(({ typicalM }) => typicalM > STRONG * strongestM);
    return strong.length < MIN_BINS
      ? []
      : strong.map(({ bin, typicalM }) => ({ lineMhz, bin, gapDb: amplitudeDb(bin.velM / typicalM) }));
  });
}

interface Comparison extends Disagreement {
  agrees: boolean;
  gaps: Gap[];
}

/** Undefined where they have too little in common. */
function compare(flight: Compared, peers: Compared[], maxLevelDb: number): Comparison | undefined {
  const gaps = gapsOf(flight, peers);
  if (gaps.length === 0) return undefined;
  const levelDb = median(gaps.map(({ gapDb }) => gapDb));
  const shapeDb = robustSigma(gaps.map(({ gapDb }) => gapDb - levelDb));
  const oneAnalyzer = peers.every(({ analyzer }) => analyzer === flight.analyzer);
  const statedRel = median(
    gaps.map(({ bin: { systematicTermsRel: terms } }) =>
      Math.hypot(
        terms.horizontal_position,
        terms.height,
        terms.source_output,
        terms.amplifier_temperature,
        terms.field_twist,
        oneAnalyzer ? 0 : terms.received_power,
      ),
    ),
  );
  const limitDb = Math.max(maxLevelDb, (SIGMAS * statedRel) / dbToRel(1) || 0);
  return {
    kind: "agreement",
    flight: flight.id,
    peers: { component: flight.component, ids: peers.map(({ id }) => id) },
    levelDb,
    shapeDb,
    silent: gaps.filter(({ bin }) => bin.limit).length > gaps.length / 2,
    agrees: Math.abs(levelDb) <= limitDb && shapeDb <= limitDb,
    gaps,
  };
}

/** The largest set of flights that agree with one of them. Undefined if a rival set is as large. */
function majorityOf(group: Compared[], maxLevelDb: number): Compared[] | undefined {
  const sets = group.map((one) => group.filter((other) => other === one || compare(other, [one], maxLevelDb)?.agrees));
  const [largest, ...rest] = sets.toSorted((a, b) => b.length - a.length);
  const rivalled = rest.some((set) => set.length === largest.length && !set.some((one) => largest.includes(one)));
  return largest.length < 2 || rivalled ? undefined : largest;
}

/** Each flight against its component's majority, or without one against all the others. */
function comparisons(flights: Compared[], maxLevelDb: number): (Comparison & { outvoted: boolean })[] {
  return [...new Set(flights.map(({ component }) => component))].flatMap((component) => {
    const group = flights.filter((flight) => flight.component === component);
    const majority = majorityOf(group, maxLevelDb);
    return group.flatMap((flight) => {
      const peers =
        majority && majority.length > 2 ? majority : (majority ?? group).filter((other) => other !== flight);
      const found = compare(flight, peers, maxLevelDb);
      return found ? { ...found, outvoted: !found.agrees && majority !== undefined && !majority.includes(flight) } : [];
    });
  });
}

/** The flights that disagree with two or more others that agree. */
export function outvotedFlights(flights: Compared[], maxLevelDb: number): Disagreement[] {
  return comparisons(flights, maxLevelDb).filter(({ outvoted }) => outvoted);
}

/** A flight that differs from the others in level or shape, or on one comb line alone. */
export function compareFlights(flights: Compared[], maxLevelDb: number): Symptom[] {
  return comparisons(flights, maxLevelDb).flatMap((comparison): Symptom[] => {
    const { flight, peers, levelDb, gaps, agrees } = comparison;
    if (!agrees) return [comparison];
    return [...new Set(gaps.map(({ lineMhz }) => lineMhz))].flatMap((lineMhz) => {
      const excessDb = median(gaps.filter((gap) => gap.lineMhz === lineMhz).map(({ gapDb }) => gapDb)) - levelDb;
      return excessDb > maxLevelDb ? { kind: "high line", flight, peers, lineMhz, excessDb } : [];
    });
  });
}
