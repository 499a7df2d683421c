import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { errorCode } from "../problem.ts";
import { isHeld, OWNER } from "./owner.ts";

/** Far longer than publishing takes. */
const TRUST_MS = 60_000;
const RETRY_MS = 25;

export async function withLock<T>(path: string, work: () => T): Promise<T> {
  mkdirSync(dirname(path), { recursive: true });
  for (;;) {
    try {
      writeFileSync(path, OWNER, { flag: "wx" });
      break;
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
      if (isHeld(path, TRUST_MS)) await setTimeout(RETRY_MS);
      else rmSync(path, { force: true });
    }
  }
  try {
    return work();
  } finally {
    rmSync(path, { force: true });
  }
}
