import { flightSchema, magneticFieldSchema, siteSchema } from "../../schemas/campaign.ts";
import type { Log } from "../../schemas/log.ts";
import { InputError } from "../../src/common/input.ts";
import { type Infer, keysOf, part } from "../../src/common/schema.ts";
import { LEVEL } from "../../src/formats/logs/flight-log.ts";
import { readFlightLog } from "../../src/formats/logs/read-log.ts";
import type { ReadOptions } from "../../src/formats/source.ts";
import { wrap360 } from "../../src/numerics/angles.ts";
import { toSiteFrame } from "../../src/physics/geodesy.ts";
import { spanKeys, spanOf } from "./read-options.ts";
import { WIDTH } from "./track.ts";

export const loggedFlightSchema = part(keysOf(flightSchema, "id", "log"), {
  ...spanKeys,
  ...keysOf(flightSchema, "log_columns"),
});
export const originSchema = part(keysOf(siteSchema, "latitude_deg", "longitude_deg"), {
  ...keysOf(siteSchema, "altitude_m"),
  magnetic_field: part(keysOf(magneticFieldSchema, "declination_deg")),
});

export function readLog(
  flight: Infer<typeof loggedFlightSchema>,
  site: Infer<typeof originSchema>,
  maxDistanceM: number,
  options: ReadOptions,
): Log {
  const log = readFlightLog(flight.log, { ...options, span: spanOf(flight, options), logColumns: flight.log_columns });
  const origin = { latitudeDeg: site.latitude_deg, longitudeDeg: site.longitude_deg, altitudeM: site.altitude_m ?? 0 };
  const declinationDeg = log.north === "magnetic" ? site.magnetic_field?.declination_deg : 0;
  const hasAttitude = log.hasAttitude && declinationDeg !== undefined;
  if (log.hasAttitude && !hasAttitude) {
    options.warn({
      key: "flight.log",
      message:
        "this log's yaw counts from magnetic north, and the declination is not known, so its attitude is not used.",
      remedy: "Give site.magnetic_field.",
    });
  }
  const poses = new Float64Array(WIDTH * log.fixes.length);
  let nearestM = Infinity;
  for (const [i, fix] of log.fixes.entries()) {
    const { eastM, northM } = toSiteFrame(origin, fix);
    const { yawDeg, pitchDeg, rollDeg } = hasAttitude ? fix : LEVEL;
    poses.set(
      [fix.timeS, eastM, northM, fix.heightM, wrap360(yawDeg + (declinationDeg ?? 0)), pitchDeg, rollDeg],
      WIDTH * i,
    );
    nearestM = Math.min(nearestM, Math.hypot(eastM, northM));
  }
  if (nearestM <= maxDistanceM) return { poses, hasAttitude, trueHeights: log.trueHeights === true };
  const distance = nearestM < 1e4 ? `${Math.round(nearestM)} m` : `${Math.round(nearestM / 1e3)} km`;
  throw new InputError({
    key: "flight.log",
    message: `flight "${flight.id}" stays ${distance} from the site: it starts at ${log.fixes[0].latitudeDeg}°, ${log.fixes[0].longitudeDeg}°.`,
    remedy:
      "Check site.latitude_deg and site.longitude_deg, signs included. For a flight that far out, raise ingest.max_distance_m.",
  });
}
