import type { CameraSpec } from "../../schemas/cameras.ts";
import type { TrackPoint } from "../../schemas/tracks.ts";
import { type Camera, lineOfSight, type Pixel, project } from "../analysis/optical/camera.ts";
import { isoTime } from "../formats/time.ts";
import { writeCsv } from "../formats/write-csv.ts";
import { steps } from "../numerics/interpolate.ts";
import { type Random, seededRandom } from "../numerics/random.ts";
import { plus, times, type Vector } from "../numerics/vector.ts";
import { fromAntennaFrame } from "../physics/frames.ts";
import type { Scenario } from "./scenario.ts";

const PICTURE_EVERY_S = 3;
const LOST_SHARE = 0.04;
const BIRD_SHARE = 0.03;
const VISIBLE_ABOVE_M = 3;

export interface Stand {
  id: string;
  camera: Camera;
  /** Its clock is this far behind. */
  lateS: number;
  /** Where the survey put it. */
  surveyedM: Vector;
}

/** Two 16-megapixel cameras on the antenna's −x and −y axes: 100 m out, for the paper's flights. */
export function cameraStands({ distanceM, bearingDeg, errors }: Scenario, seed: number): Stand[] {
  return [0, 1].map((axis) => {
    const random = seededRandom(seed, `camera ${axis}`);
    const positionM = fromAntennaFrame([0, 0, 1.4].with(axis, -3.3 * distanceM) as Vector, bearingDeg);
    const attitude = {
      yawDeg: bearingDeg - 90 * axis + (axis === 0 ? -6 : 6),
      pitchDeg: 11 + random.normal(1),
      rollDeg: random.normal(1),
    };
    const surveyedM = positionM.map((valueM) => Number((valueM + random.normal(errors.surveyM)).toFixed(2))) as Vector;
    return {
      id: `camera-${axis + 1}`,
      camera: { positionM, widthPx: 4608, heightPx: 3456, focalPx: 5200, ...attitude },
      lateS: [4, -11][axis],
      surveyedM,
    };
  });
}

const blurred = ({ xPx, yPx }: Pixel, sigmaPx: number, random: Random): Pixel => ({
  xPx: xPx + random.normal(sigmaPx),
  yPx: yPx + random.normal(sigmaPx),
});
const PIXEL_COLUMNS = { x_px: ({ xPx }: Pixel) => xPx.toFixed(1), y_px: ({ yPx }: Pixel) => yPx.toFixed(1) };

export function landmarksCsv({ id, camera }: Stand, { distanceM, errors }: Scenario, seed: number): string {
  const random = seededRandom(seed, `${id} landmarks`);
  const landmarks = steps(0.1, 0.9, 0.16).map((share, i) => {
    const pixel = { xPx: share * camera.widthPx, yPx: (i % 2 === 0 ? 0.76 : 0.7) * camera.heightPx };
    const pointM = plus(camera.positionM, times(lineOfSight(camera, pixel), distanceM * random.uniform(2.5, 4)));
    return { pointM, ...blurred(pixel, errors.pixelPx, random) };
  });
  const axis =
    (index: number) =>
    (landmark: (typeof landmarks)[number]): string =>
      landmark.pointM[index].toFixed(2);
  return writeCsv(landmarks, { east_m: axis(0), north_m: axis(1), up_m: axis(2), ...PIXEL_COLUMNS });
}

/** What a spot finder would list: the drone in most frames, and now and then a bird. */
export function pixelsCsv(
  stand: Stand,
  bodyAt: (timeS: number) => TrackPoint,
  spanS: [number, number],
  pixelPx: number,
  random: Random,
): string {
  const { camera, lateS } = stand;
  const rows = steps(random.uniform(0, PICTURE_EVERY_S), spanS[1] - spanS[0], PICTURE_EVERY_S).flatMap((sinceS) => {
    const timeS = spanS[0] + Number(sinceS.toFixed(2));
    const { eastM, northM, upM } = bodyAt(timeS);
    const drone =
      upM > VISIBLE_ABOVE_M && random.uniform(0, 1) > LOST_SHARE
        ? [blurred(project(camera, [eastM, northM, upM]), pixelPx, random)]
        : [];
    const bird =
      random.uniform(0, 1) < BIRD_SHARE
        ? [{ xPx: random.uniform(0, camera.widthPx), yPx: random.uniform(0, camera.heightPx / 2) }]
        : [];
    return [...drone, ...bird].map((pixel) => ({ timeS: timeS - lateS, ...pixel }));
  });
  return writeCsv(rows, { time_utc: ({ timeS }) => isoTime(timeS), ...PIXEL_COLUMNS });
}

export function cameraSpec({ id, camera, lateS, surveyedM }: Stand): Omit<CameraSpec, "landmarks"> {
  const [east_m, north_m, up_m] = surveyedM;
  return { id, east_m, north_m, up_m, width_px: camera.widthPx, height_px: camera.heightPx, clock_offset_s: lateS };
}
