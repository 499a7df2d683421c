// The main lobe, as a two-dimensional Gaussian in linear power on the plane of Θ cos Φ and Θ sin Φ.
import { inverse, Matrix } from "ml-matrix";
import { leastSquares } from "../../numerics/least-squares.ts";
import { mean, rms } from "../../numerics/statistics.ts";
import { levelOf, type Points } from "./points.ts";

export interface Spot {
  xDeg: number;
  yDeg: number;
  level: number;
}

/** The peak, the centre's x and y, and the full widths at half power in x and y. */
export type Lobe = number[];

export type NoLobe =
  "at the background" | "too few samples" | "not surrounded" | "peak not flown" | "not Gaussian" | "several lobes";

/** A Gaussian is down by 10 dB and by 6 dB this many widths from its centre. Real lobes leave it further out. */
const [REACH, SHORT_REACH] = [0.91, 0.71];
const BINS_A_WIDTH = 8;
const MIN_SPOTS = 15;
const ROUNDS = 5;
const MAX_MISFIT = 0.15;
const SECTORS = 8;
/** Some sample must lie within this many widths of the centre, or the lobe might bridge a null. */
const AT_PEAK = 0.2;

/** How many widths a place is from the lobe's centre, squared. */
const widthsSquared = (lobe: Lobe, xDeg: number, yDeg: number): number =>
  ((xDeg - lobe[1]) / lobe[3]) ** 2 + ((yDeg - lobe[2]) / lobe[4]) ** 2;

export const lobeLevel = (lobe: Lobe, xDeg: number, yDeg: number): number =>
  lobe[0] * Math.exp(-4 * Math.LN2 * widthsSquared(lobe, xDeg, yDeg));

/** The samples within reach, averaged in squares too small to widen the lobe by over 0.4 %. */
function spotsNear(lobe: Lobe, points: Points, line: number): Spot[] {
  const side = 2 * BINS_A_WIDTH;
  const sums = new Float64Array(4 * side * side);
  for (let point = 0; point < points.xDeg.length; point++) {
    const xDeg = points.xDeg[point];
    const yDeg = points.yDeg[point];
    if (widthsSquared(lobe, xDeg, yDeg) >= REACH ** 2) continue;
    const column = Math.floor(BINS_A_WIDTH * (1 + (xDeg - lobe[1]) / lobe[3]));
    const at = 4 * (column + side * Math.floor(BINS_A_WIDTH * (1 + (yDeg - lobe[2]) / lobe[4])));
    sums[at]++;
    sums[at + 1] += xDeg;
    sums[at + 2] += yDeg;
    sums[at + 3] += levelOf(points.flights[points.flight[point]], points.sample[point], line);
  }
  return Array.from({ length: side * side }, (_, bin) => sums.subarray(4 * bin, 4 * bin + 4))
    .filter(([count]) => count > 0)
    .map(([count, x, y, level]) => ({ xDeg: x / count, yDeg: y / count, level: level / count }));
}

function fitted(start: Lobe, spots: Spot[]): Lobe {
  const lobeOf = ([peak, x, y, wideX, wideY]: number[]): Lobe => [
    start[0] * Math.exp(peak),
    start[1] + start[3] * x,
    start[2] + start[4] * y,
    start[3] * Math.exp(wideX),
    start[4] * Math.exp(wideY),
  ];
  const residualsOf = (values: number[]): number[] => {
    const lobe = lobeOf(values);
    return spots.map(({ xDeg, yDeg, level }) => (lobeLevel(lobe, xDeg, yDeg) - level) / start[0]);
  };
  const limits = { lower: start.map(() => -1), upper: start.map(() => 1) };
  return lobeOf(leastSquares({ residualsOf, tolerance: 1e-3, ...limits }, [start.map(() => 0)]).values);
}

/** From the residuals' scatter, and from how the lobe moves when only its upper 6 dB are fitted. */
function sigmasOf(lobe: Lobe, spots: Spot[], misfit: number): number[] {
  const slopes = new Matrix(
    spots.map(({ xDeg, yDeg }) => {
      const [u, v, steep] = [
        (xDeg - lobe[1]) / lobe[3],
        (yDeg - lobe[2]) / lobe[4],
        (8 * Math.LN2 * lobeLevel(lobe, xDeg, yDeg)) / lobe[0],
      ];
      return [steep / (8 * Math.LN2), steep * u, steep * v, steep * u * u, steep * v * v];
    }),
  );
  const variances = inverse(slopes.transpose().mmul(slopes), true).diag();
  const inner = spots.filter(({ xDeg, yDeg }) => widthsSquared(lobe, xDeg, yDeg) < SHORT_REACH ** 2);
  const other = inner.length >= MIN_SPOTS / 2 ? fitted(lobe, inner) : lobe;
  const scatter = misfit * Math.sqrt(spots.length / (spots.length - lobe.length));
  return [0, 3, 4, 3, 4].map((unit, i) =>
    Math.hypot(scatter * lobe[unit] * Math.sqrt(variances[i]), other[i] - lobe[i]),
  );
}

/** On every side, some samples must show the level below about half of the peak. */
function isSurrounded(lobe: Lobe, spots: Spot[]): boolean {
  const sectors: number[][] = Array.from({ length: SECTORS }, () => []);
  for (const { xDeg, yDeg, level } of spots) {
    const turn = Math.atan2((yDeg - lobe[2]) / lobe[4], (xDeg - lobe[1]) / lobe[3]) / (2 * Math.PI);
    if (widthsSquared(lobe, xDeg, yDeg) > 0.25) sectors[Math.round(SECTORS * (turn + 1)) % SECTORS].push(level);
  }
  return sectors.every((levels) => mean(levels) < 0.55 * lobe[0]);
}

/** `cells` are the map's, each with the level that it surely has. */
export function fitLobe(points: Points, line: number, cells: Spot[]): { lobe: Lobe; sigmas: number[] } | NoLobe {
  const top = cells.reduce((best, cell) => (cell.level > best.level ? cell : best));
  if (!(top.level > 0)) return "at the background";
  const distancesDeg = (some: Spot[]): number[] =>
    some.map(({ xDeg, yDeg }) => Math.hypot(xDeg - top.xDeg, yDeg - top.yDeg));
  const halfDeg = distancesDeg(cells.filter(({ level }) => level < top.level / 2))
    .sort((a, b) => a - b)
    .at(SECTORS / 2);
  if (!halfDeg) return "not surrounded";
  let lobe = [top.level, top.xDeg, top.yDeg, 2 * halfDeg, 2 * halfDeg];
  let spots: Spot[] = [];
  for (let round = 0, moved = Infinity; moved > 0.03; round++) {
    if (round === ROUNDS) return "not Gaussian";
    spots = spotsNear(lobe, points, line);
    if (spots.length < MIN_SPOTS) return "too few samples";
    const [before, after] = [lobe, fitted(lobe, spots)];
    moved = Math.max(...[1, 2, 3, 4].map((i) => Math.abs(after[i] - before[i]) / before[4 - (i % 2)]));
    lobe = after;
  }
  const misfit = rms(spots.map(({ xDeg, yDeg, level }) => (level - lobeLevel(lobe, xDeg, yDeg)) / lobe[0]));
  if (cells.some(({ xDeg, yDeg, level }) => level > lobe[0] / 2 && widthsSquared(lobe, xDeg, yDeg) > REACH ** 2))
    return "several lobes";
  if (misfit > MAX_MISFIT) return "not Gaussian";
  const nearDeg = AT_PEAK * Math.min(lobe[3], lobe[4]);
  if (!spots.some(({ xDeg, yDeg }) => Math.hypot(xDeg - lobe[1], yDeg - lobe[2]) < nearDeg)) return "peak not flown";
  return isSurrounded(lobe, spots) ? { lobe, sigmas: sigmasOf(lobe, spots, misfit) } : "not surrounded";
}
