// From received powers to a VEL for each sample, with corrections 1 to 4.

import type {
  Component,
  CorrectedFlight,
  IngestedFlight,
  LabLine,
  Pose,
  Sample,
} from "../../../schemas/measurement.ts";
import { interpolate } from "../../numerics/interpolate.ts";
import { norm, plus, times, unit, type Vector } from "../../numerics/vector.ts";
import { dbToPower } from "../../physics/constants.ts";
import { type Attitude, bodyAxes, bodyAxis, dipoleAxis, toAntennaFrame, zenithOfDeg } from "../../physics/frames.ts";
import { departureOf, overShortDipole, type Transmitter } from "../../physics/transmitter.ts";
import { alignment, velFromTransmission } from "../../physics/vel.ts";
import { correctTrack, type Report, type TrackSetup } from "../flights/correct-track.ts";
import { reasonToDrop } from "./cuts.ts";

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

/** In the antenna frame, from the reference point. */
export function transmitterPositionM(body: Pose, mounting: Mounting): Vector {
  const { bearingDeg, referenceHeightM, belowDroneM, footM: [eastM, northM, upM] = [0, 0, 0] } = mounting;
  const bodyM: Vector = [body.eastM - eastM, body.northM - northM, body.heightM - upM - referenceHeightM];
  return toAntennaFrame(plus(bodyM, times(bodyAxis("down", body), belowDroneM)), bearingDeg);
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

/** Samples that the cuts drop are counted, and may be all. */
export function correctFlight(flight: IngestedFlight, setup: FlightSetup, report: Report): CorrectedFlight {
  const { id, component, corrections, lines } = setup;
  // The yaw that lays the dipole along the antenna's x axis.
  const assumed = flight.withoutAttitude && { yawDeg: setup.bearingDeg - (component === "phi" ? 90 : 0) };
  const applied = { ...setup, corrections: { ...corrections, misalignment: corrections.misalignment && !assumed } };
  const track = correctTrack(flight, setup, report);
  const backgroundW = (corrections.background && flight.backgroundW) || lines.map(() => 0);
  const dropped = { ...flight.dropped };
  const samples = flight.samples.flatMap((sample): Sample[] => {
    const logged = { ...sample, ...assumed };
    const { timeS, yawDeg, pitchDeg, rollDeg, powersW } = logged;
    const positionM = transmitterPositionM(track.apply(logged), setup);
    const dipole = dipoleAxis(component, logged, setup.bearingDeg);
    const reason = reasonToDrop(positionM, dipole, component, setup.cuts);
    if (reason) {
      dropped[reason] = (dropped[reason] ?? 0) + 1;
      return [];
    }
    const [xM, yM, zM] = positionM;
    const vels = velsOf(powersW, backgroundW, positionM, logged, applied);
    return [{ timeS, xM, yM, zM, zenithDeg: zenithOfDeg(positionM), yawDeg, pitchDeg, rollDeg, powersW, ...vels }];
  });
  return { id, component, samples, backgroundW, dropped, applied: track.applied };
}
