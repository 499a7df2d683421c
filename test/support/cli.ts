import { join } from "node:path";
import { $ } from "zx/core";
import { ROOT } from "./files.ts";

export const BIN = join(ROOT, "bin/octocal.js");

/** Node would read these certificates at every start, and octocal has no use for them. */
const { NODE_EXTRA_CA_CERTS: _, ...INHERITED } = process.env;

export function octocal(cwd, args, env = {}) {
  return $({ cwd, env: { ...INHERITED, ...env }, nothrow: true, quiet: true })`${process.execPath} ${BIN} ${args}`;
}

/** Builds, and sorts the tasks' ids by status. */
export async function build(cwd, ...args) {
  const { stdout, stderr, exitCode } = await octocal(cwd, ["build", "--json", ...args]);
  const { tasks = [], headlines } = stdout ? JSON.parse(stdout) : {};
  const having = (status) => tasks.filter((task) => task.status === status).map((task) => task.id);
  const [ran, cached, failed, skipped] = ["ran", "cached", "failed", "skipped"].map(having);
  return { exitCode, stderr, tasks, headlines, ran, cached, failed, skipped };
}

/** Options for the cache that all tests of a run share, so that no module is bundled and no task is run twice. */
export const SHARED_CACHE = ["--cache", process.env.OCTOCAL_TEST_CACHE];

/** Runs the project's own pipeline on `folder`/data, with the outputs beside it. */
export function analyse(folder, ...args) {
  const places = ["--pipeline", join(ROOT, "pipeline.yaml"), "--data", "data", "--outputs", "outputs"];
  return build(folder, ...places, ...SHARED_CACHE, ...args);
}
