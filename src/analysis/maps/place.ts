// From a flight's readings to samples in the antenna's frame.

import type { PlacedFlight } from "../../../schemas/maps.ts";
import type { LabLine, Pose } from "../../../schemas/measurement.ts";
import { blend, bracket } from "../../numerics/interpolate.ts";
import { median } from "../../numerics/statistics.ts";
import { dot, minus, norm, times, unit, type Vector } from "../../numerics/vector.ts";
import { dbToPower } from "../../physics/constants.ts";
import { type BodyAxis, bodyAxes, bodyAxis, toAntennaFrame, zenithOfDeg } from "../../physics/frames.ts";
import { curvatureDropM } from "../../physics/geodesy.ts";
import { departureOf, type Transmitter, transmittedPowerRel } from "../../physics/transmitter.ts";
import { velFromTransmission } from "../../physics/vel.ts";
import { burstRows } from "../flights/bursts.ts";
import type { Background, Readings } from "../flights/readings.ts";
import { type Mounting, transmitterPositionM } from "../paper/correct-flight.ts";

export interface Flown {
  readings: Readings;
  background: Background;
  /** Corrected, one for each reading. */
  poses: Pose[];
  /** Corrected too. */
  track: Pose[];
}

export interface Placing extends Mounting {
  lines: (LabLine & Transmitter)[];
  /** Absent unless the drone's attitude is known well enough to tell the dipole's direction. */
  dipole?: BodyAxis;
  /** Below this height, the drone stands on the ground. */
  aloftM: number;
  /** The nearest and furthest that a sample may be, over the flight's usual range. */
  rangeRel: number[];
  burstDb: number;
}

type Placed = Pick<
  PlacedFlight,
  | "timeS"
  | "positionM"
  | "velocityMPerS"
  | "attitudeDeg"
  | "dipoleAxis"
  | "signal"
  | "background"
  | "transmittedRel"
  | "departure"
  | "dropped"
>;

export const BURST = "in a burst of interference";

/** A flight's usual range is taken this near the zenith, since the way out to a far point is seen low. */
const HIGH_DEG = 60;
const HALF_STEP_S = 0.5;

export const vectorAt = (values: Float64Array, sample: number): Vector => [
  values[3 * sample],
  values[3 * sample + 1],
  values[3 * sample + 2],
];

function positionOf(pose: Pose, placing: Placing): Vector {
  return minus(transmitterPositionM(pose, placing), [0, 0, curvatureDropM(Math.hypot(pose.eastM, pose.northM))]);
}

/** From the fixes either side of this time, about a second apart. */
function velocityOf(timeS: number, track: Pose[], timesS: number[], bearingDeg: number): Vector {
  const from = track[bracket(timesS, timeS - HALF_STEP_S).lower];
  const to = track[bracket(timesS, timeS + HALF_STEP_S).upper];
  const stepM: Vector = [to.eastM - from.eastM, to.northM - from.northM, to.heightM - from.heightM];
  return toAntennaFrame(times(stepM, 1 / (to.timeS - from.timeS || 1)), bearingDeg);
}

function keptRows(
  { readings, background, poses }: Flown,
  positionsM: Vector[],
  placing: Placing,
): { rows: number[]; dropped: Record<string, number> } {
  const aloft = positionsM.filter((positionM, row) => positionM[2] > 0 && poses[row].heightM > placing.aloftM);
  const high = aloft.filter((positionM) => zenithOfDeg(positionM) < HIGH_DEG);
  const usualM = median((high.length > 0 ? high : aloft).map(norm));
  const [nearestM, furthestM] = placing.rangeRel.map((rel) => rel * usualM);
  const bursts = burstRows(readings, background, dbToPower(placing.burstDb));
  const dropped: Record<string, number> = {};
  const rows = [...poses.keys()].filter((row) => {
    const reason =
      (poses[row].heightM <= placing.aloftM && "on the ground") ||
      (positionsM[row][2] <= 0 && "below the horizon") ||
      (norm(positionsM[row]) < nearestM && "too near the antenna") ||
      (norm(positionsM[row]) > furthestM && "too far out") ||
      (bursts.has(row) && BURST);
    if (reason) dropped[reason] = (dropped[reason] ?? 0) + 1;
    return !reason;
  });
  return { rows, dropped };
}

/** For each line, |H|² over P·R² (eq. 2.5), by zenith angle. */
function scalesOf(lines: LabLine[]): (zenithDeg: number) => number[] {
  const plain = lines.map(
    ({ injectedW, gainDbi, cableTransmission }) =>
      velFromTransmission({ rangeM: 1, receivedW: 1 / cableTransmission, injectedW, gain: dbToPower(gainDbi) }) ** 2,
  );
  if (lines.every(({ influence }) => influence.changesDb.every((changeDb) => changeDb === 0))) return () => plain;
  return (zenithDeg) => {
    const at = bracket(lines[0].influence.zenithsDeg, zenithDeg);
    return lines.map(({ influence }, line) => plain[line] * dbToPower(-blend(at, (i) => influence.changesDb[i])));
  };
}

function scaleRow(
  flown: Flown,
  row: number,
  { signal, background }: Placed,
  sample: number,
  scales: number[],
  squareM2: number,
): void {
  const onW = flown.readings.powersW;
  const offW = flown.background.powersW;
  const lines = scales.length;
  for (let line = 0; line < lines; line++) {
    signal[sample * lines + line] = (onW[row * lines + line] - offW[row * lines + line]) * squareM2 * scales[line];
    background[sample * lines + line] = offW[row * lines + line] * squareM2 * scales[line];
  }
}

/** The samples take over the arrays of the readings and their background, which may be hundreds of megabytes. */
export function placeSamples(flown: Flown, placing: Placing): Placed {
  const { poses, track } = flown;
  const fixesS = track.map(({ timeS }) => timeS);
  const { lines, dipole, bearingDeg } = placing;
  const positionsM = poses.map((pose) => positionOf(pose, placing));
  const { rows, dropped } = keptRows(flown, positionsM, placing);
  // A short dipole's pattern is the same on every line.
  const patterns =
    dipole && lines.some(({ lengthM, pattern }) => lengthM || pattern !== lines[0].pattern) ? lines : lines.slice(0, 1);
  const floats = (each: number): Float64Array => new Float64Array(each * rows.length);
  const placed: Placed = {
    timeS: floats(1),
    positionM: floats(3),
    velocityMPerS: floats(3),
    attitudeDeg: floats(dipole ? 3 : 0),
    dipoleAxis: floats(dipole ? 3 : 0),
    signal: flown.readings.powersW.subarray(0, lines.length * rows.length),
    background: flown.background.powersW.subarray(0, lines.length * rows.length),
    transmittedRel: floats(patterns.length).fill(1),
    departure: lines[0].pattern && floats(6 * patterns.length),
    dropped,
  };
  const scalesAt = scalesOf(lines);
  for (const [sample, row] of rows.entries()) {
    const [pose, positionM] = [poses[row], positionsM[row]];
    placed.timeS[sample] = pose.timeS;
    placed.positionM.set(positionM, 3 * sample);
    placed.velocityMPerS.set(velocityOf(pose.timeS, track, fixesS, bearingDeg), 3 * sample);
    const [scales, squareM2] = [scalesAt(zenithOfDeg(positionM)), dot(positionM, positionM)];
    scaleRow(flown, row, placed, sample, scales, squareM2);
    if (!dipole) continue;
    const axis = toAntennaFrame(bodyAxis(dipole, pose), bearingDeg);
    placed.attitudeDeg.set([pose.yawDeg, pose.pitchDeg, pose.rollDeg], 3 * sample);
    placed.dipoleAxis.set(axis, 3 * sample);
    const towards = times(unit(positionM), -1);
    for (const [i, line] of patterns.entries()) {
      const at = sample * patterns.length + i;
      const departure = line.pattern && departureOf(towards, axis, bodyAxes(pose, bearingDeg), line.pattern);
      placed.transmittedRel[at] = transmittedPowerRel(towards, axis, line, departure);
      if (departure) placed.departure?.set([...departure.inPhase, ...departure.quadrature], 6 * at);
    }
  }
  return placed;
}
