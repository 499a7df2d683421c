import { extent, mean, standardDeviation, sum } from "../numerics/statistics.ts";
import { axis, fromZero, layer, type Row, type Spec } from "./charts.ts";
import { COLOURS } from "./theme.ts";

const BINS = 24;

function roundStep(span: number): number {
  const power = 10 ** Math.floor(Math.log10(span / BINS));
  return power * ([1, 2, 5].find((factor) => factor * power >= span / BINS) ?? 10);
}

/** Rows of `from_<name>`, `to_<name>` and `share_percent`, in bins of a round width. */
export function histogramRows(
  name: string,
  values: number[],
  weights = values.map(() => 1),
  range = extent(values),
): Row[] {
  const step = roundStep(Math.max(range[1] - range[0], 1e-3));
  const first = Math.floor(range[0] / step);
  const shares = Array<number>(Math.floor(range[1] / step) - first + 1).fill(0);
  const total = sum(weights);
  for (const [i, value] of values.entries()) shares[Math.floor(value / step) - first] += (100 * weights[i]) / total;
  return shares.map((share, i) => ({
    [`from_${name}`]: (first + i) * step,
    [`to_${name}`]: (first + i + 1) * step,
    share_percent: share,
  }));
}

export function histogramLayer(
  data: string,
  name: string,
  title: string,
  share = "Share (%)",
  colour = COLOURS[5],
): Spec {
  return layer(
    data,
    { type: "rect", color: colour, stroke: "white", strokeWidth: 0.5 },
    {
      x: axis(`from_${name}`, title, undefined, { tickCount: 5 }),
      x2: { field: `to_${name}` },
      y: fromZero("share_percent", share),
      y2: { datum: 0 },
    },
  );
}

export const fixed = (value: number, digits: number): string =>
  (Number(value.toFixed(digits)) + 0).toFixed(digits).replace("-", "−");

export const percent = (rel: number): string => fixed(100 * rel, 1);

export function meanAndWidth(values: number[], unit: string, digits = 2): string {
  const width = values.length > 1 ? `, σ ${fixed(standardDeviation(values), digits)}${unit}` : "";
  return `mean ${fixed(mean(values), digits)}${unit}${width}`;
}
