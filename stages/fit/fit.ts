import { antennaSchema } from "../../schemas/antenna.ts";
import { checksParams } from "../../schemas/checks.ts";
import { fitParams, fitSchema, methodParams } from "../../schemas/fit.ts";
import { type BinnedFlight, binnedSchema, type CorrectedFlight, correctedSchema } from "../../schemas/measurement.ts";
import { binsParams, patternParams, ratioParams, setupParams } from "../../schemas/params.ts";
import { solverParams } from "../../schemas/solver.ts";
import type { Compared } from "../../src/analysis/checks/comparison.ts";
import { fitModel } from "../../src/analysis/fit/fit-model.ts";
import { observationsOf } from "../../src/analysis/fit/observations.ts";
import { binFlight } from "../../src/analysis/paper/bins.ts";
import { trackSigmasM } from "../../src/analysis/paper/budget.ts";
import { InputError } from "../../src/common/input.ts";
import { keysOf, list, object, part } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { describeValue, fitFiles } from "../../src/formats/fit-files.ts";
import { samplePattern, sampleSetup } from "../../src/solver/sample-receiver.ts";
import { PAPER_DEFAULTS } from "../campaign/paper-defaults.ts";
import { flightsToLeaveOut } from "../checks/outvoted.ts";
import { isDeck, loadAntenna, NO_WIRES, patternGrid, simulationInputs } from "../model/antenna.ts";
import { freeModel } from "./free-model.ts";

const MIN_SAMPLES = 30;

type Binned = Compared & Pick<BinnedFlight, "keep" | "uncertainties">;

/** For a pipeline that hands over no bins: enough of them to compare the flights, with the default uncertainties. */
function binnedByDefault(flight: CorrectedFlight, linesMhz: number[], widthDeg: number, bearingDeg: number): Binned {
  const { uncertainties } = PAPER_DEFAULTS;
  const bins = binFlight(flight, linesMhz, widthDeg, {
    component: flight.component,
    bearingDeg,
    belowDroneM: 0,
    uncertainties,
  });
  return { id: flight.id, component: flight.component, bins };
}

/** Under `method: fitted`: the model that best predicts every sample, and the ratio that it leaves. */
export default defineStage({
  inputs: object(
    {
      ...simulationInputs.properties,
      antenna: part(
        keysOf(antennaSchema, "model", "bearing_deg"),
        keysOf(antennaSchema, "reference_height_m", "amplifier", "balun_ratio", "feed_line"),
      ),
      flights: list(correctedSchema),
    },
    { binned: list(binnedSchema) },
  ),
  params: object(
    {
      method: methodParams,
      fit: fitParams,
      solver: solverParams,
      pattern: patternParams,
      setup: setupParams,
      ratio: ratioParams,
      ratio_bins: binsParams,
    },
    { checks: checksParams },
  ),
  result: fitSchema,
  run({ inputs, params, warn }) {
    // Only a pipeline without the whole-sky stages runs this one under that method.
    if (params.method === "sky") {
      const remedy = 'Run "octocal upgrade", which makes it follow the installed version.';
      throw new InputError({ key: "params.method", message: "this pipeline has no stages for method: sky.", remedy });
    }
    if (params.method !== "fitted") return { value: {} };
    if (!isDeck(inputs.antenna.model)) {
      warn({ key: "params.method", message: `method: fitted is left out, and the paper's is used: ${NO_WIRES}.` });
      return { value: {} };
    }
    const [linesMhz, widthDeg] = [inputs.comb.frequenciesMhz, params.ratio_bins.zenith_deg];
    const { symbols } = params.solver;
    const antenna = loadAntenna(inputs.antenna, linesMhz, warn, symbols);
    const { parameters, receiversAt } = freeModel(
      { antenna, file: inputs.antenna.model, symbols, soil: inputs },
      params.fit,
    );

    const bearingDeg = inputs.antenna.bearing_deg;
    const binned: Binned[] =
      inputs.binned ?? inputs.flights.map((flight) => binnedByDefault(flight, linesMhz, widthDeg, bearingDeg));
    // The stage combine names them.
    const leftOut = flightsToLeaveOut(binned, () => {}, params.checks?.max_level_db);
    const used = ({ id }: { id: string }): boolean => !leftOut.includes(id);
    const observations = observationsOf(inputs.flights.filter(used), bearingDeg).filter(
      ({ part, zenithDeg, velM }) =>
        zenithDeg < params.ratio[`${part}_max_zenith_deg`] && velM.some((value) => value > 0),
    );
    if (observations.length < MIN_SAMPLES) {
      throw new InputError({
        key: "params.method",
        message: `only ${observations.length} samples stand above the background, too few for a fit.`,
        remedy: "Use method: paper.",
      });
    }
    const fitted = fitModel(observations, {
      parameters,
      receiversFor: (values) => receiversAt(linesMhz, values),
      ids: binned.filter(used).map(({ id }) => id),
      sigmas: binned
        .filter(used)
        .map(({ uncertainties }) => trackSigmasM(uncertainties ?? PAPER_DEFAULTS.uncertainties)),
      outlierSigmas: params.fit.outlier_sigmas,
      linesMhz,
      widthDeg,
    });
    for (const fault of fitted.faults)
      warn({
        key: "params.fit",
        message: `${fault}.`,
        remedy: "Check the model and the bounds, or fix a parameter. The pattern uses this fit as it stands.",
      });

    const grid = patternGrid(linesMhz, params.pattern);
    const receivers = receiversAt(
      grid.frequenciesMhz,
      fitted.values.map(({ value }) => value),
    );
    const atLines = receivers.filter((_, i) => linesMhz.includes(grid.frequenciesMhz[i]));
    const setup = sampleSetup(linesMhz, atLines, params.setup.ranges_m, widthDeg);
    const outcome = { ...fitted, pattern: samplePattern(grid, receivers), setup };
    const text = [
      ...fitted.values.map((value) => `${value.name} ${describeValue(value)}`),
      ...fitted.faults.map((fault) => fault.toUpperCase()),
    ].join(", ");
    return { value: { outcome }, files: fitFiles(outcome), headlines: [{ label: "Fitted model", text }] };
  },
});
