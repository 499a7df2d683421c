// Models for which a solver would return numbers without meaning.
import { InputError, type InputFile, type Warn } from "../common/input.ts";
import { dot } from "../numerics/vector.ts";
import { wavelengthM } from "../physics/constants.ts";
import { CONTACT } from "./joints.ts";
import type { Source } from "./model.ts";
import type { Run, Structure } from "./structure.ts";

/** The current expansion breaks down as a segment nears half a wavelength. */
export const MAX_SEGMENT_WAVELENGTHS = 0.4;
export const MIN_SEGMENT_RADII = 0.5;

const refuse: Warn = (notice) => {
  throw new InputError(notice);
};

/** The jump in slope that a voltage makes is known only between two segments in line. */
function requireStraightJoint(file: InputFile, { segments, junctions }: Structure, { segment, line }: Source): void {
  const [own, [start]] = [segments[segment], junctions[segment]];
  const other = start !== "ground" && start.length === 1 ? segments[start[0].segment] : undefined;
  if (other && Math.abs(dot(own.direction, other.direction)) > 0.999) return;
  throw new InputError({
    file,
    line,
    message: "EX 5 stands at its segment's start, where the wire must go straight on.",
    remedy: "Name the segment after the feed point, or use EX 0.",
  });
}

/** What no solver can take is refused. So is what NEC solves regardless, unless `tolerate` takes those notices. */
export function checkModel(
  file: InputFile,
  structure: Structure,
  highestMhz: number,
  overGround: boolean,
  tolerate = refuse,
): void {
  const told = new Set<string>();
  const tell = (warn: Warn, { line }: Run, message: string, remedy: string): void => {
    if (!told.has(`${line} ${remedy}`)) warn({ file, line, message, remedy });
    told.add(`${line} ${remedy}`);
  };
  for (const kink of structure.kinks) requireStraightJoint(file, structure, kink);
  const centres = new Map<string, Run>();
  for (const run of structure.runs) {
    if (!(run.segmentM > 1e-9 && run.segmentM < 1e9)) {
      tell(refuse, run, `this wire's segments are ${run.segmentM} m long.`, "Check its ends and the GS cards.");
    }
    const wavelengths = run.segmentM / wavelengthM(highestMhz);
    if (wavelengths > MAX_SEGMENT_WAVELENGTHS) {
      tell(
        tolerate,
        run,
        `this wire's segments are ${wavelengths.toFixed(2)} wavelengths long at ${highestMhz} MHz, too long for its current to mean anything.`,
        "Check that lengths are in metres, and use segments of 0.1 wavelengths or less.",
      );
    }
    if (run.segmentM < MIN_SEGMENT_RADII * run.radiusM) {
      tell(
        tolerate,
        run,
        "this wire is far thicker than its segments are long, so its current means nothing.",
        "Check that the radius is in metres.",
      );
    }
    const heightsM = [run.startM[2], run.endM[2]];
    const liesInGround = Math.max(...heightsM) <= 0 || structure.junctions[run.first].every((end) => end === "ground");
    if (overGround && (liesInGround || Math.min(...heightsM) < -CONTACT * run.segmentM)) {
      tell(
        refuse,
        run,
        "this wire lies in or below the ground.",
        "z counts up from the ground: raise the model to its mounting height.",
      );
    }
    for (const { centreM } of structure.segments.slice(run.first, run.first + run.segments)) {
      const key = centreM.map((valueM) => Math.round(valueM * 1e7)).join();
      const other = centres.get(key);
      if (other) {
        tell(
          Math.abs(dot(run.direction, other.direction)) > 0.999 ? refuse : tolerate,
          run,
          `this wire shares a segment's centre with the one on line ${other.line}.`,
          "Remove the duplicate, or let crossing wires meet at segment ends.",
        );
      }
      centres.set(key, run);
    }
  }
}
