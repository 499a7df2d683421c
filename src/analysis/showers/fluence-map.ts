import type { Factor, Pattern, Polarisation, SkyPoint } from "../../../schemas/pattern.ts";
import { sphericalBasis } from "../../numerics/angles.ts";
import { abs2, complex, scale } from "../../numerics/complex.ts";
import { blend, bracket } from "../../numerics/interpolate.ts";
import { sum } from "../../numerics/statistics.ts";
import { dot, type Vector } from "../../numerics/vector.ts";
import { antennaAzimuthDeg } from "../../physics/frames.ts";
import type { Polarised } from "../../physics/pattern.ts";
import { type Channels, canUnfold, fold, geomagneticAxis, stationResponse, unfold } from "../../physics/station.ts";

export interface SkyInputs {
  calibrated: Pattern;
  factors: Record<Polarisation, Factor[][]>;
  simulated: Pattern;
  /** Simulated over the two extreme grounds, or empty. */
  extremes: Pattern[];
  bearingDeg: number;
  magnetic: Vector;
}

type Response = Channels<Polarised>[];

/**
 * √fluence of a band-limited Dirac pulse, folded with one response and unfolded with another, over its true value.
 * By Parseval's theorem this is a mean over the band, taken here by the trapezoid rule.
 */
function recoveredAmplitude(
  folding: Response,
  unfolding: Response,
  field: Polarised,
  frequenciesMhz: number[],
): number {
  const last = frequenciesMhz.length - 1;
  const weights = frequenciesMhz.map((_, i) =>
    last === 0 ? 1 : frequenciesMhz[Math.min(i + 1, last)] - frequenciesMhz[Math.max(i - 1, 0)],
  );
  const energies = weights.map((weight, i) => {
    const { theta, phi } = unfold(unfolding[i], fold(folding[i], field));
    return weight * (abs2(theta) + abs2(phi));
  });
  return Math.sqrt(sum(energies) / sum(weights));
}

/** The uncertainty of √fluence for a shower from one sky direction. Undefined where there is no field to unfold. */
export function skyPoint(zenithDeg: number, azimuthDeg: number, inputs: SkyInputs): SkyPoint | undefined {
  const { calibrated, factors, simulated, extremes } = inputs;
  const towards = (pattern: Pattern): Response =>
    stationResponse(pattern, zenithDeg, antennaAzimuthDeg(azimuthDeg, inputs.bearingDeg));
  const [nominal, model] = [towards(calibrated), towards(simulated)];
  const axis = geomagneticAxis(zenithDeg, azimuthDeg, inputs.magnetic);
  if (!axis || !nominal.every(canUnfold) || !model.every(canUnfold)) return undefined;
  const basis = sphericalBasis(zenithDeg, azimuthDeg);
  const field = { theta: complex(dot(axis, basis.theta)), phi: complex(dot(axis, basis.phi)) };
  const halfDifference = (foldings: Response[], unfolding: Response): number => {
    const amplitudes = foldings.map((folding) =>
      recoveredAmplitude(folding, unfolding, field, calibrated.frequenciesMhz),
    );
    return amplitudes.length === 0 ? 0 : (Math.max(...amplitudes) - Math.min(...amplitudes)) / 2;
  };

  const inZenith = bracket(calibrated.zenithsDeg, zenithDeg);
  const moved = (sign: number): Response =>
    nominal.map(([first, second], frequency) => {
      // An amplitude cannot be moved below zero.
      const by = (part: Polarisation): number =>
        Math.max(0, 1 + sign * blend(inZenith, (zenith) => factors[part][frequency][zenith].uncertaintyRel));
      const move = ({ theta, phi }: Polarised): Polarised => ({
        theta: scale(theta, by("theta")),
        phi: scale(phi, by("phi")),
      });
      return [move(first), move(second)];
    });
  const calibrationRel = halfDifference([moved(1), moved(-1)], nominal);
  const groundRel = halfDifference(extremes.map(towards), model);
  const held = [...factors.theta, ...factors.phi].some((byZenith) =>
    [inZenith.lower, inZenith.upper].some((zenith) => byZenith[zenith].basis === "held"),
  );
  return { zenithDeg, azimuthDeg, calibrationRel, groundRel, totalRel: Math.hypot(calibrationRel, groundRel), held };
}
