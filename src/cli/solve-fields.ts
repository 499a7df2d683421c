// Where `solve` gives the fields.
import { existsSync, statSync, writeFileSync } from "node:fs";
import { InputError, type Warn } from "../common/input.ts";
import { ProblemError } from "../engine/problem.ts";
import { cosDeg } from "../numerics/angles.ts";
import type { Vector } from "../numerics/vector.ts";
import { type Direction, readDirections } from "../solver/deck/patterns.ts";
import type { Symbols } from "../solver/deck/symbols.ts";
import type { Job } from "../solver/job.ts";
import { distanceM } from "../solver/structure.ts";
import { fromTyped } from "./paths.ts";

const MAX_ROWS = 2e6;

export function checkPoints({ file, structure, ground }: Job, pointsM: Vector[]): void {
  for (const pointM of pointsM) {
    const option = `--near ${pointM.join()}`;
    if (ground.kind !== "none" && pointM[2] < 0)
      throw new InputError({ file, message: `${option} is below the ground.`, remedy: "z counts up from the ground." });
    const wire = structure.runs.find((run) => distanceM(pointM, run) < run.radiusM);
    if (wire)
      throw new InputError({ file, line: wire.line, message: `${option} is inside this wire.`, remedy: "Move it." });
  }
}

/** Those of the RP cards. As in NEC, a ground hides the ones below the horizon. */
export function farDirections({ file, ground, frequenciesMhz }: Job, symbols: Symbols, warn: Warn): Direction[] {
  const directions = readDirections(file, symbols, warn).filter(
    ({ thetaDeg }) => ground.kind === "none" || cosDeg(thetaDeg) > -1e-9,
  );
  const fail = (message: string, remedy: string): never => {
    throw new InputError({ file, message, remedy });
  };
  if (directions.length === 0) fail("the RP cards look only below the ground.", "θ counts from the zenith.");
  if (directions.length * frequenciesMhz.length > MAX_ROWS)
    fail(`the far field would have over ${MAX_ROWS} rows.`, "Ask for fewer directions, or give --mhz.");
  return directions;
}

export function writeFarField(typed: string, typedDeck: string, csv: Uint8Array[]): void {
  const path = fromTyped(typed);
  const fail = (message: string): never => {
    throw new ProblemError([{ file: path, message, remedy: "Give --far another file." }]);
  };
  const identity = (one: string): string => `${statSync(one).dev} ${statSync(one).ino}`;
  if (existsSync(path) && identity(path) === identity(fromTyped(typedDeck))) fail("this is the deck itself.");
  try {
    writeFileSync(path, Buffer.concat(csv));
  } catch (error) {
    fail(`it cannot be written (${(error as NodeJS.ErrnoException).code}).`);
  }
}
