import { type FitOutcome, fitSchema } from "../schemas/fit.ts";
import { type CombinedBin, combinedSchema } from "../schemas/measurement.ts";
import { binsParams, ratioParams } from "../schemas/params.ts";
import {
  type Calibration,
  calibrationSchema,
  type Pattern,
  type Polarisation,
  type Ratio,
  type Setup,
  simulationSchema,
} from "../schemas/pattern.ts";
import { calibratePattern, factorsOn } from "../src/analysis/paper/calibrate.ts";
import { ratioSpread, ratiosOf, summariseRatios } from "../src/analysis/paper/ratio.ts";
import { InputError, type Warn } from "../src/common/input.ts";
import { type Infer, object } from "../src/common/schema.ts";
import { defineStage, type Headline } from "../src/common/stage.ts";
import { formatSpread, SYMBOLS } from "../src/formats/headline.ts";
import { calibrationCsv } from "../src/formats/pattern-csv.ts";
import { ratioCsv, ratioSummaryCsv } from "../src/formats/ratio-csv.ts";
import { extent } from "../src/numerics/statistics.ts";

const NEEDS = {
  phi: "a phi flight",
  theta: "a theta-horizontal and a theta-vertical flight that cover the same angles",
};

/** A model is seldom off by more than this factor, so a wrong unit or file is the likelier cause. */
const PLAUSIBLE_FACTOR = 2;

function requireRange(bins: CombinedBin[], setup: Setup, fixedM: number | undefined): void {
  const nearestM = fixedM ?? extent(bins.map((bin) => bin.rangeM))[0];
  if (1 / nearestM <= extent(setup.inverseRangesPerM)[1]) return;
  const message = `the ratio needs the set-up at ${nearestM.toFixed(1)} m, which is nearer than it was simulated.`;
  throw new InputError({ key: "params.setup.ranges_m", message, remedy: "Add a shorter range to setup.ranges_m." });
}

function headlineFor(part: Polarisation, ratios: Ratio[], warn: Warn): Headline {
  const label = `Measured/simulated ${SYMBOLS[part]}`;
  const usable = ratios.filter(({ limit }) => !limit);
  if (usable.length === 0) {
    const message = `${SYMBOLS[part]} is not calibrated: pattern.csv holds it as simulated.`;
    warn({ message, remedy: `It needs ${NEEDS[part]}, with the signal above the background.` });
    return { label, text: "not measured" };
  }
  const summary = ratioSpread(usable);
  if (Math.abs(Math.log(summary.median)) > Math.log(PLAUSIBLE_FACTOR)) {
    const message = `the measured ${SYMBOLS[part]} is ${summary.median.toPrecision(3)} times the simulated one.`;
    warn({ message, remedy: "Check the transmitter's power and gain, the cable, the amplifier and the model." });
  }
  return { label, text: `${formatSpread(summary, 1, 3)} (median, central 68 %)` };
}

const PARTS = ["phi", "theta"] as const;

function measuredOverSimulated(
  all: CombinedBin[],
  setup: Setup,
  ratio: Infer<typeof ratioParams>,
  widthDeg: number,
): Ratio[] {
  const fixedM = typeof ratio.range_m === "number" ? ratio.range_m : undefined;
  return PARTS.flatMap((part) => {
    const topDeg = ratio[`${part}_max_zenith_deg`] - widthDeg / 2 + 1e-9;
    const bins = all.filter(({ component, zenithDeg }) => component === part && zenithDeg <= topDeg);
    requireRange(bins, setup, fixedM);
    const own = ratiosOf(part, bins, all, setup, fixedM);
    if (own.every(({ simulatedM }) => simulatedM > 0)) return own;
    const message = `the model has no ${SYMBOLS[part]} in the plane where it was measured.`;
    throw new InputError({
      message,
      remedy: "Its dipoles must lie along x: turn the model, and set antenna.bearing_deg to match.",
    });
  });
}

/** The fit's own ratios, sample by sample, in place of those of the bins' means. A limit keeps its bin's. */
function withFitted(ratios: Ratio[], fitted: FitOutcome["ratios"]): Ratio[] {
  const keyOf = ({ component, frequencyMhz, zenithDeg }: FitOutcome["ratios"][number]): string =>
    [component, frequencyMhz, zenithDeg].join();
  const byBin = new Map(fitted.map((row) => [keyOf(row), row.ratio]));
  return ratios.map((row) => ({ ...row, ratio: (!row.limit && byBin.get(keyOf(row))) || row.ratio }));
}

/** Measured over simulated, and the simulated pattern rescaled by it. With a fit, the simulation is the fitted model's. */
export default defineStage({
  inputs: object({ simulated: simulationSchema }, { measured: combinedSchema, fit: fitSchema, sky: calibrationSchema }),
  params: object({ ratio: ratioParams, ratio_bins: binsParams }),
  result: calibrationSchema,
  run({ inputs: { measured, simulated, fit, sky }, params, warn }) {
    if (sky || !measured) {
      const value = sky ?? { ratios: [], factors: {}, pattern: simulated.pattern };
      return { value, files: { "results/pattern.csv": calibrationCsv(value) } };
    }
    const widthDeg = params.ratio_bins.zenith_deg;
    const calibrate = (pattern: Pattern, ratios: Ratio[]): Calibration => {
      const [phi, theta] = PARTS.map((part) =>
        factorsOn(
          pattern,
          ratios.filter(({ component }) => component === part),
          simulated.setup.frequenciesMhz,
          widthDeg,
        ),
      );
      return { ratios, factors: { phi, theta }, pattern: calibratePattern(pattern, { phi, theta }) };
    };
    const paper = calibrate(
      simulated.pattern,
      measuredOverSimulated(measured.ratioBins, simulated.setup, params.ratio, widthDeg),
    );
    const outcome = fit?.outcome;
    const fitted =
      outcome &&
      calibrate(
        outcome.pattern,
        withFitted(
          measuredOverSimulated(measured.ratioBins, outcome.setup, { ...params.ratio, range_m: "flown" }, widthDeg),
          outcome.ratios,
        ),
      );
    const { ratios } = fitted ?? paper;
    const files = {
      "results/ratio.csv": ratioCsv(ratios),
      "results/ratio-summary.csv": ratioSummaryCsv(summariseRatios(ratios)),
      "results/pattern.csv": calibrationCsv(fitted ?? paper),
      ...(fitted && {
        "results/paper-method-ratio.csv": ratioCsv(paper.ratios),
        "results/paper-method-pattern.csv": calibrationCsv(paper),
      }),
    };
    const headlines = PARTS.map((part) =>
      headlineFor(
        part,
        ratios.filter(({ component }) => component === part),
        warn,
      ),
    );
    return {
      value: fitted ? { ...fitted, paperRatios: paper.ratios, paperFactors: paper.factors } : paper,
      files,
      headlines,
    };
  },
});
