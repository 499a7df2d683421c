import type { FitOutcome } from "../../../schemas/fit.ts";
import type { Receiver } from "../../solver/receiver.ts";
import { covarianceOf } from "./covariance.ts";
import type { Observation } from "./observations.ts";
import { moved, type Offset } from "./offsets.ts";
import { remainingRatios, residualProfiles } from "./remainder.ts";
import { compare, levelled } from "./residuals.ts";
import { type Descent, descend, predict, remembered, type Search, STEP, type State, scatterOf } from "./search.ts";

export interface Parameter {
  name: string;
  start: number;
  lower: number;
  upper: number;
}

export interface FitSetup extends Omit<Search, "receiversAt"> {
  parameters: Parameter[];
  /** The model at each comb line, for one value of each parameter. */
  receiversFor(values: number[]): Receiver[];
  /** Of the flights, in the order of `sigmas`. */
  ids: string[];
  linesMhz: number[];
  /** Of the ratio's bins. */
  widthDeg: number;
}

/** The search starts on about this many samples, and only its last descent uses all. */
const ROUGH_SAMPLES = 350;
const MAX_ROUGH_DESCENTS = 5;
/** Over a shift this small, the prediction is as good as linear. */
const SETTLED_M = 0.7;
/** A model that leaves more than this does not describe the flights. */
const MAX_SCATTER_REL = 0.15;

function roughly(few: Observation[], start: State, search: Search): State {
  let state = start;
  for (let round = 0; round < MAX_ROUGH_DESCENTS; round++) {
    const before = state.offsets.flat();
    state = descend(few, state, search);
    if (state.offsets.flat().every((offsetM, i) => Math.abs(offsetM - before[i]) < SETTLED_M)) break;
  }
  return state;
}

function covarianceAt({ shares, residualsOf }: Descent, observations: Observation[]): number[][] | undefined {
  if (shares.length === 0) return [];
  const residuals = residualsOf(shares);
  const derivatives = shares.map((share, i) =>
    residualsOf(shares.with(i, share + STEP)).map((value, j) => (value - residuals[j]) / STEP),
  );
  const lines = observations[0].velM.length;
  const readings = observations.length * lines;
  return covarianceOf(derivatives, residuals, (index) =>
    index < readings ? observations[Math.floor(index / lines)].flight : (index - readings) >> 1,
  );
}

function faultsOf(values: FitOutcome["values"], converged: boolean, scatterRel: number): string[] {
  const names = values.map(({ name }) => name).join(", ");
  return [
    ...(converged ? [] : ["the fit did not converge"]),
    ...(scatterRel > MAX_SCATTER_REL
      ? [`the fit failed: the flights still scatter by ${(100 * scatterRel).toFixed(0)} % about the model`]
      : []),
    ...values
      .filter(({ atBound }) => atBound)
      .map(({ name, value }) => `${name} ended at its bound of ${Number(value.toPrecision(4))}`),
    ...(values.some(({ sigma }) => sigma === undefined)
      ? [`the fit is degenerate: the flights do not fix each of ${names} apart from the others`]
      : []),
  ];
}

/** The model and the flights' offsets that best predict every reading, and what they leave. */
export function fitModel(logged: Observation[], setup: FitSetup): Omit<FitOutcome, "pattern" | "setup"> {
  const { parameters, sigmas, outlierSigmas, linesMhz, widthDeg } = setup;
  const valuesOf = (shares: number[]): number[] =>
    parameters.map(({ lower, upper }, i) => lower + shares[i] * (upper - lower));
  const receiversAt = remembered((shares) => setup.receiversFor(valuesOf(shares)));
  const search = { receiversAt, sigmas, outlierSigmas };
  const start = {
    shares: parameters.map(({ start: value, lower, upper }) => (value - lower) / (upper - lower)),
    offsets: sigmas.map((): Offset => [0, 0]),
  };
  const few = logged.filter((_, i) => i % Math.ceil(logged.length / ROUGH_SAMPLES) === 0);
  const found = descend(logged, roughly(few, start, search), search);

  const covariance = covarianceAt(found, logged);
  const values = valuesOf(found.shares).map((value, i) => {
    const { name, start: startValue, lower, upper } = parameters[i];
    const atBound = Math.min(found.shares[i], 1 - found.shares[i]) < STEP;
    return {
      name,
      start: startValue,
      value,
      atBound,
      sigma: covariance && (upper - lower) * Math.sqrt(covariance[i][i]),
    };
  });
  const observations = moved(logged, found.offsets);
  const prediction = predict(observations, receiversAt(found.shares));
  const scatterRel = scatterOf(observations, prediction);
  const width = outlierSigmas * scatterRel;
  const { residuals, byFlight } = compare(observations, prediction, width);
  return {
    values,
    correlations:
      covariance?.map((row, i) => row.map((value, j) => value / Math.sqrt(covariance[i][i] * covariance[j][j]))) ?? [],
    offsets: found.offsets.map(([alongM, upM], i) => ({ flight: setup.ids[i], alongM, upM })),
    faults: faultsOf(values, found.converged, scatterRel),
    startScatterRel: scatterOf(few, predict(few, receiversAt(start.shares))),
    scatterRel,
    readings: residuals.filter((residual) => residual !== 0).length,
    outliers: residuals.filter((residual) => Math.abs(residual) > 2 * width).length,
    ...residualProfiles(observations, residuals, widthDeg),
    ratios: remainingRatios(levelled(observations, byFlight), prediction, linesMhz, widthDeg, scatterRel),
  };
}
