import { join } from "node:path";
import { Snapshot } from "../../src/engine/cache/snapshot.ts";
import { loadPipeline } from "../../src/engine/graph/pipeline.ts";
import { ROOT } from "./files.ts";

export const PIPELINE = loadPipeline(join(ROOT, "pipeline.yaml"), [], new Snapshot());

/** The defaults that users get. */
export const PARAMS = PIPELINE.params;
