// A running build holds a lease, and `gc` spares whatever has been written or used since the oldest one began.
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { unlessReadOnly } from "../files.ts";
import { isHeld, OWNER } from "./owner.ts";
import type { Store } from "./store.ts";

const TRUST_MS = 7 * 86_400_000;

export async function withLease<T>(store: Store, work: () => Promise<T>): Promise<T> {
  const path = store.path("running", randomUUID());
  unlessReadOnly(() => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, OWNER);
  });
  try {
    return await work();
  } finally {
    unlessReadOnly(() => rmSync(path, { force: true }));
  }
}

/** Infinite if no build is running. Clears the leases of those that were killed. */
export function oldestLeaseMs(store: Store): number {
  const starts = store.names("running").map((name) => {
    const path = store.path("running", name);
    if (isHeld(path, TRUST_MS)) return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    rmSync(path, { force: true });
    return Infinity;
  });
  return Math.min(...starts);
}
