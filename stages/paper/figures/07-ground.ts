import { figuresParams } from "../../../schemas/paper.ts";
import { scanPointSchema } from "../../../schemas/scans.ts";
import { list, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { across, type Drawing, down, layer, letter, panel, series, zenithAxis } from "../../../src/figures/charts.ts";
import { H, SUB_END, SUB_START } from "../../../src/figures/symbols.ts";
import { velAxis } from "../../../src/figures/vel-panels.ts";
import { NO_WIRES } from "../../model/antenna.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { chooseLineMhz } from "../choose.ts";

const SCANS = [
  {
    key: "conductivitySPerM",
    input: "conductivities",
    label: (value: number): string => `${value} S/m`,
    title: "Conductivity",
  },
  {
    key: "permittivity",
    input: "permittivities",
    label: (value: number): string => `ε${SUB_START}r${SUB_END} = ${value}`,
    title: "Permittivity",
  },
] as const;

export default defineStage({
  inputs: object({
    about: FIGURE.about,
    nominal: scanPointSchema,
    conductivities: list(scanPointSchema),
    permittivities: list(scanPointSchema),
  }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  run({ inputs, params }) {
    const title = "The ground in the simulation";
    const { nominal } = inputs;
    if (nominal.frequenciesMhz.length === 0) return figure(7, title, inputs.about, `Nothing is scanned: ${NO_WIRES}.`);
    const scans = SCANS.filter(({ input }) => inputs[input].length > 0);
    if (scans.length === 0)
      return figure(7, title, inputs.about, "Neither conductivity nor permittivity is scanned under params.scans.");
    const lineMhz = chooseLineMhz(nominal.frequenciesMhz, params.figures.frequency_mhz);
    const line = nominal.frequenciesMhz.indexOf(lineMhz);
    const data: Drawing["data"] = {};
    const rows = scans.map(({ key, input, label, title: scanned }, row) => {
      const points = [...new Map([nominal, ...inputs[input]].map((point) => [point[key], point])).values()].sort(
        (a, b) => a[key] - b[key],
      );
      data[input] = points.flatMap((point) =>
        point.zenithsDeg.map((zenithDeg, i) => ({
          series: label(point[key]),
          conductivity_s_per_m: point.conductivitySPerM,
          permittivity: point.permittivity,
          zenith_deg: zenithDeg,
          h_phi_m: point.phi[line][i],
          h_theta_m: point.theta[line][i],
        })),
      );
      const names = series(
        points.map((point) => label(point[key])),
        "strokeDash",
        { orient: "right", columns: 1, title: scanned, symbolSize: 400 },
      );
      const panels = (["phi", "theta"] as const).map((part, i) =>
        panel(letter(2 * row + i), [
          layer(input, "line", { x: zenithAxis(), y: velAxis(H[part], `h_${part}_m`), ...names }),
        ]),
      );
      return across(panels, false);
    });
    return figure(7, title, inputs.about, {
      caption: `The simulated set-up at ${lineMhz} MHz and ${nominal.rangeM} m for several grounds. What is not varied stays at ${nominal.conductivitySPerM} S/m and a permittivity of ${nominal.permittivity}.`,
      data,
      chart: down(rows),
    });
  },
});
