// The upper half of the sky in cells of exactly equal area: a cap at the zenith, and rings cut into equal sectors.
import { acosDeg, cosDeg, toDeg, toRad, wrap360 } from "../../numerics/angles.ts";
import { bracket } from "../../numerics/interpolate.ts";

export interface Cell {
  zenithDeg: number;
  azimuthDeg: number;
  /** The inner and outer zenith angle, and the first and last azimuth. */
  edgesDeg: number[];
}

export class SkyCells {
  readonly widthDeg: number;
  /** For each ring, the number of its first cell and its inner zenith angle. One more entry closes the last ring. */
  private readonly firsts = [0];
  private readonly innerDeg: number[];

  /** The cells are about as wide as asked, so that whole rings fill the sky. */
  constructor(aboutDeg: number) {
    const rings = Math.max(2, Math.round(90 / aboutDeg));
    const total = Math.round((2 * Math.PI) / toRad(90 / rings) ** 2);
    this.widthDeg = toDeg(Math.sqrt((2 * Math.PI) / total));
    const capDeg = acosDeg(1 - 1 / total);
    for (let ring = 0; ring < rings; ring++)
      this.firsts.push(Math.round(total * (1 - cosDeg(capDeg + ((90 - capDeg) * ring) / (rings - 1)))));
    this.innerDeg = this.firsts.map((first) => acosDeg(1 - first / total));
  }

  /** The number of the cell that holds a direction, given as Θ cos Φ and Θ sin Φ. */
  at(xDeg: number, yDeg: number): number {
    const ring = Math.min(bracket(this.innerDeg, Math.hypot(xDeg, yDeg)).lower, this.firsts.length - 2);
    const count = this.firsts[ring + 1] - this.firsts[ring];
    // Each ring has a cell centred on +x.
    return this.firsts[ring] + (Math.round((count * wrap360(toDeg(Math.atan2(yDeg, xDeg)))) / 360) % count);
  }

  cell(number: number): Cell {
    const ring = bracket(this.firsts, number).lower;
    const stepDeg = 360 / (this.firsts[ring + 1] - this.firsts[ring]);
    const [innerDeg, outerDeg] = this.innerDeg.slice(ring, ring + 2);
    const azimuthDeg = (number - this.firsts[ring]) * stepDeg;
    const zenithDeg = ring === 0 ? 0 : (innerDeg + outerDeg) / 2;
    return {
      zenithDeg,
      azimuthDeg,
      edgesDeg: [innerDeg, outerDeg, azimuthDeg - stepDeg / 2, azimuthDeg + stepDeg / 2],
    };
  }
}

const [WIDEST_DEG, FINEST_DEG, STEP] = [12, 0.05, 2 ** 0.25];
const MIN_SAMPLES = 3;
const MAX_CELLS = 3000;
/** Flown sky is filled if cells of half the width still cover this much of it. Stripes between passes would not. */
const FILLED = 0.72;
/** A flight in one plane never fills the sky, and gets the paper's bins. */
const ALONG_A_LINE_DEG = 5;
const ENOUGH_TO_JUDGE = 30_000;

/** The finest cells that the samples fill. */
export function cellsFor(xsDeg: Float64Array, ysDeg: Float64Array): SkyCells {
  const stride = Math.ceil(xsDeg.length / ENOUGH_TO_JUDGE);
  const flown = (cells: SkyCells): number => {
    const numbers = new Set<number>();
    for (let i = 0; i < xsDeg.length; i += stride) numbers.add(cells.at(xsDeg[i], ysDeg[i]));
    return numbers.size;
  };
  const tried: { cells: SkyCells; area: number }[] = [];
  let filled: SkyCells | undefined;
  let lined: SkyCells | undefined;
  for (let widthDeg = 2 * WIDEST_DEG; widthDeg > FINEST_DEG; widthDeg /= STEP) {
    const cells = new SkyCells(widthDeg);
    const count = flown(cells);
    if (widthDeg < WIDEST_DEG && (count > MAX_CELLS || count * MIN_SAMPLES > xsDeg.length)) break;
    const [area, twiceAsWide] = [count * cells.widthDeg ** 2, tried.at(-4)];
    tried.push({ cells, area });
    if (twiceAsWide && area >= FILLED * twiceAsWide.area) filled = cells;
    if (widthDeg >= ALONG_A_LINE_DEG) lined = cells;
  }
  return filled ?? lined ?? tried[0].cells;
}
