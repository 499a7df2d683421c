import { type Complex, complex, div } from "../numerics/complex.ts";
import { FREE_SPACE_OHM } from "../physics/constants.ts";
import { emptyMatrix, type Fill, filledMatrix, type Matrix } from "./fill.ts";
import { type Wave, type Workspace, workspace } from "./kernels/workspace.ts";
import { segmentLoadsOhmPerM } from "./loads.ts";
import { type Ground, type Model, necWavenumberPerM } from "./model.ts";
import { portSegments, solvePorts } from "./network.ts";
import type { Structure } from "./structure.ts";
import { fold, unfolded } from "./symmetry.ts";

export interface SourceState {
  currentA: Complex;
  impedanceOhm: Complex;
}

export interface Currents extends Wave {
  frequencyMhz: number;
  /** The real and imaginary part of the terms A, B and C of each segment's current, in amperes. */
  currents: Float64Array;
}

export interface Solution extends Currents {
  sources: SourceState[];
}

/** The basis functions' amplitudes for 1 V at each port in turn, with the others shorted. */
function solveWires(space: Workspace, model: Model, wave: Wave, ports: number[], fill: Fill): Matrix {
  const { structure, ground, k } = wave;
  const loadsOhmPerM = segmentLoadsOhmPerM(model.loads, structure.segments, k);
  const folding = fold(structure, ground, ports, loadsOhmPerM);
  const { system, basis } = fill(wave, folding, ports.length);
  basis.subtractLoads(system, loadsOhmPerM);
  ports.forEach((segment, port) => {
    const { lengthM, radiusM } = structure.segments[segment];
    const kink = structure.kinks.findIndex((source) => source.segment === segment);
    const row = kink < 0 ? folding.columns[segment] : folding.segments.length + kink;
    // A voltage across a segment is a field of V/Δ along it, which the currents' own field cancels.
    if (kink < 0) space.doubles[system.sideAt(row, port)] = -1 / lengthM;
    else {
      // At a kink, the slope jumps as on a biconical line of the wire's mean impedance (Burke and Poggio, part I).
      space.doubles[system.at(row, row)] = (FREE_SPACE_OHM / (2 * Math.PI)) * (Math.log(lengthM / radiusM) - 1);
      space.doubles[system.sideAt(row, port) + 1] = -1;
    }
  });
  system.solve();
  return { system, basis };
}

/** Element [p][q] is the current at port p for 1 V at port q. */
function wireAdmittancesS(
  { doubles }: Workspace,
  { system, basis }: Matrix,
  ports: number[],
  { structure, k }: Wave,
): Complex[][] {
  return ports.map((segment) => {
    const isKink = structure.kinks.some((source) => source.segment === segment);
    const row = ports.map(() => complex(0));
    for (const { column, value } of basis.valuesAt(
      segment,
      isKink ? (-k * structure.segments[segment].lengthM) / 2 : 0,
    )) {
      for (let port = 0, at = system.sideAt(column, 0); port < row.length; port++, at += 2) {
        row[port].re += value * doubles[at];
        row[port].im += value * doubles[at + 1];
      }
    }
    return row;
  });
}

const waveAt = (structure: Structure, frequencyMhz: number, ground: Ground): Wave => ({
  structure,
  ground,
  k: necWavenumberPerM(frequencyMhz),
});

/** The one sum of basis functions that has these currents at the segments' centres. */
export function currentsThrough(
  structure: Structure,
  frequencyMhz: number,
  ground: Ground,
  centresA: Complex[],
): Currents {
  const space = workspace();
  const wave = waveAt({ ...structure, kinks: [] }, frequencyMhz, ground);
  const { system, basis } = emptyMatrix(wave, unfolded(centresA.length), 1);
  for (const segment of centresA.keys())
    for (const { column, value } of basis.valuesAt(segment, 0)) space.doubles[system.at(segment, column)] += value;
  for (const [segment, { re, im }] of centresA.entries()) space.doubles.set([re, im], system.sideAt(segment, 0));
  system.solve();
  return { ...wave, frequencyMhz, currents: basis.currents(system, [complex(1)]) };
}

export function solve(
  model: Model,
  structure: Structure,
  frequencyMhz: number,
  ground: Ground,
  fill: Fill = filledMatrix,
): Solution {
  if (model.patchCards.length > 0) throw new Error("The built-in solver was given a model with surface patches.");
  const space = workspace();
  const wave = waveAt(structure, frequencyMhz, ground);
  const ports = portSegments(model);
  const matrix = solveWires(space, model, wave, ports, fill);
  const { system, basis } = matrix;
  const wiresS = wireAdmittancesS(space, matrix, ports, wave);
  const { voltagesV, sourceCurrentsA } = solvePorts(space, system.end, wiresS, model, ports, wave);
  const currents = basis.currents(system, voltagesV);
  const sources = sourceCurrentsA.map((currentA, port) => ({ currentA, impedanceOhm: div(voltagesV[port], currentA) }));
  return { ...wave, frequencyMhz, currents, sources };
}
