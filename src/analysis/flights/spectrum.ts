// Where in a sweep a line stands, and which points beside it hold only background.
import { extent, mean, median } from "../../numerics/statistics.ts";
import { inBlocks, thinned } from "./readings.ts";

const MAX_SWEEPS = 2000;
const BLOCKS = 20;
const MIN_BLOCK = 10;
/** Over a block's mean, even the noise of a single FFT stays below this. */
const CLEAR = 3;
/** A line's skirt ends where the next point is no longer this much lower. */
const SKIRT_STEP = 1.05;
const CARRIER = 2;
const NEIGHBOURS_A_SIDE = 8;

/** As `dbmToW`, at a third of its cost. */
export const quickW = (levelDbm: number): number => 1e-3 * Math.exp((levelDbm * Math.LN10) / 10);

/** The mean power at each point, which is NaN where the instrument never had a reading. */
export function meanSpectrumW(sweepsDbm: Float64Array[]): number[] {
  const some = thinned(sweepsDbm, MAX_SWEEPS);
  return Array.from(some[0], (_, point) => {
    let [total, count] = [0, 0];
    for (const levelsDbm of some) {
      if (Number.isNaN(levelsDbm[point])) continue;
      total += quickW(levelsDbm[point]);
      count++;
    }
    return total / count;
  });
}

/**
 * Of each window, the points that the line really visits. The highest of many points lies above their mean even
 * without a source, and that would pass for signal in a map's weak parts.
 */
export function visitedPoints(sweepsDbm: Float64Array[], windows: number[][]): number[][] {
  if (windows.every((points) => points.length === 1)) return windows;
  const some = thinned(sweepsDbm, MAX_SWEEPS);
  const whole = meanSpectrumW(some);
  const blocks = inBlocks(some, Math.max(1, Math.min(BLOCKS, Math.floor(some.length / MIN_BLOCK)))).map(meanSpectrumW);
  return windows.map((points) => {
    const strongest = (spectrumW: number[]): number =>
      points.reduce((best, point) => (spectrumW[point] > spectrumW[best] ? point : best));
    const clear = blocks.filter((spectrumW) => {
      const powersW = points.map((point) => spectrumW[point]);
      return spectrumW[strongest(spectrumW)] > CLEAR * (points.length < 5 ? extent(powersW)[0] : median(powersW));
    });
    const [first, last] = extent([whole, ...clear].map(strongest));
    return points.filter((point) => point >= first && point <= last);
  });
}

/** For each line, the nearest points either side that no line's skirt reaches and no carrier lifts. */
export function neighbourPoints(spectrumW: number[], windows: number[][]): number[][] {
  const taken = new Set(windows.flat());
  for (const points of windows) {
    for (const side of [-1, 1]) {
      for (let point = (side < 0 ? points[0] : points[points.length - 1]) + side; ; point += side) {
        if (!(spectrumW[point] > SKIRT_STEP * spectrumW[point + side])) break;
        taken.add(point);
      }
    }
  }
  const free = [...spectrumW.keys()].filter((point) => !taken.has(point) && spectrumW[point] > 0);
  return windows.map((points) => {
    const reach = Math.max(NEIGHBOURS_A_SIDE, 2 * points.length);
    const near = [
      ...free.filter((point) => point < points[0]).slice(-reach),
      ...free.filter((point) => point > points[0]).slice(0, reach),
    ];
    const floorW = median(near.map((point) => spectrumW[point]));
    return near.filter((point) => spectrumW[point] < CARRIER * floorW);
  });
}

/** How far the neighbours' means scatter: the line's own background may differ from theirs by as much. */
export function rippleRel(spectrumW: number[], neighbours: number[]): number {
  const powersW = neighbours.map((point) => spectrumW[point]);
  const floorW = mean(powersW);
  return Math.sqrt(mean(powersW.map((powerW) => (powerW / floorW - 1) ** 2)));
}
