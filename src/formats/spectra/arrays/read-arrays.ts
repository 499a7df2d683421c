// Sweeps from HDF5 and .npy files, of which only the part in use is read.
import type { InputFile } from "../../../common/input.ts";
import { fail, type ReadOptions } from "../../source.ts";
import { spreadRepeats } from "../../time.ts";
import type { RawSweep } from "../sweep.ts";
import { type Container, isNpy } from "./dataset.ts";
import { withHdf5 } from "./hdf5.ts";
import { npyContainer } from "./npy.ts";
import { type Recording, recordingIn } from "./recording.ts";

/** Of one flight and antenna. The readings then take 400 MB. */
const [MAX_SWEEPS, MAX_READINGS] = [500_000, 50_000_000];

/** Each HDF5 file is a container. So is each .npy file, or with `together` all of them. */
export async function mapContainers<T>(
  files: InputFile[],
  together: boolean,
  use: (container: Container) => T,
): Promise<T[]> {
  const arrays = files.filter(isNpy);
  const results = (together && arrays.length > 0 ? [arrays] : arrays.map((file) => [file])).map(npyContainer).map(use);
  for (const file of files) if (!isNpy(file)) results.push(await withHdf5(file, use));
  return results;
}

export function mapRecordings<T>(
  files: InputFile[],
  options: ReadOptions,
  use: (recording: Recording) => T,
): Promise<T[]> {
  const mapping =
    options.datasets ??
    fail(
      files[0],
      undefined,
      "it is not stated which of this file's arrays hold the sweeps.",
      "Set receiver.datasets. inspect suggests it for this file.",
    );
  return mapContainers(files, mapping.power !== undefined, (container) =>
    use(recordingIn(container, mapping, options)),
  );
}

export function rowsWithin({ timesS }: Recording, startS = -Infinity, endS = Infinity): number[] {
  const rows: number[] = [];
  for (let row = 0; row < timesS.length; row++) if (timesS[row] >= startS && timesS[row] <= endS) rows.push(row);
  return rows;
}

interface Channels {
  /** Those in use, in the file's order. */
  channels: number[];
  /** Where each of them stands in a sweep. */
  places: number[];
  keptHz: number[];
}

function channelsOf({ frequenciesHz }: Recording, { wanted }: ReadOptions): Channels {
  const order = [...frequenciesHz.keys()].sort((a, b) => frequenciesHz[a] - frequenciesHz[b]);
  const kept = wanted?.channels?.(order.map((i) => frequenciesHz[i])).map((i) => order[i]) ?? order;
  const places = [...kept.keys()].sort((a, b) => kept[a] - kept[b]);
  return { channels: places.map((place) => kept[place]), places, keptHz: kept.map((i) => frequenciesHz[i]) };
}

function sweepsOf(recording: Recording, rows: number[], { channels, places, keptHz }: Channels): RawSweep[] {
  const { timesS, relative, power } = recording;
  const width = channels.length;
  const levels = new Float64Array(rows.length * width);
  recording.scan(rows, channels, (row, channel, levelDb) => {
    levels[row * width + places[channel]] = levelDb;
  });
  return rows.map((row, i) => {
    const levelsDbm = levels.subarray(i * width, (i + 1) * width);
    // What was never written reads as zero.
    if (width > 1 && levelsDbm.every((levelDb) => levelDb === 0)) levelsDbm.fill(Number.NaN);
    return { timeS: timesS[row], frequenciesHz: keptHz, levelsDbm, relative, file: power.file };
  });
}

/** If no sweep lies in the time wanted, each file's first and last stand for it. */
export async function readArrays(files: InputFile[], options: ReadOptions): Promise<RawSweep[][]> {
  let [count, readings] = [0, 0];
  const read = await mapRecordings(files, options, (recording) => {
    const { timesS } = recording;
    spreadRepeats(
      timesS.length,
      (i) => timesS[i],
      (i, timeS) => timesS.fill(timeS, i, i + 1),
    );
    const rows = rowsWithin(recording, options.wanted?.startS, options.wanted?.endS);
    const chosen = channelsOf(recording, options);
    [count, readings] = [count + rows.length, readings + rows.length * chosen.channels.length];
    if (count > MAX_SWEEPS || readings > MAX_READINGS)
      fail(
        recording.power.file,
        undefined,
        `${count} sweeps of ${chosen.channels.length} channels are in use. A flight may have ${MAX_SWEEPS} sweeps and ${MAX_READINGS} readings.`,
        "Split the flight with start_utc and end_utc, or lower ingest.line_tolerance_mhz.",
      );
    if (rows.length > 0) return { inUse: true, sweeps: sweepsOf(recording, rows, chosen) };
    const ends = new Set([timesS.findIndex(Number.isFinite), timesS.findLastIndex(Number.isFinite)]);
    return { inUse: false, sweeps: sweepsOf(recording, [...ends], chosen) };
  });
  return read.filter(({ inUse }) => inUse || count === 0).map(({ sweeps }) => sweeps);
}
