import type { Complex } from "../numerics/complex.ts";
import type { Vector } from "../numerics/vector.ts";

/** A straight wire in equal segments. Segments are numbered from 0 through all wires in order. */
export interface Wire {
  tag: number;
  segments: number;
  startM: Vector;
  endM: Vector;
  radiusM: number;
  /** The deck's line that made it. */
  line: number;
}

export type LoadKind =
  | { kind: "series" | "parallel"; perMetre: boolean; ohm: number; henry: number; farad: number }
  | { kind: "impedance"; impedanceOhm: Complex }
  | { kind: "conductivity"; conductivitySPerM: number };

export type Load = LoadKind & { segments: number[] };

export interface TransmissionLine {
  ends: [segment: number, segment: number];
  impedanceOhm: number;
  crossed: boolean;
  /** Zero stands for the distance between the two segments. */
  lengthM: number;
  shuntsS: [Complex, Complex];
}

/** A reciprocal two-port, by its short-circuit admittances. */
export interface Network {
  ends: [segment: number, segment: number];
  ownS: [Complex, Complex];
  mutualS: Complex;
}

export interface Source {
  /** `slope` is a voltage too, at its segment's start, where it makes the current's slope jump. */
  kind: "voltage" | "current" | "slope";
  segment: number;
  /** In volts or amperes. */
  amplitude: Complex;
  line: number;
}

export interface Soil {
  permittivity: number;
  conductivitySPerM: number;
}

/** `sommerfeld` is exact. `reflection` takes Fresnel's coefficients for the mirror ray, and so lacks the surface wave. */
export type Ground =
  | { kind: "none" }
  /** MININEC's ground is perfect for the currents only, and has a soil for their fields. */
  | { kind: "perfect"; soil?: Soil }
  | ({ kind: "reflection" | "sommerfeld" } & Soil);

/** Radial wires on the ground, from the origin outwards. */
export interface Screen {
  radials: number;
  radiusM: number;
  wireRadiusM: number;
}

/** The built-in solver's grounds, and the one that only nec2c has. */
export type AnyGround = Ground | ({ kind: "screen"; screen: Screen } & Soil);

export function groundOfFields<T extends AnyGround>(ground: T): T | Ground {
  return ground.kind === "perfect" && ground.soil ? { kind: "sommerfeld", ...ground.soil } : ground;
}

/** What a deck describes, without ground and frequency. */
export interface Model {
  wires: Wire[];
  /** Whether current flows into the ground from wire ends at z = 0. */
  joinsGround: boolean;
  loads: Load[];
  lines: TransmissionLine[];
  networks: Network[];
  sources: Source[];
  extendedKernel: boolean;
  /** Plain cards that make the surface patches, which only nec2c can solve. */
  patchCards: string[];
}

/**
 * NEC-2's speed of light, 25 ppm above the true one. A deck then gives the same numbers on both back ends even where it
 * is sharply tuned, as a small loop is.
 */
export const NEC_LIGHT_M_PER_S = 299.8e6;

export const necWavenumberPerM = (frequencyMhz: number): number => (2e6 * Math.PI * frequencyMhz) / NEC_LIGHT_M_PER_S;

/** What NEC takes without an FR card. */
export const DEFAULT_MHZ = 299.8;

/** The matrix takes 24 N² bytes: 600 MB at this limit. */
export const MAX_SEGMENTS = 5000;

export function segmentCount(wires: Wire[]): number {
  return wires.reduce((count, wire) => count + wire.segments, 0);
}
