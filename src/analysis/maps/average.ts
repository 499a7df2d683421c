// Each cell's mean in linear power. Readings below the background stay in, or the mean would lie too high.
import type { PlacedFlight } from "../../../schemas/maps.ts";
import { dot } from "../../numerics/vector.ts";
import { vectorAt } from "./place.ts";
import { levelOf, type Points, transmittedRel } from "./points.ts";

/** Each by line and then cell. */
export interface Averages {
  mean: Float64Array;
  /** The variance of the mean: from the readings' scatter, or what is expected of it if that is more. */
  variance: Float64Array;
  /** The variance that the background's noise and error alone would give it. */
  floorVariance: Float64Array;
  /** The square of the distance from the cell's centre to its samples' mean place, in degrees. */
  offCentre: Float64Array;
  simulated?: Float64Array;
}

/** For each line, the flight's mean of the background over R². */
function usualBackgrounds({
  background,
  positionM,
  timeS,
  frequenciesMhz: { length: lines },
}: PlacedFlight): Float64Array {
  const means = new Float64Array(lines);
  for (let sample = 0; sample < timeS.length; sample++) {
    const share = 1 / (timeS.length * dot(vectorAt(positionM, sample), vectorAt(positionM, sample)));
    for (let line = 0; line < lines; line++) means[line] += share * background[sample * lines + line];
  }
  return means;
}

interface Cell {
  members: number[];
  xDeg: number;
  yDeg: number;
}

/** The pattern itself varies by about this much within a cell. */
const MIN_SCATTER_REL = 0.1;

/** One cell's readings of one line, in arrays that serve every cell in turn. */
class CellReadings {
  private count = 0;
  readonly levels: Float64Array;
  /** The background's scatter and its common error, and that scatter as the flight's usual background gives it. */
  readonly noises: Float64Array;
  readonly errors: Float64Array;
  readonly usualNoises: Float64Array;
  readonly weights: Float64Array;

  constructor(most: number) {
    [this.levels, this.noises, this.errors, this.usualNoises, this.weights] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(most),
    );
  }

  load(points: Points, members: number[], line: number, usual: Float64Array[]): void {
    this.count = members.length;
    for (let i = 0; i < members.length; i++) {
      const point = members[i];
      const flight = points.flights[points.flight[point]];
      const at = points.sample[point] * flight.noiseRel.length + line;
      const boost = 1 / transmittedRel(flight, points.sample[point], line);
      this.levels[i] = boost * flight.signal[at];
      this.noises[i] = boost * flight.background[at] * flight.noiseRel[line];
      this.errors[i] = boost * flight.background[at] * flight.backgroundErrorRel[line];
      this.usualNoises[i] =
        boost * usual[points.flight[point]][line] * points.rangeM[point] ** 2 * flight.noiseRel[line];
    }
  }

  /**
   * Weighs each reading by its noise and by `scatter`, and returns the mean. Far and off-axis samples so count less.
   * No weight depends on a reading's own noise, which would bias the mean.
   */
  weigh(scatter: number): number {
    const { count, weights, usualNoises, levels } = this;
    let total = 0;
    let mean = 0;
    for (let i = 0; i < count; i++) {
      weights[i] = 1 / (usualNoises[i] * usualNoises[i] + scatter * scatter || 1);
      total += weights[i];
    }
    for (let i = 0; i < count; i++) {
      weights[i] /= total;
      mean += weights[i] * levels[i];
    }
    return mean;
  }
}

/** `scatterRel` is the power's scatter from sample to sample, beyond the background's noise. */
export function averageCells(
  points: Points,
  cells: Cell[],
  scatterRel: number,
  simulations?: Float64Array[],
): Averages {
  const lines = points.flights[0].frequenciesMhz.length;
  const [mean, variance, floorVariance, offCentre, simulated] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(lines * cells.length),
  );
  const usual = points.flights.map(usualBackgrounds);
  const readings = new CellReadings(cells.reduce((most, { members }) => Math.max(most, members.length), 0));
  const { levels, noises, errors, weights } = readings;
  const average = ({ members, xDeg, yDeg }: Cell, line: number, at: number): void => {
    readings.load(points, members, line, usual);
    mean[at] = readings.weigh(Math.max(scatterRel, MIN_SCATTER_REL) * Math.max(0, readings.weigh(0)));
    const level = Math.max(0, mean[at]);
    const sums = { noise: 0, common: 0, beats: 0, observed: 0, squares: 0, x: 0, y: 0 };
    for (let i = 0; i < members.length; i++) {
      const point = members[i];
      const flight = points.flights[points.flight[point]];
      const square = weights[i] * weights[i];
      sums.noise += square * noises[i] * noises[i];
      sums.common += weights[i] * errors[i];
      // Noise adds to the voltage, so it also beats with the signal.
      sums.beats += square * 2 * flight.noiseRel[line] * noises[i] * level;
      sums.observed += square * (levels[i] - mean[at]) ** 2;
      sums.squares += square;
      sums.x += weights[i] * points.xDeg[point];
      sums.y += weights[i] * points.yDeg[point];
      if (simulations)
        simulated[at] += weights[i] * levelOf(flight, points.sample[point], line, simulations[points.flight[point]]);
    }
    const expected = sums.noise + sums.beats + sums.squares * (scatterRel * level) ** 2;
    floorVariance[at] = sums.noise + sums.common ** 2;
    variance[at] = Math.max(expected, sums.squares < 0.99 ? sums.observed / (1 - sums.squares) : 0) + sums.common ** 2;
    offCentre[at] = (sums.x - xDeg) ** 2 + (sums.y - yDeg) ** 2;
  };
  for (const [i, cell] of cells.entries())
    for (let line = 0; line < lines; line++) average(cell, line, line * cells.length + i);
  return { mean, variance, floorVariance, offCentre, simulated: simulations && simulated };
}
