import type { BinnedFlight } from "../../schemas/measurement.ts";
import { type Compared, outvotedFlights } from "../../src/analysis/checks/comparison.ts";
import type { Warn } from "../../src/common/input.ts";
import { findingOf } from "./findings.ts";

/** For a pipeline that does not hand `checks` to the stage. */
const MAX_LEVEL_DB = 1.5;

/** The ids of the flights that the others outvote and the user does not keep. Each is named. */
export function flightsToLeaveOut(
  flights: (Compared & Pick<BinnedFlight, "keep">)[],
  warn: Warn,
  maxLevelDb = MAX_LEVEL_DB,
): string[] {
  return outvotedFlights(flights, maxLevelDb).flatMap((symptom) => {
    const { flight, evidence, remedy } = findingOf(symptom);
    if (flights.some(({ id, keep }) => id === flight && keep)) return [];
    warn({
      message: `flight "${flight}" is left out: ${evidence}.`,
      remedy: `${remedy} To use it anyway, give it keep: true.`,
    });
    return flight;
  });
}
