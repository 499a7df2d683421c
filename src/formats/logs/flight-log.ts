import type { InputFile } from "../../common/input.ts";
import type { ReadOptions } from "../source.ts";
import type { BadPoints } from "./bad-points.ts";

/** One position fix. Yaw is clockwise from north, pitch is nose up, and roll is right side down. */
export interface Fix {
  timeS: number;
  latitudeDeg: number;
  longitudeDeg: number;
  /** Above take-off. */
  heightM: number;
  yawDeg: number;
  pitchDeg: number;
  rollDeg: number;
  /** Absent in a binary log. */
  line?: number;
}

export interface FlightLog {
  north: "true" | "magnetic";
  /** Without it, all three angles are zero. */
  hasAttitude: boolean;
  fixes: Fix[];
  /** What was subtracted from a log whose heights count from sea level, the ellipsoid or an estimator's origin. */
  takeOffAltitudeM?: number;
  /** The format's heights are known to be true metres, and not a linear law of pressure. */
  trueHeights?: boolean;
}

/** As a format's reader returns it: unchecked, and with heights from any level. */
export interface RawLog extends Omit<FlightLog, "fixes"> {
  fixes: Iterable<Fix>;
  datum: "take-off" | "other";
}

export interface LogFormat {
  name: string;
  recognises(file: InputFile): boolean;
  read(file: InputFile, options: ReadOptions, bad: BadPoints): RawLog;
}

export const LEVEL = { yawDeg: 0, pitchDeg: 0, rollDeg: 0 } as const;
