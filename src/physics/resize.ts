import { extent } from "../numerics/statistics.ts";
import type { Vector } from "../numerics/vector.ts";

interface Shape {
  wires: { startM: Vector; endM: Vector }[];
  lines: { lengthM: number }[];
}

/** A model scaled about its reference point, and then lifted. */
export function resized<Model extends Shape>(
  model: Model,
  referenceHeightM: number,
  scale: number,
  liftM: number,
): Model {
  const moved = ([x, y, z]: Vector): Vector => [
    scale * x,
    scale * y,
    referenceHeightM + liftM + scale * (z - referenceHeightM),
  ];
  return {
    ...model,
    wires: model.wires.map((wire) => ({ ...wire, startM: moved(wire.startM), endM: moved(wire.endM) })),
    lines: model.lines.map((line) => ({ ...line, lengthM: scale * line.lengthM })),
  };
}

export const heightsM = ({ wires }: Shape): [lowest: number, highest: number] =>
  extent(wires.flatMap(({ startM, endM }) => [startM[2], endM[2]]));

/** How far from its middle an antenna may receive. */
export const halfHeightM = (model: Shape): number => heightsM(model).reduce((lowM, highM) => (highM - lowM) / 2);

/** Scale and lift may each take this share of the lowest wire's height. */
const ROOM = 0.45;

/** Limits that together leave the lowest wire in the air. Undefined for a model that touches the ground. */
export function roomToResize(
  model: Shape,
  referenceHeightM: number,
): { maxScale: number; minLiftM: number } | undefined {
  const [lowestM] = heightsM(model);
  if (lowestM <= 0) return undefined;
  return { maxScale: 1 + (ROOM * lowestM) / Math.max(referenceHeightM - lowestM, 1e-9), minLiftM: -ROOM * lowestM };
}
