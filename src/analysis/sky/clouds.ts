// Where currents may flow that the model lacks. Heights count from the ground.
import { minus, norm, plus, times, type Vector } from "../../numerics/vector.ts";

export interface Box {
  lowM: Vector;
  highM: Vector;
}

/** Dipoles along x, y and z at each point, with independent Gaussian moments. */
export interface Cloud {
  kind: "antenna" | "scatterer" | "surroundings";
  pointsM: Vector[];
  /** The width, squared: what all its dipoles radiate together, where a dipole with the typical field radiates one. */
  power: number;
  /** A lower limit than usual on what the evidence may make of it. */
  mostPower?: number;
}

/** Where something scatters, as seen at this wavelength, and how much χ² a dipole there would remove. */
export interface Scatterer {
  pointM: Vector;
  wavelengthM: number;
  gain: number;
}

/** Halton's sequence, which fills the unit cube evenly and without the resonances of a lattice. */
function halton(index: number): Vector {
  const digitsReversed = (rest: number, base: number): number =>
    rest === 0 ? 0 : ((rest % base) + digitsReversed(Math.floor(rest / base), base)) / base;
  return [digitsReversed(index + 1, 2), digitsReversed(index + 1, 3), digitsReversed(index + 1, 5)];
}

/** About a third of a wavelength apart, and none in the soil. `shape` maps the unit cube to a body of these sides. */
function filled(sidesM: number[], wavelengthM: number, shape: (cube: Vector) => Vector): Vector[] {
  const cells = sidesM.reduce((count, sideM) => count * (1 + (3 * sideM) / wavelengthM), 1);
  return Array.from({ length: Math.round(Math.max(30, Math.min(500, cells))) }, (_, i): Vector => {
    const [x, y, z] = shape(halton(i));
    return [x, y, Math.max(z, wavelengthM / 50)];
  });
}

function cylinder([x, y]: Vector, radiusM: number, bottomM: number, topM: number, wavelengthM: number): Vector[] {
  const sideM = Math.sqrt(Math.PI) * radiusM;
  return filled([sideM, sideM, topM - bottomM], wavelengthM, ([up, out, around]) => [
    x + radiusM * Math.sqrt(out) * Math.cos(2 * Math.PI * around),
    y + radiusM * Math.sqrt(out) * Math.sin(2 * Math.PI * around),
    bottomM + up * (topM - bottomM),
  ]);
}

export const centreOf = ({ lowM, highM }: Box): Vector => times(plus(lowM, highM), 0.5);
export const radiusOf = ({ lowM, highM }: Box): number => norm(minus(highM, lowM)) / 2;

/** The real antenna may lean or sag by this share of its radius. */
const MARGIN_REL = 0.15;

/** The evidence moves every width from where it starts. */
const START_POWER = 0.1 ** 2;

/** One cloud that fills the antenna, and one of its breadth down to the ground, for a mast or a crossed antenna. */
export function antennaClouds(box: Box, wavelengthM: number): Cloud[] {
  const marginM = MARGIN_REL * radiusOf(box);
  const lowM = minus(box.lowM, [marginM, marginM, Math.min(marginM, box.lowM[2])]);
  const sidesM = minus(plus(box.highM, [marginM, marginM, marginM]), lowM);
  const inside = filled(sidesM, wavelengthM, ([x, y, z]) => plus(lowM, [x * sidesM[0], y * sidesM[1], z * sidesM[2]]));
  const around = cylinder(centreOf(box), Math.max(sidesM[0], sidesM[1]) / 2, 0, lowM[2] + sidesM[2], wavelengthM);
  return [
    { kind: "antenna", pointsM: inside, power: START_POWER },
    { kind: "surroundings", pointsM: around, power: START_POWER / 10 },
  ];
}

/** What scatters stands on the ground, and is located to a quarter of a wavelength across and half of one in height. */
export function scattererCloud({ pointM, wavelengthM: seenM }: Scatterer, wavelengthM: number, shareRel = 1): Cloud {
  const pointsM = cylinder(pointM, seenM / 4, 0, pointM[2] + seenM / 2, wavelengthM);
  return { kind: "scatterer", pointsM, power: shareRel * START_POWER };
}

/** Wider than this, a cloud has more modes than a fit can hold. */
const WIDEST_WAVELENGTHS = 1.75;

/** For whatever else stands near: each twice as wide as the last, from the antenna's size outwards. */
export function wideClouds(box: Box, wavelengthM: number, reachM: number, power: number): Cloud[] {
  const radiiM = [Math.min(reachM, WIDEST_WAVELENGTHS * wavelengthM)];
  while (radiiM[0] / 2 > 1.5 * radiusOf(box) && radiiM.length < 3) radiiM.unshift(radiiM[0] / 2);
  const centreM = centreOf(box);
  return radiiM.map((radiusM) => ({
    kind: "surroundings",
    pointsM: cylinder(centreM, radiusM, Math.max(0, centreM[2] - radiusM / 2), centreM[2] + radiusM / 2, wavelengthM),
    power: power / radiiM.length,
  }));
}

export const pointsOf = (clouds: Cloud[]): Vector[] => clouds.flatMap((cloud) => cloud.pointsM);

export const powersOf = (clouds: Cloud[]): Float64Array =>
  Float64Array.from(clouds.flatMap(({ pointsM, power }) => pointsM.map(() => power / pointsM.length)));
