import type { Code } from "../task.ts";
import { Thread } from "./thread.ts";

const WARM_THREADS = 2;

interface Waiting {
  code: Code;
  /** Whether it runs the code, and so loads its packages, or only reads its schemas. */
  runs: boolean;
  give(thread: Thread): void;
}

/**
 * Lends threads. Loading and optimising a library takes longer than most tasks, so a free thread takes the waiting
 * task that suits what it has run before, and leaves to the others what suits them. None idles while a task waits.
 */
export class Pool {
  private readonly size: number;
  private readonly clockShiftMs: number;
  /** Each with the keys of the code and the packages that it has run. */
  private readonly threads = new Map<Thread, Set<string>>();
  private readonly idle = new Set<Thread>();
  /** By the key of their code. */
  private readonly waiting = new Map<string, Waiting[]>();
  private due: NodeJS.Immediate | undefined;
  closed = false;

  constructor(size: number, clockShiftMs: number) {
    this.size = size;
    this.clockShiftMs = clockShiftMs;
  }

  private affinity(thread: Thread, { code }: Waiting): number {
    const all = [...this.threads.values()];
    const worth = (name: string): number =>
      this.threads.get(thread)?.has(name) ? 1 : -Number(all.some((known) => known.has(name)));
    return [code.key, ...Object.keys(code.packages)].reduce((sum, name) => sum + worth(name), 0);
  }

  private bestMatch(): { thread: Thread; queue: Waiting[] } | undefined {
    let best: { thread: Thread; queue: Waiting[]; affinity: number } | undefined;
    for (const queue of this.waiting.values()) {
      for (const thread of this.idle) {
        const affinity = this.affinity(thread, queue[0]);
        if (!best || affinity > best.affinity) best = { thread, queue, affinity };
      }
    }
    return best;
  }

  private dispatch(): void {
    this.due = undefined;
    for (const thread of this.idle) if (!thread.alive && this.idle.delete(thread)) this.threads.delete(thread);
    while (this.waiting.size > 0 && !this.closed) {
      if (this.idle.size === 0 && this.threads.size < this.size) this.grow();
      const { thread, queue } = this.bestMatch() ?? {};
      const next = queue?.shift();
      if (!thread || !next) return;
      const { key, packages } = next.code;
      if (queue?.length === 0) this.waiting.delete(key);
      if (next.runs) for (const name of [key, ...Object.keys(packages)]) this.threads.get(thread)?.add(name);
      this.idle.delete(thread);
      next.give(thread);
    }
  }

  /** After a turn of the event loop, in which the tasks that a result sets free arrive. */
  private dispatchSoon(): void {
    this.due ??= setImmediate(() => this.dispatch());
  }

  private grow(): void {
    const thread = new Thread(this.clockShiftMs);
    this.threads.set(thread, new Set());
    this.idle.add(thread);
  }

  warmUp(): void {
    while (!this.closed && this.threads.size < Math.min(this.size, WARM_THREADS)) this.grow();
  }

  async lend<T>(code: Code, runs: boolean, use: (thread: Thread) => Promise<T>): Promise<T> {
    const thread = await new Promise<Thread>((give) => {
      const queue = this.waiting.get(code.key) ?? [];
      queue.push({ code, runs, give });
      this.waiting.set(code.key, queue);
      this.dispatchSoon();
    });
    return use(thread).finally(() => {
      this.idle.add(thread);
      this.dispatchSoon();
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads.keys()].map((thread) => thread.stop()));
  }
}
