import type { Background, Readings } from "./readings.ts";

/** A reading must exceed what its neighbours predict by this many deviations of the background's noise too. */
const SIGMAS = 8;

/**
 * The readings in which one line stands `factor` above both its neighbours in time, and above the parabola that the
 * four nearest lay through their logarithms. A lobe that the drone crosses quickly follows that parabola.
 */
export function burstRows({ timesS, lines, powersW }: Readings, background: Background, factor: number): Set<number> {
  const rows = new Set<number>();
  for (let at = 2 * lines; at < (timesS.length - 2) * lines; at++) {
    const besideW = Math.max(powersW[at - lines], powersW[at + lines]);
    if (powersW[at] <= factor * besideW) continue;
    const curveW =
      (powersW[at - lines] * powersW[at + lines]) ** (2 / 3) /
      (powersW[at - 2 * lines] * powersW[at + 2 * lines]) ** (1 / 6);
    const noiseW =
      background.noiseRel[at % lines] *
      Math.sqrt(background.powersW[at] * 2 * Math.max(besideW, background.powersW[at]));
    if (powersW[at] > factor * curveW && powersW[at] > besideW + SIGMAS * noiseW) rows.add(Math.floor(at / lines));
  }
  return rows;
}
