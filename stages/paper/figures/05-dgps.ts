import { dgpsSchema } from "../../../schemas/tracks.ts";
import { list, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import {
  across,
  axis,
  type Drawing,
  down,
  layer,
  letter,
  panel,
  type Row,
  series,
} from "../../../src/figures/charts.ts";
import { histogramLayer, histogramRows, meanAndWidth } from "../../../src/figures/histogram.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { FIGURE, figure } from "../../report/figure.ts";

const TRACK = { width: 215, height: 200 };
const BARS = { width: 215, height: 130 };
const AXES = [
  ["eastM", "east_m", "East"],
  ["northM", "north_m", "North"],
  ["upM", "up_m", "Height"],
] as const;

export default defineStage({
  inputs: object({ about: FIGURE.about, checks: list(dgpsSchema) }),
  params: object({}),
  result: FIGURE.result,
  run({ inputs: { about, checks } }) {
    const title = "The optical method against differential GPS";
    const check = checks.find(({ opticalMinusDgps }) => opticalMinusDgps.length > 0);
    if (!check) return figure(5, title, about, "No flight has both an optical track and a dgps_track.");
    const rows = (name: string, points: typeof check.dgps): Row[] =>
      points.map(({ timeS, eastM, northM, upM }) => ({
        series: name,
        time_s: timeS - check.dgps[0].timeS,
        east_m: eastM,
        north_m: northM,
        up_m: upM,
      }));
    const data: Drawing["data"] = {
      dgps: rows("Differential GPS", check.dgps),
      optical: rows("Optical", check.optical),
    };
    const names = series(["Differential GPS", "Optical"]);
    const columns = AXES.map(([key, field, name], i) => {
      const differencesM = check.opticalMinusDgps.map((point) => point[key]);
      data[`${field} histogram`] = histogramRows("difference_m", differencesM);
      const encoding = { x: axis("time_s", "Time (s)"), y: axis(field, `${name} (m)`), ...names };
      return down(
        [
          panel(
            letter(i),
            [layer("dgps", "line", encoding), layer("optical", { type: "point", size: 10 }, encoding)],
            TRACK,
          ),
          panel(
            `${letter(i + 3)} ${meanAndWidth(differencesM, " m")}`,
            [histogramLayer(`${field} histogram`, "difference_m", `${name}: optical − DGPS (m)`)],
            BARS,
          ),
        ],
        false,
      );
    });
    return figure(5, title, about, {
      caption: `Flight ${userText(check.id)} as the cameras and the differential GPS saw it (a–c), and the differences between the two (d–f).`,
      data,
      chart: across(columns, false),
    });
  },
});
