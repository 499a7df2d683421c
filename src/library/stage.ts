// "octocal/stage": what a study's own stages import.

export { mapsSchema, placedSchema } from "../../schemas/maps.ts";
export {
  aboutSchema,
  binnedSchema,
  combinedSchema,
  combSchema,
  correctedSchema,
  ingestedSchema,
  labSchema,
} from "../../schemas/measurement.ts";
export { calibrationSchema, patternSchema, simulationSchema, skyMapSchema } from "../../schemas/pattern.ts";
export { InputError, type InputFile } from "../common/input.ts";
export * from "../common/schema.ts";
export { defineStage } from "../common/stage.ts";
export { readNumbers } from "../formats/table.ts";
export { writeCsv } from "../formats/write-csv.ts";
export * from "./response.ts";
