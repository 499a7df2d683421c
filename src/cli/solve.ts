import { InputError, type InputFile, type Warn } from "../common/input.ts";
import { Snapshot } from "../engine/cache/snapshot.ts";
import { optimiseLater } from "../engine/run/optimiser.ts";
import { solvedFieldCsv } from "../formats/solved-field-csv.ts";
import { toDeg } from "../numerics/angles.ts";
import type { Complex } from "../numerics/complex.ts";
import type { Vector } from "../numerics/vector.ts";
import { type Backend, type BackendChoice, sampleRadiators } from "../solver/backend.ts";
import { checkConvergence } from "../solver/convergence.ts";
import type { Symbols } from "../solver/deck/symbols.ts";
import { deckJob } from "../solver/deck-job.ts";
import { nec2cVersion } from "../solver/nec2c/run.ts";
import { withInput } from "./read-input.ts";
import { checkPoints, farDirections, writeFarField } from "./solve-fields.ts";

interface SolveOptions {
  mhz?: number;
  backend: BackendChoice;
  set?: Symbols;
  near?: Vector[];
  far?: string;
  converge?: boolean;
  json?: boolean;
}

interface Report {
  backend: Backend;
  version?: string;
  convergence?: { segments: number; refined_segments: number; kept_segments: number };
  frequencies: {
    mhz: number;
    impedance_ohm: number[];
    /** For each point, the real and imaginary part along x, y and z. */
    near_v_per_m?: number[][][];
    refined_impedance_ohm?: number[];
    vel_change_rel?: number;
  }[];
}

const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const pair = ({ re, im }: Complex): number[] => [re, im];

async function solveFile(
  file: InputFile,
  options: SolveOptions,
  warn: Warn,
): Promise<{ report: Report; csv?: Uint8Array[] }> {
  const hasNec2c = options.backend !== "builtin" && Boolean(new Snapshot().program("nec2c"));
  const { backend, job } = deckJob(file, {
    backend: options.backend,
    hasNec2c,
    mhz: options.mhz,
    symbols: options.set,
    warn,
  });
  checkPoints(job, options.near ?? []);
  const directions = options.far === undefined ? undefined : farDirections(job, options.set ?? {}, warn);
  const convergence = options.converge ? await checkConvergence(backend, job) : undefined;
  const { solved, csv } = await sampleRadiators(backend, job, (radiators) => ({
    solved: radiators.map((radiator) => ({
      radiator,
      near: options.near?.map((pointM) => AXES.map((axis) => pair(radiator.nearField(pointM, axis)))),
    })),
    csv: directions && solvedFieldCsv(radiators, directions, job),
  }));
  const report = {
    backend,
    version: backend === "nec2c" ? await nec2cVersion() : undefined,
    convergence: convergence && {
      segments: convergence.segments,
      refined_segments: convergence.refinedSegments,
      kept_segments: convergence.keptSegments,
    },
    frequencies: solved.map(({ radiator, near }, i) => ({
      mhz: radiator.frequencyMhz,
      impedance_ohm: pair(radiator.impedanceOhm),
      near_v_per_m: near,
      refined_impedance_ohm: convergence && pair(convergence.changes[i].refinedOhm),
      vel_change_rel: convergence?.changes[i].velChangeRel,
    })),
  };
  return { report, csv };
}

const row = (cells: string[]): string => cells.map((cell) => cell.padStart(14)).join("");

function formatNearFields({ frequencies }: Report, pointsM: Vector[]): string[] {
  const phasor = ([re, im]: number[]): string[] => [
    Math.hypot(re, im).toPrecision(5),
    toDeg(Math.atan2(im, re)).toFixed(2),
  ];
  return pointsM.flatMap((pointM, point) => [
    `\nField at ${pointM.join(", ")} m`,
    row(["MHz", ...["x", "y", "z"].flatMap((axis) => [`|E${axis}| (V/m)`, "phase (°)"])]),
    ...frequencies.map(({ mhz, near_v_per_m = [] }) => row([String(mhz), ...near_v_per_m[point].flatMap(phasor)])),
  ]);
}

function formatReport({ backend, version, convergence, frequencies }: Report): string {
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
  optimiseLater(2_000_000);
  const { report, csv } = await withInput(typed, (files, warn) => {
    if (files.length > 1) throw new InputError({ message: "this is a folder.", remedy: "Name one NEC deck." });
    return solveFile(files[0], options, warn);
  });
  if (options.far !== undefined && csv) writeFarField(options.far, typed, csv);
  if (options.json) console.log(JSON.stringify(report));
  else console.log([formatReport(report), ...formatNearFields(report, options.near ?? [])].join("\n"));
}
