import { statSync } from "node:fs";
import { basename, join } from "node:path";
import type { InputFile, Warn } from "../common/input.ts";
import { Snapshot } from "../engine/cache/snapshot.ts";
import { openFile } from "../engine/files.ts";
import { readOrExplain } from "../engine/graph/missing-file.ts";
import { ProblemError } from "../engine/problem.ts";
import { MAX_FILE_MB, TOO_LARGE } from "../formats/source.ts";
import { holdsArrays } from "../formats/spectra/arrays/dataset.ts";
import { withNotices } from "./notices.ts";
import { fromTyped } from "./paths.ts";

/** Larger arrays are read in parts. */
const READ_WHOLE_BYTES = 1e6;

/** Hands a file, or a folder's files, to a reader outside any build, and gives its notices their paths. */
export async function withInput<T>(
  typed: string,
  read: (files: InputFile[], warn: Warn) => T | Promise<T>,
): Promise<T> {
  const path = fromTyped(typed);
  const snapshot = new Snapshot();
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const paths = isFolder ? snapshot.list(path).map((name) => join(path, name)) : [path];
  if (paths.length === 0)
    throw new ProblemError([
      { file: path, message: "the folder has no files.", remedy: "Name a file, or a folder of sweeps." },
    ]);
  const files = paths.map((one): InputFile => {
    const stats = statSync(one, { throwIfNoEntry: false });
    const lazy = stats?.isFile() && stats.size > READ_WHOLE_BYTES ? openFile(one) : undefined;
    if (lazy && holdsArrays(lazy)) return lazy;
    if ((stats?.size ?? 0) > 1e6 * MAX_FILE_MB) throw new ProblemError([{ file: one, ...TOO_LARGE }]);
    return { name: basename(one), bytes: readOrExplain(one, {}, snapshot, isFolder ? one : typed) };
  });
  return withNotices(
    (warn) => read(files, warn),
    (file) => (file ? paths[files.indexOf(file)] : path),
  );
}
