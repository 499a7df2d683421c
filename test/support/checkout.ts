import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./files.ts";

/** A copy of the study whose code a test may edit. */
export function copyCheckout(folder: string, root = ROOT) {
  for (const name of ["pipeline.yaml", "pipelines", "stages", "schemas", "src", "data"])
    if (existsSync(join(root, name))) cpSync(join(root, name), join(folder, name), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
}
