import { antennaSchema } from "../../schemas/antenna.ts";
import { type FitParams, fitParams, fitSchema, methodParams } from "../../schemas/fit.ts";
import { correctedSchema } from "../../schemas/measurement.ts";
import { binsParams, patternParams, ratioParams, setupParams } from "../../schemas/params.ts";
import { solverParams } from "../../schemas/solver.ts";
import { fitModel, type Parameter } from "../../src/analysis/fit/fit-model.ts";
import { observationsOf } from "../../src/analysis/fit/observations.ts";
import { remainingRatios, residualProfiles } from "../../src/analysis/fit/remainder.ts";
import { compare, levelled } from "../../src/analysis/fit/residuals.ts";
import { InputError } from "../../src/common/input.ts";
import { keysOf, list, object, part } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { suggest } from "../../src/common/suggest.ts";
import { describeValue, fitFiles } from "../../src/formats/fit-files.ts";
import { extent } from "../../src/numerics/statistics.ts";
import { resized } from "../../src/physics/resize.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { type Receiver, receiverAt } from "../../src/solver/receiver.ts";
import { samplePattern, sampleSetup } from "../../src/solver/sample-receiver.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { type DeckAntenna, deckOf, groundOf, loadAntenna, patternGrid, simulationInputs } from "../model/antenna.ts";

const MIN_SAMPLES = 30;

function parametersOf(
  { free, symbols }: FitParams,
  starts: Record<string, number>,
  { model, referenceHeightM }: DeckAntenna,
): Parameter[] {
  const [lowestM] = extent(model.wires.flatMap(({ startM, endM }) => [startM[2], endM[2]]));
  const parameter = (block: string, name: string, [lower, upper]: number[], start: number | undefined): Parameter => {
    const key = `params.fit.${block}.${name}`;
    if (start === undefined)
      throw new InputError({
        key,
        message: `the deck has no symbol ${name}.`,
        remedy: suggest(name, Object.keys(model.symbols)),
      });
    if (!(lower <= start && start <= upper && lower < upper)) {
      throw new InputError({
        key,
        message: `${name} starts at ${start}, which is not within ${lower} to ${upper}.`,
        remedy: "Give the lower bound and then the upper, either side of it.",
      });
    }
    if (block === "free" && name !== "permittivity" && lowestM <= 0) {
      throw new InputError({
        key,
        message: `the model touches the ground, so its ${name} cannot be fitted.`,
        remedy: "Remove that key, and fit symbols of the deck instead.",
      });
    }
    // Together, scale and lift must leave the lowest wire in the air.
    const room = { lift_m: -0.45 * lowestM, scale: 1 + (0.45 * lowestM) / Math.max(referenceHeightM - lowestM, 1e-9) };
    return {
      name,
      start,
      lower: name === "lift_m" ? Math.max(lower, room.lift_m) : lower,
      upper: name === "scale" ? Math.min(upper, room.scale) : upper,
    };
  };
  const symbolStart = (name: string): number | undefined =>
    Object.entries(model.symbols).find(([own]) => own.toLowerCase() === name.toLowerCase())?.[1];
  return [
    ...Object.entries(free).map(([name, bounds]) => parameter("free", name, bounds, starts[name])),
    ...Object.entries(symbols).map(([name, bounds]) => parameter("symbols", name, bounds, symbolStart(name))),
  ];
}

/** Under `method: fitted`: the model that best predicts every sample, and the ratio that it leaves. */
export default defineStage({
  inputs: object({
    ...simulationInputs.properties,
    antenna: part(
      keysOf(antennaSchema, "model", "bearing_deg"),
      keysOf(antennaSchema, "reference_height_m", "amplifier", "balun_ratio", "feed_line"),
    ),
    flights: list(correctedSchema),
  }),
  params: object({
    method: methodParams,
    fit: fitParams,
    solver: solverParams,
    pattern: patternParams,
    setup: setupParams,
    ratio: ratioParams,
    ratio_bins: binsParams,
  }),
  result: fitSchema,
  run({ inputs, params, warn }) {
    if (params.method === "paper") return { value: {} };
    const linesMhz = inputs.comb.frequenciesMhz;
    const drawn = loadAntenna(inputs.antenna, linesMhz, warn, params.solver.symbols);
    const starts = { scale: 1, lift_m: 0, permittivity: inputs.permittivity };
    const parameters = parametersOf(params.fit, starts, drawn);
    const freeCount = Object.keys(params.fit.free).length;
    const receiversAt = (frequenciesMhz: number[], values: number[]): Receiver[] => {
      const entries = parameters.map(({ name }, i) => [name, values[i]] as const);
      const { scale, lift_m, permittivity } = { ...starts, ...Object.fromEntries(entries.slice(0, freeCount)) };
      const deck =
        entries.length > freeCount
          ? readDeck(deckOf(inputs.antenna.model), {
              ...params.solver.symbols,
              ...Object.fromEntries(entries.slice(freeCount)),
            })
          : drawn.model;
      const model = resized(deck, drawn.referenceHeightM, scale, lift_m);
      const antenna = { ...drawn, model, structure: buildStructure(model) };
      return frequenciesMhz.map((frequencyMhz) =>
        receiverAt(antenna, frequencyMhz, groundOf({ ...inputs, permittivity })),
      );
    };

    const observations = observationsOf(inputs.flights, inputs.antenna.bearing_deg).filter(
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
    const { prediction, width, ...fitted } = fitModel(
      observations,
      parameters,
      (values) => receiversAt(linesMhz, values),
      params.fit.outlier_sigmas,
    );
    for (const fault of fitted.faults)
      warn({
        key: "params.fit",
        message: `${fault}.`,
        remedy: "Check the model and the bounds, or fix a parameter. The pattern uses this fit as it stands.",
      });

    const { residuals, byFlight } = compare(observations, prediction, width);
    const grid = patternGrid(linesMhz, params.pattern);
    const receivers = receiversAt(
      grid.frequenciesMhz,
      fitted.values.map(({ value }) => value),
    );
    const widthDeg = params.ratio_bins.zenith_deg;
    const outcome = {
      ...fitted,
      readings: residuals.filter((residual) => residual !== 0).length,
      outliers: residuals.filter((residual) => Math.abs(residual) > 2 * width).length,
      ...residualProfiles(observations, residuals, widthDeg),
      pattern: samplePattern(grid, receivers),
      setup: sampleSetup(
        linesMhz,
        receivers.filter((_, i) => linesMhz.includes(grid.frequenciesMhz[i])),
        params.setup.ranges_m,
        widthDeg,
      ),
      ratios: remainingRatios(levelled(observations, byFlight), prediction, linesMhz, widthDeg, fitted.scatterRel),
    };
    const text = [
      ...fitted.values.map((value) => `${value.name} ${describeValue(value)}`),
      ...fitted.faults.map((fault) => fault.toUpperCase()),
    ].join(", ");
    return { value: { outcome }, files: fitFiles(outcome), headlines: [{ label: "Fitted model", text }] };
  },
});
