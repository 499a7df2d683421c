// From received powers to a VEL for each sample, with corrections 1 to 4.

import type {
  Component,
  CorrectedFlight,
  IngestedFlight,
  LabLine,
  Pose,
  Sample,
} from "../../../schemas/measurement.ts";
import { InputError, type Warn } from "../../common/input.ts";
import { acosDeg } from "../../numerics/angles.ts";
import { interpolate } from "../../numerics/interpolate.ts";
import { dot, norm, plus, times, unit, type Vector } from "../../numerics/vector.ts";
import { dbToPower } from "../../physics/constants.ts";
import {
  type Attitude,
  bodyAxes,
  bodyAxis,
  COMPONENTS,
  dipoleAxis,
  toAntennaFrame,
  zenithOfDeg,
} from "../../physics/frames.ts";
import { departureOf, overShortDipole, type Transmitter } from "../../physics/transmitter.ts";
import { alignment, velFromTransmission } from "../../physics/vel.ts";
import { correctTrack, type TrackSetup } from "../flights/correct-track.ts";

export interface Mounting {
  bearingDeg: number;
  referenceHeightM: number;
  belowDroneM: number;
  /** The antenna's foot point, east, north and up from the site. Default: at the site. */
  footM?: Vector;
}

export interface FlightSetup extends TrackSetup, Mounting {
  id: string;
  component: Component;
  lines: (LabLine & Transmitter)[];
}

const BELOW = "below the horizon";
const OFF_PLANE = "off the plane";
const TWISTED = "dipole turned away";

/** In the antenna frame, from the reference point. */
export function transmitterPositionM(body: Pose, mounting: Mounting): Vector {
  const { bearingDeg, referenceHeightM, belowDroneM, footM: [eastM, northM, upM] = [0, 0, 0] } = mounting;
  const bodyM: Vector = [body.eastM - eastM, body.northM - northM, body.heightM - upM - referenceHeightM];
  return toAntennaFrame(plus(bodyM, times(bodyAxis("down", body), belowDroneM)), bearingDeg);
}

function reasonToDrop(positionM: Vector, dipole: Vector, { component, cuts }: FlightSetup): string | undefined {
  const nominal = COMPONENTS[component];
  if (!(positionM[2] > 0)) return BELOW;
  if (90 - acosDeg(Math.abs(dot(unit(positionM), nominal.across))) > cuts.max_off_plane_deg) return OFF_PLANE;
  if (acosDeg(Math.abs(dot(dipole, nominal.dipole))) > cuts.max_twist_deg) return TWISTED;
  return undefined;
}

function velsOf(
  powersW: number[],
  backgroundW: number[],
  positionM: Vector,
  attitude: Attitude,
  setup: FlightSetup,
): Pick<Sample, "velM" | "limitM" | "alignment"> {
  const { corrections, lines, bearingDeg } = setup;
  const dipole = dipoleAxis(setup.component, attitude, bearingDeg);
  const [rangeM, zenithDeg] = [norm(positionM), zenithOfDeg(positionM)];
  const eta = corrections.misalignment && setup.component === "phi" ? alignment(positionM, dipole) : 1;
  const towards = times(unit(positionM), -1);
  const velFor = (line: LabLine & Transmitter, powerW: number): number => {
    const { injectedW, gainDbi, cableTransmission, influence } = line;
    const influenceDb = corrections.drone_influence
      ? interpolate(influence.zenithsDeg, influence.changesDb, zenithDeg)
      : 0;
    const receivedW = powerW / (corrections.cable ? cableTransmission : 1) / eta ** 2;
    const departure = line.pattern && departureOf(towards, dipole, bodyAxes(attitude, bearingDeg), line.pattern);
    const gain = dbToPower(gainDbi + influenceDb) * overShortDipole(towards, dipole, line, departure) ** 2;
    return velFromTransmission({ rangeM, receivedW, injectedW, gain });
  };
  return {
    alignment: eta,
    velM: lines.map((line, i) => velFor(line, Math.max(powersW[i] - backgroundW[i], 0))),
    limitM: lines.map((line, i) => velFor(line, powersW[i] / 2)),
  };
}

/** A few stray samples are a gust or a transit. When most are astray, the flight is not what the campaign says. */
function checkCuts(kept: number, dropped: Record<string, number>, { id, component, cuts }: FlightSetup): void {
  const [offPlane, twisted] = [dropped[OFF_PLANE] ?? 0, dropped[TWISTED] ?? 0];
  const above = kept + offPlane + twisted;
  const refuse = (cause: string, remedy: string): never => {
    throw new InputError({ key: "component", message: `flight "${id}" ${cause}.`, remedy });
  };
  if (above === 0)
    refuse(
      "never rises above the antenna's reference point",
      "Check the log's heights and antenna.reference_height_m.",
    );
  if (kept >= above / 2) return;
  if (offPlane >= twisted) {
    refuse(
      `is not in the ${component === "phi" ? "y–z" : "x–z"} plane that ${component} needs: ${offPlane} of ${above} samples are over ${cuts.max_off_plane_deg}° out of it`,
      "Check its component, antenna.bearing_deg and the site's coordinates.",
    );
  }
  refuse(
    `does not hold the dipole as ${component} needs: in ${twisted} of ${above} samples it is over ${cuts.max_twist_deg}° off`,
    "The drone must face along the flight plane. Check the log's yaw and antenna.bearing_deg.",
  );
}

export function correctFlight(flight: IngestedFlight, setup: FlightSetup, warn: Warn): CorrectedFlight {
  const { id, component, corrections, lines } = setup;
  if (flight.trueHeights && corrections.barometric && setup.barometerPaPerM !== undefined) {
    warn({
      key: "barometer_pa_per_m",
      message: "this kind of log holds true metres, but its heights are rescaled as if they followed a linear law.",
      remedy: "Remove drone.barometer_pa_per_m, unless this drone did assume one.",
    });
  }
  // The yaw that lays the dipole along the antenna's x axis.
  const assumed = flight.withoutAttitude && { yawDeg: setup.bearingDeg - (component === "phi" ? 90 : 0) };
  const applied = { ...setup, corrections: { ...corrections, misalignment: corrections.misalignment && !assumed } };
  const track = correctTrack(flight, setup, warn);
  const backgroundW = (corrections.background && flight.backgroundW) || lines.map(() => 0);
  const dropped = { ...flight.dropped };
  const samples = flight.samples.flatMap((sample): Sample[] => {
    const logged = { ...sample, ...assumed };
    const { timeS, yawDeg, pitchDeg, rollDeg, powersW } = logged;
    const positionM = transmitterPositionM(track.apply(logged), setup);
    const dipole = dipoleAxis(component, logged, setup.bearingDeg);
    const reason = reasonToDrop(positionM, dipole, setup);
    if (reason) {
      dropped[reason] = (dropped[reason] ?? 0) + 1;
      return [];
    }
    const [xM, yM, zM] = positionM;
    const vels = velsOf(powersW, backgroundW, positionM, logged, applied);
    return [{ timeS, xM, yM, zM, zenithDeg: zenithOfDeg(positionM), yawDeg, pitchDeg, rollDeg, powersW, ...vels }];
  });
  checkCuts(samples.length, dropped, setup);
  const astray = (dropped[OFF_PLANE] ?? 0) + (dropped[TWISTED] ?? 0);
  if (astray > samples.length / 10) {
    const message = `${astray} samples are off the plane or have the dipole turned away, and are dropped; ${samples.length} remain.`;
    warn({ key: "component", message, remedy: "Check the component and antenna.bearing_deg." });
  }
  return { id, component, samples, backgroundW, dropped, applied: track.applied };
}
