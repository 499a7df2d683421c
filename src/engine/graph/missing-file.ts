import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { nearest } from "../../common/suggest.ts";
import type { Snapshot } from "../cache/snapshot.ts";
import { errorCode, errorMessage, type Problem, ProblemError } from "../problem.ts";
import type { Position } from "./yaml-file.ts";

/** Looks for a near miss at the first step of the path that does not exist. */
function remedyFor(path: string): string {
  let missing = path;
  while (!existsSync(dirname(missing))) missing = dirname(missing);
  const folder = dirname(missing);
  const likely = statSync(folder).isDirectory() ? nearest(basename(missing), readdirSync(folder)) : undefined;
  return likely
    ? `Did you mean "${likely}" for "${basename(missing)}"?`
    : `There is no "${basename(missing)}" in ${folder}.`;
}

/** Why `path`, which the user wrote as `written` at `position`, could not be read. */
export function unreadable(path: string, written: string, position: Position, error: unknown): Problem {
  if (error instanceof ProblemError) return error.problems[0];
  const code = errorCode(error);
  if (code === "ENOENT" || code === "ENOTDIR") {
    return { ...position, message: `"${written}" does not exist.`, remedy: remedyFor(path) };
  }
  if (code === "EISDIR") return { ...position, message: `"${written}" is a folder.`, remedy: "Name a file." };
  return {
    ...position,
    message: `"${written}" cannot be read: ${errorMessage(error)}.`,
    remedy: "Check its permissions.",
  };
}

export function readOrExplain(path: string, position: Position, snapshot: Snapshot, written = path): Buffer {
  try {
    return snapshot.read(path);
  } catch (error) {
    throw new ProblemError([unreadable(path, written, position, error)]);
  }
}
