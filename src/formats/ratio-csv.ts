import type { Ratio } from "../../schemas/pattern.ts";
import type { RatioSummary } from "../analysis/paper/ratio.ts";
import { exact, writeCsv } from "./write-csv.ts";

export function ratioCsv(ratios: Ratio[]): string {
  return writeCsv(ratios, {
    component: (row) => row.component,
    frequency_mhz: (row) => exact(row.frequencyMhz),
    zenith_deg: (row) => row.zenithDeg,
    ratio: (row) => row.ratio,
    uncertainty_rel: (row) => row.uncertaintyRel,
    measured_m: (row) => row.measuredM,
    simulated_m: (row) => row.simulatedM,
    limit: (row) => row.limit,
    whole_uncertainty_rel: (row) => row.wholeRel,
  });
}

export function ratioSummaryCsv(summaries: RatioSummary[]): string {
  return writeCsv(summaries, {
    component: (row) => row.component,
    frequency_mhz: (row) => (row.frequencyMhz === undefined ? "all" : exact(row.frequencyMhz)),
    zenith_deg: (row) => row.zenithDeg ?? "all",
    ratio_median: (row) => row.median,
    ratio_low: (row) => row.low,
    ratio_high: (row) => row.high,
    bins: (row) => row.bins,
  });
}
