// Synthetic logs and sweeps that hold nothing but what is read, which is the hardest case for their size.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import type { Fix } from "../src/formats/logs/flight-log.ts";
import { isoTime } from "../src/formats/time.ts";
import {
  ardupilotBin,
  ardupilotText,
  flight,
  mavlinkTlog,
  px4Ulog,
  rtlPowerRows,
  START_S,
} from "../test/support/recordings.ts";
import { costOf, OCTOCAL } from "./measure.ts";

const FREQUENCIES_HZ = Array.from({ length: 1024 }, (_, i) => 28e6 + 5e4 * i);
const LEVELS_DB = FREQUENCIES_HZ.map((_, i) => -50 - (i % 37) / 3);

const series = (count: number, row: (timeS: number) => string): string =>
  Array.from({ length: count }, (_, i) => row(START_S + i)).join("");

/** An hour's log at a time, as if the autopilot had been restarted. */
function hourly(write: (fixes: Fix[]) => Buffer | string, headBytes = 0): (count: number) => Buffer {
  return (count) =>
    Buffer.concat(
      Array.from({ length: Math.ceil(count / 18_000) }, (_, hour) => {
        const fixes = flight(Math.min(18_000, count - 18_000 * hour)).map((fix) => ({
          ...fix,
          timeS: fix.timeS + 3600 * hour,
        }));
        return Buffer.from(write(fixes)).subarray(hour > 0 ? headBytes : 0);
      }),
    );
}

export const WRITERS: Record<string, (count: number) => Buffer | string> = {
  "ArduPilot .bin": hourly(ardupilotBin),
  "ArduPilot .log": hourly(ardupilotText),
  "MAVLink .tlog": hourly(mavlinkTlog),
  "PX4 .ulg": hourly(px4Ulog, 16),
  "Log table": (count) =>
    `time_utc,latitude_deg,longitude_deg,height_m,yaw_deg,pitch_deg,roll_deg\n${series(count, (timeS) => `${isoTime(timeS)},-35.1131000,-69.5339000,12.345,123.45,-1.25,2.75\n`)}`,
  rtl_power: (count) => {
    const rows = rtlPowerRows(START_S, FREQUENCIES_HZ, LEVELS_DB, 64);
    return series(count, (timeS) => rows.replaceAll(rows.slice(0, 20), isoTime(timeS).slice(0, 19).replace("T", ", ")));
  },
  "Sweeps table": sweepsTable,
};

export function writeSized(path: string, write: (count: number) => Buffer | string, mb: number): void {
  const bytesEach = (write(2000).length - write(1000).length) / 1000;
  writeFileSync(path, write(Math.ceil((1e6 * mb) / bytesEach)));
}

export function sweepsTable(count: number, channels = FREQUENCIES_HZ.length): string {
  const levels = LEVELS_DB.slice(0, channels)
    .map((levelDb) => levelDb.toFixed(2))
    .join();
  return `time_utc,${FREQUENCIES_HZ.slice(0, channels).join()}\r\n${series(count, (timeS) => `${isoTime(timeS)},${levels}\r\n`)}`;
}

/** Processor time, since over runs this long the wall time measures what else the machine does. */
export function costOfInspect(path: string, [node, bin] = OCTOCAL): { usPerByte: number; peakMb: number } {
  const report = `${path}.cpu`;
  const hook = `import fs from "node:fs"; process.on("exit", () => {
    const { user, system } = process.cpuUsage(); fs.writeFileSync(${JSON.stringify(report)}, String(user + system)); });`;
  const { peakMb } = costOf([
    node,
    "--import",
    `data:text/javascript,${encodeURIComponent(hook)}`,
    bin,
    "inspect",
    path,
  ]);
  return { usPerByte: Number(readFileSync(report, "utf8")) / statSync(path).size, peakMb };
}
