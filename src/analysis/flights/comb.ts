import { median } from "../../numerics/statistics.ts";

/**
 * For each comb line, the indices of the sweep's points among which its peak is looked for: none if the sweep
 * misses it. An analyzer's point stands for half a step either side, and no window reaches the next line's.
 */
export function lineWindows(frequenciesHz: number[], linesMhz: number[], toleranceMhz: number): number[][] {
  const stepsHz = frequenciesHz.slice(1).map((frequencyHz, i) => frequencyHz - frequenciesHz[i]);
  const halfStepHz = stepsHz.length > 0 ? median(stepsHz) / 2 : 0;
  return linesMhz.map((lineMhz, i) => {
    const neighbourMhz = Math.min(lineMhz - (linesMhz[i - 1] ?? -Infinity), (linesMhz[i + 1] ?? Infinity) - lineMhz);
    const reachHz = Math.min(Math.max(1e6 * toleranceMhz, halfStepHz), 0.49e6 * neighbourMhz) + 1e-3;
    return frequenciesHz.flatMap((frequencyHz, point) =>
      Math.abs(frequencyHz - 1e6 * lineMhz) <= reachHz ? point : [],
    );
  });
}
