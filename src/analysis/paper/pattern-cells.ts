// From the ratios to a calibration: the pattern, and each cell's whole uncertainty and basis.
import type { Basis, Calibration, Cells, Factor, Pattern, Polarisation, Ratio } from "../../../schemas/pattern.ts";
import { cosDeg } from "../../numerics/angles.ts";
import { cellsFrom } from "../../physics/cells.ts";
import { gridPoints, magnitudeM, totalM } from "../../physics/pattern.ts";
import { calibratePattern, factorsOn, joinedAtZenith, withBorrowedLevel } from "./calibrate.ts";
import {
  betweenLinesRel,
  NULL_FLOOR,
  type Remoteness,
  remotenessOf,
  unknownShare,
  variationRel,
} from "./model-error.ts";

interface Measured {
  /** Of both components, without limits. */
  ratios: Ratio[];
  linesMhz: number[];
  widthDeg: number;
}

function basisOf(
  { basis }: Factor,
  { offPlaneDeg, distanceDeg }: Remoteness,
  onLine: boolean,
  widthDeg: number,
): Basis {
  if (offPlaneDeg > widthDeg / 2) return "modelled";
  if (basis === "held") return basis;
  return onLine && (basis === "bridged" || distanceDeg <= widthDeg) ? basis : "modelled";
}

/** By cell, what a model's relative error is a share of: the total |H|, with a floor that closes at the horizon. */
function errorScalesM(pattern: Pattern): number[] {
  const points = gridPoints(pattern);
  const peaksM = pattern.frequenciesMhz.map(() => 0);
  for (const { frequency, at } of points) peaksM[frequency] = Math.max(peaksM[frequency], totalM(pattern, at));
  const floors = pattern.zenithsDeg.map((zenithDeg) => NULL_FLOOR * Math.sqrt(Math.abs(cosDeg(zenithDeg))));
  return points.map(({ frequency, zenith, at }) => Math.max(totalM(pattern, at), floors[zenith] * peaksM[frequency]));
}

function cellsOn(
  pattern: Pattern,
  part: Polarisation,
  { ratios, linesMhz, widthDeg }: Measured,
  scalesM: number[],
): Cells | undefined {
  const own = ratios.filter(({ component }) => component === part);
  const whole = own.map((ratio) => ({ ...ratio, uncertaintyRel: ratio.wholeRel ?? ratio.uncertaintyRel }));
  const factors = factorsOn(pattern, whole, linesMhz, widthDeg);
  if (!factors) return undefined;
  const [variation, between] = [variationRel(ratios), betweenLinesRel(own)].map((at) => pattern.frequenciesMhz.map(at));
  const flown = [...new Map(own.map((ratio) => [ratio.zenithDeg, ratio])).values()];
  const remoteness = pattern.zenithsDeg.map((zenithDeg) =>
    pattern.azimuthsDeg.map((azimuthDeg) => remotenessOf(part, flown, zenithDeg, azimuthDeg)),
  );
  const onLine = pattern.frequenciesMhz.map((frequencyMhz) => linesMhz.includes(frequencyMhz));
  return cellsFrom(gridPoints(pattern), ({ frequency, zenith, azimuth, at }) => {
    const [factor, remote] = [factors[frequency][zenith], remoteness[zenith][azimuth]];
    const ratioM = magnitudeM(pattern[part], at) * Math.hypot(factor.uncertaintyRel, between[frequency]);
    const modelM = scalesM[at / 2] * variation[frequency] * unknownShare(remote);
    return [Math.hypot(ratioM, modelM), basisOf(factor, remote, onLine[frequency], widthDeg)];
  });
}

/** The simulated pattern rescaled by the ratios, which stand in zenith bins of this width. */
export function calibrate(
  simulated: Pattern,
  ratios: Ratio[],
  { linesMhz, widthDeg, levelKnown }: Omit<Measured, "ratios"> & { levelKnown: boolean },
): Calibration {
  const factorsOf = (part: Polarisation): Factor[][] | undefined =>
    factorsOn(
      simulated,
      ratios.filter(({ component }) => component === part),
      linesMhz,
      widthDeg,
    );
  const factors = joinedAtZenith({ phi: factorsOf("phi"), theta: factorsOf("theta") });
  const pattern = calibratePattern(simulated, levelKnown ? factors : withBorrowedLevel(factors));
  const [measured, scalesM] = [
    { ratios: ratios.filter(({ limit }) => !limit), linesMhz, widthDeg },
    errorScalesM(pattern),
  ];
  const cells = {
    phi: cellsOn(pattern, "phi", measured, scalesM),
    theta: cellsOn(pattern, "theta", measured, scalesM),
  };
  return { ratios, factors, pattern, cells };
}
