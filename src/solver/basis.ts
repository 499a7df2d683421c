// The basis functions of kernels/assembly/basis.ts. Each is a piece on its own segment, followed by its tails.
import type { Complex } from "../numerics/complex.ts";
import { GROUNDED_END, KINKED_END, SHAPE_BYTES, TERMS_BYTES } from "./kernels/layout.ts";
import type { Workspace } from "./kernels/workspace.ts";
import type { LinearSystem } from "./linear-system.ts";
import type { Junction, Structure } from "./structure.ts";
import type { Folding } from "./symmetry.ts";

/** What is the same at all frequencies. */
interface Outline {
  /** In place of its terms, a first piece has its sign and the number of tails at each end, and a tail its side. */
  pieces: Float64Array;
  /** Each segment's row in the matrix, or −1 if it is folded away. */
  rows: Float64Array;
  /** The pieces on each segment, with their columns in the matrix. */
  bySegment: { piece: number; column: number }[][];
}

const outlines = new WeakMap<Folding, Outline>();

function outlineOf({ junctions, kinks }: Structure, { segments, columns, signs }: Folding): Outline {
  const values: number[] = [];
  const bySegment: Outline["bySegment"] = junctions.map(() => []);
  const addPiece = (column: number, segment: number, first: number, second = 0, third = 0): void => {
    bySegment[segment].push({ piece: values.length / 4, column });
    values.push(first, second, third, 0);
  };
  const addFunction = (column: number, sign: number, segment: number, start: Junction | "kink"): void => {
    const ends = [start, junctions[segment][1]];
    const [before, after] = ends.map((end) =>
      end === "ground" ? GROUNDED_END : end === "kink" ? KINKED_END : end.length,
    );
    addPiece(column, segment, sign, before, after);
    for (const end of ends)
      if (typeof end !== "string") for (const tail of end) addPiece(column, tail.segment, tail.side);
  };
  for (const [segment, [start]] of junctions.entries()) addFunction(columns[segment], signs[segment], segment, start);
  for (const [index, { segment }] of kinks.entries()) addFunction(segments.length + index, 1, segment, "kink");
  const pieces = Float64Array.from(values);
  const owners = new Int32Array(pieces.buffer);
  for (const [segment, own] of bySegment.entries())
    for (const { piece, column } of own) owners.set([column, segment], 8 * piece + 6);
  const rows = new Float64Array(junctions.length).fill(-1);
  for (const [row, segment] of segments.entries()) rows[segment] = row;
  return { pieces, rows, bySegment };
}

/** At the selected wave's frequency, in the workspace's memory. */
export class Basis {
  readonly address: number;
  readonly count: number;
  /** The address after it. */
  readonly end: number;
  private readonly space: Workspace;
  private readonly outline: Outline;

  constructor(space: Workspace, address: number, structure: Structure, folding: Folding) {
    const outline = outlines.get(folding) ?? outlineOf(structure, folding);
    outlines.set(folding, outline);
    this.space = space;
    this.outline = outline;
    this.address = address;
    this.count = outline.pieces.length / 4;
    this.end = space.write(this.address, outline.pieces);
    space.reserve(this.end, SHAPE_BYTES * structure.segments.length);
    space.kernels.shapeBasis(this.address, this.count, this.end);
  }

  /** What each column's amplitude gives on a segment, at the phase ks from its centre. */
  valuesAt(segment: number, phaseRad: number): { column: number; value: number }[] {
    const { doubles } = this.space;
    return this.outline.bySegment[segment].map(({ piece, column }) => {
      const at = this.address / 8 + 4 * piece;
      return {
        column,
        value: doubles[at] + doubles[at + 1] * Math.sin(phaseRad) + doubles[at + 2] * Math.cos(phaseRad),
      };
    });
  }

  /** The memory after the system must be free. */
  subtractLoads(system: LinearSystem, loadsOhmPerM: Float64Array): void {
    const { space, address, count, outline } = this;
    const rows = space.write(system.end, loadsOhmPerM);
    space.write(rows, outline.rows);
    space.kernels.subtractLoads(8 * system.at(0, 0), system.rowBytes, rows, system.end, address, count);
  }

  /** Each segment's terms, for a weighted sum of a system's solutions. The memory after the system must be free. */
  currents(system: LinearSystem, weights: Complex[]): Float64Array {
    const { space, address, count, outline } = this;
    const first = space.write(system.end, Float64Array.from(weights.flatMap(({ re, im }) => [re, im])));
    const currents = new Float64Array((TERMS_BYTES / 8) * outline.rows.length);
    space.write(first, currents);
    space.kernels.superpose(
      address,
      count,
      8 * system.sideAt(0, 0),
      system.rowBytes,
      system.end,
      weights.length,
      first,
    );
    currents.set(space.doubles.subarray(first / 8, first / 8 + currents.length));
    return currents;
  }
}
