import { join } from "node:path";
import { PIPELINE } from "./params.ts";

export async function signatureOf(stage) {
  const { file } = PIPELINE.locate(["stages", stage, "module"]);
  return (await import(join(file, "..", PIPELINE.stages[stage].module))).default;
}

/** The schema of each block of parameters that a stage of the pipeline declares. */
export async function declaredParams() {
  const stages = await Promise.all(Object.keys(PIPELINE.stages).map(signatureOf));
  return Object.assign({}, ...stages.map((stage) => stage.params.properties));
}
