// The "field twist" of table 2: how uncertain angles and positions change the alignment η.
import type { Component, Sample } from "../../../schemas/measurement.ts";
import { acosDeg, cosDeg, sinDeg } from "../../numerics/angles.ts";
import { inQuadrature, mean, median, rms } from "../../numerics/statistics.ts";
import { dot, plus, times, unit, type Vector } from "../../numerics/vector.ts";
import { COMPONENTS, dipoleAxis, UP } from "../../physics/frames.ts";
import { alignment } from "../../physics/vel.ts";

export interface TwistInputs {
  attitudeDeg: number;
  bearingDeg: number;
  horizontalM: number;
  verticalM: number;
}

/** Yaw, pitch, roll and bearing, which are varied first. */
const ANGLES = 4;

export const positionOf = ({ xM, yM, zM }: Sample): Vector => [xM, yM, zM];

function turnedAboutUp([x, y, z]: Vector, angleDeg: number): Vector {
  return [x * cosDeg(angleDeg) - y * sinDeg(angleDeg), x * sinDeg(angleDeg) + y * cosDeg(angleDeg), z];
}

/** Half the change of η when each input moves up and down, in quadrature, relative to the bin's mean η: for all inputs, and for the angles alone. */
export function twistRel(
  samples: Sample[],
  component: Component,
  bearingDeg: number,
  sigma: TwistInputs,
): { all: number; angles: number } {
  const { along, across } = COMPONENTS[component];
  const etas: number[] = [];
  const changes = samples.map((sample) => {
    const positionM = positionOf(sample);
    const dipole = dipoleAxis(component, sample, bearingDeg);
    const turned =
      (angle: "yawDeg" | "pitchDeg" | "rollDeg") =>
      (sign: number): number =>
        alignment(
          positionM,
          dipoleAxis(component, { ...sample, [angle]: sample[angle] + sign * sigma.attitudeDeg }, bearingDeg),
        );
    const moved =
      (axis: Vector, byM: number) =>
      (sign: number): number =>
        alignment(plus(positionM, times(axis, sign * byM)), dipole);
    const antennaTurned = (sign: number): number =>
      alignment(turnedAboutUp(positionM, sign * sigma.bearingDeg), turnedAboutUp(dipole, sign * sigma.bearingDeg));
    etas.push(alignment(positionM, dipole));
    const variations = [
      turned("yawDeg"),
      turned("pitchDeg"),
      turned("rollDeg"),
      antennaTurned,
      moved(along, sigma.horizontalM),
      moved(across, sigma.horizontalM),
      moved(UP, sigma.verticalM),
    ];
    return variations.map((etaFor) => (etaFor(1) - etaFor(-1)) / 2);
  });
  const rel = (count?: number): number =>
    cappedRatio(rms(changes.map((own) => inQuadrature(own.slice(0, count)))), mean(etas));
  return { all: rel(), angles: rel(ANGLES) };
}

/** Where η vanishes, the measurement says nothing: 100 %. */
function cappedRatio(change: number, value: number): number {
  return change === 0 ? 0 : Math.min(1, change / value);
}

/** The θ components are not corrected, so the bin's median offset of α from nominal counts as an uncertainty of sin α. */
export function uncorrectedTwistRel(samples: Sample[], component: Component, bearingDeg: number): number {
  if (component === "phi") return 0;
  const nominalDeg = samples.map(({ zenithDeg }) => (component === "theta-vertical" ? zenithDeg : 90 - zenithDeg));
  const realDeg = samples.map((sample) =>
    acosDeg(Math.abs(dot(unit(positionOf(sample)), dipoleAxis(component, sample, bearingDeg)))),
  );
  const offsetDeg = median(realDeg.map((alphaDeg, i) => alphaDeg - nominalDeg[i]));
  const alphaDeg = median(nominalDeg);
  return cappedRatio(Math.abs(cosDeg(alphaDeg) * sinDeg(offsetDeg)), sinDeg(alphaDeg));
}
