// How far the observations lie from a prediction, once each comb line and each flight has its own free amplitude.
import { extent, mean } from "../../numerics/statistics.ts";
import type { Observation } from "./observations.ts";

/** For each observation and comb line, in metres. */
export type Prediction = number[][];

/** Near a null, an error of attitude or position outweighs the signal's own scatter. This share of the peak stands for it. */
const FLOOR = 0.15;
const ROUNDS = 6;

/** Cauchy's weight: an outlier's pull fades with its size. */
const weightOf = (residual: number, width: number): number => 1 / (1 + (residual / width) ** 2);

/** The residual whose square is Cauchy's loss. */
export const softened = (residual: number, width: number): number =>
  Math.sign(residual) * width * Math.sqrt(Math.log1p((residual / width) ** 2));

export interface Comparison {
  /** By observation and then line, relative to the signal. Zero where the background dominates. */
  residuals: number[];
  byFlight: number[];
}

export function compare(observations: Observation[], prediction: Prediction, width: number): Comparison {
  const lines = prediction[0].length;
  const floors = Array.from({ length: lines }, (_, line) => FLOOR * extent(prediction.map((row) => row[line]))[1]);
  const byLine = Array<number>(lines).fill(1);
  const byFlight = Array<number>(observations[observations.length - 1].flight + 1).fill(1);
  const residuals = Array<number>(observations.length * lines).fill(0);

  /** Moves each amplitude to the weighted mean of its readings, and renews the residuals. */
  const adjust = (amplitudes: number[], ofLines: boolean, widthNow: number): void => {
    const [above, below] = [amplitudes.map(() => 0), amplitudes.map(() => 0)];
    for (let i = 0; i < observations.length; i++) {
      const { velM, flight } = observations[i];
      for (let line = 0; line < lines; line++) {
        if (velM[line] === 0) continue;
        const [expected, size] = [prediction[i][line], Math.sqrt(prediction[i][line] ** 2 + floors[line] ** 2)];
        const residual = (velM[line] / (byLine[line] * byFlight[flight]) - expected) / size;
        const weight = (weightOf(residual, widthNow) * expected) / size;
        residuals[i * lines + line] = residual;
        above[ofLines ? line : flight] += weight * residual;
        below[ofLines ? line : flight] += (weight * expected) / size;
      }
    }
    for (const [i, total] of below.entries()) if (total > 0) amplitudes[i] *= 1 + above[i] / total;
  };
  // A fixed number of rounds keeps the residuals smooth in the model's parameters.
  for (let round = 0; round < ROUNDS; round++) {
    adjust(byLine, true, round === 0 ? Infinity : width);
    adjust(byFlight, false, width);
  }
  return { residuals, byFlight };
}

/**
 * Brings each flight to the mean level of its component's flights. Their mean stays as it is, but a bin that only
 * some of them reach no longer follows the source's drift.
 */
export function levelled(observations: Observation[], byFlight: number[]): Observation[] {
  const components = new Map(observations.map(({ flight, component }) => [flight, component]));
  const factors = byFlight.map(
    (level, flight) => mean(byFlight.filter((_, other) => components.get(other) === components.get(flight))) / level,
  );
  return observations.map((observation) => ({
    ...observation,
    velM: observation.velM.map((velM) => velM * factors[observation.flight]),
  }));
}
