// Names the likely mistake behind a ratio that its uncertainty does not explain.
import type { LabLine } from "../../schemas/measurement.ts";
import {
  type Calibration,
  type Pattern,
  POLARISATIONS,
  type Polarisation,
  type Ratio,
  type Setup,
} from "../../schemas/pattern.ts";
import {
  binCoarseness,
  judgePattern,
  judgeRatios,
  LEVEL_SIGMAS,
  patternCoarseness,
  type RatioJudgement,
  SPREAD_SIGMAS,
} from "../../src/analysis/checks/ratio.ts";
import type { Warn } from "../../src/common/input.ts";
import { formatPercent, SYMBOLS } from "../../src/formats/headline.ts";
import { median } from "../../src/numerics/statistics.ts";
import { dbToRel, powerToDb } from "../../src/physics/constants.ts";

const DIPOLE_DBI = 2.15;
const MAX_COARSE_REL = 0.05;
const FINE_REL = 0.02;
/** These divide 90°. */
const STEPS_DEG = [3, 2, 1.5, 1, 0.5];

/** The slips that would give about this level, the closest first. */
function likelySlips({ level, sigma }: RatioJudgement, lines: LabLine[]): string[] {
  const powerDbm = median(lines.map(({ injectedW }) => powerToDb(1e3 * injectedW)));
  const gainDbi = median(lines.map((line) => line.gainDbi));
  const slipsDb: [string, number][] = [
    ["the sign of power_dbm in transmitter.power", -2 * powerDbm],
    ["a transmitter.gain table in dBi that is headed dBd", -DIPOLE_DBI],
    ["a transmitter.gain table in dBd that is headed dBi", DIPOLE_DBI],
    ["the sign of the gain in transmitter.gain", -2 * gainDbi],
  ];
  return slipsDb
    .map(([slip, levelDb]) => ({ slip, factor: Math.exp(dbToRel(levelDb)), miss: Math.abs(dbToRel(levelDb) - level) }))
    .filter(({ miss }) => miss < LEVEL_SIGMAS * sigma)
    .sort((a, b) => a.miss - b.miss)
    .map(({ slip, factor }) => `${slip} (a factor of ${factor.toFixed(2)})`);
}

function warnOfLevel(symbol: string, judged: RatioJudgement, lines: LabLine[], warn: Warn): void {
  const { level, sigma } = judged;
  if (Math.abs(level) <= LEVEL_SIGMAS * sigma) return;
  const slips = likelySlips(judged, lines);
  warn({
    message: `the measured ${symbol} is ${Math.exp(level).toPrecision(3)} times the simulated one, which is ${(Math.abs(level) / sigma).toFixed(1)} times its uncertainty of ${formatPercent(sigma, 0)} away.`,
    remedy: `${slips.length > 0 ? `Look first for ${slips.join(", or ")}. Then check` : "Check"} the transmitter's power and gain, the cable, attenuators, the amplifier and the model.`,
  });
}

function warnOfSpread(part: Polarisation, { spread, sigma }: RatioJudgement, warn: Warn): void {
  if (spread <= SPREAD_SIGMAS * sigma) return;
  warn({
    message: `measured over simulated ${SYMBOLS[part]} varies by ±${formatPercent(spread, 0)}, where its uncertainty is ${formatPercent(sigma, 0)}: the model does not describe these flights.`,
    remedy: `Check the deck's units (feet need GS 0 0 0.3048) and its height, the site's coordinates, ${part === "theta" ? "transmitter.length_m, " : ""}and the ground. If all are right, the antenna is not like its model, which the methods fitted and sky allow for.`,
  });
}

interface Circumstances {
  lines: LabLine[];
  /** The simulation has the antenna's whole read-out. */
  levelKnown: boolean;
  /** The pattern takes its shape from the model. */
  shapeMatters: boolean;
}

/** A wrong shape spoils the level too, so it comes first. */
export function warnOfRatios(all: Ratio[], { lines, levelKnown, shapeMatters }: Circumstances, warn: Warn): void {
  const ratios = all.filter(({ limit }) => !limit);
  const parts = POLARISATIONS.flatMap((part) => {
    const own = ratios.filter(({ component }) => component === part);
    return own.length > 0 ? { part, judged: judgeRatios(own, levelKnown) } : [];
  });
  for (const { part, judged } of shapeMatters ? parts : []) warnOfSpread(part, judged, warn);
  const furthest = parts.toSorted(
    (a, b) => Math.abs(b.judged.level / b.judged.sigma) - Math.abs(a.judged.level / a.judged.sigma),
  )[0];
  if (levelKnown && furthest) warnOfLevel(SYMBOLS[furthest.part], furthest.judged, lines, warn);
}

/** A pattern from flights on any path has no ratios, so its own level is judged. */
export function warnOfSkyLevel(sky: Calibration, simulated: Pattern, lines: LabLine[], warn: Warn): void {
  const judged = sky.relative ? undefined : judgePattern(sky, simulated);
  if (judged) warnOfLevel("|H|", judged, lines, warn);
}

/** `widthDeg` is that of the ratio's bins, if there are any. */
export function warnOfCoarseGrids(pattern: Pattern, setup: Setup, widthDeg: number | undefined, warn: Warn): void {
  const grids = [
    { key: "pattern.zenith_step_deg", stepDeg: pattern.zenithsDeg[1], ...patternCoarseness(pattern, setup) },
    ...(widthDeg ? [{ key: "ratio_bins.zenith_deg", stepDeg: widthDeg, ...binCoarseness(setup) }] : []),
  ];
  for (const { key, stepDeg, frequencyMhz, errorRel } of grids.filter((grid) => grid.errorRel > MAX_COARSE_REL)) {
    // The error goes as the step's square.
    const fineDeg =
      STEPS_DEG.find((angleDeg) => angleDeg <= stepDeg * Math.sqrt(FINE_REL / errorRel)) ?? STEPS_DEG.at(-1);
    warn({
      message: `steps of ${stepDeg}° are too coarse for the ground's lobes: at ${frequencyMhz} MHz, the pattern between them is off by ${formatPercent(errorRel, 0)} (rms).`,
      remedy: `Set ${key} to ${fineDeg} or less.`,
    });
  }
}
