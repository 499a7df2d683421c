// The kernels have one memory. It holds a copy of whichever structure and solution were used last, so any number of
// solutions can be alive, and they are collected like other objects.
import type { Vector } from "../../numerics/vector.ts";
import type { Ground } from "../model.ts";
import type { Structure } from "../structure.ts";
import binary from "./binary.json" with { type: "json" };
import { EXACT_GROUND, LOSSY_GROUND, NO_GROUND, PERFECT_GROUND, RECORD, TABLES_BYTES, TERMS_BYTES } from "./layout.ts";
import { recordsOf } from "./records.ts";

/** See assembly/index.ts. Data are passed by their addresses in bytes. */
interface Kernels {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  heapBase(): number;
  setStructure(records: number, count: number, extended: number, wires: number, wireCount: number): void;
  placeTables(at: number): void;
  setWave(k: number, ground: number, permittivity: number, conductivitySPerM: number): void;
  fillRow(row: number, probe: number, fields: number, pieces: number, count: number): void;
  subtractLoads(matrix: number, rowBytes: number, rows: number, loads: number, pieces: number, count: number): void;
  blend(to: number, end: number, first: number, stride: number, weights: number, count: number): void;
  shapeBasis(pieces: number, count: number, room: number): void;
  superpose(
    pieces: number,
    count: number,
    sides: number,
    rowBytes: number,
    weights: number,
    weightCount: number,
    currents: number,
  ): void;
  solveInPlace(matrix: number, rows: number, columns: number): void;
  solveByRefinement(matrix: number, rows: number, columns: number, sides: number, scratch: number): number;
  nearField(probe: number, fields: number, currents: number, segments: number, result: number): void;
  farField(basis: number, currents: number, result: number): void;
  dipoleFields(probe: number, dipoles: number, count: number, result: number): void;
  dipoleFarFields(basis: number, dipoles: number, count: number, theta: number, phi: number): void;
  addProduct(c: number, a: number, b: number, ...stridesSizesAndOptions: number[]): void;
  factorise(matrix: number, size: number, stride: number): number;
  divideByUpper(x: number, rows: number, upper: number, size: number, stride: number): void;
}

// TypeScript declares this global only together with the browser's.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

const PAGE_BYTES = 65_536;
const aligned = (address: number): number => 64 * Math.ceil(address / 64);

const GROUNDS = { none: NO_GROUND, perfect: PERFECT_GROUND, reflection: LOSSY_GROUND, sommerfeld: EXACT_GROUND };

export interface Medium {
  ground: Ground;
  /** The wavenumber, per metre. */
  k: number;
}

export interface Wave extends Medium {
  structure: Structure;
}

interface Image {
  records: Float64Array;
  probes: Float64Array;
  wires: Float64Array;
}

function imageOf(structure: Structure): Image {
  const { segments, runs } = structure;
  return {
    records: recordsOf(structure),
    probes: new Float64Array(
      segments.flatMap(({ centreM, direction, radiusM }) => [...centreM, ...direction, radiusM]),
    ),
    wires: new Float64Array(
      runs.flatMap((run) => [...run.startM, ...run.direction, run.segmentM, run.segments, run.radiusM]),
    ),
  };
}

export class Workspace {
  readonly kernels = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(binary, "base64"))).exports;
  /** Replaced whenever the memory grows. */
  doubles = new Float64Array(this.kernels.memory.buffer);
  /** Room for one call's small arguments, and for its result. */
  readonly argument = aligned(this.kernels.heapBase());
  readonly result = this.argument + 128;
  probes = 0;
  fields = 0;
  currents = 0;
  private readonly records = this.reserve(this.result + 64, TABLES_BYTES);
  /** From here on, the memory is free for the length of one call. */
  free = this.records;
  private wave: Medium | undefined;
  private structure: Structure | undefined;
  private readonly images = new WeakMap<Structure, Image>();

  constructor() {
    this.kernels.placeTables(this.result + 64);
  }

  /** Makes room from an address on, and gives the address after it. */
  reserve(address: number, bytes: number): number {
    const missing = address + bytes - this.doubles.byteLength;
    if (missing > 0) {
      this.kernels.memory.grow(Math.ceil(missing / PAGE_BYTES));
      this.doubles = new Float64Array(this.kernels.memory.buffer);
    }
    return aligned(address + bytes);
  }

  /** Copies values to an address, and gives the address after them. */
  write(address: number, values: Float64Array): number {
    const next = this.reserve(address, values.byteLength);
    this.doubles.set(values, address / 8);
    return next;
  }

  /** Makes the argument a probe at a point in space, which has no radius. */
  putProbe(pointM: Vector, along: Vector): void {
    const at = this.argument / 8;
    for (let axis = 0; axis < 3; axis++) {
      this.doubles[at + axis] = pointM[axis];
      this.doubles[at + 3 + axis] = along[axis];
    }
    this.doubles[at + 6] = 0;
  }

  private place(structure: Structure): void {
    const image = this.images.get(structure) ?? imageOf(structure);
    this.images.set(structure, image);
    const { records } = this;
    const termsBytes = TERMS_BYTES * (structure.segments.length + 1);
    this.probes = this.write(records, image.records);
    const wires = this.write(this.probes, image.probes);
    this.fields = this.write(wires, image.wires);
    this.currents = this.reserve(this.fields, termsBytes);
    this.free = this.reserve(this.currents, termsBytes);
    const count = image.records.byteLength / RECORD - 1;
    this.kernels.setStructure(records + RECORD, count, Number(structure.extendedKernel), wires, structure.runs.length);
    this.structure = structure;
  }

  select(wave: Medium & { structure?: Structure; currents?: Float64Array }): void {
    if (wave === this.wave) return;
    const { structure, ground, k, currents } = wave;
    if (structure && structure !== this.structure) this.place(structure);
    const soil = "permittivity" in ground ? ground : { permittivity: 1, conductivitySPerM: 0 };
    this.kernels.setWave(k, GROUNDS[ground.kind], soil.permittivity, soil.conductivitySPerM);
    if (currents) this.write(this.currents, currents);
    this.wave = wave;
  }
}

let shared: Workspace | undefined;

export function workspace(): Workspace {
  shared ??= new Workspace();
  return shared;
}
