// What the stages about the drone's position hand on.
import { type Infer, list, NUMBER, NUMBERS, object, STRING, titled } from "../src/common/schema.ts";

const trackPointSchema = object({ timeS: NUMBER, eastM: NUMBER, northM: NUMBER, upM: NUMBER });

const cameraReportSchema = object({
  id: STRING,
  eastM: NUMBER,
  northM: NUMBER,
  focalPx: NUMBER,
  landmarkRmsPx: NUMBER,
  frames: NUMBER,
  /** Frames in which the drone was not found. */
  lost: NUMBER,
  /** Spots that were not the drone. */
  birds: NUMBER,
});

/** Without points if no camera saw the flight, and without cameras if the track came finished. */
export const opticalSchema = titled(
  "OpticalTrack",
  object({ points: list(trackPointSchema), cameras: list(cameraReportSchema), missesM: NUMBERS }, { id: STRING }),
);

/** All lists are empty for a flight without differential GPS. */
export const dgpsSchema = titled(
  "DgpsCheck",
  object({
    id: STRING,
    dgps: list(trackPointSchema),
    optical: list(trackPointSchema),
    opticalMinusDgps: list(trackPointSchema),
    barometerMinusDgpsM: NUMBERS,
  }),
);

/** Positions about their mean. Empty if the campaign has no log at rest. */
export const restSchema = titled(
  "LogAtRest",
  object({ points: list(object({ timeS: NUMBER, eastM: NUMBER, northM: NUMBER })) }),
);

/** The position uncertainties that the campaign has measured itself. */
const measured = object({}, { systematic: NUMBER, statistical: NUMBER });
export const positionSchema = titled(
  "PositionUncertainties",
  object({ horizontal_position_m: measured, height_m: measured }),
);

export type TrackPoint = Infer<typeof trackPointSchema>;
export type CameraReport = Infer<typeof cameraReportSchema>;
export type OpticalTrack = Infer<typeof opticalSchema>;
export type DgpsCheck = Infer<typeof dgpsSchema>;
export type PositionUncertainties = Infer<typeof positionSchema>;
