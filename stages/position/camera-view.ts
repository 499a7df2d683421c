// From one camera's files to its lines of sight to the drone.
import type { CameraSpec } from "../../schemas/cameras.ts";
import type { OpticalParams } from "../../schemas/params.ts";
import type { CameraReport } from "../../schemas/tracks.ts";
import { type Camera, lineOfSight, solveCamera } from "../../src/analysis/optical/camera.ts";
import { type Frame, followDrone, withoutFixtures } from "../../src/analysis/optical/follow.ts";
import { findSpots } from "../../src/analysis/optical/spots.ts";
import type { View } from "../../src/analysis/optical/triangulate.ts";
import { InputError, type InputFile } from "../../src/common/input.ts";
import { decodePicture, isJpeg, pictureTimeS } from "../../src/formats/picture.ts";
import { fail, type ReadOptions } from "../../src/formats/source.ts";
import { readNumbers } from "../../src/formats/table.ts";
import { sortedUnique } from "../../src/numerics/interpolate.ts";
import { extent, sum } from "../../src/numerics/statistics.ts";
import { norm, type Vector } from "../../src/numerics/vector.ts";

/** As shares of the picture's width: how far the landmarks may miss, and how far they must spread. */
const MAX_LANDMARK_MISS = 0.003;
const MIN_LANDMARK_SPREAD = 0.1;

function orient(spec: CameraSpec, positionM: Vector, options: ReadOptions): { camera: Camera; rmsPx: number } {
  const rows = readNumbers(spec.landmarks, ["east_m", "north_m", "up_m", "x_px", "y_px"], options);
  const spreadPx = Math.hypot(
    ...(["x_px", "y_px"] as const).map((axis) =>
      extent(rows.map((row) => row[axis])).reduce((low, high) => high - low),
    ),
  );
  if (rows.length < 3 || spreadPx < MIN_LANDMARK_SPREAD * spec.width_px) {
    fail(
      spec.landmarks,
      rows[0].line,
      "these landmarks do not fix the camera.",
      "Give at least three, spread across the picture.",
    );
  }
  const landmarks = rows.map((row) => ({
    pointM: [row.east_m, row.north_m, row.up_m] as Vector,
    xPx: row.x_px,
    yPx: row.y_px,
  }));
  const solved = solveCamera({ positionM, widthPx: spec.width_px, heightPx: spec.height_px }, landmarks);
  if (solved.rmsPx <= MAX_LANDMARK_MISS * spec.width_px) return solved;
  const remedy = "Check the camera's position and size, and that pixels count from the top left corner.";
  return fail(
    spec.landmarks,
    rows[0].line,
    `no view from camera "${spec.id}" fits these landmarks: they miss by ${solved.rmsPx.toFixed(0)} pixels.`,
    remedy,
  );
}

function framesFromTable(file: InputFile, options: ReadOptions): Frame[] {
  const rows = readNumbers(file, ["time_utc", "x_px", "y_px"], options);
  return sortedUnique(rows.map((row) => row.time_utc)).map((timeS) => ({
    timeS,
    spots: rows.filter((row) => row.time_utc === timeS).map((row) => ({ xPx: row.x_px, yPx: row.y_px })),
  }));
}

/** One picture at a time, keeping only its spots. */
async function framesFromPictures(
  files: InputFile[],
  spec: CameraSpec,
  params: OpticalParams,
  { warn }: ReadOptions,
): Promise<Frame[]> {
  const frames: Frame[] = [];
  for (const file of files) {
    if (!isJpeg(file)) {
      warn({ file, message: "this is not a JPEG, and is left out.", remedy: "Move it out of the folder." });
      continue;
    }
    const timeS = await pictureTimeS(file);
    const picture = await decodePicture(file);
    if (!picture) warn({ file, message: "this picture is damaged or over 64 megapixels, and counts as a lost frame." });
    else if (picture.widthPx !== spec.width_px || picture.heightPx !== spec.height_px) {
      fail(
        file,
        undefined,
        `this picture is ${picture.widthPx} × ${picture.heightPx} pixels.`,
        `Camera "${spec.id}" has other width_px and height_px.`,
      );
    }
    frames.push({ timeS, spots: picture ? findSpots(picture, params.spot_px, params.min_contrast) : [] });
  }
  return withoutFixtures(frames.sort((a, b) => a.timeS - b.timeS));
}

export async function viewOf(
  spec: CameraSpec,
  key: string,
  params: OpticalParams,
  options: ReadOptions,
): Promise<View & { report: CameraReport }> {
  if (Boolean(spec.pixels) === Boolean(spec.pictures)) {
    throw new InputError({
      key,
      message: `camera "${spec.id}" needs either pictures or pixels.`,
      remedy: "Give exactly one of the two.",
    });
  }
  const positionM: Vector = [spec.east_m, spec.north_m, spec.up_m];
  const { camera, rmsPx } = orient(spec, positionM, options);
  const frames = spec.pixels
    ? framesFromTable(spec.pixels, options)
    : await framesFromPictures(spec.pictures ?? [], spec, params, options);
  const candidates = frames.map(({ timeS, spots }) =>
    spots.map((spot) => ({ timeS: timeS + (spec.clock_offset_s ?? 0), direction: lineOfSight(camera, spot) })),
  );
  const sightings = followDrone(candidates, params.max_speed_m_per_s / norm(positionM));
  const report = {
    id: spec.id,
    eastM: spec.east_m,
    northM: spec.north_m,
    focalPx: camera.focalPx,
    landmarkRmsPx: rmsPx,
    frames: frames.length,
    lost: frames.length - sightings.length,
    birds: sum(frames.map(({ spots }) => spots.length)) - sightings.length,
  };
  return { positionM, sightings, report };
}
