// A delivered pattern against the antenna that was flown.
import { BASES, type Basis, type Calibration, POLARISATIONS, type Polarisation } from "../../schemas/pattern.ts";
import { PATTERN_MAX_ZENITH_DEG } from "../../src/analysis/paper/summaries.ts";
import { sinDeg } from "../../src/numerics/angles.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { spread, sum } from "../../src/numerics/statistics.ts";
import { dbToRel } from "../../src/physics/constants.ts";
import { gridPoints, magnitudeM, offsetOf, totalM } from "../../src/physics/pattern.ts";
import type { World } from "../../src/rehearsal/world.ts";
import { samplePattern } from "../../src/solver/sample-receiver.ts";

/** One component in one direction. The last three are over the true |H|, or over a quarter of its peak if that is more. */
export interface Judged {
  part: Polarisation;
  zenithDeg: number;
  azimuthDeg: number;
  onLine: boolean;
  basis: Basis;
  value: number;
  sigma: number;
  truth: number;
}

/** On the comb lines and half-way between them, over the sky that the headline covers. */
export function judgedCells(
  { pattern, cells = {} }: Calibration,
  { scenario: { linesMhz }, flownAt }: World,
): Judged[] {
  const nearest = (mhz: number): number =>
    pattern.frequenciesMhz.reduce((a, b) => (Math.abs(b - mhz) < Math.abs(a - mhz) ? b : a));
  const frequenciesMhz = [
    ...new Set(linesMhz.flatMap((mhz, i) => [mhz, nearest((mhz + (linesMhz[i + 1] ?? mhz)) / 2)])),
  ];
  const grid = { frequenciesMhz, zenithsDeg: steps(5, PATTERN_MAX_ZENITH_DEG, 5), azimuthsDeg: steps(0, 350, 10) };
  const truth = samplePattern(grid, frequenciesMhz.map(flownAt));
  const points = gridPoints(grid);
  const peaksM = frequenciesMhz.map(() => 0);
  for (const { frequency, at } of points) peaksM[frequency] = Math.max(peaksM[frequency], totalM(truth, at));
  return points.flatMap(({ frequency, zenith, azimuth, at }) => {
    const [frequencyMhz, zenithDeg, azimuthDeg] = [
      frequenciesMhz[frequency],
      grid.zenithsDeg[zenith],
      grid.azimuthsDeg[azimuth],
    ];
    const own = offsetOf(
      pattern,
      pattern.frequenciesMhz.indexOf(frequencyMhz),
      pattern.zenithsDeg.indexOf(zenithDeg),
      pattern.azimuthsDeg.indexOf(azimuthDeg),
    );
    const scaleM = Math.max(totalM(truth, at), peaksM[frequency] / 4);
    return POLARISATIONS.flatMap((part) => {
      if (!cells[part]) return [];
      const { bases, uncertaintiesM } = cells[part];
      const [value, sigma, trueValue] = [
        magnitudeM(pattern[part], own),
        uncertaintiesM[own / 2],
        magnitudeM(truth[part], at),
      ].map((sizeM) => sizeM / scaleM);
      return {
        part,
        zenithDeg,
        azimuthDeg,
        onLine: linesMhz.includes(frequencyMhz),
        basis: BASES[bases[own / 2]],
        value,
        sigma,
        truth: trueValue,
      };
    });
  });
}

const LEVELS = 200;

/**
 * The share of the sky within 1σ and 3σ. The calibrations' common error only scales the result, so the campaign is
 * judged at many draws of it: with one, all its cells would pass or fail together.
 */
export function coverageOf(cells: Judged[], { scenario, seed, levelDb }: World): { one: number; three: number } {
  const random = seededRandom(seed, "levels");
  const factors = Array.from({ length: LEVELS }, () =>
    Math.exp(dbToRel(random.normal(scenario.errors.calibrationDb) - levelDb)),
  );
  const weights = cells.map(({ zenithDeg }) => sinDeg(zenithDeg));
  const within = (sigmas: number): number => {
    let held = 0;
    for (const [i, { value, sigma, truth }] of cells.entries())
      for (const factor of factors) if (Math.abs(factor * value - truth) <= sigmas * factor * sigma) held += weights[i];
    return held / LEVELS / sum(weights);
  };
  return { one: within(1), three: within(3) };
}

/** The median error of the shape, which is what is left without the calibrations' common error. */
export function medianError(cells: Judged[], { levelDb }: World): number {
  const errors = cells.map(({ value, truth }) => Math.abs(value * Math.exp(-dbToRel(levelDb)) - truth));
  return spread(
    errors,
    cells.map(({ zenithDeg }) => sinDeg(zenithDeg)),
  ).median;
}

/** The deck leaning by a few degrees, beside a pole about as tall as it is and a low rail, as of a fence. */
export function amongMetal(deck: string, { topM, spanM }: { topM: number; spanM: number }, seed: number): string {
  const random = seededRandom(seed, "metal");
  const lean = [4, 4, 2].map((sigmaDeg) => random.normal(sigmaDeg));
  const placed = (distanceM: number): number[] => {
    const angle = random.uniform(0, 2 * Math.PI);
    return [distanceM * Math.cos(angle), distanceM * Math.sin(angle)];
  };
  const [[x, y], [u, v]] = [placed(spanM * random.uniform(0.7, 1.2)), placed(spanM * random.uniform(1.3, 1.8))];
  const [poleM, half, railM] = [Math.max(topM, spanM) * random.uniform(0.8, 1.3), random.uniform(0.3, 0.5), 0.4 * topM];
  const cards = [
    ["GM 0 0", ...lean, 0, 0, 0, 0],
    ["GW 98 15", x, y, 0.1, x, y, poleM, 0.004],
    ["GW 99 15", u - half * v, v + half * u, railM, u + half * v, v - half * u, railM, 0.004],
  ];
  return deck.replace(/^GE /m, `${cards.map((card) => card.join(" ")).join("\n")}\nGE `);
}
