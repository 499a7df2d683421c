// The first pass over a line, on its own: what it says of the flights' offsets, and what scatters near the antenna.
import { apply, inner, rowsOf } from "../../numerics/matrix.ts";
import { mean } from "../../numerics/statistics.ts";
import { wavelengthM } from "../../physics/constants.ts";
import { antennaClouds, type Cloud, type Scatterer, scattererCloud, wideClouds } from "./clouds.ts";
import { type Fit, fitClouds, movedStart, offsetsFound, outgrown, type Start } from "./fit.ts";
import { leaveOut } from "./left-out.ts";
import {
  type Frame,
  type Line,
  LineFails,
  type Powers,
  prepareLine,
  type Setting,
  slopesIn,
  thinnedLine,
} from "./line.ts";
import { FLOOR } from "./noise.ts";
import { type Testimony, testimonyOf } from "./offsets.ts";
import { OFFSETS, offsetsOf } from "./samples.ts";
import { MAX_SCATTERERS, strongestScatterer, suspects } from "./scatterers.ts";

/** Where a fit ended: its complex field at each sample, and that field's slopes. */
export interface Trace {
  field: Float64Array;
  slopes: Float64Array;
}

export interface Search extends Testimony, Trace {
  scatterers: Scatterer[];
}

/** A model is taken to be about this far off, until a fit knows better. */
const MODEL_ERROR_REL = 0.1;
/** A wider cloud in the antenna would mimic what stands beside it, and hide it from the search. */
const SEARCH_WIDTH = 0.2;
/** The wide clouds start at least this wide. They matter where more than this is unexplained. */
const LEAST_WIDE_WIDTH = 0.01;
/** A fit that predicts no better than this has not understood the readings. */
const MISFIT_REL = 0.2;
/** A change of the offsets that changes the field by less is taken as linear. */
const LINEAR_REL = 0.04;
const MOST_MOVES = 4;
const EXPLORING_SAMPLES = 1200;

export const startVariances = (line: Line): Float64Array => line.variances.with(FLOOR, MODEL_ERROR_REL ** 2);

export const needsSurroundings = ({ variances }: Fit): boolean => variances[FLOOR] > LEAST_WIDE_WIDTH ** 2;

/** The wide clouds come last, and start as wide as what is still unexplained, for they can fit a wrong phase too. */
export function withSurroundings(line: Line, start: Start, rounds: number): Fit {
  const power = 2 * start.variances[FLOOR] + LEAST_WIDE_WIDTH ** 2;
  const wide = wideClouds(line.model, wavelengthM(line.frequencyMhz), line.reachM, power);
  const fit = fitClouds(line, { ...start, clouds: [...start.clouds, ...wide] }, rounds);
  return outgrown(line, fit) ? fitClouds(line, fit, rounds) : fit;
}

function movedRel(fit: Fit): number {
  const change = offsetsFound(fit).map((offset, i) => offset - fit.frame.offsets[i]);
  const squares = fit.readings.samples.map(({ flight }, n) => {
    const moved = apply(rowsOf(fit.slopes, 2 * n, 2 * n + 2), offsetsOf(change, flight));
    return inner(moved, moved);
  });
  return Math.sqrt(mean(squares));
}

async function withOffsetsSettled(line: Line, start: Start): Promise<Fit> {
  let fit = fitClouds(line, start, 4);
  for (let move = 0; move < MOST_MOVES && movedRel(fit) > LINEAR_REL; move++) {
    fit = fitClouds(line, await movedStart(line, fit), 3);
  }
  return fit;
}

/** One at a time, as long as each raises the evidence. Its gain is then twice that rise. */
function withScatterers(line: Line, start: Fit): [Fit, Scatterer[]] {
  const suspectsM = suspects(line, start);
  const scatterers: Scatterer[] = [];
  let fit = start;
  while (scatterers.length < MAX_SCATTERERS) {
    const found = strongestScatterer(line, fit, suspectsM);
    if (!found) break;
    const next = fitClouds(line, { ...fit, clouds: [...fit.clouds, scattererCloud(found, found.wavelengthM)] }, 3);
    if (next.evidence < fit.evidence) break;
    scatterers.push({ ...found, gain: 2 * (next.evidence - fit.evidence) });
    fit = next;
  }
  return [fit, scatterers];
}

export function requireFit(errorRel: number): void {
  if (!(errorRel < MISFIT_REL)) throw new LineFails({ kind: "misfit", size: errorRel });
}

/** Offsets and scatterers, from a part of the samples. */
async function explore(line: Line, frame: Frame, inside: Cloud): Promise<[Fit, Scatterer[]]> {
  const alone = await withOffsetsSettled(line, {
    frame,
    clouds: [{ ...inside, mostPower: SEARCH_WIDTH ** 2 }],
    field: frame.model,
    slopes: await slopesIn(line, frame, ({ model }) => model),
    variances: startVariances(line),
    held: false,
    spent: 0,
  });
  return withScatterers(line, alone);
}

export async function searchLine(setting: Setting, powers: Powers): Promise<Search> {
  const [line, frame] = await prepareLine(setting, new Float64Array(OFFSETS.length * setting.flights), powers);
  const [inside, around] = antennaClouds(line.model, wavelengthM(line.frequencyMhz));
  const [rough, scatterers] = await explore(...thinnedLine(line, frame, EXPLORING_SAMPLES), inside);
  const clouds = [...rough.clouds.map((cloud): Cloud => ({ ...cloud, mostPower: undefined })), around];
  const near = fitClouds(line, { ...(await movedStart(line, rough)), clouds }, 3);
  const fit = needsSurroundings(near) ? withSurroundings(line, near, 3) : near;
  const { widening, errorRel } = leaveOut(fit);
  requireFit(errorRel);
  return {
    ...testimonyOf(line, fit, offsetsFound(fit), widening),
    scatterers,
    field: fit.field,
    slopes: fit.slopes.values,
  };
}
