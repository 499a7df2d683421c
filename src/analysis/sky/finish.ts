// The second pass over a line, with the offsets and the scatterers that all lines have found: its pattern.
import type { SphericalBasis } from "../../numerics/angles.ts";
import { magnitudesOf } from "../../numerics/matrix.ts";
import { median, robustSigma } from "../../numerics/statistics.ts";
import { wavelengthM } from "../../physics/constants.ts";
import { antennaClouds, type Cloud, centreOf, type Scatterer, scattererCloud } from "./clouds.ts";
import { pullsOf } from "./descend.ts";
import { farFieldsOf, variancesOf, withOffsets } from "./far-field.ts";
import { type Fit, fitClouds, refit } from "./fit.ts";
import { type LeftOut, leaveOut } from "./left-out.ts";
import { type Frame, type Line, type Powers, prepareLine, type Setting } from "./line.ts";
import { FLOOR, noiseShapes, sigmasOf, WILD } from "./noise.ts";
import type { Offsets } from "./offsets.ts";
import { currentsField, predicted } from "./readings.ts";
import { OFFSETS } from "./samples.ts";
import { apartM, distinct } from "./scatterers.ts";
import { requireFit, startVariances, type Trace, withSurroundings } from "./search.ts";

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

/**
 * Magnitudes admit more than one solution. One starts from the model, one from the first pass, and one without the
 * stretches that strain the better of these. The best comes first, and is the one that is cross-validated.
 */
function solutionsOf(line: Line, frame: Frame, { scatterers: all, trace }: Known): [Fit[], LeftOut] {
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
  const fromModel = withSurroundings(line, fitClouds(line, start, 5), 3);
  const both = [fromModel, refit(line, { ...fromModel, field: trace.field }, 3)].sort(byEvidence);
  const checked = leaveOut(both[0]);
  if (checked.strained.length === 0) return [both, checked];
  const relaxed = refit(line, { ...both[0], muted: checked.strained }, 3);
  const three = [...both, refit(line, { ...relaxed, muted: [] }, 3)].sort(byEvidence);
  return [three, three[0] === both[0] ? checked : leaveOut(three[0])];
}

export async function finishLine(
  setting: Setting,
  powers: Powers,
  known: Known,
  directions: SphericalBasis[],
): Promise<LinePattern> {
  const [line, frame] = await prepareLine(setting, known.offsets.values, powers);
  const [[fit, rival], { residuals: leftOut, widening, errorRel }] = solutionsOf(line, frame, known);
  requireFit(errorRel);
  const modelM = await line.model.far(directions);
  const far = farFieldsOf(line, fit.modes, directions, modelM);
  const field = currentsField(far, fit.unknowns);
  const [own, other] = [field, currentsField(farFieldsOf(line, rival.modes, directions, modelM), rival.unknowns)].map(
    magnitudesOf,
  );
  // The evidence itself scatters by about the root of the number of unknowns.
  const odds = Math.exp((rival.evidence - fit.evidence) / Math.sqrt(widening * fit.spent));
  const sigmasM = variancesOf(far, field, withOffsets(fit.upper, known.offsets.covariance), widening).map(
    (variance, i) =>
      line.measuredM * Math.sqrt(variance + fit.variances[FLOOR] + (odds / (1 + odds)) * (own[i] - other[i]) ** 2),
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
