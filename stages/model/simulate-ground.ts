import { patternParams } from "../../schemas/params.ts";
import { patternSchema } from "../../schemas/pattern.ts";
import { solverParams } from "../../schemas/solver.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { samplePattern } from "../../src/solver/sample-receiver.ts";
import { patternGrid, simulationInputs } from "./antenna.ts";
import { prepareSimulation } from "./simulation.ts";

/** The far-field pattern over another ground, for the sky map's ground term. */
export default defineStage({
  inputs: simulationInputs,
  params: object({ solver: solverParams, pattern: patternParams }),
  result: patternSchema,
  programs: ["nec2c"],
  async run(context) {
    const simulation = prepareSimulation(context);
    if (simulation.holdsGround) {
      context.warn({
        message:
          "the fluence uncertainty has no ground term: the model's far field holds a ground that cannot be changed.",
        remedy: "Export the far field in free space, or remove site.ground.permittivity_range.",
      });
    }
    const grid = patternGrid(context.inputs.comb.frequenciesMhz, context.params.pattern);
    return { value: await simulation.sample(grid.frequenciesMhz, (receivers) => samplePattern(grid, receivers)) };
  },
});
