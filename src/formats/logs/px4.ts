import type { InputFile } from "../../common/input.ts";
import { toDeg } from "../../numerics/angles.ts";
import type { ReadOptions } from "../source.ts";
import type { LogFormat, RawLog } from "./flight-log.ts";
import { Recorder } from "./recorder.ts";
import { type Fields, isUlog, readUlog } from "./ulog.ts";

const TOPICS = ["vehicle_gps_position", "sensor_gps", "vehicle_attitude", "vehicle_local_position"];
const NONE = Number.NaN;
const LARGE_RESET_M = 1;

interface Reading {
  recorder: Recorder;
  facts: Map<string, number>;
  resetM: number;
}

/** Yaw, pitch and roll from the quaternion that turns the body's forward, right, down into north, east, down. */
function eulerDeg([w, x, y, z]: number[]): number[] {
  return [
    Math.atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z),
    Math.asin(Math.max(-1, Math.min(1, 2 * (w * y - x * z)))),
    Math.atan2(2 * (w * x + y * z), w * w - x * x - y * y + z * z),
  ].map(toDeg);
}

/** Release 1.15 changed integers in 1e-7° and mm to degrees and metres, under new names. */
function recordGps(recorder: Recorder, bootS: number, field: Fields): void {
  if (!((field("fix_type") ?? 0) >= 3)) return;
  const utcS = (field("time_utc_usec") ?? 0) / 1e6;
  if (utcS > 0) recorder.add("utc", bootS + (field("timestamp_time_relative") ?? 0) / 1e6, utcS);
  const scaled = (name: string, oldName: string, perUnit: number): number =>
    field(name) ?? (field(oldName) ?? NONE) / perUnit;
  recorder.add("position", bootS, scaled("latitude_deg", "lat", 1e7), scaled("longitude_deg", "lon", 1e7));
  recorder.add("altitude", bootS, scaled("altitude_msl_m", "alt", 1e3));
}

/** The estimator's height without the steps of its resets, each of which it counts and states. */
class SteadyHeight {
  largestResetM = 0;
  private shiftM = 0;
  private last?: { downM: number; counter: number };

  next(field: Fields): number {
    const [downM, counter] = [field("z") ?? NONE, field("z_reset_counter") ?? 0];
    if (this.last && counter !== this.last.counter) {
      // Only the last reset is stated, so after several the step itself is the better measure.
      const statedM = (counter - this.last.counter + 256) % 256 === 1 ? field("delta_z") : undefined;
      const resetM = (statedM ?? downM - this.last.downM) || 0;
      this.shiftM += resetM;
      this.largestResetM = Math.max(this.largestResetM, Math.abs(resetM));
    }
    this.last = { downM, counter };
    return this.shiftM - downM;
  }
}

function readWith(gpsTopic: string, file: InputFile, options: ReadOptions): Reading {
  const [recorder, height] = [new Recorder(), new SteadyHeight()];
  const facts = readUlog(file, TOPICS, options, (topic, field) => {
    const bootS = (field("timestamp") ?? NONE) / 1e6;
    if (topic === gpsTopic) recordGps(recorder, bootS, field);
    else if (topic === "vehicle_attitude")
      recorder.add("attitude", bootS, ...eulerDeg([0, 1, 2, 3].map((i) => field("q", i) ?? NONE)));
    else if (topic === "vehicle_local_position" && field("z_valid"))
      recorder.add("estimate", bootS, height.next(field));
  });
  return { recorder, facts, resetM: height.largestResetM };
}

function read(file: InputFile, options: ReadOptions): RawLog {
  const inUse = readWith("vehicle_gps_position", file, options);
  const { recorder, facts, resetM } = inUse.recorder.has("position")
    ? inUse
    : readWith("sensor_gps", file, { warn: () => {} });
  const bootUs = facts.get("boot_time_utc_us");
  if (bootUs && !recorder.has("utc")) {
    recorder.add("utc", 0, bootUs / 1e6);
    options.warn({
      file,
      message: "the log has no UTC from its GPS, so the autopilot's own clock is used.",
      remedy: "Check the times against the sweeps', and set the flight's clock_offset_s if they differ.",
    });
  }
  if (resetM >= LARGE_RESET_M)
    options.warn({
      file,
      message: `the estimator reset its height by up to ${resetM.toFixed(1)} m. The step is taken out, but heights may have drifted by as much.`,
      remedy: "Check that the height returns to zero on landing.",
    });
  return recorder.toLog(file, { estimate: "other", altitude: "other" }, options);
}

export const px4Ulog: LogFormat = { name: "PX4 ULog", recognises: isUlog, read };
