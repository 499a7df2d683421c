import { positionSchema } from "../../../schemas/antenna.ts";
import { type CorrectedFlight, correctedSchema } from "../../../schemas/measurement.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { opticalSchema } from "../../../schemas/tracks.ts";
import { positionOf } from "../../../src/analysis/paper/twist.ts";
import { list, NUMBER, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { across, type Drawing, layer, panel, type Row, type Spec, series } from "../../../src/figures/charts.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { COLOURS, DASHES, GREY, INK } from "../../../src/figures/theme.ts";
import { bare, labelLayer, stroke, strokeLayer, toScale } from "../../../src/figures/to-scale.ts";
import { acosDeg } from "../../../src/numerics/angles.ts";
import { cross, dot, minus, plus, times, unit, type Vector } from "../../../src/numerics/vector.ts";
import { COMPONENTS, dipoleAxis, fromAntennaFrame } from "../../../src/physics/frames.ts";
import { footOf } from "../../antennas/foot.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { chooseFlights } from "../choose.ts";

const SIZE = { width: 230, height: 230 };
const EXAGGERATION = 5;
const SKETCH = ["Nominal dipole", "Real dipole", "Nominal field", "Real field"];

/** Seen obliquely, with the antenna's x across the page. */
const oblique = ([x, y, z]: Vector): number[] => [x + 0.55 * y, z + 0.25 * y];

/** The sample whose dipole is further from its nominal axis than that of nine in ten others. */
function twistSketch(
  { samples, component }: CorrectedFlight,
  bearingDeg: number,
): { data: Drawing["data"]; layers: Spec[]; twistDeg: number } {
  const nominal = COMPONENTS[component].dipole;
  const slanted = samples.filter(({ zenithDeg }) => zenithDeg > 25 && zenithDeg < 60);
  const ranked = (slanted.length > 0 ? slanted : samples)
    .map((sample) => {
      const dipole = dipoleAxis(component, sample, bearingDeg);
      return {
        towards: unit(positionOf(sample)),
        dipole: times(dipole, Math.sign(dot(dipole, nominal))),
        twistDeg: acosDeg(Math.abs(dot(dipole, nominal))),
      };
    })
    .sort((a, b) => a.twistDeg - b.twistDeg);
  const { towards, dipole: real, twistDeg } = ranked[Math.floor(0.9 * ranked.length)];
  const dipole = unit(plus(nominal, times(minus(real, nominal), EXAGGERATION)));
  const fieldOf = (along: Vector): Vector => cross(cross(towards, along), towards);
  const bar = (centre: Vector, along: Vector, name?: string): Row =>
    stroke(oblique(minus(centre, times(along, 0.36))), oblique(plus(centre, times(along, 0.36))), name);
  const midway = times(towards, 0.45);
  const bars = [
    bar(towards, nominal, SKETCH[0]),
    bar(towards, dipole, SKETCH[1]),
    bar(midway, fieldOf(nominal), SKETCH[2]),
    bar(midway, fieldOf(dipole), SKETCH[3]),
  ];
  const antenna = [bar([0, 0, 0], [1, 0, 0])];
  const all = (fields: string[]): number[] =>
    [...bars, ...antenna].flatMap((row) => fields.map((field) => Number(row[field])));
  const frame = bare(toScale(["x_m", "", all(["x_m", "x2_m"])], ["y_m", "", all(["y_m", "y2_m"])], SIZE, 0.14));
  const [topX, topY] = oblique(towards);
  return {
    twistDeg,
    data: {
      "sketch directions": bars,
      "sketch antenna": antenna,
      "sketch line of sight": [stroke([0, 0], [topX, topY])],
      "sketch labels": [
        { x_m: 0, y_m: -0.06, label: "Antenna" },
        { x_m: topX, y_m: topY + 0.17, label: "Transmitter" },
      ],
    },
    layers: [
      strokeLayer("sketch line of sight", frame, { color: GREY }),
      strokeLayer("sketch antenna", frame, { color: INK, strokeWidth: 3 }),
      strokeLayer(
        "sketch directions",
        frame,
        { strokeWidth: 2 },
        series(
          SKETCH,
          "strokeDash",
          { symbolSize: 300 },
          [COLOURS[0], COLOURS[0], COLOURS[1], COLOURS[1]],
          [DASHES[2], DASHES[0]],
        ),
      ),
      labelLayer("sketch labels", frame),
    ],
  };
}

export default defineStage({
  inputs: object(
    {
      about: FIGURE.about,
      flights: list(correctedSchema),
      opticals: list(opticalSchema),
      bearing_deg: NUMBER,
      reference_height_m: NUMBER,
    },
    { position: positionSchema },
  ),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  run({ inputs, params }) {
    const flights = chooseFlights(inputs.flights, params.figures.flights, "figures");
    const paths = flights.flatMap(({ id, component, samples }) =>
      samples.map((sample) => {
        const [east_m, north_m] = fromAntennaFrame(positionOf(sample), inputs.bearing_deg);
        const along_m = dot(positionOf(sample), COMPONENTS[component].along);
        return {
          series: userText(id),
          time_s: sample.timeS - samples[0].timeS,
          east_m,
          north_m,
          along_m,
          height_m: sample.zM + inputs.reference_height_m,
        };
      }),
    );
    const optical =
      inputs.opticals.find(({ id }) => id === flights[0].id) ?? inputs.opticals[inputs.flights.indexOf(flights[0])];
    const [footEastM, footNorthM] = footOf(inputs.position);
    const cameras = optical.cameras.map(({ id, eastM, northM }) => ({
      label: userText(id),
      east_m: eastM - footEastM,
      north_m: northM - footNorthM,
    }));
    const antenna = [{ label: "Antenna", east_m: 0, north_m: 0, along_m: 0, height_m: inputs.reference_height_m }];
    const ground = [...paths, ...cameras, ...antenna];
    const top = toScale(
      ["east_m", "East (m)", ground.map((row) => row.east_m)],
      ["north_m", "North (m)", ground.map((row) => row.north_m)],
      SIZE,
      0.2,
    );
    const side = toScale(
      ["along_m", "Along the flight plane (m)", [0, ...paths.map((row) => row.along_m)]],
      ["height_m", "Height (m)", [0, ...paths.map((row) => row.height_m)]],
      SIZE,
    );
    const names = series([...new Set(paths.map((row) => row.series))], undefined, { columns: 3 });
    const view = (frame: typeof top): Spec[] => [
      layer(
        "paths",
        { type: "line", strokeWidth: 1 },
        { x: frame.x, y: frame.y, order: { field: "time_s" }, ...names },
      ),
      layer("antenna", { type: "point", shape: "triangle-up", size: 70, color: INK }, { x: frame.x, y: frame.y }),
      labelLayer("antenna", frame, { dy: 12, dx: frame === top ? -12 : 8 }),
    ];
    const watchers = [
      layer("cameras", { type: "point", shape: "square", size: 50, color: INK }, { x: top.x, y: top.y }),
      labelLayer("cameras", top, { dy: 12 }),
    ];
    const sketch = twistSketch(flights[0], inputs.bearing_deg);
    return figure(2, "The set-up", inputs.about, {
      caption:
        `The transmitter's corrected path from above${cameras.length > 0 ? ", with the cameras" : ""} (a), and in its flight plane (b). (c) The nominal and real ` +
        `direction of the dipole and of its field, for a sample of ${userText(flights[0].id)} whose dipole is ${sketch.twistDeg.toFixed(1)}° off.`,
      data: { paths, antenna, cameras, ...sketch.data },
      chart: across([
        across([panel("(a)", [...view(top), ...watchers], SIZE), panel("(b)", view(side), SIZE)], false),
        panel(`(c) twist drawn ${EXAGGERATION} times larger`, sketch.layers, SIZE),
      ]),
    });
  },
});
