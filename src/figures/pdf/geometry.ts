import { toRad } from "../../numerics/angles.ts";

export type Matrix = [number, number, number, number, number, number];

/** Vega's own reader of SVG paths, which also turns arcs into curves. */
export interface PathTools {
  pathParse(path: string): unknown;
  pathRender(pen: Record<string, (...coordinates: number[]) => void>, path: unknown): void;
}

export interface Shape {
  operators: string;
  box: { x: number; y: number; width: number; height: number };
}

/** Never with an exponent, which PDF does not know. */
export const number = (value: number | string): string => String(Math.round(1e4 * Number(value)) / 1e4);

export function shapeOf(path: string, { pathParse, pathRender }: PathTools): Shape {
  let operators = "";
  let [x, y, left, top, right, bottom] = [0, 0, Infinity, Infinity, -Infinity, -Infinity];
  const pen =
    (operator: string) =>
    (...coordinates: number[]): void => {
      [x, y] = coordinates.slice(-2);
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
      operators += `${coordinates.map(number).join(" ")} ${operator} `;
    };
  const curve = pen("c");
  const towards = (end: number, control: number): number => end + (2 / 3) * (control - end);
  pathRender(
    {
      moveTo: pen("m"),
      lineTo: pen("l"),
      bezierCurveTo: curve,
      quadraticCurveTo: (cx, cy, ex, ey) =>
        curve(towards(x, cx), towards(y, cy), towards(ex, cx), towards(ey, cy), ex, ey),
      closePath(): void {
        operators += "h ";
      },
    },
    pathParse(path),
  );
  return { operators, box: { x: left, y: top, width: right - left, height: bottom - top } };
}

/** Of an SVG transform that moves, turns or scales. */
export function matrixOf(transform: string | undefined): Matrix | undefined {
  if (!transform) return undefined;
  let [a, b, c, d, e, f] = [1, 0, 0, 1, 0, 0];
  for (const [, name, list] of transform.matchAll(/(\w+)\(([^)]*)\)/g)) {
    const [first, second = name === "scale" ? first : 0] = list.split(/[ ,]+/).map(Number);
    if (name === "translate") [e, f] = [e + a * first + c * second, f + b * first + d * second];
    else if (name === "scale") [a, b, c, d] = [a * first, b * first, c * second, d * second];
    else {
      const [cos, sin] = [Math.cos(toRad(first)), Math.sin(toRad(first))];
      [a, b, c, d] = [a * cos + c * sin, b * cos + d * sin, c * cos - a * sin, d * cos - b * sin];
    }
  }
  return [a, b, c, d, e, f];
}
