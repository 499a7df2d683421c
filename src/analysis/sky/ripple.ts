// A feed line's standing wave can ripple faster than the comb's spacing, where no line left out would show it.
import { bracket } from "../../numerics/interpolate.ts";
import { mean, sum } from "../../numerics/statistics.ts";

/** Lagrange's polynomial through these points. */
function through(xs: number[], ys: number[], x: number): number {
  const weight = (own: number): number =>
    xs.reduce((all, other) => (other === own ? all : (all * (x - other)) / (own - other)), 1);
  return sum(xs.map((own, i) => weight(own) * ys[i]));
}

/**
 * For each frequency, the variance of the logarithm of the level that the lines cannot see. The antenna is taken to
 * differ from its model by as much as a cubic through the nearest lines misses of the model's own `levels`.
 */
export function unseenVariances(frequenciesMhz: number[], levels: number[], linesMhz: number[]): number[] {
  const levelAt = (mhz: number): number => levels[frequenciesMhz.indexOf(mhz)];
  const gaps = linesMhz.slice(1).map((endMhz, gap) => {
    const first = Math.max(0, Math.min(gap - 1, linesMhz.length - 4));
    const nearMhz = linesMhz.slice(first, first + 4);
    const withinMhz = frequenciesMhz.filter((mhz) => mhz > linesMhz[gap] && mhz < endMhz);
    return mean(withinMhz.map((mhz) => (levelAt(mhz) - through(nearMhz, nearMhz.map(levelAt), mhz)) ** 2));
  });
  return frequenciesMhz.map((mhz) => {
    const { lower, share } = bracket(linesMhz, mhz);
    // A parabola that vanishes on the lines, and has the gap's mean.
    return share === 0 ? 0 : 6 * share * (1 - share) * gaps[lower];
  });
}
