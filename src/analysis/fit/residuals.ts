// How far the observations lie from a prediction, once each comb line and each flight has its own free amplitude,
// and each flight its own offset.

import { extent, mean } from "../../numerics/statistics.ts";
import type { Observation, Prediction } from "./observations.ts";
import { FlightEquations, type Leeway, type Offset } from "./offsets.ts";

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
  /** With those that were already applied. Empty without leeway. */
  offsets: Offset[];
}

interface Nuisances extends Comparison {
  byLine: number[];
  floorsM: number[];
}

/** Calls `visit` for each reading, with its residual and the residual's derivatives by level and offset. */
function eachReading(
  { observations, prediction, leeway }: { observations: Observation[]; prediction: Prediction; leeway?: Leeway },
  { residuals, byFlight, byLine, offsets, floorsM }: Nuisances,
  visit: (flight: number, line: number, residual: number, derivatives: number[]) => void,
): void {
  const derivatives = [0, 0, 0];
  for (const [i, { velM, flight }] of observations.entries()) {
    const [alongM, upM] = [0, 1].map((axis) => (leeway ? offsets[flight][axis] - leeway.applied[flight][axis] : 0));
    for (let line = 0; line < velM.length; line++) {
      if (velM[line] === 0) continue;
      const along = leeway ? leeway.slopes[0][i][line] : 0;
      const up = leeway ? leeway.slopes[1][i][line] : 0;
      const expected = prediction[i][line] + along * alongM + up * upM;
      const size = Math.sqrt(prediction[i][line] ** 2 + floorsM[line] ** 2);
      const residual = (velM[line] / (byLine[line] * byFlight[flight]) - expected) / size;
      residuals[i * velM.length + line] = residual;
      derivatives[0] = expected / size;
      derivatives[1] = along / size;
      derivatives[2] = up / size;
      visit(flight, line, residual, derivatives);
    }
  }
}

export function compare(
  observations: Observation[],
  prediction: Prediction,
  width: number,
  leeway?: Leeway,
): Comparison {
  const readings = { observations, prediction, leeway };
  const now: Nuisances = {
    floorsM: prediction[0].map((_, line) => FLOOR * extent(prediction.map((row) => row[line]))[1]),
    byLine: prediction[0].map(() => 1),
    byFlight: Array<number>(observations[observations.length - 1].flight + 1).fill(1),
    offsets: leeway?.applied.map((offset): Offset => [...offset]) ?? [],
    residuals: Array<number>(observations.length * prediction[0].length).fill(0),
  };
  // A fixed number of rounds keeps the residuals smooth in the model's parameters.
  for (let round = 0; round < ROUNDS; round++) {
    const [above, below] = [now.byLine.map(() => 0), now.byLine.map(() => 0)];
    eachReading(readings, now, (_, line, residual, derivatives) => {
      const weight = weightOf(residual, round === 0 ? Infinity : width) * derivatives[0];
      above[line] += weight * residual;
      below[line] += weight * derivatives[0];
    });
    for (const [line, total] of below.entries()) if (total > 0) now.byLine[line] *= 1 + above[line] / total;

    const equations = now.byFlight.map(() => new FlightEquations());
    eachReading(readings, now, (flight, _, residual, derivatives) =>
      equations[flight].add(derivatives, residual, weightOf(residual, width)),
    );
    for (const [flight, own] of equations.entries()) {
      const [level, ...shiftM] = own.step(now.offsets[flight] ?? [0, 0], leeway?.stiffness[flight] ?? [1, 1]);
      now.byFlight[flight] *= 1 + level;
      if (leeway) now.offsets[flight] = [now.offsets[flight][0] + shiftM[0], now.offsets[flight][1] + shiftM[1]];
    }
  }
  return now;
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
