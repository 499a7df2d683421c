import { statSync } from "node:fs";
import { hostname } from "node:os";
import { readIfPresent } from "../files.ts";
import { errorCode } from "../problem.ts";

/** What a lock or a lease holds, so that one left by a killed process can be told from one in use. */
export const OWNER = `${process.pid} ${hostname()}\n`;

/** An owner on another machine cannot be asked, and a process id may have been reused, so both are trusted only for a while. */
export function isHeld(path: string, trustMs: number): boolean {
  const modifiedMs = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const [, pid, host] = /^(\d+) (.*)\n$/.exec(readIfPresent(path)?.toString() ?? "") ?? [];
  // An empty file is being written this instant, or its owner was killed in that instant.
  if (Date.now() - modifiedMs > (pid ? trustMs : 2000)) return false;
  if (host !== hostname()) return true;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
