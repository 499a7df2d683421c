import { patternParams } from "../../schemas/params.ts";
import { skyLinesSchema, skyOffsetsSchema, skySearchSchema } from "../../schemas/sky.ts";
import { finishLine } from "../../src/analysis/sky/finish.ts";
import { offsetsAmong, withoutCommonLevel } from "../../src/analysis/sky/offsets.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { minus, type Vector } from "../../src/numerics/vector.ts";
import { toAntennaFrame } from "../../src/physics/frames.ts";
import { directionsOf } from "../../src/physics/pattern.ts";
import { footOf } from "../antennas/foot.ts";
import { patternGrid } from "../model/antenna.ts";
import { usableOf } from "./flights.ts";
import { onLines, taskInputs, taskParams } from "./task.ts";

/** The second pass over a task's lines: the pattern of each, with the offsets and scatterers that all have found. */
export default defineStage({
  inputs: object({ ...taskInputs.required, search: skySearchSchema, offsets: skyOffsetsSchema }, taskInputs.optional),
  params: object({ ...taskParams.properties, pattern: patternParams }),
  result: skyLinesSchema,
  programs: ["nec2c"],
  async run(context) {
    const { search, offsets: all, flights, comb, position } = context.inputs;
    const linesMhz = search.lines.map((line) => line.frequencyMhz);
    const { lines, failures } = await onLines(context, linesMhz, async (setting, powers) => {
      const { absolute } = usableOf(flights)[0];
      const offsets = offsetsAmong(
        {
          values: all.values,
          covariance: { rows: all.values.length, columns: all.values.length, values: all.covariance },
        },
        search.flights.map((id) => all.flights.indexOf(id)),
      );
      const known = {
        offsets: absolute ? offsets : withoutCommonLevel(offsets),
        scatterers: all.scatterers.map((one) => ({
          ...one,
          pointM: toAntennaFrame(minus(one.pointM as Vector, footOf(position)), setting.bearingDeg),
        })),
        trace: search.lines[linesMhz.indexOf(setting.frequencyMhz)],
      };
      const directions = directionsOf(patternGrid(comb.frequenciesMhz, context.params.pattern));
      return { absolute, ...(await finishLine(setting, powers, known, directions)) };
    });
    return { value: { lines, failures: [...search.failures, ...failures] } };
  },
});
