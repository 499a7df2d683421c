import { combinedSchema } from "../../../schemas/measurement.ts";
import { binsParams, zenithLimitsParams } from "../../../schemas/params.ts";
import { object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { uncertaintyFigure } from "../../../src/figures/uncertainty-figure.ts";
import { FIGURE, figure, NEEDS } from "../../report/figure.ts";

export default defineStage({
  inputs: object({ about: FIGURE.about, measured: combinedSchema }),
  params: object({ bins: binsParams, summaries: zenithLimitsParams }),
  result: FIGURE.result,
  run({ inputs, params }) {
    const drawing = uncertaintyFigure(
      "theta",
      inputs.measured.bins,
      params.bins.zenith_deg,
      params.summaries.theta_max_zenith_deg,
    );
    return figure(12, "The uncertainty of the meridional VEL", inputs.about, drawing ?? NEEDS.theta);
  },
});
