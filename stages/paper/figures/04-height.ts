import { figuresParams, heightsSchema } from "../../../schemas/paper.ts";
import { list, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { across, axis, type Drawing, layer, panel, series } from "../../../src/figures/charts.ts";
import { histogramLayer, histogramRows, meanAndWidth } from "../../../src/figures/histogram.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { COLOURS, INK } from "../../../src/figures/theme.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { chooseFlights } from "../choose.ts";

const STEPS = { rawM: "Raw", driftM: "Drift corrected", barometricM: "Barometric formula" } as const;

export default defineStage({
  inputs: object({ about: FIGURE.about, flights: list(heightsSchema) }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  run({ inputs, params }) {
    const chosen = chooseFlights(inputs.flights, params.figures.flights, "figures");
    const { id, logged, optical } = chosen.find((flight) => flight.optical.length > 0) ?? chosen[0];
    const ratios = optical.flatMap((point) => point.barometerOverOptical ?? []);
    const encoding = {
      x: axis("time_s", "Time (s)", [0, logged[logged.length - 1].timeS]),
      y: axis("height_m", "Height above take-off (m)"),
      ...series(
        [...Object.values(STEPS), ...(optical.length > 0 ? ["Optical"] : [])],
        undefined,
        { columns: 4, symbolSize: 50 },
        [COLOURS[4], COLOURS[1], COLOURS[0], INK],
      ),
    };
    const data: Drawing["data"] = {
      log: (Object.keys(STEPS) as (keyof typeof STEPS)[]).flatMap((step) =>
        logged.map((point) => ({ series: STEPS[step], time_s: point.timeS, height_m: point[step] })),
      ),
      optical: optical.map(({ timeS, heightM }) => ({ series: "Optical", time_s: timeS, height_m: heightM })),
    };
    const layers = [
      layer("log", { type: "line", strokeWidth: 1 }, encoding),
      layer("optical", { type: "point", size: 8 }, encoding),
    ];
    const panels = [panel(`(a) ${userText(id)}`, layers, { width: 380, height: 220 })];
    if (ratios.length > 0) {
      data.histogram = histogramRows("ratio", ratios);
      panels.push(
        panel(
          `(b) ${meanAndWidth(ratios, "", 3)}`,
          [histogramLayer("histogram", "ratio", "Barometric / optical height")],
          { width: 220, height: 220 },
        ),
      );
    }
    const rest =
      ratios.length > 0
        ? "and as the cameras saw it (a), and the corrected barometer over the optical height (b)."
        : "(a). The flight has no optical track to compare with.";
    return figure(4, "The height corrections", inputs.about, {
      caption: `The drone's height after each correction ${rest}`,
      data,
      chart: across(panels),
    });
  },
});
