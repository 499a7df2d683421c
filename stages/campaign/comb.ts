import { combSchema } from "../../schemas/measurement.ts";
import { file, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { readCurve } from "../../src/formats/lab-tables.ts";

/** The comb's frequencies alone, so that a new power calibration reruns neither ingest nor simulate. */
export default defineStage({
  inputs: object({ power: file("The transmitter's power table.") }),
  params: object({}),
  result: combSchema,
  run: ({ inputs, warn }) => ({
    value: { frequenciesMhz: readCurve(inputs.power, "power_dbm", { warn }).frequenciesMhz },
  }),
});
