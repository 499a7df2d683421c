import type { Code } from "../task.ts";
import { Thread } from "./thread.ts";

const WARM_THREADS = 2;

interface Need {
  code: Code;
  /** Whether it runs the code, and so loads its packages, or only reads its schemas. */
  runs: boolean;
  urgency: number;
}

interface Waiting extends Need {
  give(thread: Thread): void;
}

/**
 * Lends threads. Loading and optimising a library takes longer than most tasks, so a free thread takes the waiting
 * task whose code only it has run, and leaves to the others what only they have. Among tasks that suit it equally, the
 * most urgent goes first. None idles while a task waits.
 */
export class Pool {
  private readonly size: number;
  private readonly clockShiftMs: number;
  private readonly threads = new Set<Thread>();
  /** For the key of some code, or a package, the threads that have run it. */
  private readonly holders = new Map<string, Set<Thread>>();
  private readonly idle = new Set<Thread>();
  /** By the key of their code. */
  private readonly waiting = new Map<string, Waiting[]>();
  private due: NodeJS.Immediate | undefined;
  closed = false;

  constructor(size: number, clockShiftMs: number) {
    this.size = size;
    this.clockShiftMs = clockShiftMs;
  }

  private score(thread: Thread, { code, urgency }: Need): number {
    const worth = (name: string): number => {
      const holders = this.holders.get(name);
      if (!holders?.size) return 0;
      return holders.has(thread) ? Number(holders.size === 1) : -1;
    };
    return [code.key, ...Object.keys(code.packages)].reduce((sum, name) => sum + worth(name), urgency);
  }

  private bestMatch(): { thread: Thread; queue: Waiting[] } | undefined {
    let best: { thread: Thread; queue: Waiting[]; score: number } | undefined;
    for (const queue of this.waiting.values()) {
      for (const thread of this.idle) {
        const score = this.score(thread, queue[0]);
        if (!best || score > best.score) best = { thread, queue, score };
      }
    }
    return best;
  }

  private dispatch(): void {
    this.due = undefined;
    for (const thread of this.idle)
      if (!thread.alive) for (const set of [this.idle, this.threads, ...this.holders.values()]) set.delete(thread);
    while (this.waiting.size > 0 && !this.closed) {
      if (this.idle.size === 0 && this.threads.size < this.size) this.grow();
      const { thread, queue } = this.bestMatch() ?? {};
      const next = queue?.shift();
      if (!thread || !next) return;
      const { key, packages } = next.code;
      if (queue?.length === 0) this.waiting.delete(key);
      if (next.runs)
        for (const name of [key, ...Object.keys(packages)])
          this.holders.set(name, (this.holders.get(name) ?? new Set<Thread>()).add(thread));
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
    this.threads.add(thread);
    this.idle.add(thread);
  }

  warmUp(): void {
    while (!this.closed && this.threads.size < Math.min(this.size, WARM_THREADS)) this.grow();
  }

  async lend<T>(need: Need, use: (thread: Thread) => Promise<T>): Promise<T> {
    const thread = await new Promise<Thread>((give) => {
      const queue = this.waiting.get(need.code.key) ?? [];
      queue.push({ ...need, give });
      this.waiting.set(need.code.key, queue);
      this.dispatchSoon();
    });
    return use(thread).finally(() => {
      this.idle.add(thread);
      this.dispatchSoon();
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads].map((thread) => thread.stop()));
  }
}
