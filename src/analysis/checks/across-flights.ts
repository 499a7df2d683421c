import type { ChecksParams } from "../../../schemas/checks.ts";
import type { BinnedFlight, CorrectedFlight } from "../../../schemas/measurement.ts";
import type { Setup } from "../../../schemas/pattern.ts";
import { checkCompression } from "./against-model.ts";
import { checkBearing } from "./bearing.ts";
import { compareFlights } from "./comparison.ts";
import { checkSite } from "./site.ts";
import type { Symptom } from "./symptoms.ts";

interface Flights {
  corrected: CorrectedFlight[];
  binned: BinnedFlight[];
  /** Without a model, the checks that need one are passed over. */
  setup?: Setup;
  bearingDeg: number;
}

const MAX_SITE_ERROR_M = 7;

/** The checks that need all flights, with the likeliest cause first. */
export function acrossFlights({ corrected, binned, setup, bearingDeg }: Flights, limits: ChecksParams): Symptom[] {
  const site = checkSite(corrected, setup, bearingDeg, limits.max_site_error_m ?? MAX_SITE_ERROR_M);
  const agreement = compareFlights(binned, limits.max_level_db);
  // A wrong site bends every flight's shape, which would pass for the other two.
  if (site.length > 0) return [...site, ...agreement];
  return [
    ...agreement,
    ...(setup ? checkCompression(corrected, setup, limits.max_compression_db) : []),
    ...checkBearing(corrected, bearingDeg, limits.max_bearing_error_deg),
  ];
}
