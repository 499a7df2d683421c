// One polarisation's samples in cells, each with its mean and its uncertainty.
import type { Uncertainties } from "../../../schemas/params.ts";
import { cosDeg, sinDeg } from "../../numerics/angles.ts";
import { indices } from "../flights/readings.ts";
import { type Averages, averageCells } from "./average.ts";
import { geometryOf, sampleScatterRel, turnVariance } from "./budget.ts";
import { type Cell, cellsFor, SkyCells } from "./cells.ts";
import type { Points } from "./points.ts";

export interface FlownCell extends Cell {
  xDeg: number;
  yDeg: number;
  members: number[];
}

export interface CellMap extends Averages {
  points: Points;
  cellDeg: number;
  cells: FlownCell[];
}

const BAND_DEG = 15;
/** Cells this many widths apart count as neighbours. */
const NEXT = 1.6;

export function cellMap(
  points: Points,
  cellDeg: number | undefined,
  u: Uncertainties,
  simulations?: Float64Array[],
): CellMap {
  const sky = cellDeg ? new SkyCells(cellDeg) : cellsFor(points.xDeg, points.yDeg);
  const members = new Map<number, number[]>();
  for (const point of points.xDeg.keys()) {
    const number = sky.at(points.xDeg[point], points.yDeg[point]);
    if (!members.get(number)?.push(point)) members.set(number, [point]);
  }
  const cells = [...members]
    .sort(([a], [b]) => a - b)
    .map(([number, own]): FlownCell => {
      const cell = sky.cell(number);
      return {
        ...cell,
        xDeg: cell.zenithDeg * cosDeg(cell.azimuthDeg),
        yDeg: cell.zenithDeg * sinDeg(cell.azimuthDeg),
        members: own,
      };
    });
  return { points, cellDeg: sky.widthDeg, cells, ...averageCells(points, cells, sampleScatterRel(u), simulations) };
}

/** By line and band of zenith angles, the highest level of any polarisation. */
export function strongestLevels(maps: CellMap[], lines: number): number[][] {
  return indices(lines).map((line) => {
    const bands = indices(90 / BAND_DEG + 1).map(() => 0);
    for (const { cells, mean } of maps) {
      for (const [cell, { zenithDeg }] of cells.entries()) {
        const band = Math.floor(zenithDeg / BAND_DEG);
        bands[band] = Math.max(bands[band], mean[line * cells.length + cell]);
      }
    }
    return bands;
  });
}

/** The cells ascend in zenith, so each one's neighbours lie close by in the list. */
function neighboursOf({ cells, cellDeg }: CellMap, own: number): { cell: number; squareDeg2: number }[] {
  const { xDeg, yDeg, zenithDeg } = cells[own];
  const found: { cell: number; squareDeg2: number }[] = [];
  for (const side of [-1, 1]) {
    for (let cell = own + side; Math.abs(cells[cell]?.zenithDeg - zenithDeg) < NEXT * cellDeg; cell += side) {
      const squareDeg2 = (cells[cell].xDeg - xDeg) ** 2 + (cells[cell].yDeg - yDeg) ** 2;
      if (squareDeg2 < (NEXT * cellDeg) ** 2) found.push({ cell, squareDeg2 });
    }
  }
  return found;
}

/** By line and then cell. A sample that is off its cell's centre, or off its logged place, errs by the map's slope. */
export function uncertaintiesOf(map: CellMap, strongest: number[][], u: Uncertainties): Float64Array {
  const { points, cells, mean, variance, offCentre } = map;
  // Slopes are taken in amplitude, which unlike the power runs straight into a null.
  const amplitudes = mean.map((level) => Math.sqrt(Math.max(0, level)));
  const sigmas = new Float64Array(mean.length);
  for (const [cell, { members, zenithDeg }] of cells.entries()) {
    const { pointingDeg, levelRel, turnRad } = geometryOf(points, members, zenithDeg, u);
    const neighbours = neighboursOf(map, cell);
    for (let line = 0, first = 0; first < mean.length; line++, first += cells.length) {
      const at = first + cell;
      const level = Math.max(0, mean[at]);
      const slopes = neighbours.reduce(
        (total, next) => total + (amplitudes[first + next.cell] - amplitudes[at]) ** 2 / next.squareDeg2,
        0,
      );
      const shift = (slopes / (neighbours.length || 1)) * (offCentre[at] + 2 * pointingDeg ** 2);
      const placing = 4 * level * shift + 2 * shift ** 2;
      const turning = turnVariance(level, strongest[line][Math.floor(zenithDeg / BAND_DEG)], turnRad);
      sigmas[at] = Math.sqrt(variance[at] + placing + turning + (levelRel * level) ** 2);
    }
  }
  return sigmas;
}
