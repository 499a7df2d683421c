import type { Box } from "../../schemas/scans.ts";
import type { Vector } from "../../src/numerics/vector.ts";
import type { Wire } from "../../src/solver/model.ts";

/** A closed box under the antenna, as a grid of single-segment wires no longer than `cellM`. */
export function boxWires(box: Box, cellM: number): Wire[] {
  const sizesM = [box.length_m, box.width_m, box.height_m];
  const cornerM = [-box.length_m / 2, -box.width_m / 2, box.above_ground_m];
  const cells = sizesM.map((sizeM) => Math.max(2, Math.ceil(sizeM / cellM)));
  // The equal-area rule: a wire's circumference is the grid's spacing.
  const radiusM = Math.min(...sizesM.map((sizeM, axis) => sizeM / cells[axis])) / (2 * Math.PI);
  const pointM = (node: number[]): Vector =>
    node.map((step, axis) => cornerM[axis] + (step * sizesM[axis]) / cells[axis]) as Vector;
  const [xs, ys, zs] = cells.map((count) => Array.from({ length: count + 1 }, (_, i) => i));
  return xs
    .flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])))
    .flatMap((node) =>
      [0, 1, 2].flatMap((along): Wire[] => {
        const onSurface = node.some((step, axis) => axis !== along && (step === 0 || step === cells[axis]));
        if (!onSurface || node[along] === cells[along]) return [];
        return [
          {
            tag: 0,
            segments: 1,
            startM: pointM(node),
            endM: pointM(node.with(along, node[along] + 1)),
            radiusM,
            line: 0,
          },
        ];
      }),
    );
}
