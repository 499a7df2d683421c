import { showerSchema } from "../../../schemas/events.ts";
import { list, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { axis, down, layer, panel, series } from "../../../src/figures/charts.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { INK } from "../../../src/figures/theme.ts";
import { ZERO } from "../../../src/numerics/complex.ts";
import { spectrumOf, traceOf } from "../../../src/numerics/fourier.ts";
import { extent } from "../../../src/numerics/statistics.ts";
import { FIGURE, figure } from "../../report/figure.ts";

const NAMES = ["Calibrated pattern", "Simulated pattern"];
const SAMPLES_EITHER_SIDE = 30;
const UPSAMPLING = 8;

/** The field is band-limited, so padding its spectrum gives the curve between the samples. */
function smooth(fieldVPerM: number[]): number[] {
  const spectrum = spectrumOf(fieldVPerM);
  const padded = Array.from({ length: UPSAMPLING * (spectrum.length - 1) + 1 }, (_, i) => spectrum[i] ?? ZERO);
  return traceOf(padded)
    .slice(0, UPSAMPLING * fieldVPerM.length)
    .map((value) => 1e6 * UPSAMPLING * value);
}

export default defineStage({
  inputs: object({ about: FIGURE.about, showers: list(showerSchema) }),
  params: object({}),
  result: FIGURE.result,
  run({ inputs: { about, showers } }) {
    const title = "An air shower with each pattern";
    const [shower] = showers;
    if (!shower) return figure(14, title, about, "The campaign has no events.");
    if (!shower.calibrated)
      return figure(14, title, about, "Unfolding with the calibrated pattern needs both H_φ and H_θ.");
    const [calibrated, simulated] = [shower.calibrated, shower.simulated].map(({ strongestEastWestVPerM }) =>
      smooth(strongestEastWestVPerM),
    );
    const sizes = calibrated.map(Math.abs);
    const peak = sizes.indexOf(extent(sizes)[1]);
    const shown = [...calibrated.keys()].filter((i) => Math.abs(i - peak) <= SAMPLES_EITHER_SIDE * UPSAMPLING);
    const timeNs = (i: number): number =>
      shower.timesNs[0] + (i * (shower.timesNs[1] - shower.timesNs[0])) / UPSAMPLING;
    const x = axis("time_ns", "Time (ns)", extent(shown.map(timeNs)));
    const width = 480;
    return figure(14, title, about, {
      caption: `The east–west field at ${userText(shower.strongest)}, the strongest station of ${userText(shower.id)}, unfolded with each pattern (a), and their difference (b).`,
      data: {
        field: [calibrated, simulated].flatMap((trace, which) =>
          shown.map((i) => ({ series: NAMES[which], time_ns: timeNs(i), field_uv_per_m: trace[i] })),
        ),
        residual: shown.map((i) => ({ time_ns: timeNs(i), field_uv_per_m: calibrated[i] - simulated[i] })),
      },
      chart: down([
        panel(
          "(a)",
          [
            layer("field", "line", {
              x,
              y: axis("field_uv_per_m", "East–west field (µV/m)"),
              ...series(NAMES, "strokeDash", { orient: "top", symbolSize: 400 }),
            }),
          ],
          { width, height: 200 },
        ),
        panel(
          "(b) calibrated − simulated",
          [
            layer(
              "residual",
              { type: "line", color: INK, strokeWidth: 1 },
              { x, y: axis("field_uv_per_m", "Residual (µV/m)", undefined, { tickCount: 4 }) },
            ),
          ],
          { width, height: 90 },
        ),
      ]),
    });
  },
});
