import { leastSquares } from "../../numerics/least-squares.ts";
import { mean, rms, sum } from "../../numerics/statistics.ts";
import { cross, dot, times, type Vector } from "../../numerics/vector.ts";

/** The footprint's constants depend on site and zenith, so they are inputs. */
export interface FootprintShape {
  c0: number;
  c1_m: number;
  c2_m: number;
  c3_m: number;
  c4_per_m: number;
}

/** In the shower plane: x along v × B, and y along v × (v × B). */
export interface PlanePoint {
  xM: number;
  yM: number;
}

export interface Footprint extends PlanePoint {
  amplitudeEvPerM2: number;
  sigmaM: number;
}

export interface Reading extends PlanePoint {
  fluenceEvPerM2: number;
  errorEvPerM2: number;
}

/** Four parameters, and one station to spare. */
export const MIN_STATIONS = 5;

export function inShowerPlane(positionM: Vector, towardsSky: Vector, geomagnetic: Vector): PlanePoint {
  return { xM: dot(positionM, geomagnetic), yM: dot(positionM, cross(times(towardsSky, -1), geomagnetic)) };
}

const innerWidthM = ({ sigmaM }: Footprint, shape: FootprintShape): number =>
  shape.c3_m * Math.exp(shape.c4_per_m * sigmaM);

export function footprintEvPerM2(footprint: Footprint, shape: FootprintShape, { xM, yM }: PlanePoint): number {
  const bell = (offsetM: number, widthM: number): number =>
    Math.exp(-((xM + offsetM - footprint.xM) ** 2 + (yM - footprint.yM) ** 2) / widthM ** 2);
  return (
    footprint.amplitudeEvPerM2 *
    (bell(shape.c1_m, footprint.sigmaM) - shape.c0 * bell(shape.c2_m, innerWidthM(footprint, shape)))
  );
}

export function radiationEnergyMev(footprint: Footprint, shape: FootprintShape): number {
  return (
    1e-6 *
    footprint.amplitudeEvPerM2 *
    Math.PI *
    (footprint.sigmaM ** 2 - shape.c0 * innerWidthM(footprint, shape) ** 2)
  );
}

/** Undefined if the stations do not hold the footprint in place. */
export function fitFootprint(
  readings: Reading[],
  shape: FootprintShape,
): (Footprint & { chiSquare: number }) | undefined {
  const strongest = Math.max(...readings.map((reading) => reading.fluenceEvPerM2));
  if (readings.length < MIN_STATIONS || strongest <= 0) return undefined;
  const weights = readings.map((reading) => Math.max(0, reading.fluenceEvPerM2));
  const [centreXM, centreYM] = (["xM", "yM"] as const).map(
    (axis) => sum(readings.map((reading, i) => weights[i] * reading[axis])) / sum(weights),
  );
  const [meanXM, meanYM] = (["xM", "yM"] as const).map((axis) => mean(readings.map((reading) => reading[axis])));
  const sizeM = rms(readings.map(({ xM, yM }) => Math.hypot(xM - meanXM, yM - meanYM)));
  const footprintOf = ([logAmplitude, logSigma, x, y]: number[]): Footprint => ({
    amplitudeEvPerM2: strongest * Math.exp(logAmplitude),
    sigmaM: sizeM * Math.exp(logSigma),
    xM: centreXM + sizeM * x,
    yM: centreYM + sizeM * y,
  });
  const starts = [-1, 0, 0.4].flatMap((logSigma) =>
    [
      [0, 0],
      [0.4, 0],
      [-0.4, 0],
      [0, 0.4],
      [0, -0.4],
    ].map((core) => [0.3, logSigma, ...core]),
  );
  const residualsOf = (trial: number[]): number[] =>
    readings.map(
      (reading) =>
        (footprintEvPerM2(footprintOf(trial), shape, reading) - reading.fluenceEvPerM2) / reading.errorEvPerM2,
    );
  const { values, cost } = leastSquares({ residualsOf }, starts);
  const footprint = footprintOf(values);
  const held =
    Number.isFinite(cost) &&
    Math.hypot(values[2], values[3]) < 3 &&
    Math.abs(values[0]) < 4 &&
    radiationEnergyMev(footprint, shape) > 0;
  return held ? { ...footprint, chiSquare: cost } : undefined;
}
