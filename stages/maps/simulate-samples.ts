import { placedSchema, simulatedSamplesSchema } from "../../schemas/maps.ts";
import { solverParams } from "../../schemas/solver.ts";
import { simulatedSignal } from "../../src/analysis/maps/simulated.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { simulationInputs } from "../model/antenna.ts";
import { prepareSimulation } from "../model/simulation.ts";

/** What the model would have given at each sample's own position and attitude. */
export default defineStage({
  inputs: object({ ...simulationInputs.properties, flight: placedSchema }),
  params: object({ solver: solverParams }),
  result: simulatedSamplesSchema,
  programs: ["nec2c"],
  async run(context) {
    const { flight } = context.inputs;
    if (flight.dipoleAxis.length === 0)
      return { value: { id: flight.id, signal: new Float64Array(), shapeOnly: false } };
    const simulation = prepareSimulation(context);
    const signal = await simulation.sample(flight.frequenciesMhz, (receivers) => simulatedSignal(flight, receivers));
    return { value: { id: flight.id, signal, shapeOnly: simulation.shapeOnly ?? false } };
  },
});
