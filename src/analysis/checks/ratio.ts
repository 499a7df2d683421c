// The ratio against its own uncertainty, and the grids against the pattern that they must resolve.

import type { Calibration, Pattern, Ratio, Setup } from "../../../schemas/pattern.ts";
import { abs } from "../../numerics/complex.ts";
import { extent, median, rms, robustSigma } from "../../numerics/statistics.ts";
import { gridPoints, responseTowards, totalM } from "../../physics/pattern.ts";
import { NULL_FLOOR } from "../paper/model-error.ts";
import { ratioSpread, summariseRatios } from "../paper/ratio.ts";
import { PATTERN_MAX_ZENITH_DEG, patternSpread } from "../paper/summaries.ts";

/** One campaign in twenty has its level this far out by chance. The commonest slips are not much larger. */
export const LEVEL_SIGMAS = 2;
/** A real antenna departs from its model by up to about this. */
export const SPREAD_SIGMAS = 2.5;

/** In nepers, which for small values are relative changes. */
export interface RatioJudgement {
  /** The median, and the half-width of the central 68 %. */
  level: number;
  spread: number;
  /** A typical bin's whole uncertainty. */
  sigma: number;
}

/** `ratios` hold no limits. Where the simulation's level is not known, each comb line is taken about its own median. */
export function judgeRatios(ratios: Ratio[], levelKnown: boolean): RatioJudgement {
  const levels = new Map(
    summariseRatios(levelKnown ? [] : ratios).map(({ frequencyMhz, median: level }) => [frequencyMhz, level]),
  );
  const levelled = ratios.map((one) => ({ ...one, ratio: one.ratio / (levels.get(one.frequencyMhz) ?? 1) }));
  const { low, median: centre, high } = ratioSpread(levelled);
  const sigma = median(ratios.map(({ wholeRel, uncertaintyRel }) => wholeRel ?? uncertaintyRel));
  return { level: Math.log(centre), spread: Math.log(high / low) / 2, sigma };
}

/** The same from a pattern and its model on one grid. The more they differ in shape, the less the level says. */
export function judgePattern(calibration: Calibration, simulated: Pattern): RatioJudgement | undefined {
  const [{ pattern }, band] = [calibration, patternSpread(calibration)];
  if (!band || pattern.phi.length !== simulated.phi.length) return undefined;
  const logs = gridPoints(pattern)
    .filter(({ zenith }) => pattern.zenithsDeg[zenith] <= PATTERN_MAX_ZENITH_DEG)
    .map(({ at }) => Math.log(totalM(pattern, at) / totalM(simulated, at)))
    .filter(Number.isFinite);
  const level = median(logs);
  const spread = robustSigma(logs.map((log) => log - level));
  return { level, spread, sigma: Math.hypot(band.median, spread) };
}

/** The rms error of straight lines between a grid's zenith angles, on the comb line where it is worst. */
export interface Coarseness {
  frequencyMhz: number;
  errorRel: number;
}

function worstLine(setup: Setup, guessM: (line: number, zenith: number) => number): Coarseness {
  const zeniths = [...setup.zenithsDeg.keys()].filter(
    (i) => setup.zenithsDeg[i] > 0 && setup.zenithsDeg[i] < PATTERN_MAX_ZENITH_DEG,
  );
  const lines = setup.frequenciesMhz.map((frequencyMhz, line) => {
    const [farM] = setup.velM.phi[line];
    const floorM = NULL_FLOOR * extent(farM)[1];
    return {
      frequencyMhz,
      errorRel: rms(zeniths.map((i) => (guessM(line, i) - farM[i]) / Math.max(farM[i], floorM) || 0)),
    };
  });
  return lines.reduce((worst, line) => (line.errorRel > worst.errorRel ? line : worst));
}

/** The set-up at infinity is the far field at other angles than the pattern's, so it shows what lies between those. */
export function patternCoarseness(pattern: Pattern, setup: Setup): Coarseness {
  const guesses = setup.zenithsDeg.map((zenithDeg) => responseTowards(pattern, Math.abs(zenithDeg), 90));
  return worstLine(setup, (line, i) => abs(guesses[i][pattern.frequenciesMhz.indexOf(setup.frequenciesMhz[line])].phi));
}

/** The same for the ratio's bins. A straight line over one step misses a quarter of what one over two does. */
export function binCoarseness(setup: Setup): Coarseness {
  return worstLine(setup, (line, i) => {
    const [farM] = setup.velM.phi[line];
    return farM[i] + ((farM[i - 1] + (farM[i + 1] ?? farM[i])) / 2 - farM[i]) / 4;
  });
}
