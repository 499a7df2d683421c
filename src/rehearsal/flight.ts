// One synthetic flight: what really happens, and what each instrument records of it.

import type { Pose } from "../../schemas/measurement.ts";
import type { TrackPoint } from "../../schemas/tracks.ts";
import { scaleHeightM, standardAtmosphere } from "../analysis/flights/height.ts";
import { transmitterPositionM } from "../analysis/paper/correct-flight.ts";
import type { Fix } from "../formats/logs/flight-log.ts";
import { steps, tidy } from "../numerics/interpolate.ts";
import { type Random, seededRandom } from "../numerics/random.ts";
import { norm, times, unit } from "../numerics/vector.ts";
import { dbmToW, dbToPower, powerToDb } from "../physics/constants.ts";
import { type BodyAxis, bodyAxis, COMPONENTS, toAntennaFrame, zenithOfDeg } from "../physics/frames.ts";
import { fromSiteFrame, gravityMPerS2 } from "../physics/geodesy.ts";
import { overShortDipole } from "../physics/transmitter.ts";
import { velFromTransmission } from "../physics/vel.ts";
import { flightDurationS, truePath, wander } from "./path.ts";
import type { FlightPlan } from "./plans.ts";
import type { Scenario } from "./scenario.ts";
import type { World } from "./world.ts";

/** MikroKopter's old firmware knows too few leap seconds. */
export const LOG_CLOCK_AHEAD_S = 2;
const SWEEP_EVERY_S = 1.03;
const AT_REST_S = 600;
const BACKGROUND_SWEEPS = 20;
const FLOOR_SCATTER_DB = 0.7;

export interface Spectra {
  frequenciesMhz: number[];
  sweeps: { timeS: number; levelsDbm: number[] }[];
}

interface Conditions {
  temperatureC: number;
  pressureHpa: number;
  launchHeightM: number;
}

export interface SyntheticFlight extends FlightPlan, Conditions {
  /** With yaw from true north. */
  fixes: Omit<Fix, "line">[];
  spectra: Spectra;
  background: Spectra;
  durationS: number;
  /** Where the body really was, and where the cameras put it. */
  bodyAt(timeS: number): TrackPoint;
  seenAt(timeS: number): TrackPoint;
}

type Path = (timeS: number) => Pose;

function logOf(
  path: Path,
  startS: number,
  conditions: Conditions,
  scenario: Scenario,
  random: Random,
): SyntheticFlight["fixes"] {
  const { site, barometerPaPerM, errors } = scenario;
  const offset = (sigma: number, noise: (timeS: number) => number): ((timeS: number) => number) => {
    const constant = random.normal(sigma);
    return (timeS) => constant + noise(timeS);
  };
  const [east, north] = [errors.gpsEastM, errors.gpsNorthM].map((sigmaM) =>
    offset(errors.gpsOffsetM, wander(random, sigmaM, 15)),
  );
  const [yaw, pitch, roll] = [0, 1, 2].map(() =>
    offset(errors.attitudeOffsetDeg, () => random.normal(errors.attitudeDeg)),
  );
  const [zeroM, driftM] = [random.normal(errors.barometerM), random.normal(errors.barometerDriftM)];
  const airM = scaleHeightM({ ...conditions, gravityMPerS2: gravityMPerS2(site) });
  return steps(0, flightDurationS(scenario), 1).map((timeS) => {
    const pose = path(timeS);
    const dropPa = 100 * conditions.pressureHpa * (1 - Math.exp(-pose.heightM / airM));
    return {
      timeS: startS + timeS + LOG_CLOCK_AHEAD_S,
      ...fromSiteFrame(site, pose.eastM + east(timeS), pose.northM + north(timeS)),
      heightM:
        dropPa / barometerPaPerM +
        zeroM +
        (driftM * timeS) / flightDurationS(scenario) +
        random.normal(errors.barometerM),
      yawDeg: pose.yawDeg + yaw(timeS),
      pitchDeg: pose.pitchDeg + pitch(timeS),
      rollDeg: pose.rollDeg + roll(timeS),
    };
  });
}

/** Each comb line's power at the analyzer, without noise. */
export function receivedW(body: Pose, axis: BodyAxis, { scenario, equipment, flown, real }: World): number[] {
  const positionM = transmitterPositionM(body, real);
  const dipole = toAntennaFrame(bodyAxis(axis, body), real.bearingDeg);
  return scenario.linesMhz.map((mhz, line) => {
    const transmitter = { frequencyMhz: mhz, lengthM: scenario.transmitterLengthM };
    const gain =
      dbToPower(equipment.gainDbi(mhz) + equipment.influenceDb(mhz, Math.min(90, zenithOfDeg(positionM)))) *
      overShortDipole(times(unit(positionM), -1), dipole, transmitter) ** 2;
    const velAtOneWattM = velFromTransmission({
      rangeM: norm(positionM),
      receivedW: 1,
      injectedW: dbmToW(equipment.injectedDbm(mhz)),
      gain,
    });
    const { re, im } = equipment.cable(mhz).s21;
    return (flown[line].setupVelM(positionM, dipole) / velAtOneWattM) ** 2 * (re * re + im * im);
  });
}

/** Ten points to a comb spacing, each with the background; the lines' powers come from `linesW`. */
function spectraOf(
  timesS: number[],
  linesW: (timeS: number) => number[],
  { scenario, equipment }: World,
  random: Random,
): Spectra {
  const { linesMhz } = scenario;
  const stepMhz = Math.min(...linesMhz.slice(1).map((lineMhz, i) => lineMhz - linesMhz[i])) / 10;
  const frequenciesMhz = linesMhz.flatMap((lineMhz, i) =>
    steps(-4, i < linesMhz.length - 1 ? 5 : 4, 1).map((point) => tidy(lineMhz + point * stepMhz)),
  );
  const lineAt = frequenciesMhz.map((mhz) => linesMhz.indexOf(mhz));
  const sweeps = timesS.map((timeS) => {
    const powersW = linesW(timeS);
    const levelsDbm = frequenciesMhz.map((mhz, point) => {
      const floorW = dbmToW(equipment.backgroundDbm(mhz) + random.normal(FLOOR_SCATTER_DB));
      return powerToDb(1e3 * (floorW + (powersW[lineAt[point]] ?? 0)));
    });
    return { timeS, levelsDbm };
  });
  return { frequenciesMhz, sweeps };
}

export function flyFlight(plan: FlightPlan, world: World): SyntheticFlight {
  const { id, component, startS } = plan;
  const { scenario } = world;
  const stream = (name: string): Random => seededRandom(world.seed, `${id} ${name}`);
  const [weather, radio] = [stream("weather"), stream("radio")];
  const conditions = {
    temperatureC: Number(weather.uniform(15, 25).toFixed(1)),
    pressureHpa: Number((standardAtmosphere(scenario.site.altitudeM).pressureHpa + weather.normal(4)).toFixed(1)),
    launchHeightM: Number((scenario.belowDroneM + weather.uniform(0.1, 0.2)).toFixed(2)),
  };
  const path = truePath(scenario, component, stream("path"));
  const bodyAt = (timeS: number): Pose => {
    const pose = path(timeS - startS);
    return { ...pose, heightM: pose.heightM + conditions.launchHeightM };
  };

  const { errors } = scenario;
  const hidden = stream("hidden errors");
  const [seenEastM, seenNorthM, seenUpM] = [errors.opticalOffsetM, errors.opticalOffsetM, errors.opticalHeightM].map(
    hidden.normal,
  );
  const levelDb =
    world.levelDb +
    hidden.normal(errors.amplifierOffsetDb) +
    radio.normal(errors.sourceOffsetDb) -
    errors.amplifierDbPerK * (conditions.temperatureC - 20);
  const linesW = (timeS: number): number[] =>
    receivedW(bodyAt(timeS), COMPONENTS[component].bodyAxis, world).map(
      (powerW) => powerW * dbToPower(levelDb + radio.normal(Math.hypot(errors.sourceDb, errors.amplifierDb))),
    );
  const every = (firstS: number, lastS: number, stepS: number): number[] =>
    steps(firstS, lastS, stepS).map((timeS) => startS + timeS);
  const offsetBy =
    (byEastM: number, byNorthM: number, byUpM: number) =>
    (timeS: number): TrackPoint => {
      const { eastM, northM, heightM } = bodyAt(timeS);
      return { timeS, eastM: eastM + byEastM, northM: northM + byNorthM, upM: heightM + byUpM };
    };
  return {
    ...plan,
    ...conditions,
    fixes: logOf(path, startS, conditions, scenario, stream("log")),
    spectra: spectraOf(every(0.2, flightDurationS(scenario), SWEEP_EVERY_S), linesW, world, radio),
    background: spectraOf(every(-60 - BACKGROUND_SWEEPS, -61, 1), () => [], world, stream("background")),
    durationS: flightDurationS(scenario),
    bodyAt: offsetBy(0, 0, 0),
    seenAt: offsetBy(seenEastM, seenNorthM, seenUpM),
  };
}

/** The GPS of the drone standing at its take-off point. */
export function logAtRest(startS: number, { scenario, seed }: World): SyntheticFlight["fixes"] {
  const random = seededRandom(seed, "at rest");
  const { site, distanceM, errors } = scenario;
  const [east, north] = [errors.gpsEastM, errors.gpsNorthM].map((sigmaM) => wander(random, sigmaM, 15));
  return steps(0, AT_REST_S, 1).map((timeS) => ({
    timeS: startS + timeS,
    ...fromSiteFrame(site, east(timeS), distanceM + north(timeS)),
    heightM: random.normal(errors.barometerM),
    yawDeg: 180,
    pitchDeg: 0,
    rollDeg: 0,
  }));
}
