// What the two passes over the lines have in common.
import { positionSchema } from "../../schemas/antenna.ts";
import { placedSchema } from "../../schemas/maps.ts";
import { uncertaintiesParams } from "../../schemas/params.ts";
import { type SkyFailure, skyParams } from "../../schemas/sky.ts";
import { solverParams } from "../../schemas/solver.ts";
import { offsetSigmasOf, variancesExpected } from "../../src/analysis/sky/expected.ts";
import { LineFails, type Powers, type Setting } from "../../src/analysis/sky/line.ts";
import { modelOf } from "../../src/analysis/sky/model.ts";
import { type Infer, list, NUMBER, object } from "../../src/common/schema.ts";
import type { StageContext } from "../../src/common/stage.ts";
import { mean } from "../../src/numerics/statistics.ts";
import { NotPositiveDefinite } from "../../src/solver/dense.ts";
import { X_EAST_DEG } from "../maps/orientation.ts";
import { simulationInputs } from "../model/antenna.ts";
import { prepareSimulation } from "../model/simulation.ts";
import { powersAt, samplesOf, usableOf } from "./flights.ts";

export const taskInputs = {
  required: { ...simulationInputs.properties, flights: list(placedSchema) },
  optional: { bearing_deg: NUMBER, position: positionSchema },
};
export const taskParams = object({ sky: skyParams, solver: solverParams, uncertainties: uncertaintiesParams });

const inputsSchema = object(taskInputs.required, taskInputs.optional);
type Context = StageContext<Infer<typeof inputsSchema>, Infer<typeof taskParams>>;

export function settingAt(context: Context, line: number): Setting {
  const { inputs, params } = context;
  const [flights, frequencyMhz] = [usableOf(inputs.flights), inputs.comb.frequenciesMhz[line]];
  const bearingDeg = inputs.bearing_deg ?? X_EAST_DEG;
  // The stage `simulate` warns of the model.
  const { ground, extentM, sample } = prepareSimulation({ ...context, warn: () => {} });
  return {
    samples: samplesOf(flights, line, bearingDeg),
    flights: flights.length,
    bearingDeg,
    frequencyMhz,
    ground: ground.kind === "screen" ? { ...ground, kind: "sommerfeld" } : ground,
    referenceHeightM: inputs.antenna.reference_height_m ?? 0,
    model: modelOf(extentM, (use) => sample([frequencyMhz], ([receiver]) => use(receiver))),
    offsetSigmas: offsetSigmasOf(params.uncertainties, params.sky.clock_s),
    variances: variancesExpected(params.uncertainties, mean(flights.map((flight) => flight.noiseRel[line]))),
    maxModes: params.sky.max_modes,
  };
}

/** Does `work` on each of these lines. One that cannot be fitted does not stop the others, nor the build. */
export async function onLines<Result>(
  context: Context,
  linesMhz: number[],
  work: (setting: Setting, powers: Powers) => Promise<Result>,
): Promise<{ lines: (Result & { frequencyMhz: number })[]; failures: SkyFailure[] }> {
  const [lines, failures]: [(Result & { frequencyMhz: number })[], SkyFailure[]] = [[], []];
  for (const frequencyMhz of linesMhz) {
    const line = context.inputs.comb.frequenciesMhz.indexOf(frequencyMhz);
    try {
      lines.push({
        frequencyMhz,
        ...(await work(settingAt(context, line), powersAt(usableOf(context.inputs.flights), line))),
      });
    } catch (error) {
      if (error instanceof LineFails) failures.push({ frequencyMhz, ...error.failure });
      else if (error instanceof NotPositiveDefinite) failures.push({ frequencyMhz, kind: "singular", size: 0 });
      else throw error;
    }
  }
  return { lines, failures };
}
