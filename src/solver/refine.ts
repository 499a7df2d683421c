import { InputError, type InputFile } from "../common/input.ts";
import { minus, norm } from "../numerics/vector.ts";
import { closeGaps } from "./joints.ts";
import { MAX_SEGMENTS, type Model, segmentCount } from "./model.ts";
import { goodSegmentRadii } from "./modelling-rules.ts";

export interface Refinement {
  model: Model;
  /** Segments that stay whole, because their pieces would be too short for their radius. */
  kept: number;
}

/** Splits each segment into an odd number of pieces, so that sources, ports and lumped loads keep their places. */
export function refine(file: InputFile, model: Model, pieces: number): Refinement {
  const fail = (message: string, remedy: string): never => {
    throw new InputError({ file, message, remedy });
  };
  // A quarter of the good length is where the manual still calls a kernel's solution reasonable.
  const shortestRadii = goodSegmentRadii(model.extendedKernel) / 4;
  // A gap that joins whole segments would part their pieces.
  const whole = closeGaps(model);
  const factors = whole.map(({ startM, endM, segments, radiusM }) =>
    norm(minus(endM, startM)) / (segments * pieces) >= shortestRadii * radiusM ? pieces : 1,
  );
  const wires = whole.map((wire, i) => ({ ...wire, segments: wire.segments * factors[i] }));
  if (segmentCount(wires) > MAX_SEGMENTS) {
    fail(`the refined model would exceed ${MAX_SEGMENTS} segments.`, "Check the convergence on a part of the model.");
  }
  if (!factors.includes(pieces))
    fail("every segment is too short for its radius to be refined.", "Add an EK card, or use fewer segments.");
  let next = 0;
  const split = whole.flatMap(({ segments }, i) =>
    Array.from({ length: segments }, () => Array.from({ length: factors[i] }, () => next++)),
  );
  const middle = (segment: number): number => split[segment][(split[segment].length - 1) / 2];
  const moveEnds = <T extends { ends: [number, number] }>(part: T): T => ({ ...part, ends: part.ends.map(middle) });
  const loads = model.loads.map((load) => {
    if (load.kind === "conductivity") return { ...load, segments: load.segments.flatMap((segment) => split[segment]) };
    if (load.kind === "impedance" || !load.perMetre) return { ...load, segments: load.segments.map(middle) };
    // NEC multiplies R, L and C alike by the length, so the pieces of a C do not add up to the whole.
    if (load.farad !== 0)
      fail(
        "a capacitance per metre changes with the segments, so they cannot be refined.",
        "Write it as LD 0 or LD 1.",
      );
    return { ...load, segments: load.segments.flatMap((segment) => split[segment]) };
  });
  return {
    model: {
      ...model,
      wires,
      loads,
      lines: model.lines.map(moveEnds),
      networks: model.networks.map(moveEnds),
      sources: model.sources.map((source) => ({
        ...source,
        segment: source.kind === "slope" ? split[source.segment][0] : middle(source.segment),
      })),
    },
    kept: split.filter(({ length }) => length === 1).length,
  };
}
