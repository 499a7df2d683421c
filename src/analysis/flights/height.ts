import type { Pose } from "../../../schemas/measurement.ts";
import { extent, mean, median, sum } from "../../numerics/statistics.ts";

const AIR_J_PER_KG_K = 287.05;
const ZERO_CELSIUS_K = 273.15;

/** A barometer's noise stays within this band, and a drone at rest drifts more slowly than this. */
const REST_BAND_M = 1;
const REST_SPEED_M_PER_S = 0.3;
/** In a few seconds, the GPS of a drone at rest wanders less than this. */
const REST_WANDER_M = 2.5;

export interface Air {
  temperatureC: number;
  pressureHpa: number;
  gravityMPerS2: number;
}

/** The International Standard Atmosphere, in the troposphere. */
export function standardAtmosphere(altitudeM: number): Omit<Air, "gravityMPerS2"> {
  const kelvin = 288.15 - 0.0065 * altitudeM;
  return { temperatureC: kelvin - ZERO_CELSIUS_K, pressureHpa: 1013.25 * (kelvin / 288.15) ** 5.25588 };
}

export function scaleHeightM({ temperatureC, gravityMPerS2 }: Air): number {
  return (AIR_J_PER_KG_K * (temperatureC + ZERO_CELSIUS_K)) / gravityMPerS2;
}

/** The true height, from one that the drone derived with a fixed pressure drop per metre. */
export function barometricHeightM(loggedM: number, barometerPaPerM: number, air: Air): number {
  return -scaleHeightM(air) * Math.log(1 - (loggedM * barometerPaPerM) / (100 * air.pressureHpa));
}

export interface Rest {
  timeS: number;
  heightM: number;
}

function climbRateMPerS(poses: Pose[]): number {
  const centreS = mean(poses.map((pose) => pose.timeS));
  const spread = sum(poses.map(({ timeS }) => (timeS - centreS) ** 2));
  return spread === 0 ? 0 : sum(poses.map(({ timeS, heightM }) => (timeS - centreS) * heightM)) / spread;
}

/** What the barometer reads on the ground at one end of the log. Undefined if the drone is in the air there. */
export function restAt(end: "start" | "end", track: Pose[], restS: number, maxDriftM: number): Rest | undefined {
  const edgeS = track[end === "start" ? 0 : track.length - 1].timeS;
  const window = track.filter(({ timeS }) => Math.abs(timeS - edgeS) <= restS);
  const [lowestM] = extent(window.map((pose) => pose.heightM));
  // A log may start only a moment before the climb.
  const low = window.filter(({ heightM }) => heightM <= lowestM + REST_BAND_M);
  const heightM = median(low.map((pose) => pose.heightM));
  const last = window.filter(({ timeS }) => Math.abs(timeS - edgeS) <= restS / 2);
  const moving = [window, last].every((poses) => Math.abs(climbRateMPerS(poses)) > REST_SPEED_M_PER_S);
  const [first, final] = [low[0], low[low.length - 1]];
  const travelling = Math.hypot(final.eastM - first.eastM, final.northM - first.northM) > REST_WANDER_M;
  if (Math.abs(heightM) > maxDriftM || ((moving || travelling) && heightM > REST_BAND_M)) return undefined;
  return { timeS: median(low.map((pose) => pose.timeS)), heightM };
}

/** The straight line through take-off and landing. Level if only one of them is known, and zero if neither is. */
export function driftLine(takeOff: Rest | undefined, landing: Rest | undefined): (timeS: number) => number {
  if (!takeOff || !landing || landing.timeS <= takeOff.timeS) return () => (takeOff ?? landing)?.heightM ?? 0;
  const slope = (landing.heightM - takeOff.heightM) / (landing.timeS - takeOff.timeS);
  return (timeS) => takeOff.heightM + slope * (timeS - takeOff.timeS);
}

const [USUAL_REST_S, USUAL_DRIFT_M] = [5, 8];

/** For comparing a flight's passes before it is corrected: the barometer's drift would part them as a wrong clock does. */
export function withoutDrift(track: Pose[]): Pose[] {
  const [takeOff, landing] = (["start", "end"] as const).map((end) => restAt(end, track, USUAL_REST_S, USUAL_DRIFT_M));
  const driftM = driftLine(takeOff, landing);
  return track.map((pose) => ({ ...pose, heightM: pose.heightM - driftM(pose.timeS) }));
}
