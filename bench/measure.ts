import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "../src/numerics/statistics.ts";
import { ROOT, writeFiles } from "../test/support/files.ts";
import { RELEASED, type Release, released } from "../test/support/released.ts";

export { ROOT, writeFiles };
export const OCTOCAL = [process.execPath, join(ROOT, "bin/octocal.js")];

/** One line of the benchmark's table. Without a limit it only informs. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
}

export interface Cost {
  ms: number;
  peakMb: number;
}

export async function inScratch<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "octocal-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A whole process's wall time. */
export function timeMs([program, ...args]: string[], cwd = ROOT): number {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    cwd,
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
  return performance.now() - start;
}

/** A Node process's wall time and peak resident memory, worker threads included. */
export function costOf([node, ...args]: string[], cwd = ROOT): Cost {
  const report = join(tmpdir(), `octocal-peak-${process.pid}`);
  const hook = `import { writeFileSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
    if (isMainThread) process.on("exit", () => writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS)));`;
  const ms = timeMs([node, "--import", `data:text/javascript,${encodeURIComponent(hook)}`, ...args], cwd);
  const peakMb = (1024 * Number(readFileSync(report, "utf8"))) / 1e6;
  rmSync(report);
  return { ms, peakMb };
}

export function medianOf(repeats: number, measure: (round: number) => number): number {
  return median(Array.from({ length: repeats }, (_, round) => measure(round)));
}

export interface Version extends Release {
  name: string;
}

const CURRENT: Version = { name: "current", root: ROOT, command: OCTOCAL };

/** This checkout, and then the released version. */
export const versions = (): [Version, Version] => [CURRENT, { name: RELEASED, ...released() }];

/** The median costs of both versions. They take turns, so that a busy moment of the machine hits both. */
export function alternate(rounds: number, measure: (version: Version, round: number) => Cost): [Cost, Cost] {
  const costs = Array.from({ length: rounds }, (_, round) => versions().map((version) => measure(version, round)));
  const typical = (side: number): Cost => ({
    ms: medianOf(rounds, (round) => costs[round][side].ms),
    peakMb: medianOf(rounds, (round) => costs[round][side].peakMb),
  });
  return [typical(0), typical(1)];
}

export function speedUp(name: string, [current, old]: Pick<Cost, "ms">[], atLeast?: number): Figure {
  return { name, value: old.ms / current.ms, unit: `× the speed of ${RELEASED}`, atLeast };
}

export function memoryRatio(name: string, [current, old]: Cost[], atMost?: number): Figure {
  return { name: `${name}, peak memory`, value: current.peakMb / old.peakMb, unit: `× that of ${RELEASED}`, atMost };
}

/** A build of a version's own pipeline on two cores, with its cache and outputs in `folder`. */
export function buildCommand(folder: string, args: string[], { root, command }: Release = CURRENT): string[] {
  const places = ["--cache", join(folder, "cache"), "--outputs", join(folder, "outputs")];
  return [...command, "build", ...args, "--jobs", "2", "--pipeline", join(root, "pipeline.yaml"), ...places];
}

export function buildCost(folder: string, args: string[], version?: Release): Cost {
  return costOf(buildCommand(folder, args, version));
}
