import { placedSchema } from "../../../schemas/maps.ts";
import { indices, thinned } from "../../../src/analysis/flights/readings.ts";
import { vectorAt } from "../../../src/analysis/maps/place.ts";
import { list, NUMBER, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { across, layer, letter, panel, series } from "../../../src/figures/charts.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { INK } from "../../../src/figures/theme.ts";
import { labelLayer, toScale } from "../../../src/figures/to-scale.ts";
import { fromAntennaFrame } from "../../../src/physics/frames.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { X_EAST_DEG } from "../orientation.ts";

const SIZE = { width: 250, height: 250 };
const MAX_POINTS = 2400;

export default defineStage({
  inputs: object(
    { about: FIGURE.about, flights: list(placedSchema), reference_height_m: NUMBER },
    { bearing_deg: NUMBER },
  ),
  params: object({}),
  result: FIGURE.result,
  run({ inputs: { about, flights, reference_height_m, bearing_deg = X_EAST_DEG } }) {
    const samples = flights.flatMap(({ id, timeS, positionM }) =>
      thinned(indices(timeS.length), Math.ceil(MAX_POINTS / flights.length)).map((sample) => {
        const [east_m, north_m, upM] = fromAntennaFrame(vectorAt(positionM, sample), bearing_deg);
        return { series: userText(id), east_m, north_m, height_m: upM + reference_height_m };
      }),
    );
    const antenna = [{ label: "Antenna", east_m: 0, north_m: 0, height_m: reference_height_m }];
    const all = (field: "east_m" | "north_m" | "height_m"): number[] => [0, ...samples.map((row) => row[field])];
    const names = series(
      flights.map(({ id }) => userText(id)),
      undefined,
      { columns: 4, symbolSize: 40 },
    );
    const panels = (
      [
        ["north_m", "North (m)"],
        ["height_m", "Height (m)"],
      ] as const
    ).map(([field, title], i) => {
      const frame = toScale(["east_m", "East (m)", all("east_m")], [field, title, all(field)], SIZE);
      const at = { x: frame.x, y: frame.y };
      const layers = [
        layer("samples", { type: "point", size: 6 }, { ...at, ...names }),
        layer("antenna", { type: "point", shape: "triangle-up", size: 70, color: INK }, at),
        labelLayer("antenna", frame, { dy: 12, stroke: "white", strokeWidth: 2.5, strokeJoin: "round" }),
        labelLayer("antenna", frame, { dy: 12 }),
      ];
      return panel(`${letter(i)} from ${i === 0 ? "above" : "the south"}`, layers, SIZE);
    });
    return figure("map-track", "The track", about, {
      caption: `Where the transmitter was at each sample that is kept, from the antenna's foot. At most ${MAX_POINTS} are drawn.`,
      data: { samples, antenna },
      chart: across(panels, false),
    });
  },
});
