import type { CorrectedFlight } from "../../../schemas/measurement.ts";
import { median } from "../../numerics/statistics.ts";
import { powerToDb } from "../../physics/constants.ts";
import { amplitudeDb, STRONG } from "./comparison.ts";
import type { Symptom } from "./symptoms.ts";

/** Samples this close in zenith stand for what a sample should have read. They come from both legs. */
const NEIGHBOURS = 12;
const MIN_BURSTS = 3;

/** A carrier that is there with the source off, or bursts that lift one line in single sweeps. */
export function checkInterference(
  { id, samples, backgroundW }: CorrectedFlight,
  linesMhz: number[],
  overDb: number,
): Symptom[] {
  const ordered = samples.toSorted((a, b) => a.zenithDeg - b.zenithDeg);
  const typicalM = linesMhz.map((_, line) =>
    ordered.map((_, i) =>
      median(ordered.slice(Math.max(0, i - NEIGHBOURS), i + NEIGHBOURS + 1).map((sample) => sample.limitM[line])),
    ),
  );
  const excessDb = ordered.map(({ limitM }, i) => limitM.map((velM, line) => amplitudeDb(velM / typicalM[line][i])));
  // What lifts all lines alike is the drone's sway.
  const commonDb = excessDb.map((all) => (all.length > 2 ? median(all) : 0));
  return linesMhz.flatMap((lineMhz, line): Symptom[] => {
    const levelM = median(typicalM[line]);
    const bursts = ordered.filter(
      ({ limitM }, i) => excessDb[i][line] - commonDb[i] > overDb && limitM[line] - typicalM[line][i] > STRONG * levelM,
    );
    const nearW = backgroundW.filter((_, other) => other !== line && Math.abs(other - line) <= 2);
    // The background itself varies across the band, so a carrier must stand twice as far out.
    const carrierDb = powerToDb(backgroundW[line] / median(nearW));
    const found: Symptom[] = [];
    if (carrierDb > 2 * overDb) found.push({ kind: "carrier", flight: id, lineMhz, excessDb: carrierDb });
    if (bursts.length >= MIN_BURSTS) {
      const firstS = Math.min(...bursts.map(({ timeS }) => timeS));
      found.push({ kind: "bursts", flight: id, lineMhz, overDb, sweeps: bursts.length, firstS });
    }
    return found;
  });
}
