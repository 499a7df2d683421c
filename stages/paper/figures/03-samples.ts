import { type CorrectedFlight, combSchema, correctedSchema } from "../../../schemas/measurement.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { list, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import {
  across,
  type Drawing,
  down,
  layer,
  letter,
  panel,
  type Spec,
  zenithAxis,
} from "../../../src/figures/charts.ts";
import { COMPONENT_SYMBOLS, userText } from "../../../src/figures/symbols.ts";
import { COLOURS, GREY } from "../../../src/figures/theme.ts";
import { bare, labelLayer, stroke, strokeLayer, toScale } from "../../../src/figures/to-scale.ts";
import { velAxis } from "../../../src/figures/vel-panels.ts";
import { cosDeg, sinDeg } from "../../../src/numerics/angles.ts";
import { steps } from "../../../src/numerics/interpolate.ts";
import { dot, type Vector } from "../../../src/numerics/vector.ts";
import { COMPONENTS } from "../../../src/physics/frames.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { chooseFlights, chooseLineMhz } from "../choose.ts";

const PLOT = { width: 225, height: 170 };
const SKETCH = { width: 225, height: 130 };

/** Both antennas in the flight plane. One that points out of the page is a ringed dot. */
function orientation(name: string, component: CorrectedFlight["component"]): { data: Drawing["data"]; layers: Spec[] } {
  const { along, dipole } = COMPONENTS[component];
  const frame = bare(toScale(["x_m", "", [-0.6, 1.75]], ["y_m", "", [-0.2, 1.05]], SKETCH));
  const antennas = [
    { centre: [0, 0], axis: [1, 0, 0] as Vector, label: "Antenna", at: [0, -0.2] },
    {
      centre: [0.8, 0.75],
      axis: dipole,
      label: "Transmitter",
      at: [0.8 + (component === "theta-horizontal" ? 0.7 : 0.5), 0.75],
    },
  ].map((one) => ({ ...one, half: [0.25 * dot(one.axis, along), 0.25 * one.axis[2]] }));
  const endOn = antennas.filter(({ half }) => half[0] === 0 && half[1] === 0);
  const arc = steps(0, 46, 2).map((angleDeg) => ({ x_m: 0.45 * sinDeg(angleDeg), y_m: 0.45 * cosDeg(angleDeg) }));
  const axisLabel = component === "phi" ? "y" : "x";
  const labels = [
    ...antennas.map(({ label, at }) => [...at, label]),
    [0.23, 0.55, "Θ"],
    [1.6, 0, axisLabel],
    [-0.1, 1, "z"],
  ];
  const { x, y } = frame;
  return {
    data: {
      [`${name} axes`]: [stroke([0, 0], [1.5, 0]), stroke([0, 0], [0, 1.05]), stroke([0, 0], [0.8, 0.75])],
      [`${name} arc`]: arc,
      [`${name} dipoles`]: antennas
        .filter((one) => !endOn.includes(one))
        .map(({ centre: [cx, cy], half: [dx, dy] }) => stroke([cx - dx, cy - dy], [cx + dx, cy + dy])),
      [`${name} end-on`]: endOn.map(({ centre: [x_m, y_m] }) => ({ x_m, y_m })),
      [`${name} labels`]: labels.map(([x_m, y_m, label]) => ({ x_m, y_m, label })),
    },
    layers: [
      strokeLayer(`${name} axes`, frame, { color: GREY }),
      layer(`${name} arc`, { type: "line", color: GREY, strokeWidth: 1 }, { x, y }),
      strokeLayer(`${name} dipoles`, frame, { color: COLOURS[0], strokeWidth: 3.5 }),
      layer(`${name} end-on`, { type: "point", filled: false, size: 150, color: COLOURS[0], fill: "white" }, { x, y }),
      layer(`${name} end-on`, { type: "point", color: COLOURS[0] }, { x, y }),
      labelLayer(`${name} labels`, frame),
    ],
  };
}

export default defineStage({
  inputs: object({ about: FIGURE.about, flights: list(correctedSchema), comb: combSchema }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  run({ inputs, params }) {
    const lineMhz = chooseLineMhz(inputs.comb.frequenciesMhz, params.figures.frequency_mhz);
    const line = inputs.comb.frequenciesMhz.indexOf(lineMhz);
    const columns = chooseFlights(inputs.flights, params.figures.flights, "figures").map(
      ({ id, component, samples }, i) => {
        const sketch = orientation(letter(i), component);
        const name = `${letter(i)} samples`;
        const points = layer(
          name,
          { type: "point", size: 9, color: COLOURS[0] },
          { x: zenithAxis(), y: velAxis(COMPONENT_SYMBOLS[component]) },
        );
        return {
          data: {
            ...sketch.data,
            [name]: samples.map((sample) => ({ flight: id, zenith_deg: sample.zenithDeg, vel_m: sample.velM[line] })),
          },
          chart: down([
            panel(`${letter(i)} ${userText(id)}`, sketch.layers, SKETCH),
            panel(`${lineMhz} MHz`, [points], PLOT),
          ]),
        };
      },
    );
    return figure(3, "The three components", inputs.about, {
      caption: `How the two antennas stand for each component (top; a ringed dot points out of the page), and one flight's corrected samples at ${lineMhz} MHz (bottom).`,
      data: Object.assign({}, ...columns.map(({ data }) => data)),
      chart: across(columns.map(({ chart }) => chart)),
    });
  },
});
