import { type Complex, complex, div } from "../numerics/complex.ts";
import { FREE_SPACE_OHM } from "../physics/constants.ts";
import { basisPieces, type Pieces } from "./basis.ts";
import { PROBE_BYTES } from "./kernels/layout.ts";
import { type Wave, type Workspace, workspace } from "./kernels/workspace.ts";
import { LinearSystem } from "./linear-system.ts";
import { segmentLoadsOhmPerM } from "./loads.ts";
import { type Ground, type Model, NEC_LIGHT_M_PER_S } from "./model.ts";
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
function solveWires(space: Workspace, model: Model, wave: Wave, ports: number[]): [LinearSystem, Pieces] {
  const { structure, ground, k } = wave;
  const loadsOhmPerM = segmentLoadsOhmPerM(model.loads, structure.segments, k);
  const folding = fold(structure, ground, ports, loadsOhmPerM);
  const pieces = basisPieces(structure, k, folding);
  space.select(wave);
  const { kernels, probes, fields, free: piecesAt } = space;
  const loadsAt = space.write(piecesAt, pieces.terms);
  const unknowns = folding.segments.length + structure.kinks.length;
  const system = new LinearSystem(space, space.write(loadsAt, loadsOhmPerM), unknowns, ports.length);
  folding.segments.forEach((segment, row) => {
    const probe = probes + PROBE_BYTES * segment;
    kernels.fillRow(8 * system.at(row, 0), segment, probe, loadsAt + 16 * segment, fields, piecesAt, pieces.count);
  });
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
  return [system, pieces];
}

/** Element [p][q] is the current at port p for 1 V at port q. */
function wireAdmittancesS(
  { doubles }: Workspace,
  system: LinearSystem,
  pieces: Pieces,
  ports: number[],
  { structure, k }: Wave,
): Complex[][] {
  const { count, terms, owners } = pieces;
  const rows = new Map(ports.map((segment) => [segment, ports.map(() => complex(0))]));
  for (let piece = 0; piece < count; piece++) {
    const segment = owners[8 * piece + 7];
    const row = rows.get(segment);
    if (!row) continue;
    const isKink = structure.kinks.some((source) => source.segment === segment);
    const rad = isKink ? (-k * structure.segments[segment].lengthM) / 2 : 0;
    const atPort = terms[4 * piece] + terms[4 * piece + 1] * Math.sin(rad) + terms[4 * piece + 2] * Math.cos(rad);
    for (let port = 0, at = system.sideAt(owners[8 * piece + 6], 0); port < row.length; port++, at += 2) {
      row[port].re += atPort * doubles[at];
      row[port].im += atPort * doubles[at + 1];
    }
  }
  return [...rows.values()];
}

function superpose(
  { doubles }: Workspace,
  system: LinearSystem,
  pieces: Pieces,
  voltagesV: Complex[],
  currents: Float64Array,
): void {
  const { count, terms, owners } = pieces;
  for (let piece = 0; piece < count; ) {
    const basis = owners[8 * piece + 6];
    let re = 0;
    let im = 0;
    for (let port = 0, at = system.sideAt(basis, 0); port < voltagesV.length; port++, at += 2) {
      re += voltagesV[port].re * doubles[at] - voltagesV[port].im * doubles[at + 1];
      im += voltagesV[port].re * doubles[at + 1] + voltagesV[port].im * doubles[at];
    }
    for (; piece < count && owners[8 * piece + 6] === basis; piece++) {
      for (let term = 0, at = 6 * owners[8 * piece + 7]; term < 3; term++, at += 2) {
        currents[at] += terms[4 * piece + term] * re;
        currents[at + 1] += terms[4 * piece + term] * im;
      }
    }
  }
}

const waveAt = (structure: Structure, frequencyMhz: number, ground: Ground): Wave => ({
  structure,
  ground,
  k: (2e6 * Math.PI * frequencyMhz) / NEC_LIGHT_M_PER_S,
});

/** The one sum of basis functions that has these currents at the segments' centres. */
export function currentsThrough(
  structure: Structure,
  frequencyMhz: number,
  ground: Ground,
  centresA: Complex[],
): Currents {
  const space = workspace();
  const wave = waveAt(structure, frequencyMhz, ground);
  const pieces = basisPieces({ ...structure, kinks: [] }, wave.k, unfolded(centresA.length));
  const { count, terms, owners } = pieces;
  const system = new LinearSystem(space, space.free, centresA.length, 1);
  for (let piece = 0; piece < count; piece++)
    space.doubles[system.at(owners[8 * piece + 7], owners[8 * piece + 6])] += terms[4 * piece] + terms[4 * piece + 2];
  for (const [segment, { re, im }] of centresA.entries()) space.doubles.set([re, im], system.sideAt(segment, 0));
  system.solve();
  const currents = new Float64Array(6 * centresA.length);
  superpose(space, system, pieces, [complex(1)], currents);
  return { ...wave, frequencyMhz, currents };
}

export function solve(model: Model, structure: Structure, frequencyMhz: number, ground: Ground): Solution {
  if (model.patchCards.length > 0) throw new Error("The built-in solver was given a model with surface patches.");
  const space = workspace();
  const wave = waveAt(structure, frequencyMhz, ground);
  const ports = portSegments(model);
  const [system, pieces] = solveWires(space, model, wave, ports);
  const wiresS = wireAdmittancesS(space, system, pieces, ports, wave);
  const { voltagesV, sourceCurrentsA } = solvePorts(space, system.end, wiresS, model, wave);
  const currents = new Float64Array(6 * structure.segments.length);
  superpose(space, system, pieces, voltagesV, currents);
  const sources = sourceCurrentsA.map((currentA, port) => ({ currentA, impedanceOhm: div(voltagesV[port], currentA) }));
  return { ...wave, frequencyMhz, currents, sources };
}
