// Currents resonate, but the bare wires' matrix changes slowly with frequency. A dense sweep therefore fills it at a few
// of Chebyshev's points in each band, and interpolates between them.
import { emptyMatrix, type Fill, filledMatrix } from "./fill.ts";
import { workspace } from "./kernels/workspace.ts";
import { type Ground, type Model, necWavenumberPerM } from "./model.ts";
import { type Solution, solve } from "./solve.ts";
import { boxOf, type Structure } from "./structure.ts";
import type { Folding } from "./symmetry.ts";

const POINTS = 12;
/** Across a band, no phase turns by more than this, nor does k grow by a larger factor. The error is then 10⁻¹⁰. */
const SPAN_RAD = 2.8;
const SPAN_RATIO = 1.5;
/** Beyond this kΔ the basis functions themselves change fast. */
const MAX_SEGMENT_RAD = 1.5;
/** The points' matrices then take 70 MB. */
const MAX_SEGMENTS = 600;

function interpolatedFill(lowK: number, highK: number): Fill {
  const pointsK = Array.from(
    { length: POINTS },
    (_, i) => lowK + (highK - lowK) * Math.sin((Math.PI * (i + 0.5)) / 2 / POINTS) ** 2,
  );
  let sampled: Folding | undefined;
  let [first, stride, end] = [0, 0, 0];
  return (wave, folding, sides) => {
    const space = workspace();
    if (folding !== sampled) {
      space.select(wave);
      end = space.free;
      const systems = pointsK.map((k) => {
        const { system } = filledMatrix({ ...wave, k }, folding, sides, end);
        end = system.end;
        return 8 * system.at(0, 0);
      });
      [first, stride, sampled] = [systems[0], systems[1] - systems[0], folding];
    }
    const matrix = emptyMatrix(wave, folding, sides, end);
    for (let i = 0; i < POINTS; i++) {
      let weight = 1;
      for (let j = 0; j < POINTS; j++) if (j !== i) weight *= (wave.k - pointsK[j]) / (pointsK[i] - pointsK[j]);
      space.doubles[space.argument / 8 + i] = weight;
    }
    space.kernels.blend(8 * matrix.system.at(0, 0), matrix.system.end, first, stride, space.argument, POINTS);
    return matrix;
  };
}

/** The longest path from a wire to a wire or an image. */
function longestPathM(structure: Structure, ground: Ground): number {
  const [x, y, z] = boxOf(structure.runs);
  const pathM = Math.hypot(x[1] - x[0], y[1] - y[0], ground.kind === "none" ? z[1] - z[0] : 2 * z[1]);
  // The wave through the soil is shorter, but need be no more exact than its table.
  return ground.kind === "sommerfeld" ? pathM * Math.max(1, Math.sqrt(ground.permittivity) / 3) : pathM;
}

/** One solution for each frequency. */
export function solveSweep(model: Model, structure: Structure, frequenciesMhz: number[], ground: Ground): Solution[] {
  const pathM = longestPathM(structure, ground);
  const coarsestM = Math.max(...structure.runs.map(({ segmentM, radiusM }) => Math.max(segmentM, 4 * radiusM)));
  const ks = frequenciesMhz.map(necWavenumberPerM);
  const order = [...ks.keys()].sort((a, b) => ks[a] - ks[b]);
  const solutions = new Array<Solution>(ks.length);
  for (let from = 0, to = 1; from < order.length; from = to++) {
    const lowK = ks[order[from]];
    const limitK = Math.min(lowK + SPAN_RAD / pathM, lowK * SPAN_RATIO, MAX_SEGMENT_RAD / coarsestM);
    while (ks[order[to]] <= limitK) to++;
    const highK = ks[order[to - 1]];
    const pays = to - from >= 1.5 * POINTS && structure.segments.length <= MAX_SEGMENTS && highK > lowK * (1 + 1e-9);
    const fill = pays ? interpolatedFill(lowK, highK) : filledMatrix;
    for (const index of order.slice(from, to))
      solutions[index] = solve(model, structure, frequenciesMhz[index], ground, fill);
  }
  return solutions;
}
