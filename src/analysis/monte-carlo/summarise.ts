import type { Bands, Draw } from "../../../schemas/monte-carlo.ts";
import { dotProduct } from "../../numerics/smooth.ts";
import { mean, median, sum } from "../../numerics/statistics.ts";
import type { drawnBins } from "./draw.ts";

type Bins = ReturnType<typeof drawnBins>;

/** The central 68.3 % of the values. */
export function centralBand(values: number[]): [low: number, high: number] {
  const sorted = Float64Array.from(values).sort();
  const at = (share: number): number => {
    const place = Math.max(0, Math.min(sorted.length - 1, share * sorted.length - 0.5));
    return sorted[Math.floor(place)] + (place % 1) * (sorted[Math.ceil(place)] - sorted[Math.floor(place)]);
  };
  return [at(0.15866), at(0.84134)];
}

export const halfWidth = (values: number[]): number => centralBand(values).reduce((low, high) => (high - low) / 2);

/** One bin's values over all draws. */
export const columnOf = (rows: number[][], bin: number): number[] => rows.map((row) => row[bin]);

/** Binning anew smooths the pattern and so shifts the draws' centre. The band is laid about the measured value instead. */
export function bandsOf(bins: Bins, draws: Draw[]): Bands["bands"] {
  const rows = draws.map((draw) => draw.all);
  return bins.map(({ component, frequencyMhz, zenithDeg, velM, uncertaintyRel }, i) => {
    const values = columnOf(rows, i);
    const [lowM, highM] = centralBand(values).map((value) => (velM * value) / median(values));
    return { component, frequencyMhz, zenithDeg, velM, lowM, highM, quadratureRel: uncertaintyRel };
  });
}

const centred = (values: number[]): number[] => {
  const centre = mean(values);
  return values.map((value) => value - centre);
};

export function correlations(draws: Draw[], bins: number[]): number[][] {
  const rows = draws.map((draw) => draw.all);
  const units = bins.map((bin) => {
    const column = centred(columnOf(rows, bin));
    const length = Math.sqrt(dotProduct(column, column)) || 1;
    return column.map((value) => value / length);
  });
  return units.map((a) => units.map((b) => dotProduct(a, b)));
}

/** Each source's variance alone, as a share of all sources' and as the mean over the given bins. */
export function sharesOf(draws: Draw[], bins: number[]): { source: string; share: number }[] {
  const sources = [...new Set(draws.flatMap((draw) => Object.keys(draw.alone)))];
  const variances = sources.map((source) => {
    const rows = draws.flatMap((draw) => (source in draw.alone ? [draw.alone[source]] : []));
    return bins.map(
      (bin) => sum(centred(columnOf(rows, bin)).map((value) => value ** 2)) / Math.max(1, rows.length - 1),
    );
  });
  const totals = bins.map((_, i) => sum(columnOf(variances, i)) || 1);
  return sources
    .map((source, i) => ({ source, share: mean(variances[i].map((variance, bin) => variance / totals[bin])) }))
    .sort((a, b) => b.share - a.share);
}
