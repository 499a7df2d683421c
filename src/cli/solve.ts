import { InputError, type InputFile, type Warn } from "../common/input.ts";
import { Snapshot } from "../engine/cache/snapshot.ts";
import type { Complex } from "../numerics/complex.ts";
import { type Backend, type BackendChoice, sampleRadiators } from "../solver/backend.ts";
import { checkConvergence } from "../solver/convergence.ts";
import type { Symbols } from "../solver/deck/symbols.ts";
import { deckJob } from "../solver/deck-job.ts";
import { nec2cVersion } from "../solver/nec2c/run.ts";
import { withInput } from "./read-input.ts";

interface SolveOptions {
  mhz?: number;
  backend: BackendChoice;
  set?: Symbols;
  converge?: boolean;
  json?: boolean;
}

interface Report {
  backend: Backend;
  version?: string;
  convergence?: { segments: number; refined_segments: number; kept_segments: number };
  frequencies: { mhz: number; impedance_ohm: number[]; refined_impedance_ohm?: number[]; vel_change_rel?: number }[];
}

const pair = ({ re, im }: Complex): number[] => [re, im];

async function solveFile(file: InputFile, options: SolveOptions, warn: Warn): Promise<Report> {
  const hasNec2c = options.backend !== "builtin" && Boolean(new Snapshot().program("nec2c"));
  const { backend, job } = deckJob(file, {
    backend: options.backend,
    hasNec2c,
    mhz: options.mhz,
    symbols: options.set,
    warn,
  });
  const convergence = options.converge ? await checkConvergence(backend, job) : undefined;
  const impedancesOhm = await sampleRadiators(backend, job, (radiators) =>
    radiators.map(({ impedanceOhm }) => impedanceOhm),
  );
  return {
    backend,
    version: backend === "nec2c" ? await nec2cVersion() : undefined,
    convergence: convergence && {
      segments: convergence.segments,
      refined_segments: convergence.refinedSegments,
      kept_segments: convergence.keptSegments,
    },
    frequencies: job.frequenciesMhz.map((mhz, i) => ({
      mhz,
      impedance_ohm: pair(impedancesOhm[i]),
      refined_impedance_ohm: convergence && pair(convergence.changes[i].refinedOhm),
      vel_change_rel: convergence?.changes[i].velChangeRel,
    })),
  };
}

function formatReport({ backend, version, convergence, frequencies }: Report): string {
  const row = (cells: string[]): string => cells.map((cell) => cell.padStart(14)).join("");
  const digits = (ohm: number[] = []): string[] => ohm.map((value) => value.toPrecision(5));
  const lines = [`Back end: ${version ?? backend}`];
  if (convergence) {
    const kept = convergence.kept_segments > 0 ? ` (${convergence.kept_segments} are too thick to split)` : "";
    lines.push(`Refined from ${convergence.segments} to ${convergence.refined_segments} segments${kept}`);
  }
  lines.push(row(["MHz", "R (Ω)", "X (Ω)", ...(convergence ? ["refined R", "refined X", "VEL moves"] : [])]));
  for (const { mhz, impedance_ohm, refined_impedance_ohm, vel_change_rel } of frequencies) {
    const moved = vel_change_rel === undefined ? [] : [`${(100 * vel_change_rel).toFixed(2)} %`];
    lines.push(row([String(mhz), ...digits(impedance_ohm), ...digits(refined_impedance_ohm), ...moved]));
  }
  return lines.join("\n");
}

export async function solveCommand(typed: string, options: SolveOptions): Promise<void> {
  const report = await withInput(typed, (files, warn) => {
    if (files.length > 1) throw new InputError({ message: "this is a folder.", remedy: "Name one NEC deck." });
    return solveFile(files[0], options, warn);
  });
  console.log(options.json ? JSON.stringify(report) : formatReport(report));
}
