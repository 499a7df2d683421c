import { binsParams, patternParams, setupParams } from "../schemas/params.ts";
import { simulationSchema } from "../schemas/pattern.ts";
import { solverParams } from "../schemas/solver.ts";
import { object } from "../src/common/schema.ts";
import { defineStage } from "../src/common/stage.ts";
import { patternCsv } from "../src/formats/pattern-csv.ts";
import type { AnyGround } from "../src/solver/model.ts";
import { nec2cVersion } from "../src/solver/nec2c/run.ts";
import { samplePattern, sampleSetup } from "../src/solver/sample-receiver.ts";
import { patternGrid, simulationInputs } from "./model/antenna.ts";
import { prepareSimulation } from "./model/simulation.ts";

const GROUNDS: Record<AnyGround["kind"], string> = {
  none: "free space",
  perfect: "perfect ground",
  reflection: "reflection-coefficient ground",
  sommerfeld: "Sommerfeld ground",
  screen: "reflection-coefficient ground with a radial screen",
};

/** The model's far-field pattern, and what an ideal flight would measure of it. It reads no flight. */
export default defineStage({
  inputs: simulationInputs,
  params: object({ solver: solverParams, pattern: patternParams, setup: setupParams, ratio_bins: binsParams }),
  result: simulationSchema,
  programs: ["nec2c"],
  async run(context) {
    const { inputs, params } = context;
    const linesMhz = inputs.comb.frequenciesMhz;
    const simulation = prepareSimulation(context);
    const grid = patternGrid(linesMhz, params.pattern);
    const { pattern, setup } = await simulation.sample(grid.frequenciesMhz, (receivers) => {
      const atLines = receivers.filter((_, i) => linesMhz.includes(grid.frequenciesMhz[i]));
      return {
        pattern: samplePattern(grid, receivers),
        setup: sampleSetup(linesMhz, atLines, params.setup.ranges_m, params.ratio_bins.zenith_deg),
      };
    });
    const backend = simulation.backend === "nec2c" ? await nec2cVersion() : simulation.backend;
    const report = simulation.report?.();
    return {
      value: { pattern, setup, backend, ...(simulation.shapeOnly && { shapeOnly: true }) },
      files: { "results/simulated-pattern.csv": patternCsv(pattern, simulation.shapeOnly), ...report?.files },
      headlines: report?.headlines ?? [{ label: "Solver", text: `${backend}, ${GROUNDS[simulation.ground.kind]}` }],
    };
  },
});
