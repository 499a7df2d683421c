// Each flight's track may be off by metres, which moves its samples in direction as well as in range.
import { Matrix, solve } from "ml-matrix";
import { norm, plus, times, type Vector } from "../../numerics/vector.ts";
import { COMPONENTS, UP, zenithOfDeg } from "../../physics/frames.ts";
import type { Observation, Prediction } from "./observations.ts";

/** Along a flight's plane, and up. Across it, a shift changes little. */
export type Offset = [alongM: number, upM: number];

/** How the prediction follows each flight's offset, to first order, about offsets that are already applied. */
export interface Leeway {
  /** For each axis, in metres of VEL per metre. */
  slopes: [Prediction, Prediction];
  applied: Offset[];
  /** For each flight and axis, the residual that one metre of offset counts as. */
  stiffness: Offset[];
}

const STEP_M = 0.05;
/** GPS wanders over some 15 s, and alike for all comb lines, so a flight has about this many independent readings. */
const INDEPENDENT = 20;
const SMALLEST_M = 1e-4;

/** The observation as if the transmitter had been this far from where it was logged. The VEL goes as the range. */
function movedBy(observation: Observation, [alongM, upM]: Offset): Observation {
  const shiftM: Vector = plus(times(COMPONENTS[observation.component].along, alongM), times(UP, upM));
  const positionM = plus(observation.positionM, shiftM);
  const factor = norm(positionM) / norm(observation.positionM);
  return {
    ...observation,
    positionM,
    zenithDeg: zenithOfDeg(positionM),
    velM: observation.velM.map((velM) => velM * factor),
  };
}

export const moved = (observations: Observation[], offsets: Offset[]): Observation[] =>
  observations.map((observation) => movedBy(observation, offsets[observation.flight]));

/** `observations` have the `applied` offsets in them. `sigmas` are those stated for each flight's track. */
export function leewayOf(
  observations: Observation[],
  predict: (chosen: Observation[]) => Prediction,
  { applied, sigmas, scatterRel }: { applied: Offset[]; sigmas: Offset[]; scatterRel: number },
): Leeway {
  const nominal = predict(observations);
  const slope = (step: Offset): Prediction => {
    const stepped = observations.map((observation) => movedBy(observation, step));
    return predict(stepped).map((row, i) => {
      const factor = norm(observations[i].positionM) / norm(stepped[i].positionM);
      return row.map((velM, line) => (velM * factor - nominal[i][line]) / STEP_M);
    });
  };
  const readings = sigmas.map(() => 0);
  for (const { flight, velM } of observations) readings[flight] += velM.length;
  const stiffness = sigmas.map(
    (own, flight) =>
      own.map(
        (sigmaM) =>
          (scatterRel * Math.sqrt(Math.max(1, readings[flight] / INDEPENDENT))) / Math.max(sigmaM, SMALLEST_M),
      ) as Offset,
  );
  return { slopes: [slope([STEP_M, 0]), slope([0, STEP_M])], applied, stiffness };
}

/** One flight's normal equations, for its level and the two axes of its offset. */
export class FlightEquations {
  private readonly matrix = [0, 1, 2].map(() => [0, 0, 0]);
  private readonly pulls = [0, 0, 0];

  add(derivatives: number[], residual: number, weight: number): void {
    for (let a = 0; a < 3; a++) {
      this.pulls[a] += weight * derivatives[a] * residual;
      for (let b = 0; b < 3; b++) this.matrix[a][b] += weight * derivatives[a] * derivatives[b];
    }
  }

  /** The change of each, with the offset drawn towards zero from where it is now. */
  step(offset: Offset, stiffness: Offset): number[] {
    if (!(this.matrix[0][0] > 0)) return [0, 0, 0];
    this.add([0, stiffness[0], 0], -stiffness[0] * offset[0], 1);
    this.add([0, 0, stiffness[1]], -stiffness[1] * offset[1], 1);
    return solve(this.matrix, Matrix.columnVector(this.pulls)).to1DArray();
  }
}
