import { dgpsSchema, restSchema } from "../../../schemas/tracks.ts";
import { list, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import {
  across,
  colourScale,
  type Drawing,
  down,
  layer,
  letter,
  panel,
  type Spec,
} from "../../../src/figures/charts.ts";
import { histogramLayer, histogramRows, meanAndWidth } from "../../../src/figures/histogram.ts";
import { SEQUENTIAL } from "../../../src/figures/theme.ts";
import { toScale } from "../../../src/figures/to-scale.ts";
import { FIGURE, figure } from "../../report/figure.ts";

const SQUARE = { width: 240, height: 240 };
const BARS = { width: 220, height: 88 };

export default defineStage({
  inputs: object({ about: FIGURE.about, rest: restSchema, checks: list(dgpsSchema) }),
  params: object({}),
  result: FIGURE.result,
  run({ inputs: { about, rest, checks } }) {
    const title = "The scatter of GPS and barometer";
    const barometerM = checks.flatMap((check) => check.barometerMinusDgpsM);
    if (rest.points.length === 0 && barometerM.length === 0)
      return figure(6, title, about, "The campaign has neither a log_at_rest nor a flight with a dgps_track.");
    const data: Drawing["data"] = {};
    const bars = (index: number, name: string, valuesM: number[], label: string, size: typeof BARS): Spec => {
      data[name] = histogramRows("offset_m", valuesM);
      return panel(`${letter(index)} ${meanAndWidth(valuesM, " m")}`, [histogramLayer(name, "offset_m", label)], size);
    };
    const [panels, captions]: [Spec[], string[]] = [[], []];
    if (rest.points.length > 0) {
      const [eastM, northM] = (["eastM", "northM"] as const).map((key) => rest.points.map((point) => point[key]));
      data.rest = rest.points.map((point) => ({ time_s: point.timeS, east_m: point.eastM, north_m: point.northM }));
      const { x, y } = toScale(["east_m", "East (m)", eastM], ["north_m", "North (m)", northM], SQUARE);
      const color = colourScale("time_s", "Time (s)", { scheme: SEQUENTIAL }, SQUARE.height);
      panels.push(panel("(a)", [layer("rest", { type: "point", size: 10 }, { x, y, color })], SQUARE));
      panels.push(
        down([
          bars(1, "east histogram", eastM, "East (m)", BARS),
          bars(2, "north histogram", northM, "North (m)", BARS),
        ]),
      );
      captions.push("The GPS position of the drone at rest, about its mean (a–c).");
    } else captions.push("The campaign has no log at rest.");
    if (barometerM.length > 0) {
      const index = panels.length > 0 ? 3 : 0;
      panels.push(
        bars(index, "barometer histogram", barometerM, "Barometer − DGPS (m)", { width: 200, height: SQUARE.height }),
      );
      captions.push(`The corrected barometric height less that of the differential GPS ${letter(index)}.`);
    } else captions.push("No flight has a differential GPS to check the barometer against.");
    return figure(6, title, about, { caption: captions.join(" "), data, chart: across(panels) });
  },
});
