// The two solvers behind one interface, and the choice between them.
import { InputError, type InputFile, type Warn } from "../common/input.ts";
import { wavelengthM } from "../physics/constants.ts";
import type { Job } from "./job.ts";
import type { AnyGround, Model } from "./model.ts";
import { sampleNec2c } from "./nec2c/sample.ts";
import { type Radiator, radiatorOf } from "./radiator.ts";
import { boxOf } from "./structure.ts";
import { solveSweep } from "./sweep.ts";

export type Backend = "builtin" | "nec2c";
export type BackendChoice = Backend | "auto";

/** Why the built-in solver cannot solve a model. */
export interface Lack {
  line?: number;
  cause: string;
  remedy: string;
}

const SCREEN = {
  cause: "the ground has a radial screen",
  remedy: "Use the nec2c back end, or model the screen as wires just above the ground.",
};
const INSTALL = "Install it (on Debian or Ubuntu: sudo apt install nec2c) and put it on the PATH.";

export function missingFeature({ patchCards }: Model, ground: AnyGround, groundLine?: number): Lack | undefined {
  if (patchCards.length > 0)
    return { cause: "the model has surface patches", remedy: "Use the nec2c back end, or a grid of wires." };
  return ground.kind === "screen" ? { ...SCREEN, line: groundLine } : undefined;
}

/** nec2c's wrong near field also enters its matrix, once wires see each other's images from afar at a flat angle. */
export function warnOfWideModel(
  file: InputFile,
  { wires }: Model,
  ground: AnyGround,
  highestMhz: number,
  warn: Warn,
): void {
  if (ground.kind !== "sommerfeld") return;
  const [x, y, z] = boxOf(wires);
  const widthM = Math.hypot(x[1] - x[0], y[1] - y[0]);
  if (widthM < 4 * z[0] || Math.hypot(widthM, 2 * z[0]) < wavelengthM(highestMhz)) return;
  warn({
    file,
    message: "over Sommerfeld's ground, nec2c's currents can be far off for a model as wide as this.",
    remedy: "Compare with the built-in solver.",
  });
}

export function refuseOnBuiltin(file: InputFile, { line, cause, remedy }: Lack): never {
  throw new InputError({ file, line, message: `the built-in solver cannot solve this: ${cause}.`, remedy });
}

export function chooseBackend(
  file: InputFile,
  wanted: BackendChoice,
  lack: Lack | undefined,
  hasNec2c: boolean,
): Backend {
  if (wanted === "builtin" && lack) refuseOnBuiltin(file, lack);
  if (wanted !== "nec2c" && !lack) return "builtin";
  if (hasNec2c) return "nec2c";
  const message = lack
    ? `${lack.cause}. That needs nec2c, which is not installed.`
    : "the nec2c back end was chosen, but nec2c is not installed.";
  throw new InputError({ file, line: lack?.line, message, remedy: INSTALL });
}

/**
 * Gives `sample` one radiator for each frequency, and returns its result. nec2c must know all positions before it
 * starts, so `sample` may be called twice: it must be pure, and where it looks may not depend on what it finds.
 */
export async function sampleRadiators<T>(backend: Backend, job: Job, sample: (radiators: Radiator[]) => T): Promise<T> {
  const checked = (radiators: Radiator[]): T => {
    const failed = radiators.find(({ impedanceOhm }) => !Number.isFinite(impedanceOhm.re + impedanceOhm.im));
    if (!failed) return sample(radiators);
    throw new InputError({
      file: job.file,
      message: `the model has no solution at ${failed.frequencyMhz} MHz.`,
      remedy: "Look for wires that overlap, sizes in the wrong unit, and sources that are shorted or open.",
    });
  };
  if (backend === "nec2c") return sampleNec2c(job, checked);
  const { file, model, structure, ground, frequenciesMhz } = job;
  if (ground.kind === "screen") refuseOnBuiltin(file, SCREEN);
  return checked(solveSweep(model, structure, frequenciesMhz, ground).map(radiatorOf));
}
