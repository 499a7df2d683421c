import { findHeader, hasColumns } from "../table.ts";
import type { LogFormat } from "./flight-log.ts";
import { readMapped } from "./mapped-table.ts";

const POSITION = {
  time: "time_utc",
  latitude: "latitude_deg",
  longitude: "longitude_deg",
  height: "height_m",
  height_unit: "m",
  height_from: "take-off",
} as const;
const ATTITUDE = { yaw: "yaw_deg", pitch: "pitch_deg", roll: "roll_deg", angle_unit: "deg" } as const;

export const logTable: LogFormat = {
  name: "octocal log table",
  recognises: (file) => hasColumns(file, ["latitude_deg"]),
  read(file, options, bad) {
    // One angle is enough to ask for all, so that a misspelt column is not taken for a log without attitude.
    const names = findHeader(file, (found) => found.includes("latitude_deg"))?.names ?? [];
    const hasAngle = names.some((name) => /^(yaw|pitch|roll)/.test(name));
    return readMapped(file, { ...POSITION, ...(hasAngle && ATTITUDE) }, options, bad);
  },
};
