// When a chopped source is on, roughly, from the rhythm of the readings alone.
import { steps } from "../../numerics/interpolate.ts";
import { mean, sum } from "../../numerics/statistics.ts";

/** The source's timer may be this far from its nominal period. */
const TOLERANCE_REL = 0.01;
const FIRST_PERIODS = 200;
/** The stated period stands unless another explains the rhythm better by this factor. */
const BETTER = 1.02;
const SIGNIFICANT = 6;

/** The logarithm of the level, less its mean over the two periods around it: what is left is the switching. */
export function rhythmOf(timesS: number[], levels: number[], periodS: number): number[] {
  const logs = levels.map(Math.log);
  // Readings that are rarer than the switching still need some neighbours.
  const reachS = Math.max(periodS, (4 * (timesS[timesS.length - 1] - timesS[0])) / timesS.length);
  let [first, end, total] = [0, 0, 0];
  return logs.map((value, i) => {
    for (; end < logs.length && timesS[end] < timesS[i] + reachS; end++) total += logs[end];
    for (; timesS[first] < timesS[i] - reachS; first++) total -= logs[first];
    return value - total / (end - first);
  });
}

/** The period that the rhythm follows best, found on a stretch in the middle and then on ever longer ones. */
export function refinedPeriodS(timesS: number[], rhythm: number[], statedS: number): number {
  const spanS = timesS[timesS.length - 1] - timesS[0];
  const middleS = timesS[timesS.length >> 1];
  const strength = (periodS: number, stretchS: number): number => {
    let [re, im] = [0, 0];
    for (let i = 0; i < timesS.length; i++) {
      if (Math.abs(timesS[i] - middleS) > stretchS) continue;
      const angleRad = (2 * Math.PI * (timesS[i] - middleS)) / periodS;
      re += rhythm[i] * Math.cos(angleRad);
      im += rhythm[i] * Math.sin(angleRad);
    }
    return Math.hypot(re, im);
  };
  let [bestS, reachRel] = [statedS, TOLERANCE_REL];
  for (let stretchS = FIRST_PERIODS * statedS, done = false; !done; stretchS *= 4) {
    done = stretchS >= spanS;
    const stepRel = statedS / (32 * Math.min(2 * stretchS, spanS));
    const count = Math.ceil(reachRel / stepRel);
    const trials = steps(-count, count, 1).map((k) => bestS * (1 + k * stepRel));
    const strengths = trials.map((periodS) => strength(periodS, stretchS));
    [bestS, reachRel] = [trials[strengths.indexOf(Math.max(...strengths))], 4 * stepRel];
  }
  return strength(bestS, spanS) > BETTER * strength(statedS, spanS) ? bestS : statedS;
}

/**
 * The run of phase bins in which the rhythm is highest, as its first bin and its length. `bins` holds each bin's
 * values and none is empty. Undefined if no run stands out.
 */
export function highRun(bins: number[][]): { first: number; length: number } | undefined {
  const all = bins.flat();
  const centre = mean(all);
  const totals = bins.map((values) => sum(values) - centre * values.length);
  let best = { first: 0, length: 0, explained: 0 };
  for (const first of bins.keys()) {
    let [total, count] = [0, 0];
    for (let length = 1; length < bins.length; length++) {
      total += totals[(first + length - 1) % bins.length];
      count += bins[(first + length - 1) % bins.length].length;
      const explained = (total * Math.abs(total) * all.length) / (count * (all.length - count));
      if (explained > best.explained) best = { first, length, explained };
    }
  }
  const rest = sum(all.map((value) => (value - centre) ** 2)) - best.explained;
  return best.explained > (SIGNIFICANT ** 2 * Math.max(rest, 0)) / all.length ? best : undefined;
}
