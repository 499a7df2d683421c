import type { FitOutcome } from "../../schemas/fit.ts";
import { writeCsv } from "./write-csv.ts";

/** To the second digit of its uncertainty. */
export function describeValue({ value, sigma }: FitOutcome["values"][number]): string {
  if (!sigma) return `${Number(value.toPrecision(4))} (not determined)`;
  const digits = Math.min(12, Math.max(0, 1 - Math.floor(Math.log10(sigma))));
  return `${value.toFixed(digits)} ± ${sigma.toFixed(digits)}`;
}

export function fitFiles({
  values,
  correlations,
  offsets,
  faults,
  startScatterRel,
  scatterRel,
  readings,
  outliers,
  byZenith,
  byTime,
}: FitOutcome): Record<string, string> {
  const parameters = values.map(({ name, start, value, sigma, atBound }, i) => ({
    name,
    start,
    value,
    uncertainty: sigma ?? null,
    at_bound: atBound,
    correlations: correlations[i] ?? null,
  }));
  const summary = {
    faults,
    parameters,
    offsets: offsets.map(({ flight, alongM, upM }) => ({ flight, along_m: alongM, up_m: upM })),
    start_scatter_rel: startScatterRel,
    scatter_rel: scatterRel,
    readings,
    outliers,
  };
  const rows = [
    ...byZenith.map((row) => ({ ...row, ofTime: false })),
    ...byTime.map((row) => ({ ...row, ofTime: true })),
  ];
  return {
    "results/fit.json": `${JSON.stringify(summary, null, 2)}\n`,
    "results/fit-residuals.csv": writeCsv(rows, {
      component: (row) => row.component,
      zenith_deg: (row) => (row.ofTime ? undefined : row.at),
      time_s: (row) => (row.ofTime ? row.at : undefined),
      median_rel: (row) => row.medianRel,
      scatter_rel: (row) => row.scatterRel,
    }),
  };
}
