import type { Progress } from "../engine/run/scheduler.ts";
import { printable } from "./messages.ts";

export interface Display extends Progress {
  close(): void;
}

const BAR_WIDTH = 24;
const MAX_RUNNING_SHOWN = 8;

function plainLines(): Display {
  let [done, total] = [0, 0];
  return {
    planned(plan): void {
      total = plan.tasks.length;
    },
    started(): void {},
    pending({ id }, reason): void {
      if (reason) console.error(printable(`pending ${id}: ${reason}`));
    },
    finished({ task, status, ms }): void {
      done++;
      if (status === "skipped" && ms > 0) console.error(printable(`[${done}/${total}] cancelled ${task.id}`));
      if (status === "ran" || status === "failed")
        console.error(printable(`[${done}/${total}] ${status} ${task.id} (${ms} ms)`));
    },
    close(): void {},
  };
}

function liveBar(): Display {
  let [done, total] = [0, 0];
  const running = new Map<string, string>();
  let update: typeof import("log-update").default | undefined;
  let loading = false;
  let closed = false;
  const draw = (): void => {
    if (closed) return;
    const bar = "█".repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "░");
    const names = [...running]
      .slice(0, MAX_RUNNING_SHOWN)
      .map(([id, reason]) => printable(reason ? `  pending ${id}: ${reason}` : `  running ${id}`));
    update?.([`${bar} ${done}/${total} tasks`, ...names].join("\n"));
  };
  return {
    planned(plan): void {
      total = plan.tasks.length;
    },
    started(task): void {
      running.set(task.id, "");
      draw();
      if (loading) return;
      // Loaded with the first task, so that a build with nothing to do does not pay for it.
      loading = true;
      void import("log-update").then(({ createLogUpdate }) => {
        update = createLogUpdate(process.stderr, { showCursor: true });
        draw();
      });
    },
    pending({ id }, reason): void {
      running.set(id, reason);
      draw();
    },
    finished({ task }): void {
      done++;
      if (running.delete(task.id)) draw();
    },
    close(): void {
      closed = true;
      update?.clear();
    },
  };
}

/** A live bar on a terminal, and a line for each task that ran elsewhere. */
export function progressDisplay(): Display {
  return process.stderr.isTTY && process.env.TERM !== "dumb" ? liveBar() : plainLines();
}
