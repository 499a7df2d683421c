import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "../src/numerics/statistics.ts";
import { ROOT, writeFiles } from "../test/support/files.ts";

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

export function nodeStartMs(): number {
  return medianOf(15, () => timeMs([process.execPath, "-e", "0"]));
}

/** A build on two cores, with its cache and outputs in `folder`. */
export function buildCost(folder: string, args: string[]): Cost {
  return costOf([
    ...OCTOCAL,
    "build",
    ...args,
    "--jobs",
    "2",
    "--cache",
    join(folder, "cache"),
    "--outputs",
    join(folder, "outputs"),
  ]);
}

/** The median time and the highest peak of three builds of the demo, each into an empty cache. */
export function coldBuild(args: string[]): Promise<Cost> {
  return inScratch((folder) => {
    const costs = [1, 2, 3].map((round) => buildCost(join(folder, String(round)), args));
    return { ms: median(costs.map(({ ms }) => ms)), peakMb: Math.max(...costs.map(({ peakMb }) => peakMb)) };
  });
}
