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

/** Far and off-axis samples are noisier and count less. No weight depends on a reading's own noise, which would bias the mean. */
function weightsOf(
  points: Points,
  members: number[],
  line: number,
  usual: Float64Array[],
  levels: number[],
  scatterRel: number,
): number[] {
  const noises = members.map((point) => {
    const flight = points.flights[points.flight[point]];
    const scale = points.rangeM[point] ** 2 / transmittedRel(flight, points.sample[point], line);
    return (flight.noiseRel[line] * usual[points.flight[point]][line] * scale) ** 2;
  });
  const normalised = (floor: number): number[] => {
    const weights = noises.every((noise) => noise + floor > 0)
      ? noises.map((noise) => 1 / (noise + floor))
      : noises.map(() => 1);
    const total = weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / total);
  };
  const rough = normalised(0).reduce((total, weight, i) => total + weight * levels[i], 0);
  return normalised((Math.max(scatterRel, MIN_SCATTER_REL) * Math.max(0, rough)) ** 2);
}

/** The pattern itself varies by about this much within a cell. */
const MIN_SCATTER_REL = 0.1;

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
  for (const [cell, { members, xDeg, yDeg }] of cells.entries()) {
    for (let line = 0, at = cell; line < lines; line++, at += cells.length) {
      const levels = members.map((point) => levelOf(points.flights[points.flight[point]], points.sample[point], line));
      const weights = weightsOf(points, members, line, usual, levels, scatterRel);
      mean[at] = weights.reduce((total, weight, i) => total + weight * levels[i], 0);
      const level = Math.max(0, mean[at]);
      let [noise, common, expected, observed, squares, x, y] = [0, 0, 0, 0, 0, 0, 0];
      for (let i = 0; i < members.length; i++) {
        const [point, weight] = [members[i], weights[i]];
        const flight = points.flights[points.flight[point]];
        const background = levelOf(flight, points.sample[point], line, flight.background);
        noise += (weight * flight.noiseRel[line] * background) ** 2;
        common += weight * flight.backgroundErrorRel[line] * background;
        // Noise adds to the voltage, so it also beats with the signal.
        expected += weight ** 2 * (2 * flight.noiseRel[line] ** 2 * background * level + (scatterRel * level) ** 2);
        observed += (weight * (levels[i] - mean[at])) ** 2;
        squares += weight ** 2;
        x += weight * points.xDeg[point];
        y += weight * points.yDeg[point];
        if (simulations)
          simulated[at] += weight * levelOf(flight, points.sample[point], line, simulations[points.flight[point]]);
      }
      floorVariance[at] = noise + common ** 2;
      variance[at] = Math.max(noise + expected, squares < 0.99 ? observed / (1 - squares) : 0) + common ** 2;
      offCentre[at] = (x - xDeg) ** 2 + (y - yDeg) ** 2;
    }
  }
  return { mean, variance, floorVariance, offCentre, simulated: simulations && simulated };
}
