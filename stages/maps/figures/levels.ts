import { type PlacedFlight, placedSchema } from "../../../schemas/maps.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { indices, thinned } from "../../../src/analysis/flights/readings.ts";
import { vectorAt } from "../../../src/analysis/maps/place.ts";
import { list, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { axis, type Drawing, layer, letter, panel, type Row, series } from "../../../src/figures/charts.ts";
import { fixed } from "../../../src/figures/histogram.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { describeDropped } from "../../../src/formats/measurement-csv.ts";
import { extent } from "../../../src/numerics/statistics.ts";
import { dot } from "../../../src/numerics/vector.ts";
import { powerToDb } from "../../../src/physics/constants.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { firstFew, inPairs, shownLine } from "./shown.ts";

const NAMES = ["Received", "Background"];
const MAX_POINTS = 1200;

/** The power before the range is taken out, against the flight's highest. */
function levelsOf(
  { timeS, positionM, signal, background, frequenciesMhz }: PlacedFlight,
  line: number,
): Record<"received" | "background", Row[]> {
  const samples = thinned(indices(timeS.length), MAX_POINTS).map((sample) => {
    const [at, squareM2] = [
      sample * frequenciesMhz.length + line,
      dot(vectorAt(positionM, sample), vectorAt(positionM, sample)),
    ];
    return {
      time_s: timeS[sample] - timeS[0],
      powers: [(signal[at] + background[at]) / squareM2, background[at] / squareM2],
    };
  });
  const [, highest] = extent(samples.map(({ powers }) => powers[0]));
  const [received, floor] = NAMES.map((name, i) =>
    samples
      .filter(({ powers }) => powers[i] > 0)
      .map(({ time_s, powers }) => ({ series: name, time_s, level_db: powerToDb(powers[i] / highest) })),
  );
  return { received, background: floor };
}

export default defineStage({
  inputs: object({ about: FIGURE.about, flights: list(placedSchema) }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  async run({ inputs: { about, flights }, params }) {
    const [{ frequenciesMhz }] = flights;
    const line = shownLine(frequenciesMhz, params.figures.frequency_mhz);
    const { some, rest } = firstFew(flights, "flights");
    const data: Drawing["data"] = {};
    const at = {
      x: axis("time_s", "Time in flight (s)"),
      y: axis("level_db", "Power over the highest (dB)"),
      ...series(NAMES, undefined, { symbolSize: 40 }),
    };
    const panels = some.map((flight, i) => {
      for (const [part, rows] of Object.entries(levelsOf(flight, line))) data[`${letter(i)} ${part}`] = rows;
      const layers = [
        layer(`${letter(i)} received`, { type: "point", size: 6 }, at),
        layer(`${letter(i)} background`, { type: "line", strokeWidth: 1 }, at),
      ];
      return panel(`${letter(i)} ${userText(flight.id)}`, layers, { width: 270, height: 130 });
    });
    const { value, files } = await figure("map-levels", "Level against time", about, {
      caption: `What the receiver read at ${frequenciesMhz[line]} MHz, and the background that is subtracted from it.${rest}`,
      data,
      chart: inPairs(panels, false),
    });
    const rows = flights.map(({ id, timeS, dropped, backgroundFrom, chop, clockOffsetS, clockUncertaintyS }) => [
      id,
      String(timeS.length),
      describeDropped(dropped) || "none",
      chop ? `pauses; on for ${fixed(100 * chop.dutyRel, 0)} % of the time` : backgroundFrom,
      clockUncertaintyS === undefined ? String(clockOffsetS) : `${clockOffsetS} ± ${fixed(clockUncertaintyS, 2)}`,
    ]);
    const header = ["Flight", "Samples kept", "Dropped", "Background", "Clock offset (s)"];
    return {
      value: { ...value, tables: [{ name: "flights", caption: "The mapped flights.", header, rows, boldRows: [] }] },
      files,
    };
  },
});
