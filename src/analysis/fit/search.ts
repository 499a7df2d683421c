// One descent of the fit, with the flights' offsets linearised about where they stand.
import { leastSquares } from "../../numerics/least-squares.ts";
import { robustSigma } from "../../numerics/statistics.ts";
import type { Receiver } from "../../solver/receiver.ts";
import type { Observation, Prediction } from "./observations.ts";
import { leewayOf, moved, type Offset } from "./offsets.ts";
import { compare, softened } from "./residuals.ts";

/** The parameters, each as a share of its range, and the flights' offsets. */
export interface State {
  shares: number[];
  offsets: Offset[];
}

export interface Search {
  /** The model at each comb line. */
  receiversAt(shares: number[]): Receiver[];
  /** Those stated for each flight's track. */
  sigmas: Offset[];
  outlierSigmas: number;
}

export interface Descent extends State {
  converged: boolean;
  /** The readings' softened residuals, by observation and line, and then two for each flight's offset. */
  residualsOf(shares: number[]): number[];
}

/** As a share of each parameter's range. */
export const STEP = 1e-3;
const TOLERANCE = 3e-3;

export function predict(observations: Observation[], receivers: Receiver[]): Prediction {
  const byLine = receivers.map((receiver) =>
    observations.map(({ positionM, dipole }) => receiver.setupVelM(positionM, dipole)),
  );
  return observations.map((_, i) => byLine.map((row) => row[i]));
}

export function scatterOf(observations: Observation[], prediction: Prediction): number {
  return robustSigma(compare(observations, prediction, 0.1).residuals.filter((residual) => residual !== 0));
}

/** Keeps what `make` gave for each list of numbers. */
export function remembered<Value>(make: (numbers: number[]) => Value): (numbers: number[]) => Value {
  const known = new Map<string, Value>();
  return (numbers) => {
    if (!known.has(numbers.join())) known.set(numbers.join(), make(numbers));
    return known.get(numbers.join()) as Value;
  };
}

export function descend(logged: Observation[], from: State, { receiversAt, sigmas, outlierSigmas }: Search): Descent {
  const observations = moved(logged, from.offsets);
  const predicted = remembered((shares) => predict(observations, receiversAt(shares)));
  const scatterRel = scatterOf(observations, predicted(from.shares));
  const width = outlierSigmas * scatterRel;
  const leeway = leewayOf(
    observations,
    (chosen) => (chosen === observations ? predicted(from.shares) : predict(chosen, receiversAt(from.shares))),
    { applied: from.offsets, sigmas, scatterRel },
  );
  const compared = remembered((shares) => compare(observations, predicted(shares), width, leeway));
  const residualsOf = (shares: number[]): number[] => {
    const { residuals, offsets } = compared(shares);
    const priors = offsets.flatMap((offset, flight) =>
      offset.map((offsetM, axis) => offsetM * leeway.stiffness[flight][axis]),
    );
    return residuals.map((residual) => softened(residual, width)).concat(priors);
  };
  const limits = { lower: from.shares.map(() => 0), upper: from.shares.map(() => 1) };
  const { values: shares, converged } =
    from.shares.length > 0
      ? leastSquares({ residualsOf, step: STEP, tolerance: TOLERANCE, ...limits }, [from.shares])
      : { values: from.shares, converged: true };
  return { shares, offsets: compared(shares).offsets, converged, residualsOf };
}
