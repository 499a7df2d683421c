import { componentSchema } from "../../schemas/campaign.ts";
import { fitSchema } from "../../schemas/fit.ts";
import { figuresParams } from "../../schemas/paper.ts";
import { calibrationSchema, type Pattern, simulationSchema } from "../../schemas/pattern.ts";
import { calibratePattern } from "../../src/analysis/paper/calibrate.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import {
  across,
  axis,
  type Drawing,
  down,
  layer,
  letter,
  panel,
  type Row,
  type Spec,
  series,
  zenithAxis,
} from "../../src/figures/charts.ts";
import { H } from "../../src/figures/symbols.ts";
import { COLOURS, GREY } from "../../src/figures/theme.ts";
import { velAxis } from "../../src/figures/vel-panels.ts";
import { abs } from "../../src/numerics/complex.ts";
import { responseTowards } from "../../src/physics/pattern.ts";
import { chooseLineMhz } from "../paper/choose.ts";
import { FIGURE, figure } from "../report/figure.ts";

const METHODS = ["Fitted method", "Paper's method", "Unfitted simulation"];

export default defineStage({
  inputs: object({ about: FIGURE.about, fit: fitSchema, calibration: calibrationSchema, simulated: simulationSchema }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  run({ inputs: { about, fit, calibration, simulated }, params }) {
    const title = "The fitted model, and both methods";
    if (!fit.outcome || !calibration.paperFactors) return figure("fit", title, about, undefined);
    const lineMhz = chooseLineMhz(simulated.setup.frequenciesMhz, params.figures.frequency_mhz);
    const cut = (pattern: Pattern, i: number): Row[] =>
      pattern.zenithsDeg.map((zenithDeg) => {
        const at = (azimuthDeg: number) =>
          responseTowards(pattern, zenithDeg, azimuthDeg)[pattern.frequenciesMhz.indexOf(lineMhz)];
        return { series: METHODS[i], zenith_deg: zenithDeg, h_phi_m: abs(at(90).phi), h_theta_m: abs(at(0).theta) };
      });
    const profile = (rows: typeof fit.outcome.byZenith, field: string): Row[] =>
      rows.map(({ component, at, medianRel }) => ({
        series: component,
        [field]: at,
        residual_percent: 100 * medianRel,
      }));
    const data: Drawing["data"] = {
      "by zenith": profile(fit.outcome.byZenith, "zenith_deg"),
      "by time": profile(fit.outcome.byTime, "time_s"),
      methods: [
        calibration.pattern,
        calibratePattern(simulated.pattern, calibration.paperFactors),
        simulated.pattern,
      ].flatMap(cut),
    };
    const components = series(
      componentSchema.enum.filter((name) => data["by zenith"].some((row) => row.series === name)),
      "shape",
      { columns: 3 },
    );
    const residuals = (name: string, x: Spec): Spec[] => [
      layer(name, "point", { x, y: axis("residual_percent", "Median residual (%)"), ...components }),
    ];
    const methods = series(METHODS, "strokeDash", { columns: 3, symbolSize: 400 }, [COLOURS[0], COLOURS[1], GREY]);
    return figure("fit", title, about, {
      caption:
        "What the fitted model leaves, once each comb line and flight has its own amplitude, and each flight its offset: against zenith angle (a) and time in flight (b). " +
        `The far-field pattern in the two measured planes at ${lineMhz} MHz, by each method (c, d).`,
      data,
      chart: down([
        across(
          [
            panel("(a)", residuals("by zenith", zenithAxis())),
            panel("(b)", residuals("by time", axis("time_s", "Time in flight (s)"))),
          ],
          false,
        ),
        across(
          (["phi", "theta"] as const).map((part, i) =>
            panel(`${letter(i + 2)} ${lineMhz} MHz`, [
              layer("methods", "line", { x: zenithAxis(), y: velAxis(H[part], `h_${part}_m`), ...methods }),
            ]),
          ),
          false,
        ),
      ]),
    });
  },
});
