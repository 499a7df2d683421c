// What a worker thread offers the local executor.
import { workerData } from "node:worker_threads";
import { Store } from "../cache/store.ts";
import type { Code } from "../task.ts";
import { loadCode } from "./load-code.ts";
import { shiftClock } from "./shift-clock.ts";

export { runJob } from "./run-job.ts";

// Tinypool puts its own data first.
const [, { clockShiftMs }] = workerData;
if (clockShiftMs) shiftClock(clockShiftMs);

// Standard output is the command's, and may be JSON.
console.log = console.error;
console.info = console.error;

// The pool does not notice a thread that leaves quietly.
process.exit = (code): never => {
  throw new Error(`the stage called process.exit(${code ?? ""})`);
};

export async function describe({ code, cacheDir }: { code: Code; cacheDir: string }): Promise<unknown> {
  return JSON.parse(JSON.stringify((await loadCode(code, new Store(cacheDir))) ?? null));
}
