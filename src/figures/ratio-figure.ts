import type { Polarisation, Ratio } from "../../schemas/pattern.ts";
import { summariseRatios } from "../analysis/paper/ratio.ts";
import { sinDeg } from "../numerics/angles.ts";
import { extent } from "../numerics/statistics.ts";
import { across, axis, colourScale, type Drawing, down, layer, panel, type Spec, zenithAxis } from "./charts.ts";
import { fixed, histogramLayer, histogramRows } from "./histogram.ts";
import { mapLayer, mapRows } from "./maps.ts";
import { H } from "./symbols.ts";
import { DIVERGING, GREY, INK } from "./theme.ts";

/** Figures 10 and 13. Undefined if the component was not calibrated. */
export function ratioFigure(
  part: Polarisation,
  all: Ratio[],
  widthDeg: number,
  globalRel: number,
): Drawing | undefined {
  const ratios = all.filter(({ component, limit }) => component === part && !limit);
  if (ratios.length === 0) return undefined;
  const [overall, ...summaries] = summariseRatios(ratios);
  const rows = summaries.map(({ frequencyMhz, zenithDeg, low, median, high }) => ({
    frequency_mhz: frequencyMhz,
    zenith_deg: zenithDeg,
    ratio: median,
    ratio_low: low,
    ratio_high: high,
  }));
  const values = ratios.map(({ ratio }) => ratio);
  const reach = Math.max(...values.map((ratio) => Math.abs(ratio - 1)));
  const title = `${H[part]} measured / simulated`;
  const map = mapRows(ratios, widthDeg, ({ ratio }) => ({ ratio }));
  const [lowest, highest] = extent([
    ...rows.flatMap((row) => [row.ratio_low, row.ratio_high]),
    1 - globalRel,
    1 + globalRel,
  ]);
  const y = (field: string): Spec =>
    axis(field, title, [lowest - 0.08 * (highest - lowest), highest + 0.08 * (highest - lowest)]);
  const profile = (data: string, x: Spec): Spec[] => [
    layer(
      "global band",
      { type: "rect", color: GREY, opacity: 0.25 },
      { y: y("ratio_low"), y2: { field: "ratio_high" } },
    ),
    layer("global band", { type: "rule", color: GREY }, { y: y("ratio") }),
    layer(data, { type: "rule", color: INK }, { x, y: y("ratio_low"), y2: { field: "ratio_high" } }),
    layer(data, { type: "point", color: INK }, { x, y: y("ratio") }),
  ];
  const span = (field: string, pick: (...values: number[]) => number): number =>
    pick(...map.map((row) => Number(row[field])));
  return {
    caption:
      `Measured over simulated ${H[part]}: over frequency and zenith angle (a), its distribution weighted by sin Θ (b), and its median and central 68 % ` +
      `by frequency (c) and by zenith angle (d). The grey band is the global uncertainty of ${fixed(100 * globalRel, 1)} %. Bins that are only limits are left out.`,
    data: {
      map,
      histogram: histogramRows(
        "ratio",
        values,
        ratios.map(({ zenithDeg }) => sinDeg(zenithDeg)),
      ),
      "by frequency": rows.filter((row) => row.frequency_mhz !== undefined),
      "by zenith": rows.filter((row) => row.zenith_deg !== undefined),
      "global band": [{ ratio: 1, ratio_low: 1 - globalRel, ratio_high: 1 + globalRel }],
    },
    chart: across([
      down([
        panel("(a)", [
          mapLayer(
            "map",
            map,
            colourScale("ratio", title, { scheme: DIVERGING, domain: [1 - reach, 1 + reach], nice: false }),
          ),
        ]),
        panel(
          "(c)",
          profile(
            "by frequency",
            axis("frequency_mhz", "Frequency (MHz)", [
              span("from_frequency_mhz", Math.min),
              span("to_frequency_mhz", Math.max),
            ]),
          ),
        ),
      ]),
      down([
        panel(
          `(b) median ${fixed(overall.median, 3)}, 68 % from ${fixed(overall.low, 3)} to ${fixed(overall.high, 3)}`,
          [histogramLayer("histogram", "ratio", title, "Weighted share (%)")],
        ),
        panel("(d)", profile("by zenith", zenithAxis(span("to_zenith_deg", Math.max)))),
      ]),
    ]),
  };
}
