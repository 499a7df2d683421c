import { extent } from "../numerics/statistics.ts";
import { dot, minus, norm, plus, times, unit, type Vector } from "../numerics/vector.ts";
import { closeGaps, isOnGround, type Node, nodesOf } from "./joints.ts";
import type { Model, Source, Wire } from "./model.ts";

export interface Segment {
  centreM: Vector;
  direction: Vector;
  lengthM: number;
  radiusM: number;
}

/** A segment's start is side −1, and its end side +1. */
export interface SegmentEnd {
  segment: number;
  side: -1 | 1;
}

/** The other segments that meet at a segment's end. None means a free end. */
export type Junction = SegmentEnd[] | "ground";

/** A wire with what the field sums need of it. */
export interface Run extends Wire {
  first: number;
  direction: Vector;
  segmentM: number;
}

/** The geometry, worked out once for all frequencies. */
export interface Structure {
  runs: Run[];
  segments: Segment[];
  junctions: [start: Junction, end: Junction][];
  extendedKernel: boolean;
  /** The sources at which the current's slope jumps. Each adds a basis function. */
  kinks: Source[];
}

/** The least and the greatest x, y and z. */
export function boxOf(wires: Wire[]): [number, number][] {
  return [0, 1, 2].map((axis) => extent(wires.flatMap(({ startM, endM }) => [startM[axis], endM[axis]])));
}

export function distanceM(pointM: Vector, { startM, direction, segmentM, segments }: Run): number {
  const offsetM = minus(pointM, startM);
  return norm(minus(offsetM, times(direction, Math.max(0, Math.min(segments * segmentM, dot(offsetM, direction))))));
}

function findJunctions(runs: Run[], joinsGround: boolean): Structure["junctions"] {
  const endsAt = ({ wire, ordinal }: Node): SegmentEnd[] => {
    const ends: SegmentEnd[] = [];
    if (ordinal > 0) ends.push({ segment: runs[wire].first + ordinal - 1, side: 1 });
    if (ordinal < runs[wire].segments) ends.push({ segment: runs[wire].first + ordinal, side: -1 });
    return ends;
  };
  const junctionAt = (node: Node, segment: number): Junction =>
    joinsGround && isOnGround(node) ? "ground" : node.joint.flatMap(endsAt).filter((end) => end.segment !== segment);
  return nodesOf(runs).flatMap((nodes, wire) =>
    nodes.slice(1).map((end, i): [Junction, Junction] => {
      const segment = runs[wire].first + i;
      return [junctionAt(nodes[i], segment), junctionAt(end, segment)];
    }),
  );
}

export function buildStructure(model: Model): Structure {
  const { joinsGround, extendedKernel, sources } = model;
  const segments: Segment[] = [];
  const runs = closeGaps(model).map((wire): Run => {
    const span = minus(wire.endM, wire.startM);
    const run = { ...wire, first: segments.length, direction: unit(span), segmentM: norm(span) / wire.segments };
    for (let i = 0; i < wire.segments; i++) {
      const centreM = plus(wire.startM, times(span, (i + 0.5) / wire.segments));
      segments.push({ centreM, direction: run.direction, lengthM: run.segmentM, radiusM: wire.radiusM });
    }
    return run;
  });
  return {
    runs,
    segments,
    junctions: findJunctions(runs, joinsGround),
    extendedKernel,
    kinks: sources.filter(({ kind }) => kind === "slope"),
  };
}
