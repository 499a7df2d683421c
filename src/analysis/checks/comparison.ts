// Flights of one component against each other.
import type { ChecksParams, Finding } from "../../../schemas/checks.ts";
import type { BinnedFlight, FlightBin } from "../../../schemas/measurement.ts";
import { extent, median, robustSigma } from "../../numerics/statistics.ts";
import { powerToDb } from "../../physics/constants.ts";

export const amplitudeDb = (ratio: number): number => 2 * powerToDb(ratio);
export const signed = (value: number): string => `${value < 0 ? "−" : "+"}${Math.abs(value).toFixed(1)}`;

const MIN_BINS = 5;
/** Weaker bins, as a share of their comb line's strongest, depend too much on the drone's attitude. */
export const STRONG = 0.3;

/** For each comb line, a flight's strong bins over the median of all the component's flights, in dB. */
function gapsDb(flight: BinnedFlight, peers: BinnedFlight[]): Map<number, number[]> {
  const keyOf = (bin: FlightBin): string => `${bin.frequencyMhz} ${bin.zenithDeg}`;
  const tables = peers.map(
    ({ bins }) => new Map(bins.filter((bin) => !bin.limit).map((bin) => [keyOf(bin), bin.velM])),
  );
  const gaps = new Map<number, number[]>();
  for (const lineMhz of new Set(flight.bins.map((bin) => bin.frequencyMhz))) {
    const pairs = flight.bins.flatMap((bin) => {
      const othersM = bin.frequencyMhz === lineMhz ? tables.flatMap((table) => table.get(keyOf(bin)) ?? []) : [];
      return othersM.length === peers.length && !bin.limit ? { ownM: bin.velM, typicalM: median(othersM) } : [];
    });
    const [, strongestM] = extent(pairs.map(({ typicalM }) => typicalM));
    const strong = pairs.filter(({ typicalM }) => typicalM > STRONG * strongestM);
    if (strong.length >= MIN_BINS)
      gaps.set(
        lineMhz,
        strong.map(({ ownM, typicalM }) => amplitudeDb(ownM / typicalM)),
      );
  }
  return gaps;
}

/** A flight that differs from the others in level or shape, or on one comb line alone. */
export function compareFlights(flights: BinnedFlight[], { max_level_db }: ChecksParams): Finding[] {
  return flights.flatMap((flight): Finding[] => {
    const group = flights.filter(({ component }) => component === flight.component);
    // Of two flights, neither can be blamed alone, and each is set against the other.
    const peers = group.length === 2 ? group.filter((other) => other !== flight) : group;
    const gaps = group.length > 1 ? gapsDb(flight, peers) : new Map<number, number[]>();
    const all = [...gaps.values()].flat();
    if (all.length === 0) return [];
    const levelDb = median(all);
    const shapeDb = robustSigma(all.map((gapDb) => gapDb - levelDb));
    const others =
      group.length === 2 ? `"${peers[0].id}"` : `the median of the ${group.length} ${flight.component} flights`;
    if (Math.abs(levelDb) > max_level_db || shapeDb > max_level_db) {
      const evidence = `it lies ${signed(levelDb)} dB from ${others}, and scatters by ${shapeDb.toFixed(1)} dB about that`;
      return [
        {
          check: "agreement",
          flight: flight.id,
          evidence,
          remedy: "Check its connectors, attenuator, source battery and track, and fly it again.",
        },
      ];
    }
    return [...gaps]
      .map(([lineMhz, own]) => ({ lineMhz, excessDb: median(own) - levelDb }))
      .filter(({ excessDb }) => excessDb > max_level_db)
      .map(({ lineMhz, excessDb }) => ({
        check: "interference",
        flight: flight.id,
        evidence: `its ${lineMhz} MHz line lies ${signed(excessDb)} dB from ${others}, and its other lines do not`,
        remedy: "Look for a transmitter on that frequency, and fly again when it is quiet.",
      }));
  });
}
