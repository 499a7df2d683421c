// What the ratio cannot tell: the pattern in directions that were not flown, and between the comb lines.
import type { Polarisation, Ratio } from "../../../schemas/pattern.ts";
import { acosDeg, cosDeg, sinDeg } from "../../numerics/angles.ts";
import { blend, bracket, interpolate, sortedUnique } from "../../numerics/interpolate.ts";
import { extent, rms, sum } from "../../numerics/statistics.ts";

/** Below this share of the peak, a model's error no longer shrinks with the response. */
export const NULL_FLOOR = 0.25;
/** Half-way to the other plane, a measured ratio says no more than the mean of all does. */
const FORGOTTEN_DEG = 45;
/** Seen from a drone, an antenna's lobes lie about this far from where they do at infinity. */
const PARALLAX_DEG = 5;

/** An antenna that is turned by 1.5° gains this much of the other polarisation, and its two planes do not show it. */
const UNSEEN_REL = sinDeg(1.5);
/** A side of the plane was flown if it has this share of a bin's samples. */
const FLOWN_SHARE = 0.2;

/** By the sky's area, and less towards a null, where a ratio runs wild. */
function weightsOf(ratios: Ratio[]): number[] {
  const floorM = NULL_FLOOR * extent(ratios.map(({ simulatedM }) => simulatedM))[1];
  return ratios.map(({ zenithDeg, simulatedM }) => sinDeg(zenithDeg) / (1 + (floorM / simulatedM) ** 2));
}

const weighted = (values: number[], weights: number[]): number =>
  sum(values.map((value, i) => value * weights[i])) / sum(weights);

/** The rms of one comb line's ratios about their mean, over both components. */
function variationOf(ratios: Ratio[]): number {
  const [logs, weights] = [ratios.map(({ ratio }) => Math.log(ratio)), weightsOf(ratios)];
  const centre = weighted(logs, weights);
  return Math.sqrt(
    weighted(
      logs.map((log) => (log - centre) ** 2),
      weights,
    ),
  );
}

function byLine(ratios: Ratio[]): { linesMhz: number[]; lines: Ratio[][] } {
  const linesMhz = sortedUnique(ratios.map(({ frequencyMhz }) => frequencyMhz));
  return { linesMhz, lines: linesMhz.map((mhz) => ratios.filter(({ frequencyMhz }) => frequencyMhz === mhz)) };
}

/**
 * By frequency, the model's error in a direction of which nothing is known. Two planes may be calm on one line by
 * chance, so the other lines have half the say.
 */
export function variationRel(ratios: Ratio[]): (frequencyMhz: number) => number {
  const { linesMhz, lines } = byLine(ratios);
  const own = lines.map(variationOf);
  const typical = rms(own);
  return (frequencyMhz) => Math.hypot(rms([interpolate(linesMhz, own, frequencyMhz), typical]), UNSEEN_REL);
}

/** By frequency, the error of interpolating one component's ratio: what is missed when a line is left out. */
export function betweenLinesRel(ratios: Ratio[]): (frequencyMhz: number) => number {
  const { linesMhz, lines } = byLine(ratios);
  const ratioAt = (line: Ratio[], zenithDeg: number): number =>
    interpolate(
      line.map((one) => one.zenithDeg),
      line.map((one) => one.ratio),
      zenithDeg,
    );
  const missed = lines.map((line, i) => {
    // Nothing is known of a lone line's neighbourhood.
    if (lines.length === 1) return 1;
    const others = lines.toSpliced(i, 1);
    const at = bracket(linesMhz.toSpliced(i, 1), linesMhz[i]);
    const gaps = line.map(({ zenithDeg, ratio }) => Math.log(blend(at, (j) => ratioAt(others[j], zenithDeg)) / ratio));
    return Math.sqrt(
      weighted(
        gaps.map((gap) => gap ** 2),
        weightsOf(line),
      ),
    );
  });
  // Leaving out an end tests holding a ratio, not interpolating it.
  const inner = lines.length > 2 ? missed.map((_, i) => missed[Math.min(Math.max(i, 1), lines.length - 2)]) : missed;
  return (frequencyMhz) => {
    const at = bracket(linesMhz, frequencyMhz);
    if (at.lower === at.upper) return frequencyMhz === linesMhz[at.lower] ? 0 : missed[at.lower];
    return blend(at, (line) => inner[line]) * 4 * at.share * (1 - at.share);
  };
}

export interface Remoteness {
  /** From the component's plane, in azimuth. */
  offPlaneDeg: number;
  /** To the nearest direction that was flown. */
  distanceDeg: number;
}

/** `ratios` are one component's, at least one. */
export function remotenessOf(part: Polarisation, ratios: Ratio[], zenithDeg: number, azimuthDeg: number): Remoteness {
  const along = cosDeg(azimuthDeg - (part === "phi" ? 90 : 0));
  const cosines = ratios.map(({ zenithDeg: flownDeg, farSide = 0 }) => {
    const side = Math.max(farSide < 1 - FLOWN_SHARE ? along : -1, farSide > FLOWN_SHARE ? -along : -1);
    return cosDeg(zenithDeg) * cosDeg(flownDeg) + sinDeg(zenithDeg) * sinDeg(flownDeg) * side;
  });
  return { offPlaneDeg: acosDeg(Math.abs(along)), distanceDeg: acosDeg(extent(cosines)[1]) };
}

/** How much of the variation a direction gets. Even at the zenith, another azimuth is another polarisation. */
export function unknownShare({ offPlaneDeg, distanceDeg }: Remoteness): number {
  return Math.min(1, Math.hypot(Math.max(offPlaneDeg, distanceDeg), PARALLAX_DEG) / FORGOTTEN_DEG);
}
