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
      "phi",
      inputs.measured.bins,
      params.bins.zenith_deg,
      params.summaries.phi_max_zenith_deg,
    );
    return figure(9, "The uncertainty of the horizontal VEL", inputs.about, drawing ?? NEEDS.phi);
  },
});
