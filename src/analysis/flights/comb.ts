import { median } from "../../numerics/statistics.ts";

export function halfStepOf(frequenciesHz: number[]): number {
  const stepsHz = frequenciesHz.slice(1).map((frequencyHz, i) => frequencyHz - frequenciesHz[i]);
  return stepsHz.length > 0 ? median(stepsHz) / 2 : 0;
}

/**
 * For each comb line, the indices of the sweep's points among which its peak is looked for: none if the sweep
 * misses it. An analyzer's point stands for half a step either side, and no window reaches the next line's.
 */
export function lineWindows(frequenciesHz: number[], linesMhz: number[], toleranceMhz: number): number[][] {
  const halfStepHz = halfStepOf(frequenciesHz);
  return linesMhz.map((lineMhz, i) => {
    const neighbourMhz = Math.min(lineMhz - (linesMhz[i - 1] ?? -Infinity), (linesMhz[i + 1] ?? Infinity) - lineMhz);
    const reachHz = Math.min(Math.max(1e6 * toleranceMhz, halfStepHz), 0.49e6 * neighbourMhz) + 1e-3;
    return frequenciesHz.flatMap((frequencyHz, point) =>
      Math.abs(frequencyHz - 1e6 * lineMhz) <= reachHz ? point : [],
    );
  });
}

/** For each channel of a broadband source, the points within it: none unless the sweep covers it whole. */
export function channelWindows(frequenciesHz: number[], centresMhz: number[], widthMhz: number): number[][] {
  const reachHz = halfStepOf(frequenciesHz);
  const [firstHz, lastHz] = [frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]];
  return centresMhz.map((centreMhz) => {
    const [lowHz, highHz] = [-0.5, 0.5].map((side) => 1e6 * (centreMhz + side * widthMhz) - 1e-3);
    const covered =
      frequenciesHz.length === 1 || (lowHz >= firstHz - 2.01 * reachHz && highHz <= lastHz + 2.01 * reachHz);
    return frequenciesHz.flatMap((frequencyHz, point) =>
      covered && frequencyHz >= lowHz && frequencyHz < highHz ? point : [],
    );
  });
}
