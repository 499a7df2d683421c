import type { ChecksParams, Finding } from "../../../schemas/checks.ts";
import type { CorrectedFlight } from "../../../schemas/measurement.ts";
import { isoTime } from "../../formats/time.ts";
import { median } from "../../numerics/statistics.ts";
import { powerToDb } from "../../physics/constants.ts";
import { amplitudeDb, STRONG } from "./comparison.ts";

/** Samples this close in zenith stand for what a sample should have read. They come from both legs. */
const NEIGHBOURS = 12;
const MIN_BURSTS = 3;

const REMEDY =
  "Look for a transmitter on that frequency. method: fitted passes over such readings, and the paper's method does not.";

/** A carrier that is there with the source off, or bursts that lift one line in single sweeps. */
export function checkInterference(
  { id, samples, backgroundW }: CorrectedFlight,
  linesMhz: number[],
  { interference_db }: ChecksParams,
): Finding[] {
  const ordered = samples.toSorted((a, b) => a.zenithDeg - b.zenithDeg);
  const typicalM = linesMhz.map((_, line) =>
    ordered.map((_, i) =>
      median(ordered.slice(Math.max(0, i - NEIGHBOURS), i + NEIGHBOURS + 1).map((sample) => sample.limitM[line])),
    ),
  );
  const excessDb = ordered.map(({ limitM }, i) => limitM.map((velM, line) => amplitudeDb(velM / typicalM[line][i])));
  // What lifts all lines alike is the drone's sway.
  const commonDb = excessDb.map((all) => (all.length > 2 ? median(all) : 0));
  return linesMhz.flatMap((lineMhz, line): Finding[] => {
    const levelM = median(typicalM[line]);
    const bursts = ordered.filter(
      ({ limitM }, i) =>
        excessDb[i][line] - commonDb[i] > interference_db && limitM[line] - typicalM[line][i] > STRONG * levelM,
    );
    const nearW = backgroundW.filter((_, other) => other !== line && Math.abs(other - line) <= 2);
    // The background itself varies across the band, so a carrier must stand twice as far out.
    const carrierDb = powerToDb(backgroundW[line] / median(nearW));
    const evidence = [
      ...(carrierDb > 2 * interference_db
        ? [`the background at ${lineMhz} MHz is ${carrierDb.toFixed(0)} dB above that of the neighbouring lines`]
        : []),
      ...(bursts.length >= MIN_BURSTS
        ? [
            `the ${lineMhz} MHz line alone is over ${interference_db} dB too high in ${bursts.length} sweeps, from ${isoTime(Math.min(...bursts.map(({ timeS }) => timeS))).slice(11, 19)} UTC`,
          ]
        : []),
    ];
    return evidence.map((text) => ({ check: "interference", flight: id, evidence: text, remedy: REMEDY }));
  });
}
