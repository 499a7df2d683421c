// The background from a run with the source off, or from the points beside each line.
import { extent, mean, median, standardDeviation } from "../../numerics/statistics.ts";
import { type Background, columnOf, inBlocks, indices, type Readings } from "./readings.ts";
import { quickW } from "./spectrum.ts";

/** One neighbour this far above the mean of the others is a burst of interference. */
const BURST = 10;

export function noBackground({ lines, powersW }: Readings): Background {
  const zeros = Array<number>(lines).fill(0);
  return { from: "none", powersW: new Float64Array(powersW.length), noiseRel: zeros, errorRel: zeros };
}

export function fromRun(flight: Readings, { timesS, lines, powersW }: Readings): Background {
  const columns = indices(lines).map((line) => columnOf(powersW, lines, line, indices(timesS.length)));
  const meansW = Float64Array.from(columns, mean);
  // One reading shows no scatter. That of a single FFT is the largest that it could have.
  const noiseRel = columns.map((column, line) => (column.length > 1 ? standardDeviation(column) / meansW[line] : 1));
  const repeatedW = new Float64Array(flight.powersW.length);
  for (let at = 0; at < repeatedW.length; at += lines) repeatedW.set(meansW, at);
  return {
    from: "run",
    powersW: repeatedW,
    noiseRel,
    errorRel: noiseRel.map((rel) => rel / Math.sqrt(timesS.length)),
  };
}

export interface Beside {
  powerW: number;
  /** The square of the scatter of a reading less this estimate, as a share of it. */
  varianceRel: number;
}

/** One sweep's background at a line that was read as the highest of `width` points, and so are its neighbours. */
export function besideLine(levelsDbm: Float64Array, neighbours: number[], width: number): Beside {
  let [count, total, squares, highest] = [0, 0, 0, 0];
  for (let first = 0; first + width <= neighbours.length; first += width) {
    let levelDbm = levelsDbm[neighbours[first]];
    for (let i = 1; i < width; i++) levelDbm = Math.max(levelDbm, levelsDbm[neighbours[first + i]]);
    if (Number.isNaN(levelDbm)) continue;
    const powerW = quickW(levelDbm);
    count++;
    total += powerW;
    squares += powerW * powerW;
    highest = Math.max(highest, powerW);
  }
  if (count > 3 && highest > (BURST * (total - highest)) / (count - 1)) {
    count--;
    total -= highest;
    squares -= highest * highest;
  }
  const powerW = total / count;
  const scatter = count > 1 ? Math.max(0, squares / powerW ** 2 - count) / (count - 1) : 1;
  return { powerW, varianceRel: scatter * (1 + 1 / count) };
}

const MAX_BLOCKS = 200;
const MIN_BLOCK = 8;
const SIGNIFICANT = 6;
/** A background that was not taken along with the readings may have drifted by about 1 dB. */
const DRIFT_REL = 0.25;

function meanRow(values: Float64Array, width: number, rows: number[]): Float64Array {
  const means = new Float64Array(width);
  for (const row of rows) for (let column = 0; column < width; column++) means[column] += values[row * width + column];
  return means.map((total) => total / rows.length);
}

/** For each line, whether some stretch of the flight stands clear of the background. */
export function risesAbove({ timesS, lines, powersW }: Readings, background: Background): boolean[] {
  const rows = indices(timesS.length);
  const blocks = inBlocks(rows, Math.max(1, Math.min(MAX_BLOCKS, Math.floor(rows.length / MIN_BLOCK))));
  const fresh = background.from === "neighbours" || background.from === "pauses";
  const [onMeans, offMeans] = [powersW, background.powersW].map((values) =>
    blocks.map((block) => meanRow(values, lines, block)),
  );
  return indices(lines).map((line) => {
    const onW = onMeans.map((means) => means[line]);
    let [offW, noiseRel] = [offMeans.map((means) => means[line]), background.noiseRel[line]];
    if (background.from === "none") {
      // Then only a level that changes along the track tells of a source.
      const first = columnOf(powersW, lines, line, rows.slice(0, 1000));
      noiseRel = median(first.slice(1).map((powerW, i) => Math.abs(powerW - first[i]))) / median(first) || 0;
      const lowW = median(onW.toSorted((a, b) => a - b).slice(0, Math.ceil(onW.length / 2)));
      offW = onW.map(() => lowW);
    }
    const [, highestRel] = extent(onW.map((powerW, i) => powerW / offW[i] - 1));
    const chanceRel = (SIGNIFICANT * noiseRel) / Math.sqrt(blocks[0].length) + 3 * background.errorRel[line];
    return highestRel > Math.max(chanceRel, fresh ? 0 : DRIFT_REL);
  });
}
