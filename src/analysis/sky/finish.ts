// The second pass over a line, with the offsets and the scatterers that all lines have found: its pattern.
import type { SphericalBasis } from "../../numerics/angles.ts";
import { magnitudesOf } from "../../numerics/matrix.ts";
import { median, robustSigma } from "../../numerics/statistics.ts";
import { wavelengthM } from "../../physics/constants.ts";
import { antennaClouds, type Cloud, centreOf, type Scatterer, scattererCloud } from "./clouds.ts";
import { pullsOf } from "./descend.ts";
import { farFieldsOf, variancesOf, withOffsets } from "./far-field.ts";
import { type Fit, fitClouds, refit } from "./fit.ts";
import { leaveOut } from "./left-out.ts";
import { type Frame, type Line, type Powers, prepareLine, type Setting } from "./line.ts";
import { FLOOR, noiseShapes, sigmasOf, WILD } from "./noise.ts";
import type { Offsets } from "./offsets.ts";
import { currentsField, predicted } from "./readings.ts";
import { OFFSETS } from "./samples.ts";
import { apartM, distinct } from "./scatterers.ts";
import { needsSurroundings, requireFit, startVariances, type Trace, withSurroundings } from "./search.ts";

export interface Known {
  offsets: Offsets;
  scatterers: Scatterer[];
  trace: Trace;
}

/** What shows how far a fit can be believed. Sizes are shares of the typical field. */
export interface Quality {
  modes: number;
  /** How many unknowns the readings fix. */
  spent: number;
  /** For each sample: the reading less its prediction, the same with its stretch left out, and its expected scatter. */
  residuals: Float64Array;
  leftOut: Float64Array;
  sigmas: Float64Array;
  /** The robust scatter of the readings about the model alone, and about their prediction from other stretches. */
  modelErrorRel: number;
  leftOutErrorRel: number;
  /** The scatter that the campaign's stated uncertainties would give. */
  statedErrorRel: number;
  wildRel: number;
  floorRel: number;
  /** What the variances were multiplied by. */
  widening: number;
}

export interface LinePattern {
  /** H_θ in every direction and then H_φ, complex, and the uncertainty of each magnitude. */
  fieldM: Float64Array;
  sigmasM: Float64Array;
  quality: Quality;
}

const byEvidence = (a: Fit, b: Fit): number => b.evidence - a.evidence;

function fromModel(line: Line, frame: Frame, { scatterers: all, trace }: Known): Fit {
  const scatterers = distinct(all.filter(({ pointM }) => apartM(pointM, centreOf(line.model)) <= line.reachM));
  const lengthM = wavelengthM(line.frequencyMhz);
  // A weak find may be the twin image of a strong one, and must earn its width.
  const found = scatterers.map((one): Cloud => scattererCloud(one, lengthM, (one.gain / scatterers[0].gain) ** 2));
  const start = {
    frame,
    clouds: [...antennaClouds(line.model, lengthM), ...found],
    field: frame.model,
    slopes: { rows: frame.model.length, columns: OFFSETS.length, values: trace.slopes },
    variances: startVariances(line),
    held: true,
    spent: 0,
  };
  return fitClouds(line, start, 5);
}

/**
 * Magnitudes admit more than one solution. Beside the first, one starts where the first pass ended, and one without
 * the stretches that strain the better of these. The best comes first.
 */
function solutionsOf(line: Line, first: Fit, trace: Trace): Fit[] {
  const both = [first, refit(line, { ...first, field: trace.field }, 3)].sort(byEvidence);
  const { strained } = leaveOut(both[0]);
  if (strained.length === 0) return both;
  const relaxed = refit(line, { ...both[0], muted: strained }, 3);
  return [...both, refit(line, { ...relaxed, muted: [] }, 3)].sort(byEvidence);
}

/** The solution, its closest rival, and the share of belief that the rival deserves. */
function solve(line: Line, frame: Frame, known: Known): [fit: Fit, rival: Fit, rivalRel: number] {
  const near = fromModel(line, frame, known);
  // The wide clouds cost the most. Where little is left for them, they join only the solution that is kept.
  const early = needsSurroundings(near);
  const [best, rival] = solutionsOf(line, early ? withSurroundings(line, near, 3) : near, known.trace);
  // The evidence itself scatters by about the root of the number of unknowns.
  const odds = Math.exp((rival.evidence - best.evidence) / Math.sqrt(best.spent));
  return [early ? best : withSurroundings(line, best, 2), rival, odds / (1 + odds)];
}

export async function finishLine(
  setting: Setting,
  powers: Powers,
  known: Known,
  directions: SphericalBasis[],
): Promise<LinePattern> {
  const [line, frame] = await prepareLine(setting, known.offsets.values, powers);
  const [fit, rival, rivalRel] = solve(line, frame, known);
  const { residuals: leftOut, widening, errorRel } = leaveOut(fit);
  requireFit(errorRel);
  const modelM = await line.model.far(directions);
  const far = farFieldsOf(line, fit.modes, directions, modelM);
  const field = currentsField(far, fit.unknowns);
  const [own, other] = [field, currentsField(farFieldsOf(line, rival.modes, directions, modelM), rival.unknowns)].map(
    magnitudesOf,
  );
  const sigmasM = variancesOf(far, field, withOffsets(fit.upper, known.offsets.covariance), widening).map(
    (variance, i) => line.measuredM * Math.sqrt(variance + fit.variances[FLOOR] + rivalRel * (own[i] - other[i]) ** 2),
  );
  const pulls = pullsOf(fit, fit.field);
  const quality = {
    modes: fit.modes.skeleton.length,
    spent: fit.spent,
    residuals: pulls.map((pull, n) => pull * fit.sigmas[n]),
    leftOut,
    sigmas: fit.sigmas,
    modelErrorRel: robustSigma(
      [...line.measured].map((reading, n) => reading - predicted(fit.readings, frame.model, n)),
    ),
    leftOutErrorRel: errorRel,
    statedErrorRel: median([...sigmasOf(noiseShapes(fit.readings, fit.field), line.variances)]),
    wildRel: pulls.filter((pull) => Math.abs(pull) > WILD).length / pulls.length,
    floorRel: Math.sqrt(fit.variances[FLOOR]),
    widening,
  };
  return { fieldM: field.map((value) => value * line.measuredM), sigmasM, quality };
}
