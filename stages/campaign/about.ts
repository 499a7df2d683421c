import { aboutSchema } from "../../schemas/measurement.ts";
import { BOOLEAN, type Infer, object, STRING } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";

export const aboutJson = (about: Infer<typeof aboutSchema>): string =>
  `${JSON.stringify({ format: 1, ...about }, null, 2)}\n`;

/** Says beside the results which campaign they come from, and whether it is synthetic. */
export default defineStage({
  inputs: object({}, { title: STRING, synthetic: BOOLEAN }),
  params: object({}),
  result: aboutSchema,
  run({ inputs: { title = "Untitled campaign", synthetic = false } }) {
    const value = { title, synthetic };
    const headlines = [{ label: "Campaign", text: synthetic ? `${title}: SYNTHETIC data, not a measurement` : title }];
    return {
      value,
      headlines,
      files: { "results/about.json": aboutJson(value) },
    };
  },
});
