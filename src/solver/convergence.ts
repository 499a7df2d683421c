import { sphericalBasis } from "../numerics/angles.ts";
import { abs2, type Complex, div, sub } from "../numerics/complex.ts";
import { steps } from "../numerics/interpolate.ts";
import { type Backend, sampleRadiators } from "./backend.ts";
import type { Job } from "./job.ts";
import { refine } from "./refine.ts";
import { buildStructure } from "./structure.ts";

const PIECES = 3;

export interface Convergence {
  segments: number;
  refinedSegments: number;
  keptSegments: number;
  /** For each frequency. The VEL's change is the largest in any direction, phase included, over the pattern's peak. */
  changes: { refinedOhm: Complex; velChangeRel: number }[];
}

/** How far the open-circuit VEL and the impedance move when each segment is split in three. */
export async function checkConvergence(backend: Backend, job: Job): Promise<Convergence> {
  const directions = steps(0, job.ground.kind === "none" ? 180 : 90, 10).flatMap((zenithDeg) =>
    steps(0, 345, 15).map((azimuthDeg) => sphericalBasis(zenithDeg, azimuthDeg)),
  );
  // At one frequency, the open-circuit VEL is a constant times r·E/I.
  const sample = (of: Job): Promise<{ impedanceOhm: Complex; pattern: Complex[][] }[]> =>
    sampleRadiators(backend, of, (radiators) =>
      radiators.map(({ impedanceOhm, currentA, farField }) => ({
        impedanceOhm,
        pattern: directions.map(farField).map(({ theta, phi }) => [div(theta, currentA), div(phi, currentA)]),
      })),
    );
  const { model, kept } = refine(job.file, job.model, PIECES);
  const structure = buildStructure(model);
  const [coarse, fine] = [await sample(job), await sample({ ...job, model, structure })];
  const peak = (pattern: Complex[][]): number =>
    Math.sqrt(Math.max(...pattern.map(([theta, phi]) => abs2(theta) + abs2(phi))));
  const changes = fine.map(({ impedanceOhm, pattern }, index) => {
    const before = coarse[index].pattern;
    const moved = pattern.map((parts, direction) => parts.map((part, i) => sub(part, before[direction][i])));
    return { refinedOhm: impedanceOhm, velChangeRel: peak(moved) / peak(before) };
  });
  return {
    segments: job.structure.segments.length,
    refinedSegments: structure.segments.length,
    keptSegments: kept,
    changes,
  };
}
