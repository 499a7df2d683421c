import { skySearchSchema } from "../../schemas/sky.ts";
import { searchLine } from "../../src/analysis/sky/search.ts";
import { NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { plus } from "../../src/numerics/vector.ts";
import { fromAntennaFrame } from "../../src/physics/frames.ts";
import { footOf } from "../antennas/foot.ts";
import { usableOf } from "./flights.ts";
import { onLines, taskInputs, taskParams } from "./task.ts";

/** The first pass over a task's lines: what each says of the flights' offsets, and where something scatters. */
export default defineStage({
  inputs: object({ ...taskInputs.required, task: NUMBER }, taskInputs.optional),
  params: taskParams,
  result: skySearchSchema,
  programs: ["nec2c"],
  async run(context) {
    const { inputs, params } = context;
    const linesMhz = inputs.comb.frequenciesMhz.filter((_, line) => line % params.sky.tasks === inputs.task - 1);
    const found = await onLines(context, linesMhz, async (setting, powers) => {
      const search = await searchLine(setting, powers);
      const scatterers = search.scatterers.map((one) => ({
        ...one,
        pointM: plus(fromAntennaFrame(one.pointM, setting.bearingDeg), footOf(inputs.position)),
      }));
      return { ...search, scatterers };
    });
    return { value: { flights: usableOf(inputs.flights).map((flight) => flight.id), ...found } };
  },
});
