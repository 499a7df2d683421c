// One sortie: where the drone really is, and what its log and the receiver make of that.
import type { Pose } from "../../../schemas/measurement.ts";
import { isoTime } from "../../formats/time.ts";
import { writeCsv } from "../../formats/write-csv.ts";
import { cosDeg, sinDeg, wrap360 } from "../../numerics/angles.ts";
import { steps, tidy } from "../../numerics/interpolate.ts";
import { type Random, seededRandom } from "../../numerics/random.ts";
import { extent, mean, sum } from "../../numerics/statistics.ts";
import { dbmToW, dbToPower, powerToDb } from "../../physics/constants.ts";
import { fromSiteFrame } from "../../physics/geodesy.ts";
import { poseInterpolator } from "../../physics/track.ts";
import { receivedW, type Spectra } from "../flight.ts";
import { wander } from "../path.ts";
import type { Waypoint } from "../waypoints.ts";
import type { World } from "../world.ts";
import type { Survey } from "./plan.ts";
import { legsS, type Sortie } from "./routes.ts";

const REST_S = 8;
const LOG_EVERY_S = 0.5;
const WIND_M = 0.3;
const SWAY_DEG = 1.5;
const LEAN_DEG_PER_M_PER_S = 1;
const FLOOR_SCATTER_DB = 0.5;
const RUN_SWEEPS = 30;
/** A sweep listens for this share of the time until the next. */
const LISTENING_REL = 0.8;
/** Where the drone's body is while it stands, above the transmitter. */
const LEGS_M = 0.15;

type Path = (sinceS: number) => Pose;

export const launchHeightM = (belowDroneM: number): number => tidy(belowDroneM + LEGS_M);
const durationS = (route: Waypoint[]): number => 2 * REST_S + sum(legsS(route));

/** As planned, without wind. Heights are the body's, above the antenna's foot. */
function plannedPath(route: Waypoint[], belowDroneM: number): Path {
  const [start, end] = [route[0], route[route.length - 1]].map((point) => ({
    ...point,
    heightM: launchHeightM(belowDroneM),
  }));
  const spansS = [0, REST_S, ...legsS(route), REST_S];
  const track = [start, start, ...route, end, end].map(({ eastM, northM, heightM, headingDeg }, i) => ({
    timeS: sum(spansS.slice(0, i + 1)),
    eastM,
    northM,
    heightM,
    yawDeg: headingDeg,
    pitchDeg: 0,
    rollDeg: 0,
  }));
  const poseAt = poseInterpolator(track, Infinity);
  return (sinceS) => poseAt(Math.max(0, Math.min(track[track.length - 1].timeS, sinceS))) as Pose;
}

/** The drone leans into its motion, and the wind takes hold once it has left the ground. */
function flownPath(planned: Path, random: Random): Path {
  const [east, north, up] = [WIND_M, WIND_M, WIND_M / 3].map((sigmaM) => wander(random, sigmaM, 12));
  const [yaw, pitch, roll] = [0, 1, 2].map(() => wander(random, SWAY_DEG, 6));
  return (sinceS) => {
    const [before, pose, after] = [-1, 0, 1].map((byS) => planned(sinceS + byS));
    const aloft = Math.min(1, (pose.heightM - planned(0).heightM) / 3);
    const [eastDeg, northDeg] = [after.eastM - before.eastM, after.northM - before.northM].map(
      (stepM) => (LEAN_DEG_PER_M_PER_S * stepM) / 2,
    );
    const [sin, cos] = [sinDeg(pose.yawDeg), cosDeg(pose.yawDeg)];
    return {
      timeS: sinceS,
      eastM: pose.eastM + aloft * east(sinceS),
      northM: pose.northM + aloft * north(sinceS),
      heightM: pose.heightM + aloft * up(sinceS),
      yawDeg: wrap360(pose.yawDeg + aloft * yaw(sinceS)),
      pitchDeg: aloft * pitch(sinceS) - eastDeg * sin - northDeg * cos,
      rollDeg: aloft * roll(sinceS) + eastDeg * cos - northDeg * sin,
    };
  };
}

function logCsv(
  path: Path,
  startS: number,
  lastS: number,
  { scenario }: World,
  survey: Survey,
  random: Random,
): string {
  const { horizontal_position_m: across, height_m: height, attitude_deg: attitude } = survey.errors;
  const [east, north] = [0, 1].map(() => {
    const [offsetM, noise] = [random.normal(across.systematic), wander(random, across.statistical / Math.SQRT2, 3)];
    return (sinceS: number): number => offsetM + noise(sinceS);
  });
  const [upM, up] = [random.normal(height.systematic), wander(random, height.statistical, 3)];
  const offsetsDeg = [0, 1, 2].map(() => random.normal(attitude.systematic));
  const fixes = steps(0, lastS, LOG_EVERY_S).map((sinceS) => {
    const pose = path(sinceS);
    const aboveM = pose.heightM - path(0).heightM;
    const anglesDeg = [pose.yawDeg, pose.pitchDeg, pose.rollDeg].map(
      (angleDeg, i) => angleDeg + offsetsDeg[i] + random.normal(attitude.statistical),
    );
    const place = fromSiteFrame(scenario.site, pose.eastM + east(sinceS), pose.northM + north(sinceS));
    // Heights count from take-off, so their error grows from nothing there.
    return {
      ...place,
      timeS: startS + sinceS - survey.clockOffsetS,
      heightM: aboveM + Math.min(1, aboveM / 5) * (upM + up(sinceS)),
      anglesDeg,
    };
  });
  return writeCsv(fixes, {
    time_utc: ({ timeS }) => isoTime(timeS),
    latitude_deg: ({ latitudeDeg }) => latitudeDeg.toFixed(8),
    longitude_deg: ({ longitudeDeg }) => longitudeDeg.toFixed(8),
    height_m: ({ heightM }) => heightM.toFixed(2),
    yaw_deg: ({ anglesDeg }) => wrap360(anglesDeg[0]).toFixed(1),
    pitch_deg: ({ anglesDeg }) => anglesDeg[1].toFixed(1),
    roll_deg: ({ anglesDeg }) => anglesDeg[2].toFixed(1),
  });
}

/** The share of a sweep's listening time for which the source is on. */
function onShare(sinceS: number, { background, sweepEveryS }: Survey, phase: number): number {
  if (typeof background === "string") return 1;
  const momentsS = steps(-0.45, 0.45, 0.1).map((share) => sinceS + share * LISTENING_REL * sweepEveryS);
  return mean(momentsS.map((momentS) => Number((momentS / background.periodS + 1 + phase) % 1 < background.dutyRel)));
}

export interface FlownSortie {
  log: string;
  spectra: Spectra;
  /** With the source off, before take-off. */
  run: Spectra;
}

export function flySortie({ id, dipole, route }: Sortie, startS: number, world: World, survey: Survey): FlownSortie {
  const { linesMhz, belowDroneM } = world.scenario;
  const stream = (name: string): Random => seededRandom(world.seed, `${id} ${name}`);
  const [path, radio, lastS] = [
    flownPath(plannedPath(route, belowDroneM), stream("path")),
    stream("radio"),
    durationS(route),
  ];
  const stepMhz = Math.min(0.1, extent(linesMhz.slice(1).map((mhz, i) => mhz - linesMhz[i]))[0] / 20);
  const beside = survey.background === "neighbours" ? steps(-6, 6, 1) : [0];
  const frequenciesMhz = linesMhz.flatMap((mhz) => beside.map((point) => tidy(mhz + point * stepMhz)));
  const { systematic, statistical } = survey.errors.source_output_db;
  const [levelDb, phase, drift] = [
    world.levelDb + radio.normal(systematic),
    radio.uniform(0, 1),
    wander(radio, survey.backgroundDriftDb, 60),
  ];
  const spectra = (timesS: number[], linesW: (sinceS: number) => number[]): Spectra => ({
    frequenciesMhz,
    sweeps: timesS.map((sinceS) => {
      const [powersW, driftDb] = [linesW(sinceS), drift(sinceS)];
      const levelsDbm = frequenciesMhz.map((mhz) => {
        const floorW = dbmToW(world.equipment.backgroundDbm(mhz) + driftDb + radio.normal(FLOOR_SCATTER_DB));
        return powerToDb(1e3 * (floorW + (powersW[linesMhz.indexOf(mhz)] ?? 0)));
      });
      return { timeS: startS + sinceS, levelsDbm };
    }),
  });
  const linesW = (sinceS: number): number[] => {
    const share = onShare(sinceS, survey, phase);
    return share === 0
      ? []
      : receivedW(path(sinceS), dipole, world).map(
          (powerW) => share * powerW * dbToPower(levelDb + radio.normal(statistical)),
        );
  };
  return {
    log: logCsv(path, startS, lastS, world, survey, stream("log")),
    spectra: spectra(steps(0.2, lastS, survey.sweepEveryS), linesW),
    run: spectra(steps(-60, -61 + RUN_SWEEPS, 1), () => []),
  };
}
