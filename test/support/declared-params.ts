import { join } from "node:path";
import { PIPELINE } from "./params.ts";

/** The schema of each block of parameters that a stage of the pipeline declares. */
export async function declaredParams() {
  const stages = await Promise.all(
    Object.entries(PIPELINE.stages).map(
      ([name, { module }]) => import(join(PIPELINE.locate(["stages", name, "module"]).file, "..", module)),
    ),
  );
  return Object.assign({}, ...stages.map((stage) => stage.default.params.properties));
}
