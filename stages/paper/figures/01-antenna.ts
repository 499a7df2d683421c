import { antennaSchema } from "../../../schemas/campaign.ts";
import { solverParams } from "../../../schemas/solver.ts";
import { keysOf, object, part } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { across, type Drawing, layer, letter, panel, type Spec, series } from "../../../src/figures/charts.ts";
import { COLOURS, GREY, INK } from "../../../src/figures/theme.ts";
import { labelLayer, stroke, strokeLayer, toScale } from "../../../src/figures/to-scale.ts";
import { extent } from "../../../src/numerics/statistics.ts";
import type { Vector } from "../../../src/numerics/vector.ts";
import { readDeck } from "../../../src/solver/deck.ts";
import { buildStructure } from "../../../src/solver/structure.ts";
import { isDeck, NO_WIRES } from "../../model/antenna.ts";
import { FIGURE, figure } from "../../report/figure.ts";

const SIZE = { width: 400, height: 330 };

/** One view of the wires, along y or along x, with the extents marked. */
function view(
  name: string,
  axisIndex: 0 | 1,
  strokes: [Vector, Vector, string][],
  points: [Vector, string][],
): { data: Drawing["data"]; layers: Spec[] } {
  const flat = (pointM: Vector): number[] => [pointM[axisIndex], pointM[2]];
  const ends = strokes.flatMap(([from, to]) => [flat(from), flat(to)]);
  const [[left, right], [bottom, top]] = [0, 1].map((i) => extent(ends.map((end) => end[i])));
  const gap = 0.07 * Math.max(right - left, top);
  const [topLeft, topRight] = extent(ends.filter(([, z]) => z > top - 1e-6).map(([x]) => x));
  const spans = [
    { from: [left, bottom - gap], to: [right, bottom - gap], label: [(left + right) / 2, bottom - 1.6 * gap] },
    ...(topRight - topLeft < right - left
      ? [{ from: [topLeft, top + gap], to: [topRight, top + gap], label: [(topLeft + topRight) / 2, top + 1.6 * gap] }]
      : []),
    { from: [right + gap, bottom], to: [right + gap, top], label: [right + 2.4 * gap, (bottom + top) / 2] },
    { from: [right + gap, 0], to: [right + gap, bottom], label: [right + 2.4 * gap, bottom / 2] },
  ]
    .map((span) => ({ ...span, lengthM: Math.hypot(span.to[0] - span.from[0], span.to[1] - span.from[1]) }))
    .filter(({ lengthM }) => lengthM > 0.1 * gap);
  const ticks = spans.flatMap(({ from, to }) =>
    [from, to].map(([x, z]) => stroke([x - gap / 6, z - gap / 6], [x + gap / 6, z + gap / 6])),
  );
  const frame = toScale(
    ["x_m", `${"xy"[axisIndex]} (m)`, [left - gap, right + 3 * gap]],
    ["y_m", "z (m)", [Math.min(0, bottom - 2 * gap), top + 2 * gap]],
    SIZE,
    0.04,
  );
  const plain = { ...frame, x: { ...frame.x, axis: { grid: false } }, y: { ...frame.y, axis: { grid: false } } };
  const names = [...new Set([...strokes.map((one) => one[2]), ...points.map((one) => one[1])])];
  const colours = series(names, undefined, { columns: 4 }, [INK, ...COLOURS]);
  return {
    data: {
      [`${name} wires`]: strokes.map(([from, to, kind]) => stroke(flat(from), flat(to), kind)),
      [`${name} points`]: points.map(([pointM, kind]) => ({ series: kind, x_m: flat(pointM)[0], y_m: pointM[2] })),
      [`${name} dimensions`]: [...spans.map(({ from, to }) => stroke(from, to)), ...ticks],
      [`${name} labels`]: spans.map(({ label, lengthM }) => ({
        x_m: label[0],
        y_m: label[1],
        label: `${lengthM.toFixed(2)} m`,
      })),
      [`${name} ground`]: [{ y_m: 0 }],
    },
    layers: [
      layer(`${name} ground`, { type: "rule", color: GREY, strokeWidth: 3 }, { y: plain.y }),
      strokeLayer(`${name} wires`, plain, { strokeWidth: 1.6 }, colours),
      layer(`${name} points`, { type: "point", size: 55 }, { x: plain.x, y: plain.y, ...colours }),
      strokeLayer(`${name} dimensions`, plain, { color: GREY }),
      labelLayer(`${name} labels`, plain),
    ],
  };
}

const TITLE = "The antenna model";

export default defineStage({
  inputs: object({
    about: FIGURE.about,
    antenna: part(keysOf(antennaSchema, "model"), keysOf(antennaSchema, "reference_height_m")),
  }),
  params: object({ solver: solverParams }),
  result: FIGURE.result,
  run({ inputs: { about, antenna }, params }) {
    if (!isDeck(antenna.model)) return figure(1, TITLE, about, `Nothing can be drawn: ${NO_WIRES}.`);
    const model = readDeck(antenna.model, params.solver.symbols);
    const { segments } = buildStructure(model);
    const strokes = [
      ...model.wires.map(({ startM, endM }): [Vector, Vector, string] => [startM, endM, "Wire"]),
      ...model.lines.map(({ ends }): [Vector, Vector, string] => [
        segments[ends[0]].centreM,
        segments[ends[1]].centreM,
        "Line",
      ]),
    ];
    const points: [Vector, string][] = [
      [segments[model.sources[0].segment].centreM, "Footpoint"],
      [[0, 0, antenna.reference_height_m ?? 0], "Reference point"],
    ];
    const isFlat = model.wires.every(({ startM, endM }) => startM[1] === 0 && endM[1] === 0);
    const views = [view("front", 0, strokes, points), ...(isFlat ? [] : [view("side", 1, strokes, points)])];
    return figure(1, TITLE, about, {
      caption: `The antenna model of ${model.wires.length} wires and ${segments.length} segments above the ground, with its footpoint and the point from which range and zenith angle are taken.`,
      data: Object.assign({}, ...views.map(({ data }) => data)),
      chart: across(
        views.map(({ layers }, i) => panel(isFlat ? "" : letter(i), layers, SIZE)),
        false,
      ),
    });
  },
});
