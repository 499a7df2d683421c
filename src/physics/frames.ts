// The site frame is east, north, up. The antenna frame is the NEC model's, with +x at `bearingDeg` from true north.
import type { Component } from "../../schemas/measurement.ts";
import { acosDeg, cosDeg, sinDeg } from "../numerics/angles.ts";
import { norm, type Vector } from "../numerics/vector.ts";

export interface Attitude {
  yawDeg: number;
  pitchDeg: number;
  rollDeg: number;
}

export type BodyAxis = "forward" | "right" | "down";

export interface ComponentGeometry {
  /** The drone's axis that carries the transmitting dipole. */
  bodyAxis: BodyAxis;
  /** In the antenna frame: where that dipole should point, the plane's horizontal axis, and its normal. */
  dipole: Vector;
  along: Vector;
  across: Vector;
}

const [X, Y, Z]: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
export const UP = Z;

export const COMPONENTS: Record<Component, ComponentGeometry> = {
  phi: { bodyAxis: "right", dipole: X, along: Y, across: X },
  "theta-horizontal": { bodyAxis: "forward", dipole: X, along: X, across: Y },
  "theta-vertical": { bodyAxis: "down", dipole: Z, along: X, across: Y },
};

export function toAntennaFrame([east, north, up]: Vector, bearingDeg: number): Vector {
  const [sin, cos] = [sinDeg(bearingDeg), cosDeg(bearingDeg)];
  return [east * sin + north * cos, north * sin - east * cos, up];
}

export function fromAntennaFrame([x, y, z]: Vector, bearingDeg: number): Vector {
  const [sin, cos] = [sinDeg(bearingDeg), cosDeg(bearingDeg)];
  return [x * sin - y * cos, x * cos + y * sin, z];
}

/** A sky azimuth, anticlockwise from east, as the antenna's own azimuth. */
export function antennaAzimuthDeg(skyAzimuthDeg: number, bearingDeg: number): number {
  return skyAzimuthDeg - (90 - bearingDeg);
}

/** One of the drone's axes in the site frame, after yaw, then pitch, then roll. */
export function bodyAxis(axis: BodyAxis, { yawDeg, pitchDeg, rollDeg }: Attitude): Vector {
  const [sy, sp, sr] = [sinDeg(yawDeg), sinDeg(pitchDeg), sinDeg(rollDeg)];
  const [cy, cp, cr] = [cosDeg(yawDeg), cosDeg(pitchDeg), cosDeg(rollDeg)];
  if (axis === "forward") return [cp * sy, cp * cy, sp];
  if (axis === "right") return [sr * sp * sy + cr * cy, sr * sp * cy - cr * sy, -sr * cp];
  return [cr * sp * sy - sr * cy, cr * sp * cy + sr * sy, -cr * cp];
}

/** The drone's forward, right and down in the antenna frame. */
export function bodyAxes(attitude: Attitude, bearingDeg: number): [Vector, Vector, Vector] {
  const along = (axis: BodyAxis): Vector => toAntennaFrame(bodyAxis(axis, attitude), bearingDeg);
  return [along("forward"), along("right"), along("down")];
}

/** The transmitting dipole's direction in the antenna frame. */
export function dipoleAxis(component: Component, attitude: Attitude, bearingDeg: number): Vector {
  return toAntennaFrame(bodyAxis(COMPONENTS[component].bodyAxis, attitude), bearingDeg);
}

export function zenithOfDeg(positionM: Vector): number {
  return acosDeg(positionM[2] / norm(positionM));
}

/** A unit vector in the site frame. */
export function magneticDirection(declinationDeg: number, inclinationDeg: number): Vector {
  return [
    cosDeg(inclinationDeg) * sinDeg(declinationDeg),
    cosDeg(inclinationDeg) * cosDeg(declinationDeg),
    -sinDeg(inclinationDeg),
  ];
}

/** Θ cos Φ and Θ sin Φ: a direction as a point on a map of the sky, with the zenith at its centre. */
export function onSkyPlaneDeg(positionM: Vector): [xDeg: number, yDeg: number] {
  const perM = zenithOfDeg(positionM) / (Math.hypot(positionM[0], positionM[1]) || 1);
  return [perM * positionM[0], perM * positionM[1]];
}
