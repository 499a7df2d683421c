// Where segment ends meet.
import { minus, norm, plus, times, type Vector } from "../numerics/vector.ts";
import type { Model, Wire } from "./model.ts";

/** Ends meet when closer than this share of a segment's length, as in NEC. */
export const CONTACT = 1e-3;
/** A smaller share is rounding. */
const NO_GAP = 1e-10;

/** A point between two segments of a wire, or at its end. */
export interface Node {
  wire: number;
  /** How many of the wire's segments lie before it. */
  ordinal: number;
  pointM: Vector;
  segmentM: number;
  /** All nodes at this place, itself included. */
  joint: Node[];
}

/** Each wire's nodes. A node belongs to the joint of the first one that it meets. */
export function nodesOf(wires: Wire[]): Node[][] {
  const byWire = wires.map(({ startM, endM, segments }, wire) => {
    const span = minus(endM, startM);
    return Array.from({ length: segments + 1 }, (_, ordinal): Node => {
      const pointM = plus(startM, times(span, ordinal / segments));
      return { wire, ordinal, pointM, segmentM: norm(span) / segments, joint: [] };
    });
  });
  const nodes = byWire.flat();
  // In the order of a slanting projection, nodes that meet are close to each other.
  const placesM = nodes.map(({ pointM: [x, y, z] }) => 0.91 * x + 0.73 * y + 0.57 * z);
  const order = [...nodes.keys()].sort((a, b) => placesM[a] - placesM[b]);
  const widestM = CONTACT * nodes.reduce((most, { segmentM }) => Math.max(most, segmentM), 0);
  const firstMet = [...nodes.keys()];
  for (let rank = 0; rank < order.length; rank++) {
    for (let next = rank + 1; placesM[order[next]] - placesM[order[rank]] <= widestM; next++) {
      const [early, late] = [Math.min(order[rank], order[next]), Math.max(order[rank], order[next])];
      const [x, y, z] = minus(nodes[early].pointM, nodes[late].pointM).map(Math.abs);
      if (x + y + z <= CONTACT * Math.max(nodes[early].segmentM, nodes[late].segmentM))
        firstMet[late] = Math.min(firstMet[late], early);
    }
  }
  nodes.forEach((node, index) => {
    node.joint = nodes[firstMet[index]].joint;
    node.joint.push(node);
  });
  return byWire;
}

export const isOnGround = ({ pointM, segmentM }: Node): boolean => Math.abs(pointM[2]) <= CONTACT * segmentM;

/**
 * The wires, with the ends that meet moved to one point. A current that jumps a gap leaves charges on both sides, and
 * on segments far shorter than the wavelength their field is not small.
 */
export function closeGaps({ wires, joinsGround }: Model): Wire[] {
  const isGrounded = (node: Node): boolean => joinsGround && isOnGround(node);
  const placeOf = (node: Node): Vector => {
    const [x, y, z] = times(node.joint.map(({ pointM }) => pointM).reduce(plus), 1 / node.joint.length);
    return [x, y, isGrounded(node) ? 0 : z];
  };
  return nodesOf(wires).flatMap((nodes, wire) => {
    const fixed = nodes.filter((node, i) => i % (nodes.length - 1) === 0 || node.joint.length > 1);
    const placesM = fixed.map(placeOf);
    if (fixed.every(({ pointM, segmentM }, i) => !(norm(minus(placesM[i], pointM)) > NO_GAP * segmentM)))
      return wires[wire];
    return fixed.slice(1).map(({ ordinal }, i) => ({
      ...wires[wire],
      segments: ordinal - fixed[i].ordinal,
      startM: placesM[i],
      endM: placesM[i + 1],
    }));
  });
}
