import type { TrackPoint } from "../../schemas/tracks.ts";
import type { InputFile } from "../common/input.ts";
import type { ReadOptions } from "./source.ts";
import { readNumbers } from "./table.ts";

export const TRACK_COLUMNS = ["time_utc", "east_m", "north_m", "up_m"] as const;

/** Positions of the drone's body in the site frame, in order of time. */
export function readTrack(file: InputFile, options: ReadOptions): TrackPoint[] {
  return readNumbers(file, TRACK_COLUMNS, options)
    .map((row) => ({ timeS: row.time_utc, eastM: row.east_m, northM: row.north_m, upM: row.up_m }))
    .sort((a, b) => a.timeS - b.timeS);
}
