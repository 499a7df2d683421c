import { Worker } from "node:worker_threads";
import type { Call, Reply } from "./worker.ts";

/** A worker thread that takes one call at a time. Stopping it is the only way to end a call that hangs. */
export class Thread {
  alive = true;
  private readonly worker: Worker;
  private answer: ((reply: Reply) => void) | undefined;

  constructor(clockShiftMs: number) {
    this.worker = new Worker(new URL("worker.js", import.meta.url), { workerData: { clockShiftMs } })
      .on("message", (reply: Reply) => this.answer?.(reply))
      .on("error", (error) => this.stop(error))
      .on("exit", (code) => this.stop(new Error(`it ended with code ${code}`)));
  }

  async call(call: Call, signal?: AbortSignal): Promise<unknown> {
    const abort = (): unknown => this.stop(signal?.reason);
    signal?.addEventListener("abort", abort);
    const reply = await new Promise<Reply>((answer) => {
      this.answer = answer;
      this.worker.postMessage(call);
    });
    signal?.removeEventListener("abort", abort);
    if ("error" in reply) throw reply.error;
    return reply.value;
  }

  stop(error?: unknown): Promise<unknown> {
    this.alive = false;
    this.answer?.({ error });
    return this.worker.terminate();
  }
}
