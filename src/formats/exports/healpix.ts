// A measured map on HEALPix pixels, with the pole at the zenith and the azimuth from east towards north.
import { nside2npix, nside2resol, pix2ang_ring } from "@hscmap/healpix";
import type { MeasuredMap } from "../../../schemas/maps.ts";
import { toDeg, wrap360 } from "../../numerics/angles.ts";
import { antennaAzimuthDeg } from "../../physics/frames.ts";

export interface Pixels {
  nside: number;
  pixels: Int32Array;
  /** For each pixel, the map's cell that holds its centre. */
  cells: number[];
}

const MAX_NSIDE = 128;
/** Of pixels above the horizon times lines, which keeps a file below 20 MB. */
const MAX_VALUES = 2e6;

/** Pixels narrow enough that every cell gets one, if the size allows. */
function nsideFor(cellDeg: number, lines: number): number {
  let nside = 1;
  const fits = (next: number): boolean => next <= MAX_NSIDE && (lines * nside2npix(next)) / 2 <= MAX_VALUES;
  while (toDeg(nside2resol(nside)) > 0.6 * cellDeg && fits(2 * nside)) nside *= 2;
  return nside;
}

/** Unflown sky gets no pixels. */
export function pixelsOf({ cellDeg, edgesDeg }: MeasuredMap, bearingDeg: number, lines: number): Pixels {
  const nside = nsideFor(cellDeg, lines);
  const all = Array.from({ length: edgesDeg.length / 4 }, (_, cell) => cell);
  const [pixels, cells]: number[][] = [[], []];
  let ring = { theta: -1, cells: all };
  for (let pixel = 0; pixel < nside2npix(nside); pixel++) {
    const { theta, phi } = pix2ang_ring(nside, pixel);
    const [zenithDeg, azimuthDeg] = [toDeg(theta), antennaAzimuthDeg(toDeg(phi), bearingDeg)];
    if (theta !== ring.theta)
      ring = { theta, cells: all.filter((i) => edgesDeg[4 * i] <= zenithDeg && zenithDeg < edgesDeg[4 * i + 1]) };
    const cell = ring.cells.find(
      (i) => wrap360(azimuthDeg - edgesDeg[4 * i + 2]) < edgesDeg[4 * i + 3] - edgesDeg[4 * i + 2],
    );
    if (cell === undefined) continue;
    pixels.push(pixel);
    cells.push(cell);
  }
  return { nside, pixels: Int32Array.from(pixels), cells };
}
