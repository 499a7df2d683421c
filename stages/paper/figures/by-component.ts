// The figures that the paper draws once for each component.
import { combinedSchema } from "../../../schemas/measurement.ts";
import { binsParams, zenithLimitsParams } from "../../../schemas/params.ts";
import { calibrationSchema, type Polarisation } from "../../../schemas/pattern.ts";
import { object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { ratioFigure } from "../../../src/figures/ratio-figure.ts";
import { uncertaintyFigure } from "../../../src/figures/uncertainty-figure.ts";
import { FIGURE, figure, NEEDS } from "../../report/figure.ts";

const NAMES = { phi: "horizontal", theta: "meridional" };

export function uncertaintyStage(number: number, part: Polarisation) {
  return defineStage({
    inputs: object({ about: FIGURE.about, measured: combinedSchema }),
    params: object({ bins: binsParams, summaries: zenithLimitsParams }),
    result: FIGURE.result,
    run({ inputs: { about, measured }, params: { bins, summaries } }) {
      const drawing = uncertaintyFigure(part, measured.bins, bins.zenith_deg, summaries[`${part}_max_zenith_deg`]);
      return figure(number, `The paper's budget for the ${NAMES[part]} VEL`, about, drawing ?? NEEDS[part]);
    },
  });
}

export function ratioStage(number: number, part: Polarisation) {
  return defineStage({
    inputs: object({ about: FIGURE.about, measured: combinedSchema, calibration: calibrationSchema }),
    params: object({ ratio_bins: binsParams }),
    result: FIGURE.result,
    run({ inputs: { about, measured, calibration }, params }) {
      const drawing = ratioFigure(part, calibration.ratios, params.ratio_bins.zenith_deg, measured.globalRel);
      return figure(number, `The ${NAMES[part]} VEL against its simulation`, about, drawing ?? NEEDS[part]);
    },
  });
}
