import {
  dateOrderSchema,
  type Flight,
  flightSchema,
  levelOffsetSchema,
  type SiteSpec,
  siteSchema,
  timeFromSchema,
  timeZoneSchema,
  traceSchema,
} from "../schemas/campaign.ts";
import { combSchema, type IngestedFlight, ingestedSchema, type Pose } from "../schemas/measurement.ts";
import { ingestParams } from "../schemas/params.ts";
import { InputError } from "../src/common/input.ts";
import { object } from "../src/common/schema.ts";
import { defineStage } from "../src/common/stage.ts";
import type { FlightLog } from "../src/formats/logs/flight-log.ts";
import { readFlightLog } from "../src/formats/logs/read-log.ts";
import { describeDropped } from "../src/formats/measurement-csv.ts";
import type { ReadOptions } from "../src/formats/source.ts";
import { readSweeps } from "../src/formats/spectra/read-sweeps.ts";
import type { Sweep } from "../src/formats/spectra/sweep.ts";
import { parseTimeS } from "../src/formats/time.ts";
import { wrap360 } from "../src/numerics/angles.ts";
import { extent, mean } from "../src/numerics/statistics.ts";
import { toSiteFrame } from "../src/physics/geodesy.ts";
import { poseInterpolator } from "../src/physics/track.ts";
import { autoOffsetS } from "./flights/auto-offset.ts";
import { linePowersW } from "./flights/line-powers.ts";
import { noOverlap } from "./flights/overlap.ts";

const NO_READING = "without a reading at a comb line";

const statedOffsetS = ({ clock_offset_s }: Flight): number => (typeof clock_offset_s === "number" ? clock_offset_s : 0);

function spanOf(flight: Flight, { dateOrder }: ReadOptions): { startS: number; endS: number } {
  const [startS = -Infinity, endS = Infinity] = (["start_utc", "end_utc"] as const).map((key) =>
    flight[key] === undefined ? undefined : parseTimeS(flight[key], { dateOrder }, { key: `flight.${key}` }),
  );
  if (startS < endS) return { startS, endS };
  throw new InputError({
    key: "flight.end_utc",
    message: "end_utc is not after start_utc.",
    remedy: "Correct one of them.",
  });
}

/** The log in the site frame, on the sweeps' clock, with yaw from true north. */
function trackOf({ north, fixes }: FlightLog, flight: Flight, site: SiteSpec, maxDistanceM: number): Pose[] {
  const origin = { latitudeDeg: site.latitude_deg, longitudeDeg: site.longitude_deg, altitudeM: site.altitude_m ?? 0 };
  const declinationDeg = north === "magnetic" ? (site.magnetic_field?.declination_deg ?? 0) : 0;
  const track = fixes.map((fix) => ({
    timeS: fix.timeS + statedOffsetS(flight),
    ...toSiteFrame(origin, fix),
    heightM: fix.heightM,
    yawDeg: wrap360(fix.yawDeg + declinationDeg),
    pitchDeg: fix.pitchDeg,
    rollDeg: fix.rollDeg,
  }));
  const [nearestM] = extent(track.map(({ eastM, northM }) => Math.hypot(eastM, northM)));
  if (nearestM <= maxDistanceM) return track;
  const distance = nearestM < 1e4 ? `${Math.round(nearestM)} m` : `${Math.round(nearestM / 1e3)} km`;
  throw new InputError({
    key: "flight.log",
    message: `flight "${flight.id}" stays ${distance} from the site: it starts at ${fixes[0].latitudeDeg}°, ${fixes[0].longitudeDeg}°.`,
    remedy:
      "Check site.latitude_deg and site.longitude_deg, signs included. For a flight that far out, raise ingest.max_distance_m.",
  });
}

/** One sample for each sweep: the comb lines' powers, with the drone's pose at that time. */
export default defineStage({
  inputs: object(
    { flight: flightSchema, site: siteSchema, comb: combSchema },
    {
      time_zone: timeZoneSchema,
      trace: traceSchema,
      date_order: dateOrderSchema,
      level_offset_db: levelOffsetSchema,
      time_from: timeFromSchema,
    },
  ),
  params: object({ ingest: ingestParams }),
  result: ingestedSchema,
  run({ inputs: { flight, site, comb, ...reading }, params: { ingest }, warn }) {
    const options: ReadOptions = {
      warn,
      timeZone: reading.time_zone,
      trace: reading.trace,
      dateOrder: reading.date_order,
      levelOffsetDb: reading.level_offset_db,
      timeFrom: reading.time_from,
    };
    const powersOf = (sweeps: Sweep[], key: string): (number[] | undefined)[] => {
      const powersW = linePowersW(sweeps, comb.frequenciesMhz, ingest.line_tolerance_mhz);
      if (powersW.some(Boolean)) return powersW;
      throw new InputError({
        key,
        message: `every sweep is ${NO_READING}.`,
        remedy: "Check the receiver's gain, and record again.",
      });
    };
    const span = spanOf(flight, options);
    const flightLog = readFlightLog(flight.log, { ...options, span, logColumns: flight.log_columns });
    let track = trackOf(flightLog, flight, site, ingest.max_distance_m);
    const log = { name: "log", points: track };
    const recorded = readSweeps(flight.sweeps, options);
    // One recording may serve several flights, whose sweeps then do not count as dropped.
    const offsetS = statedOffsetS(flight);
    const sweeps = recorded.filter(({ timeS }) => timeS >= span.startS + offsetS && timeS <= span.endS + offsetS);
    if (sweeps.length === 0) throw noOverlap(flight.id, "flight.sweeps", log, { name: "sweeps", points: recorded });
    const powers = powersOf(sweeps, "flight.sweeps");
    let clockOffsetS = offsetS;
    if (flight.clock_offset_s === "auto") {
      const readings = powers.flatMap((powersW, i) => (powersW ? { timeS: sweeps[i].timeS, powersW } : []));
      clockOffsetS = autoOffsetS(flight.id, track, readings, ingest);
      track = track.map((pose) => ({ ...pose, timeS: pose.timeS + clockOffsetS }));
    }
    const poseAt = poseInterpolator(track, ingest.max_gap_s);
    const value: IngestedFlight = { track, samples: [], dropped: {}, clockOffsetS };
    if (flightLog.trueHeights) value.trueHeights = true;
    if (!flightLog.hasAttitude) {
      value.withoutAttitude = true;
      warn({
        key: "flight.log",
        message:
          "the log has no attitude, so the drone is taken as level and facing along the flight plane, and misalignment is not corrected.",
        remedy: "Raise uncertainties.attitude_deg to the tilt and turn that the drone may have had.",
      });
    }
    const drop = (reason: string): void => {
      value.dropped[reason] = (value.dropped[reason] ?? 0) + 1;
    };
    for (const [i, powersW] of powers.entries()) {
      const pose = poseAt(sweeps[i].timeS);
      if (typeof pose === "string") drop(pose);
      else if (!powersW) drop(NO_READING);
      else value.samples.push({ ...pose, powersW });
    }
    if (value.samples.length === 0)
      throw noOverlap(flight.id, "flight.sweeps", log, { name: "sweeps", points: sweeps });
    if (value.samples.length < 0.75 * sweeps.length) {
      const message = `only ${value.samples.length} of ${sweeps.length} sweeps can be used (${describeDropped(value.dropped)}).`;
      warn({
        key: "flight.sweeps",
        message,
        remedy: "Unless the analyzer ran on, check clock_offset_s and that the log is whole.",
      });
    }
    if (flight.background) {
      const powersW = powersOf(readSweeps(flight.background, options), "flight.background").filter(
        (sweep) => sweep !== undefined,
      );
      value.backgroundW = comb.frequenciesMhz.map((_, line) => mean(powersW.map((sweep) => sweep[line])));
    }
    return { value };
  },
});
