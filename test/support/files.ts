import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";
import { isInputError } from "../../src/common/input.ts";
import { hashBytes } from "../../src/engine/json.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SHARED = join(ROOT, "../shared");

export const textFile = (text: string, name = "table.csv") => ({ name, bytes: Buffer.from(text) });
export const diskFile = (path: string) => ({ name: path.split("/").at(-1), bytes: readFileSync(path) });

/** A new folder. `cleanUp` is vitest's `afterAll` or `onTestFinished`. */
export function scratch(cleanUp: (action: () => void) => void) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "octocal-")));
  cleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Rewrites a file, and returns a function that undoes it. An edit that changes nothing is a mistake in the test. */
export function edit(path: string, change: (text: string) => string) {
  const before = readFileSync(path, "utf8");
  const after = change(before);
  if (after === before) throw new Error(`the edit left ${path} as it was`);
  writeFileSync(path, after);
  return () => writeFileSync(path, before);
}

export function filesIn(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

export function hashesIn(folder: string) {
  return Object.fromEntries(filesIn(folder).map((path) => [path, hashBytes(readFileSync(join(folder, path)))]));
}

export const readCsv = (path: string) => parse(readFileSync(path), { columns: true, cast: true });

/** The notice of the input error that `action` throws. */
export function noticeOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (isInputError(error)) return error.notice;
    throw error;
  }
  throw new Error("no input error was thrown");
}

/** The notice of the input error with which `promise` is rejected. */
export async function rejectionOf(promise: Promise<unknown>) {
  const error = await promise.then(
    () => new Error("no input error was thrown"),
    (thrown) => thrown,
  );
  if (isInputError(error)) return error.notice;
  throw error;
}
