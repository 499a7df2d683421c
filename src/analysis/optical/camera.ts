// A pinhole camera whose axis meets the picture's centre. Pixels count right and down from the top left corner.
import { toDeg } from "../../numerics/angles.ts";
import { leastSquares } from "../../numerics/least-squares.ts";
import { dot, minus, plus, times, unit, type Vector } from "../../numerics/vector.ts";
import { type Attitude, bodyAxis } from "../../physics/frames.ts";

export interface Pixel {
  xPx: number;
  yPx: number;
}

export interface Mount {
  positionM: Vector;
  widthPx: number;
  heightPx: number;
}

export interface Camera extends Mount, Attitude {
  focalPx: number;
}

export interface Landmark extends Pixel {
  pointM: Vector;
}

export function project(camera: Camera, pointM: Vector): Pixel {
  const towards = minus(pointM, camera.positionM);
  const scale = camera.focalPx / dot(towards, bodyAxis("forward", camera));
  return {
    xPx: camera.widthPx / 2 + scale * dot(towards, bodyAxis("right", camera)),
    yPx: camera.heightPx / 2 + scale * dot(towards, bodyAxis("down", camera)),
  };
}

/** The unit vector in the site frame along which a pixel looks. */
export function lineOfSight(camera: Camera, { xPx, yPx }: Pixel): Vector {
  const across = plus(
    times(bodyAxis("right", camera), xPx - camera.widthPx / 2),
    times(bodyAxis("down", camera), yPx - camera.heightPx / 2),
  );
  return unit(plus(times(bodyAxis("forward", camera), camera.focalPx), across));
}

/** Orientation and focal length from surveyed landmarks, with the distance by which they then miss their pixels. */
export function solveCamera(mount: Mount, landmarks: Landmark[]): { camera: Camera; rmsPx: number } {
  const [east, north, up] = unit(landmarks.map(({ pointM }) => unit(minus(pointM, mount.positionM))).reduce(plus));
  const cameraOf = ([yawDeg, pitchDeg, rollDeg, logFocal]: number[]): Camera => ({
    ...mount,
    yawDeg,
    pitchDeg,
    rollDeg,
    focalPx: mount.widthPx * Math.exp(logFocal),
  });
  const pixelsOf = (camera: Camera): number[] =>
    landmarks.map(({ pointM }) => project(camera, pointM)).flatMap(({ xPx, yPx }) => [xPx, yPx]);
  const seen = landmarks.flatMap(({ xPx, yPx }) => [xPx, yPx]);
  // A camera may stand upright, on its side or upside down, and the fit finds only the nearest of these.
  const starts = [0, 90, 180, 270].map((rollDeg) => [toDeg(Math.atan2(east, north)), toDeg(Math.asin(up)), rollDeg, 0]);
  const residualsOf = (values: number[]): number[] => pixelsOf(cameraOf(values)).map((value, i) => value - seen[i]);
  const { values, cost } = leastSquares({ residualsOf }, starts);
  const camera = cameraOf(values);
  const inFront = landmarks.every(({ pointM }) => dot(minus(pointM, mount.positionM), bodyAxis("forward", camera)) > 0);
  return { camera, rmsPx: inFront ? Math.sqrt(cost / landmarks.length) : Infinity };
}
