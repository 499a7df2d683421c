import { placedSchema } from "../../../schemas/maps.ts";
import { figuresParams, type PrintedTable } from "../../../schemas/paper.ts";
import { type SkyLine, skyLinesSchema, skyOffsetsSchema } from "../../../schemas/sky.ts";
import { thinned } from "../../../src/analysis/flights/readings.ts";
import { vectorAt } from "../../../src/analysis/maps/place.ts";
import { list, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import {
  across,
  axis,
  colourScale,
  type Drawing,
  down,
  fromZero,
  layer,
  panel,
  type Row,
  series,
} from "../../../src/figures/charts.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { DIVERGING } from "../../../src/figures/theme.ts";
import { formatPercent } from "../../../src/formats/headline.ts";
import { median } from "../../../src/numerics/statistics.ts";
import { onSkyPlaneDeg } from "../../../src/physics/frames.ts";
import { shownLine } from "../../maps/figures/shown.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { type OrientedFlight, usableOf } from "../flights.ts";
import { offsetsTable } from "../offset-words.ts";
import { joined } from "../words.ts";

const MAX_POINTS = 1500;
const CELL_DEG = 10;
const MAX_PULL = 8;
const ERRORS = {
  "The model alone": "modelErrorRel",
  "Stretches left out": "leftOutErrorRel",
  "The stated noise": "statedErrorRel",
} as const;

interface Point {
  flight: string;
  /** The flights stand end to end. */
  timeMin: number;
  placeDeg: number[];
  pull: number;
}

function pointsOf(flights: OrientedFlight[], { quality }: SkyLine): Point[] {
  const points: Point[] = [];
  for (const { id, timeS, positionM } of flights) {
    const startMin = points.at(-1)?.timeMin ?? 0;
    for (const [sample, atS] of timeS.entries()) {
      const pull = quality.leftOut[points.length] / quality.sigmas[points.length];
      points.push({
        flight: id,
        timeMin: startMin + (atS - timeS[0]) / 60,
        placeDeg: onSkyPlaneDeg(vectorAt(positionM, sample)),
        pull,
      });
    }
  }
  return points;
}

function skyRows(points: Point[]): Row[] {
  const cells = new Map<string, { cornerDeg: number[]; pulls: number[] }>();
  for (const { placeDeg, pull } of points) {
    const cornerDeg = placeDeg.map((angleDeg) => CELL_DEG * Math.floor(angleDeg / CELL_DEG));
    const cell = cells.get(cornerDeg.join()) ?? { cornerDeg, pulls: [] };
    cell.pulls.push(pull);
    cells.set(cornerDeg.join(), cell);
  }
  return [...cells.values()].map(({ cornerDeg: [x, y], pulls }) => ({
    from_x_deg: x,
    to_x_deg: x + CELL_DEG,
    from_y_deg: y,
    to_y_deg: y + CELL_DEG,
    samples: pulls.length,
    median_pull: median(pulls),
  }));
}

function drawing(flights: OrientedFlight[], lines: SkyLine[], shown: SkyLine): Drawing {
  const points = pointsOf(flights, shown);
  const side = { width: 200, height: 200 };
  const sky = layer("sky", "rect", {
    x: axis("from_x_deg", "Θ cos Φ (°)", [-90, 90]),
    x2: { field: "to_x_deg" },
    y: axis("from_y_deg", "Θ sin Φ (°)", [-90, 90]),
    y2: { field: "to_y_deg" },
    color: colourScale(
      "median_pull",
      "Median residual (σ)",
      { scheme: DIVERGING, domain: [-2, 2], clamp: true },
      side.height,
    ),
  });
  const errors = {
    x: axis("frequency_mhz", "Frequency (MHz)"),
    y: fromZero("error_percent", "Error of a reading (%)"),
    ...series(Object.keys(ERRORS), "shape"),
  };
  const time = layer(
    "time",
    { type: "point", size: 5 },
    {
      x: axis("time_min", "Time in flight (min)"),
      y: axis("pull", "Residual (σ)", [-MAX_PULL, MAX_PULL]),
      ...series(
        flights.map(({ id }) => userText(id)),
        undefined,
        { columns: 4, symbolSize: 40 },
      ),
    },
  );
  return {
    caption: `Each reading less its prediction from a fit without its own stretch of flight, in standard deviations of its noise, at ${shown.frequencyMhz} MHz: (a) over the sky and (c) in time, where ±${MAX_PULL} stands for all beyond. A good fit leaves no pattern. (b) The scatter of those residuals on each line, as a share of the typical reading.`,
    data: {
      sky: skyRows(points),
      errors: Object.entries(ERRORS).flatMap(([name, key]) =>
        lines.map(({ frequencyMhz, quality }) => ({
          series: name,
          frequency_mhz: frequencyMhz,
          error_percent: 100 * quality[key],
        })),
      ),
      time: thinned(points, MAX_POINTS).map(({ flight, timeMin, pull }) => ({
        series: userText(flight),
        time_min: timeMin,
        pull: Math.max(-MAX_PULL, Math.min(MAX_PULL, pull)),
      })),
    },
    chart: down([
      across([
        panel("(a) Over the sky", [sky], side),
        panel("(b) Predicting what was left out", [layer("errors", "line", errors), layer("errors", "point", errors)], {
          ...side,
          width: 230,
        }),
      ]),
      panel("(c) In time", [time], { width: 560, height: 130 }),
    ]),
  };
}

const linesTable = (lines: SkyLine[]): PrintedTable => ({
  name: "sky-fit",
  caption: "The fit of each line. Errors are those of one reading, as shares of the typical one.",
  header: ["Line (MHz)", "Modes", ...Object.keys(ERRORS), "Wild readings", "Bands widened by"],
  rows: lines.map(({ frequencyMhz, quality }) => [
    String(frequencyMhz),
    String(quality.modes),
    ...Object.values(ERRORS).map((key) => formatPercent(quality[key])),
    formatPercent(quality.wildRel),
    Math.sqrt(quality.widening).toFixed(2),
  ]),
  boldRows: [],
});

export default defineStage({
  inputs: object({
    about: FIGURE.about,
    tasks: list(skyLinesSchema),
    offsets: skyOffsetsSchema,
    flights: list(placedSchema),
  }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  async run({ inputs: { about, tasks, offsets, flights }, params }) {
    const { lines } = joined(tasks);
    const title = "Residuals of the whole sky";
    if (lines.length === 0) return figure("sky-residuals", title, about, undefined);
    const shown =
      lines[
        shownLine(
          lines.map((line) => line.frequencyMhz),
          params.figures.frequency_mhz,
        )
      ];
    const { value, files } = await figure("sky-residuals", title, about, drawing(usableOf(flights), lines, shown));
    return { value: { ...value, tables: [linesTable(lines), offsetsTable(offsets)] }, files };
  },
});
