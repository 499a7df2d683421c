// Interference switches on and off within one sweep, where the antenna's pattern changes smoothly along the track.
import type { Background, Readings } from "./readings.ts";

/** A step must also be this many deviations of the background's noise. */
const SIGMAS = 8;
const MAX_SWEEPS = 30;

/**
 * The readings in which one line is lifted by `factor` or more, between a step up and a step down. A lobe that the
 * drone crosses quickly has no such steps: its flanks are steeper still further out.
 */
export function burstRows({ timesS, lines, powersW }: Readings, background: Background, factor: number): Set<number> {
  const rise = (line: number, from: number, to: number): number =>
    Math.log(powersW[to * lines + line] / powersW[from * lines + line]);
  /** From the reading `low` to its neighbour `high`, with the level steady before it, and after it unless `alone`. */
  const isStep = (line: number, low: number, high: number, alone: boolean): boolean => {
    const [lowW, highW, floorW] = [
      powersW[low * lines + line],
      powersW[high * lines + line],
      background.powersW[low * lines + line],
    ];
    const [before, after, size] = [2 * low - high, 2 * high - low, rise(line, low, high)];
    const noiseW = background.noiseRel[line] * Math.sqrt(2 * floorW * Math.max(lowW, floorW));
    // Across a pause in the readings, any slope makes a step.
    const even = Math.abs(timesS[high] - timesS[low]) <= 2 * Math.abs(timesS[low] - timesS[before]);
    const steady =
      Math.abs(rise(line, before, low)) < size / 2 && (alone || Math.abs(rise(line, high, after)) < size / 3);
    return highW > Math.max(factor * lowW, lowW + SIGMAS * noiseW) && even && steady;
  };
  const rows = new Set<number>();
  for (let at = 2 * lines; at < (timesS.length - 2) * lines; at++) {
    if (powersW[at] <= factor * powersW[at - lines]) continue;
    const [line, first] = [at % lines, Math.floor(at / lines)];
    let last = first;
    while (last < first + MAX_SWEEPS && powersW[last * lines + line] <= factor * powersW[(last + 1) * lines + line])
      last++;
    if (!isStep(line, first - 1, first, last === first) || !isStep(line, last + 1, last, last === first)) continue;
    for (let row = first; row <= last; row++) rows.add(row);
  }
  return rows;
}
