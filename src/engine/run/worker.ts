// What a worker thread offers the local executor.

import { writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { Store } from "../cache/store.ts";
import { errorCode, errorMessage } from "../problem.ts";
import type { Job } from "../task.ts";
import { loadCode } from "./load-code.ts";
import { collectSooner, optimiseLater } from "./optimiser.ts";
import { runJob } from "./run-job.ts";
import { shiftClock } from "./shift-clock.ts";

/** A job to run, or only code to describe. */
export type Call = Job | Pick<Job, "code" | "cacheDir">;
export type Reply = { value: unknown } | { error: unknown };

const { clockShiftMs } = workerData;
if (clockShiftMs) shiftClock(clockShiftMs);

optimiseLater(600_000);
collectSooner();

/** At once, since a worker's own streams hold text back while it computes, and lose it when it is stopped. */
function printToStderr(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  let bytes = Buffer.from(chunk);
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(writeSync(2, bytes));
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") break;
    }
  }
  const done = rest.at(-1);
  if (typeof done === "function") queueMicrotask(() => done());
  return true;
}

// Standard output is the command's, and may be JSON.
process.stdout.write = printToStderr;
process.stderr.write = printToStderr;

// As an error, it is reported with its line.
process.exit = (code): never => {
  throw new Error(`the stage called process.exit(${code ?? ""})`);
};

async function describe({ code, cacheDir }: Call): Promise<unknown> {
  return JSON.parse(JSON.stringify((await loadCode(code, new Store(cacheDir))) ?? null));
}

parentPort?.on("message", async (call: Call) => {
  try {
    parentPort?.postMessage({ value: await ("key" in call ? runJob(call) : describe(call)) });
  } catch (error) {
    parentPort?.postMessage({ error: errorMessage(error) });
  }
});
