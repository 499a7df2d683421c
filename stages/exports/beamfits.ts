import { aboutSchema } from "../../schemas/measurement.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { efieldExport, feedSchema } from "./efield.ts";
import { pathsSchema } from "./naming.ts";

const { id, ...required } = feedSchema.properties;

/** One antenna's beam. */
export default defineStage({
  inputs: object({ ...required, about: aboutSchema }, { id }),
  params: object({}),
  result: pathsSchema,
  run: ({ inputs }) => efieldExport([inputs], inputs.about),
});
