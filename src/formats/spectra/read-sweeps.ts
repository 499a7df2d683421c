import { type InputFile, type Notice, sizeOf } from "../../common/input.ts";
import { refuseNearMiss } from "../near-miss.ts";
import { fail, type ReadOptions } from "../source.ts";
import { timeInNameS } from "../time.ts";
import { holdsArrays } from "./arrays/dataset.ts";
import { readArrays } from "./arrays/read-arrays.ts";
import { bareColumns, HEADER_REMEDY } from "./bare-columns.ts";
import { fshSweep } from "./fsh.ts";
import { keysightTrace } from "./keysight.ts";
import { rigolTrace } from "./rigol.ts";
import { rsAscii } from "./rs-ascii.ts";
import { sdrSweeps } from "./sdr.ts";
import type { RawSweep, Sweep, SweepFormat } from "./sweep.ts";
import { sweepsTable } from "./sweeps-table.ts";

const FORMATS = [sweepsTable, rsAscii, keysightTrace, rigolTrace, fshSweep, sdrSweeps, bareColumns];
const NAME_REMEDY = "Put the date and time into each file's name, as in sweep_2015-11-17_14-56-09.csv.";

export function sweepFormatOf(file: InputFile): SweepFormat | undefined {
  return FORMATS.find((format) => format.recognises(file));
}

function readFile(file: InputFile, format: SweepFormat, options: ReadOptions): RawSweep[] {
  const sweeps = format.read(file, options);
  if (sweeps.length === 0) fail(file, 1, "the file holds no whole sweep.", "Copy it again, or remove it.");
  const [first] = sweeps;
  if (options.timeFrom === "file-name" && sweeps.length > 1)
    fail(file, first.line, `its name cannot give the times of ${sweeps.length} sweeps.`, "Remove receiver.time_from.");
  if (sweeps.length === 1 && (first.timeS === undefined || options.timeFrom === "file-name"))
    first.timeS = timeInNameS(file, options);
  return withOffset(sweeps, options);
}

/** For one file's sweeps. */
function withOffset(sweeps: RawSweep[], options: ReadOptions): RawSweep[] {
  const [{ levelOffsetDb }, [{ file, relative }]] = [options, sweeps];
  if (levelOffsetDb === undefined) return sweeps;
  if (!relative)
    options.warn({ file, message: "these levels are absolute, so receiver.level_offset_db is not added." });
  for (const sweep of sweeps.filter((one) => one.relative)) {
    for (let i = 0; i < sweep.levelsDbm.length; i++) sweep.levelsDbm[i] += levelOffsetDb;
    sweep.relative = false;
  }
  return sweeps;
}

/** The sweeps in one file or in a folder's files, even those without a time or an absolute level. */
export async function readRawSweeps(all: InputFile[], options: ReadOptions): Promise<RawSweep[]> {
  const arrays = new Set(all.filter(holdsArrays));
  const files = all.filter((file) => !arrays.has(file));
  const formats = files.map((file) => (all.length > 1 && sizeOf(file) === 0 ? undefined : sweepFormatOf(file)));
  if (arrays.size === 0 && !formats.some(Boolean)) {
    refuseNearMiss(files[0]);
    const known = FORMATS.map(({ name }) => name).join(", ");
    fail(
      files[0],
      1,
      "these are not sweeps in a known format.",
      `For any other single sweep, ${HEADER_REMEDY}. The formats are: ${known}, HDF5 and .npy.`,
    );
  }
  // What holds for one file of a folder often holds for hundreds.
  const notices = new Map<string, Notice[]>();
  const warn = (notice: Notice): void => {
    if (!notices.get(notice.message)?.push(notice)) notices.set(notice.message, [notice]);
  };
  const fromArrays = arrays.size > 0 ? await readArrays([...arrays], { ...options, warn }) : [];
  const sweeps = files.flatMap((file, i) => {
    if (formats[i]) return readFile(file, formats[i], { ...options, warn });
    warn({ file, message: "this file holds no sweep, and is left out.", remedy: "Move it out of the folder." });
    return [];
  });
  const whole = sweeps.concat(fromArrays.flatMap((some) => withOffset(some, { ...options, warn })));
  for (const [first, ...others] of notices.values())
    options.warn(
      others.length > 0 ? { ...first, message: `${first.message} So it is in ${others.length} more.` } : first,
    );
  return whole.sort((a, b) => (a.timeS ?? 0) - (b.timeS ?? 0));
}

/** The sweeps in order of time, in dBm unless plain dB will do. */
export async function readSweeps(files: InputFile[], options: ReadOptions, mayBeRelative = false): Promise<Sweep[]> {
  const sweeps = await readRawSweeps(files, options);
  for (const { file, line, timeS, relative } of sweeps) {
    if (timeS === undefined) fail(file, line, "this sweep has no time, and neither has its file's name.", NAME_REMEDY);
    if (relative && !mayBeRelative) {
      const remedy =
        "Measure a known power with the same gain settings, and set receiver.level_offset_db to dBm minus the reading.";
      fail(file, line, "these levels are in plain dB, not in dBm.", remedy);
    }
  }
  return sweeps as Sweep[];
}
