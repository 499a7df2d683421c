// What `inspect` reports of recordings in time: flight logs and sweeps.

import { lineWindows } from "../analysis/flights/comb.ts";
import type { InputFile } from "../common/input.ts";
import { extent } from "../numerics/statistics.ts";
import type { FixList } from "./logs/fix-list.ts";
import { logFormatOf, scanFlightLog } from "./logs/read-log.ts";
import { fail, type ReadOptions } from "./source.ts";
import { readRawSweeps, sweepFormatOf } from "./spectra/read-sweeps.ts";
import type { RawSweep } from "./spectra/sweep.ts";
import { isoTime } from "./time.ts";

export type Description = Record<string, string | number | object | undefined>;

/** Well above a barometer's noise, and low enough to end a flight. */
const [AIRBORNE_M, LANDED_M] = [5, 2];

export function timeSpan(points: { timeS?: number }[]): Description {
  const [start_utc, end_utc] = [points[0].timeS, points[points.length - 1].timeS].map((timeS) =>
    timeS === undefined ? undefined : isoTime(timeS),
  );
  return { start_utc, end_utc };
}

export function band(frequenciesMhz: number[]): Description {
  const [minHz, maxHz] = extent(frequenciesMhz).map((mhz) => Math.round(1e9 * mhz) / 1e3);
  return { points: frequenciesMhz.length, min_hz: minHz, max_hz: maxHz };
}

/** When the drone was up, to help in choosing a flight's start_utc and end_utc. */
function airborne(fixes: FixList): string | undefined {
  const edges: number[] = [];
  for (const { timeS, heightM } of fixes)
    if (edges.length % 2 === 0 ? heightM > AIRBORNE_M : heightM < LANDED_M) edges.push(timeS);
  if (edges.length % 2 === 1) edges.push(fixes.at(fixes.length - 1).timeS);
  const shown = edges.slice(0, 40).map((timeS, i) => `${i % 2 === 1 ? "–" : " "}${isoTime(timeS).slice(11, 19)}`);
  return shown.join("").trim() || undefined;
}

export function describeLog(file: InputFile, options: ReadOptions): Description {
  const { fixes, north, hasAttitude, takeOffAltitudeM } = scanFlightLog(file, options);
  const { min: lowestM, max: highestM } = fixes.summary("heightM");
  const [{ latitudeDeg, longitudeDeg, yawDeg }] = fixes;
  return {
    kind: "flight-log",
    format: logFormatOf(file, options)?.name,
    fixes: fixes.length,
    ...timeSpan([fixes.at(0), fixes.at(fixes.length - 1)]),
    airborne: airborne(fixes),
    latitude_deg: latitudeDeg,
    longitude_deg: longitudeDeg,
    min_height_m: lowestM,
    max_height_m: highestM,
    height_subtracted_m: takeOffAltitudeM,
    ...(hasAttitude
      ? {
          yaw_from: `${north} north`,
          first_yaw_deg: yawDeg,
          mean_pitch_deg: fixes.summary("pitchDeg").mean,
          mean_roll_deg: fixes.summary("rollDeg").mean,
        }
      : { attitude: "none" }),
  };
}

export const unitOf = (relative: boolean): string =>
  relative ? "dB, not absolute: without receiver.level_offset_db, a campaign gives only relative maps" : "dBm";

/** Nothing if no frequency was asked for. */
export function highestAt({ file, line, frequenciesHz, levelsDbm }: RawSweep, mhz?: number): Description {
  if (mhz === undefined) return {};
  const [window] = lineWindows(frequenciesHz, [mhz], 0);
  if (window.length === 0) fail(file, line, `the sweep has no point at ${mhz} MHz.`, "Choose --mhz within it.");
  const [, levelDb] = extent(window.map((i) => levelsDbm[i]));
  return { mhz, first_level_db: Number.isFinite(levelDb) ? levelDb : undefined };
}

export async function describeSweeps(files: InputFile[], options: ReadOptions, mhz?: number): Promise<Description> {
  const sweeps = await readRawSweeps(files, options);
  const [first] = sweeps;
  const peak = { peak_hz: 0, peak_db: -Infinity };
  for (const { frequenciesHz, levelsDbm } of sweeps) {
    for (let i = 0; i < levelsDbm.length; i++) {
      if (levelsDbm[i] > peak.peak_db) Object.assign(peak, { peak_hz: frequenciesHz[i], peak_db: levelsDbm[i] });
    }
  }
  return {
    kind: "sweeps",
    format: sweepFormatOf(first.file)?.name,
    sweeps: sweeps.length,
    ...(first.timeS === undefined ? { time: "none, in the file or in its name" } : timeSpan(sweeps)),
    ...band(first.frequenciesHz.map((frequencyHz) => frequencyHz / 1e6)),
    unit: unitOf(sweeps.some(({ relative }) => relative)),
    ...(peak.peak_db > -Infinity && peak),
    ...highestAt(first, mhz),
  };
}
