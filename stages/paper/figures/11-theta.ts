import { combinedSchema, combSchema } from "../../../schemas/measurement.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { zenithLimitsParams } from "../../../schemas/params.ts";
import { calibrationSchema } from "../../../schemas/pattern.ts";
import { object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { across, letter, panel } from "../../../src/figures/charts.ts";
import { H } from "../../../src/figures/symbols.ts";
import { combinedLayers } from "../../../src/figures/vel-panels.ts";
import { FIGURE, figure, NEEDS } from "../../report/figure.ts";
import { chooseLinesMhz } from "../choose.ts";

const SIZE = { width: 215, height: 190 };

export default defineStage({
  inputs: object(
    { about: FIGURE.about, measured: combinedSchema, comb: combSchema },
    { calibration: calibrationSchema },
  ),
  params: object({ figures: figuresParams, summaries: zenithLimitsParams }),
  result: FIGURE.result,
  run({ inputs: { about, measured, calibration, comb }, params }) {
    const title = "The meridional VEL";
    if (!measured.bins.some(({ component }) => component === "theta")) return figure(11, title, about, NEEDS.theta);
    const linesMhz = chooseLinesMhz(comb.frequenciesMhz, params.figures.panel_frequencies_mhz);
    const parts = linesMhz.map((lineMhz) =>
      combinedLayers("theta", measured.bins, calibration?.ratios ?? [], lineMhz, params.summaries.theta_max_zenith_deg),
    );
    return figure(11, title, about, {
      caption: `${H.theta} from all flights of its two parts, with its total uncertainty (points), and the simulated set-up (line). Pale points are only limits.`,
      data: Object.assign({}, ...parts.map(({ data }) => data)),
      chart: across(
        parts.map(({ layers }, i) => panel(`${letter(i)} ${linesMhz[i]} MHz`, layers, SIZE)),
        false,
      ),
    });
  },
});
