import { join } from "node:path";
import { $ } from "zx/core";
import { ROOT } from "./files.ts";

/** The header, with `misses` against each table, and `mirrored` against its mirror image. Debian's Python has the modules. */
export async function compareBeamfits(folder, ...args) {
  return (await $({ cwd: folder })`/usr/bin/python3 ${join(ROOT, "test/support/beamfits.py")} ${args}`).json();
}
