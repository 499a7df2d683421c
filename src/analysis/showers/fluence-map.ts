import { BASES, type Calibration, type Pattern, type SkyPoint } from "../../../schemas/pattern.ts";
import { sphericalBasis } from "../../numerics/angles.ts";
import { abs2, complex } from "../../numerics/complex.ts";
import { bracket } from "../../numerics/interpolate.ts";
import { sum } from "../../numerics/statistics.ts";
import { dot, type Vector } from "../../numerics/vector.ts";
import { boundOf, cellsOf } from "../../physics/cells.ts";
import { gridPoints, type Polarised } from "../../physics/pattern.ts";
import { type Channels, canUnfold, fold, geomagneticAxis, stationResponse, unfold } from "../../physics/station.ts";

export interface SkyChannel {
  calibrated: Pattern;
  /** Moved up and down by its whole uncertainty, and by the paper's budget where it has one. */
  bounds: Pattern[];
  paperBounds?: Pattern[];
  /** By the pattern's zenith: whether any of its ratios is held there. */
  held: boolean[];
  simulated: Pattern;
  /** Simulated over the two extreme grounds, or empty. */
  extremes: Pattern[];
  bearingDeg: number;
}

export interface SkyInputs {
  /** Their distance delays one voltage, which unfolding undoes, so it does not enter. */
  channels: Channels<SkyChannel>;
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
  const [first, second] = inputs.channels;
  /** Both channels move together: one transmitter calibrated them, and they stand on one ground. */
  const towards = (patternsOf: (channel: SkyChannel) => Pattern[] | undefined): Response[] =>
    (patternsOf(first) ?? []).flatMap((pattern, i) => {
      const other = patternsOf(second)?.[i];
      return other
        ? [
            stationResponse(
              [
                { ...first, pattern },
                { ...second, pattern: other },
              ],
              zenithDeg,
              azimuthDeg,
            ),
          ]
        : [];
    });
  const [nominal, model] = towards(({ calibrated, simulated }) => [calibrated, simulated]);
  const { calibrated } = first;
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

  const calibrationRel = halfDifference(
    towards(({ bounds }) => bounds),
    nominal,
  );
  const groundRel = halfDifference(
    towards(({ extremes }) => extremes),
    model,
  );
  const onPaper = towards(({ paperBounds }) => paperBounds);
  const { lower, upper } = bracket(calibrated.zenithsDeg, zenithDeg);
  return {
    zenithDeg,
    azimuthDeg,
    calibrationRel,
    groundRel,
    totalRel: Math.hypot(calibrationRel, groundRel),
    paperRel: onPaper.length > 0 ? Math.hypot(halfDifference(onPaper, nominal), groundRel) : undefined,
    held: inputs.channels.some(({ held }) => held[lower] || held[upper]),
  };
}

/** What the sky map needs of a calibration that has both components. */
export function skyCalibration(
  calibration: Calibration,
): Pick<SkyChannel, "calibrated" | "bounds" | "paperBounds" | "held"> {
  const { pattern, factors } = calibration;
  const cells = Object.values(cellsOf(calibration));
  const held = pattern.zenithsDeg.map(() => false);
  for (const { zenith, at } of gridPoints(pattern))
    held[zenith] ||= cells.some(({ bases }) => BASES[bases[at / 2]] === "held");
  return {
    calibrated: pattern,
    bounds: [1, -1].map((sigmas) => boundOf(calibration, sigmas)),
    paperBounds: factors.phi && factors.theta && [1, -1].map((sigmas) => boundOf({ pattern, factors }, sigmas)),
    held,
  };
}
