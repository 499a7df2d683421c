import { checksSchema } from "../schemas/checks.ts";
import { fitSchema } from "../schemas/fit.ts";
import {
  aboutSchema,
  type CombinedBin,
  type CombinedFlights,
  combinedSchema,
  labSchema,
} from "../schemas/measurement.ts";
import { binsParams, ratioParams } from "../schemas/params.ts";
import {
  type Calibration,
  calibrationSchema,
  POLARISATIONS,
  type Ratio,
  type Setup,
  simulationSchema,
} from "../schemas/pattern.ts";
import { calibrate } from "../src/analysis/paper/pattern-cells.ts";
import { ratiosOf, summariseRatios, withFitted } from "../src/analysis/paper/ratio.ts";
import { InputError } from "../src/common/input.ts";
import { type Infer, object } from "../src/common/schema.ts";
import { defineStage } from "../src/common/stage.ts";
import { SYMBOLS } from "../src/formats/headline.ts";
import { calibrationCsv } from "../src/formats/pattern-csv.ts";
import { ratioCsv, ratioSummaryCsv } from "../src/formats/ratio-csv.ts";
import { extent } from "../src/numerics/statistics.ts";
import { missingReadOut, readOutSchema } from "./campaign/read-out.ts";
import { warnOfCoarseGrids, warnOfRatios, warnOfSkyLevel } from "./checks/ratio-warnings.ts";
import { patternHeadlines, ratioHeadlines } from "./paper/ratio-headlines.ts";

const inputsSchema = object(
  { simulated: simulationSchema },
  {
    measured: combinedSchema,
    fit: fitSchema,
    sky: calibrationSchema,
    checks: checksSchema,
    about: aboutSchema,
    lab: labSchema,
    antenna: readOutSchema,
  },
);
const paramsSchema = object({ ratio: ratioParams, ratio_bins: binsParams });
type Params = Infer<typeof paramsSchema>;

function requireRange(bins: CombinedBin[], setup: Setup, fixedM: number | undefined): void {
  const nearestM = fixedM ?? extent(bins.map((bin) => bin.rangeM))[0];
  if (1 / nearestM <= extent(setup.inverseRangesPerM)[1]) return;
  const message = `the ratio needs the set-up at ${nearestM.toFixed(1)} m, which is nearer than it was simulated.`;
  throw new InputError({ key: "params.setup.ranges_m", message, remedy: "Add a shorter range to setup.ranges_m." });
}

function measuredOverSimulated(
  measured: CombinedFlights,
  setup: Setup,
  { ratio, ratio_bins }: Params,
  fixedM?: number,
): Ratio[] {
  return POLARISATIONS.flatMap((part) => {
    const topDeg = ratio[`${part}_max_zenith_deg`] - ratio_bins.zenith_deg / 2 + 1e-9;
    const bins = measured.ratioBins.filter(({ component, zenithDeg }) => component === part && zenithDeg <= topDeg);
    requireRange(bins, setup, fixedM);
    const own = ratiosOf(part, bins, measured, setup, fixedM);
    if (own.every(({ simulatedM }) => simulatedM > 0)) return own;
    const message = `the model has no ${SYMBOLS[part]} in the plane where it was measured.`;
    throw new InputError({
      message,
      remedy: "Its dipoles must lie along x: turn the model, and set antenna.bearing_deg to match.",
    });
  });
}

/** By the paper's method, and by the one that was chosen if that is another. */
function calibrations(
  { measured, simulated, fit, sky }: Infer<typeof inputsSchema>,
  params: Params,
  levelKnown: boolean,
): { paper: Calibration; other?: Calibration } {
  const [linesMhz, widthDeg] = [simulated.setup.frequenciesMhz, params.ratio_bins.zenith_deg];
  const options = { linesMhz, widthDeg, levelKnown };
  const fixedM = typeof params.ratio.range_m === "number" ? params.ratio.range_m : undefined;
  const ratios = measured ? measuredOverSimulated(measured, simulated.setup, params, fixedM) : [];
  const paper = calibrate(simulated.pattern, ratios, options);
  if (sky) return { paper, other: { ...sky, ratios } };
  if (!fit?.outcome || !measured) return { paper };
  const left = withFitted(measuredOverSimulated(measured, fit.outcome.setup, params), fit.outcome.ratios);
  return { paper, other: calibrate(fit.outcome.pattern, left, options) };
}

/** Measured over simulated, and the simulated pattern rescaled by it. Another method's pattern takes its place. */
export default defineStage({
  inputs: inputsSchema,
  params: paramsSchema,
  result: calibrationSchema,
  run({ inputs, params, warn }) {
    const { measured, simulated, antenna } = inputs;
    // A whole sky that could not be fitted has no cells, and has said why.
    const sky = inputs.sky?.cells?.phi && inputs.sky;
    if (!inputs.checks) {
      warn({
        message: "this pipeline lets the pattern and the exports be built without the field checks.",
        remedy: 'Add "checks: checks" to the inputs of the stage ratio, or read results/checks.csv after a full build.',
      });
    }
    const levelKnown = !simulated.shapeOnly && (!antenna || missingReadOut(antenna).length === 0);
    const { paper, other } = calibrations({ ...inputs, sky }, params, levelKnown);
    if (inputs.sky && !sky && !measured) return { value: inputs.sky };
    const value =
      other && measured ? { ...other, paperRatios: paper.ratios, paperFactors: paper.factors } : (other ?? paper);
    const lines = inputs.lab?.lines ?? [];
    warnOfCoarseGrids(simulated.pattern, simulated.setup, sky ? undefined : params.ratio_bins.zenith_deg, warn);
    // A wrong site explains any ratio, and the checks have named it.
    if (!inputs.checks?.findings.some(({ check }) => check === "site"))
      warnOfRatios(value.ratios, { lines, levelKnown, shapeMatters: !sky }, warn);
    if (sky && !measured && levelKnown) warnOfSkyLevel(sky, simulated.pattern, lines, warn);
    const files = {
      "results/pattern.csv": calibrationCsv(value),
      ...(measured && {
        "results/ratio.csv": ratioCsv(value.ratios),
        "results/ratio-summary.csv": ratioSummaryCsv(summariseRatios(value.ratios)),
      }),
      ...(measured &&
        other && {
          "results/paper-method-ratio.csv": ratioCsv(paper.ratios),
          "results/paper-method-pattern.csv": calibrationCsv(paper),
        }),
    };
    return {
      value,
      files,
      headlines: [
        ...patternHeadlines(value, inputs.about?.synthetic),
        ...(measured ? ratioHeadlines(value, levelKnown, warn) : []),
      ],
    };
  },
});
