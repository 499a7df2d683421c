import { combinedSchema } from "../../../schemas/measurement.ts";
import { binsParams } from "../../../schemas/params.ts";
import { calibrationSchema } from "../../../schemas/pattern.ts";
import { object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { ratioFigure } from "../../../src/figures/ratio-figure.ts";
import { FIGURE, figure, NEEDS } from "../../report/figure.ts";

export default defineStage({
  inputs: object({ about: FIGURE.about, measured: combinedSchema, calibration: calibrationSchema }),
  params: object({ ratio_bins: binsParams }),
  result: FIGURE.result,
  run({ inputs, params }) {
    const drawing = ratioFigure(
      "phi",
      inputs.calibration.ratios,
      params.ratio_bins.zenith_deg,
      inputs.measured.globalRel,
    );
    return figure(10, "The horizontal VEL against its simulation", inputs.about, drawing ?? NEEDS.phi);
  },
});
