import { Basis } from "./basis.ts";
import { PROBE_BYTES } from "./kernels/layout.ts";
import { type Wave, workspace } from "./kernels/workspace.ts";
import { LinearSystem } from "./linear-system.ts";
import type { Folding } from "./symmetry.ts";

/** The bare wires' matrix, without loads or sources. */
export interface Matrix {
  system: LinearSystem;
  basis: Basis;
}

export type Fill = (wave: Wave, folding: Folding, sides: number) => Matrix;

/** At an address, or else at the start of the free memory. */
export function emptyMatrix(wave: Wave, folding: Folding, sides: number, address?: number): Matrix {
  const space = workspace();
  space.select(wave);
  const basis = new Basis(space, address ?? space.free, wave.structure, folding);
  return {
    basis,
    system: new LinearSystem(space, basis.end, folding.segments.length + wave.structure.kinks.length, sides),
  };
}

export function filledMatrix(wave: Wave, folding: Folding, sides: number, address?: number): Matrix {
  const { system, basis } = emptyMatrix(wave, folding, sides, address);
  const { kernels, probes, fields } = workspace();
  folding.segments.forEach((segment, row) => {
    kernels.fillRow(8 * system.at(row, 0), probes + PROBE_BYTES * segment, fields, basis.address, basis.count);
  });
  return { system, basis };
}
