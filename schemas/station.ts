// The two antennas whose voltages together give an air shower's field.
import { type Infer, list, NUMBER, NUMBERS, object, STRING, titled } from "../src/common/schema.ts";
import { idSchema } from "./id.ts";
import { calibrationSchema, patternSchema } from "./pattern.ts";

export const stationIdsSchema = list(idSchema, {
  minItems: 2,
  maxItems: 2,
  uniqueItems: true,
  description: "The ids of the antennas that are an air-shower station's channels 1 and 2. Default: the two antennas.",
});

const channelSchema = object({
  id: STRING,
  bearingDeg: NUMBER,
  /** Its reference point: east, north and up from the site. */
  pointM: NUMBERS,
  calibration: calibrationSchema,
  simulated: patternSchema,
  extremes: list(patternSchema),
});

/** Two channels or none. With several antennas and no channels, `lack` says what is missing. */
export const stationSchema = titled("Station", object({ channels: list(channelSchema) }, { lack: STRING }));

export type StationChannel = Infer<typeof channelSchema>;
export type Station = Infer<typeof stationSchema>;
