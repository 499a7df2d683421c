import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile, isCompiled } from "../../bin/compile.js";

/** Compiles the command once, and gives the run's tests one cache, empty at first. */
export default async function setup() {
  if (!isCompiled()) await compile();
  const cache = mkdtempSync(join(tmpdir(), "octocal-tests-"));
  process.env.OCTOCAL_TEST_CACHE = cache;
  return () => rmSync(cache, { recursive: true, force: true });
}
