// ArduPilot's messages, whose field names changed between releases. Its attitude is in our convention.
import { GPS_EPOCH_S, gpsToUtcS, WEEK_S } from "./gps-time.ts";
import type { Heights, Recorder } from "./recorder.ts";

/** A message's field by name, in SI units and degrees. Undefined if this release has no such field. */
export type Fields = (name: string) => number | undefined;

export const MESSAGES = new Set(["GPS", "GPS2", "GPSB", "ATT", "POS", "BARO", "CTUN", "EV"]);
export const HEIGHTS: Heights = {
  POS: "take-off",
  GPS: "take-off",
  BARO: "take-off",
  CTUN: "take-off",
  altitude: "other",
};

const FIX_3D = 3;
const EVENT = { armed: 10, disarmed: 11 };
const NONE = Number.NaN;

/** Before release 4.1, the second receiver and the blend of both had messages of their own. U marks the one in use. */
function recordGps(recorder: Recorder, name: string, bootS: number, field: Fields): void {
  const week = field("GWk") ?? field("Week") ?? 0;
  const inUse = (field("U") ?? Number(name === "GPS" && !field("I"))) === 1;
  if (!inUse || !((field("Status") ?? 0) >= FIX_3D) || week === 0) return;
  const ofWeekS = (field("GMS") ?? field("GPSTimeMS") ?? field("TimeMS") ?? NONE) / 1e3;
  const utcS = gpsToUtcS(GPS_EPOCH_S + week * WEEK_S + ofWeekS);
  recorder.add("utc", bootS, utcS);
  recorder.add("position", bootS, field("Lat") ?? NONE, field("Lng") ?? NONE, utcS);
  recorder.add("GPS", bootS, field("RelAlt") ?? field("RAlt") ?? NONE);
  recorder.add("altitude", bootS, field("Alt") ?? NONE);
}

export function record(recorder: Recorder, name: string, field: Fields): void {
  // In old GPS messages, TimeMS is the time of week and T the time since boot.
  const isGps = name.startsWith("GPS");
  const bootS = (field("TimeUS") ?? 1e3 * (field(isGps ? "T" : "TimeMS") ?? NONE)) / 1e6;
  if (isGps) recordGps(recorder, name, bootS, field);
  else if (name === "ATT")
    recorder.add("attitude", bootS, field("Yaw") ?? NONE, field("Pitch") ?? NONE, field("Roll") ?? NONE);
  else if (name === "POS") {
    const aboveHomeM = field("RelHomeAlt") ?? field("RelAlt") ?? NONE;
    const aboveSeaM = field("Alt");
    if (aboveSeaM === undefined) recorder.add(name, bootS, aboveHomeM);
    else recorder.add(name, bootS, aboveHomeM, aboveSeaM);
  } else if (name === "EV") {
    const id = field("Id");
    if (id === EVENT.armed || id === EVENT.disarmed) recorder.add("armed", bootS, Number(id === EVENT.armed));
  } else if (name === "CTUN") recorder.add(name, bootS, field("BAlt") ?? field("BarAlt") ?? NONE);
  else if (!field("I")) recorder.add(name, bootS, field("Alt") ?? NONE);
}
