import type { FitOutcome } from "../../../schemas/fit.ts";
import { leastSquares } from "../../numerics/least-squares.ts";
import { robustSigma } from "../../numerics/statistics.ts";
import type { Receiver } from "../../solver/receiver.ts";
import { covarianceOf } from "./covariance.ts";
import type { Observation } from "./observations.ts";
import { compare, type Prediction, softened } from "./residuals.ts";

export interface Parameter {
  name: string;
  start: number;
  lower: number;
  upper: number;
}

export interface Fitted
  extends Pick<FitOutcome, "values" | "correlations" | "faults" | "startScatterRel" | "scatterRel"> {
  prediction: Prediction;
  /** Where residuals start to count as outliers. */
  width: number;
}

/** As a share of each parameter's range. */
const STEP = 1e-3;
/** The search starts on about this many samples, and only its last steps use all. */
const ROUGH_SAMPLES = 350;
/** A model that leaves more than this does not describe the flights. */
const MAX_SCATTER_REL = 0.15;

/** `receiversFor` gives the model at each comb line, for one value of each parameter. */
export function fitModel(
  observations: Observation[],
  parameters: Parameter[],
  receiversFor: (values: number[]) => Receiver[],
  outlierSigmas: number,
): Fitted {
  const valuesOf = (shares: number[]): number[] =>
    parameters.map(({ lower, upper }, i) => lower + shares[i] * (upper - lower));
  const predictor = (chosen: Observation[]): ((shares: number[]) => Prediction) => {
    const known = new Map<string, Prediction>();
    return (shares) => {
      if (!known.has(shares.join())) {
        const byLine = receiversFor(valuesOf(shares)).map((receiver) =>
          chosen.map(({ positionM, dipole }) => receiver.setupVelM(positionM, dipole)),
        );
        known.set(
          shares.join(),
          chosen.map((_, i) => byLine.map((row) => row[i])),
        );
      }
      return known.get(shares.join()) as Prediction;
    };
  };
  const scatterOf = (chosen: Observation[], prediction: Prediction): number =>
    robustSigma(compare(chosen, prediction, 0.1).residuals.filter((residual) => residual !== 0));
  const search = (
    chosen: Observation[],
    predict: (shares: number[]) => Prediction,
    from: number[],
    width: number,
    tolerance: number,
  ) => {
    const residualsOf = (shares: number[]): number[] =>
      compare(chosen, predict(shares), width).residuals.map((residual) => softened(residual, width));
    const limits = { lower: from.map(() => 0), upper: from.map(() => 1) };
    return {
      residualsOf,
      ...(from.length > 0
        ? leastSquares({ residualsOf, step: STEP, tolerance, ...limits }, [from])
        : { values: from, converged: true }),
    };
  };

  const few = observations.filter((_, i) => i % Math.ceil(observations.length / ROUGH_SAMPLES) === 0);
  const [predictFew, predictAll] = [predictor(few), predictor(observations)];
  const start = parameters.map(({ start: value, lower, upper }) => (value - lower) / (upper - lower));
  const startScatterRel = scatterOf(few, predictFew(start));
  const rough = search(few, predictFew, start, outlierSigmas * startScatterRel, 3e-3).values;
  const width = outlierSigmas * scatterOf(few, predictFew(rough));
  const { values: shares, converged, residualsOf } = search(observations, predictAll, rough, width, 3e-3);

  const residuals = residualsOf(shares);
  const derivatives = shares.map((share, i) =>
    residualsOf(shares.with(i, share + STEP)).map((moved, j) => (moved - residuals[j]) / STEP),
  );
  const lines = observations[0].velM.length;
  const covariance =
    shares.length > 0
      ? covarianceOf(derivatives, residuals, (index) => observations[Math.floor(index / lines)].flight)
      : [];
  const values = valuesOf(shares).map((value, i) => {
    const { name, start: startValue, lower, upper } = parameters[i];
    return {
      name,
      start: startValue,
      value,
      atBound: Math.min(shares[i], 1 - shares[i]) < STEP,
      sigma: covariance && (upper - lower) * Math.sqrt(covariance[i][i]),
    };
  });
  const prediction = predictAll(shares);
  const scatterRel = scatterOf(observations, prediction);
  const faults = [
    ...(converged ? [] : ["the fit did not converge"]),
    ...(scatterRel > MAX_SCATTER_REL
      ? [`the fit failed: the flights still scatter by ${(100 * scatterRel).toFixed(0)} % about the model`]
      : []),
    ...values
      .filter(({ atBound }) => atBound)
      .map(({ name, value }) => `${name} ended at its bound of ${Number(value.toPrecision(4))}`),
    ...(covariance
      ? []
      : [
          `the fit is degenerate: the flights do not fix each of ${parameters.map(({ name }) => name).join(", ")} apart from the others`,
        ]),
  ];
  const correlations =
    covariance?.map((row, i) => row.map((value, j) => value / Math.sqrt(covariance[i][i] * covariance[j][j]))) ?? [];
  return { values, correlations, faults, startScatterRel, scatterRel, prediction, width };
}
