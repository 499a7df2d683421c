// Most antennas are their own mirror image, and are fed on the mirror. Each current then follows from its twin's, so
// half of the matrix's rows and columns are enough. That halves the fill, and leaves an eighth of the LU.
import { dot, minus, norm, type Vector } from "../numerics/vector.ts";
import type { Ground } from "./model.ts";
import type { Segment, Structure } from "./structure.ts";

/** Twins may differ by rounding only: this share of a segment. */
const TOLERANCE = 1e-10;

interface Mirror {
  axis: number;
  twins: number[];
  /** Whether each segment's image runs with its twin (1) or against it (−1). */
  senses: number[];
}

/** The unknowns that are left. A basis function's amplitude is its sign, which may be 0, times that of its column. */
export interface Folding {
  /** The segment that stands for each unknown. */
  segments: number[];
  columns: Int32Array;
  signs: Int8Array;
}

function findMirror(segments: Segment[], axis: number): Mirror | undefined {
  const positionsM = segments.map(({ centreM }) => centreM[axis]);
  const twicePlaneM = Math.min(...positionsM) + Math.max(...positionsM);
  // An irrational unit keeps round coordinates away from the edges of the cells.
  const keyOf = (pointM: Vector): string => pointM.map((valueM) => Math.round(valueM * Math.PI * 1e5)).join();
  const byCentre = new Map(segments.map(({ centreM }, index) => [keyOf(centreM), index]));
  if (byCentre.size < segments.length) return undefined;
  const mirror: Mirror = { axis, twins: [], senses: [] };
  for (const { centreM, direction, lengthM, radiusM } of segments) {
    const imageM = centreM.with(axis, twicePlaneM - centreM[axis]) as Vector;
    const index = byCentre.get(keyOf(imageM));
    if (index === undefined) return undefined;
    const twin = segments[index];
    const turned = direction.with(axis, -direction[axis]) as Vector;
    const sense = Math.sign(dot(turned, twin.direction));
    const tilt = norm(turned.map((value, i) => value - sense * twin.direction[i]) as Vector);
    const offM = norm(minus(imageM, twin.centreM)) + Math.abs(lengthM - twin.lengthM);
    if (!(tilt + offM / lengthM + Math.abs(twin.radiusM / radiusM - 1) < TOLERANCE)) return undefined;
    mirror.twins.push(index);
    mirror.senses.push(sense);
  }
  return mirror;
}

/** `parities` says for each mirror whether the currents are even (1) or odd (−1) in it, or that it is not used (0). */
function foldBy(mirrors: Mirror[], parities: number[], count: number): Folding {
  const folding: Folding = { segments: [], columns: new Int32Array(count), signs: new Int8Array(count) };
  const seen = new Uint8Array(count);
  for (let first = 0; first < count; first++) {
    if (seen[first]) continue;
    const family = [first];
    const signs = [1];
    for (const [index, { twins, senses }] of mirrors.entries()) {
      if (parities[index] === 0) continue;
      for (let i = 0, { length } = family; i < length; i++) {
        family.push(twins[family[i]]);
        signs.push(signs[i] * senses[family[i]] * parities[index]);
      }
    }
    // A current that is its own negative vanishes.
    const vanishes = family.some((member, i) => member === first && signs[i] < 0);
    family.forEach((member, i) => {
      seen[member] = 1;
      folding.columns[member] = vanishes ? 0 : folding.segments.length;
      folding.signs[member] = vanishes ? 0 : signs[i];
    });
    if (!vanishes) folding.segments.push(first);
  }
  return folding;
}

export const unfolded = (count: number): Folding => foldBy([], [], count);

const known = new WeakMap<Structure, { mirrors: Mirror[]; foldings: Map<string, Folding> }>();

function mirrorsOf({ segments, junctions }: Structure): Mirror[] {
  const axes = junctions.some((ends) => ends.includes("ground")) ? [0, 1] : [0, 1, 2];
  return axes.flatMap((axis) => findMirror(segments, axis) ?? []);
}

function hasMirroredLoads({ twins }: Mirror, loadsOhmPerM: Float64Array): boolean {
  for (let at = 0; at < loadsOhmPerM.length; at++) {
    const difference = loadsOhmPerM[at] - loadsOhmPerM[2 * twins[at >> 1] + (at & 1)];
    if (Math.abs(difference) > TOLERANCE * Math.abs(loadsOhmPerM[at])) return false;
  }
  return true;
}

/** Uses each mirror that the ground, the loads and all ports share. */
export function fold(structure: Structure, ground: Ground, ports: number[], loadsOhmPerM: Float64Array): Folding {
  const found = known.get(structure) ?? { mirrors: mirrorsOf(structure), foldings: new Map<string, Folding>() };
  known.set(structure, found);
  const parities = found.mirrors.map((mirror) => {
    const { axis, twins, senses } = mirror;
    // A port that is its own twin fixes the parity.
    const parity = senses[ports[0]];
    const isShared =
      structure.kinks.length === 0 &&
      (axis < 2 || ground.kind === "none") &&
      ports.every((port) => twins[port] === port && senses[port] === parity) &&
      hasMirroredLoads(mirror, loadsOhmPerM);
    return isShared ? parity : 0;
  });
  const folding = found.foldings.get(parities.join()) ?? foldBy(found.mirrors, parities, structure.segments.length);
  found.foldings.set(parities.join(), folding);
  return folding;
}
