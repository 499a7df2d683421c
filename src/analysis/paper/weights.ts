import type { FlightBin } from "../../../schemas/measurement.ts";

/** Keeps a weight finite when every uncertainty has been set to zero. */
const SMALLEST_REL = 1e-12;

/**
 * The weights of the flights that reach one bin. They go by relative uncertainty, as weights in metres favour the
 * weakest flight. A limit counts only where no flight has a measurement.
 */
export function weightsOf(bins: FlightBin[]): number[] {
  const measured = bins.some(({ limit }) => !limit);
  return bins.map((bin) =>
    bin.limit && measured ? 0 : Math.hypot(bin.systematicRel, bin.statisticalRel, SMALLEST_REL) ** -2,
  );
}
