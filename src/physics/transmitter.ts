import { cross, dot, norm, times, type Vector } from "../numerics/vector.ts";
import { wavenumberPerM } from "./constants.ts";

/** The transmitter at one comb line. Without a length, it is a short dipole. */
export interface Transmitter {
  frequencyMhz: number;
  lengthM?: number;
}

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x) / x);

/**
 * A dipole with a sinusoidal current over a short one, at ψ from their axis: (cos(a cos ψ) − cos a)/((1 − cos a) sin²ψ)
 * with a = kL/2. Written as a product, it stays exact along the axis and for a vanishing length.
 */
function narrowing(cosine: number, { frequencyMhz, lengthM = 0 }: Transmitter): number {
  const half = (wavenumberPerM(frequencyMhz) * lengthM) / 4;
  return (sinc(half * (1 + cosine)) * sinc(half * (1 - cosine))) / sinc(half) ** 2;
}

/**
 * The field that the transmitter sends along the unit vector `towards`, relative to its broadside field. It is
 * what a short dipole along the returned vector would send, so the result may stand in for `dipole`.
 */
export function transmittedField(towards: Vector, dipole: Vector, transmitter?: Transmitter): Vector {
  const short = cross(cross(towards, dipole), towards);
  return transmitter ? times(short, narrowing(dot(towards, dipole), transmitter)) : short;
}

/** The size of that field over a short dipole's. Divided by it, a reading is what a short dipole would have given. */
export function overShortDipole(towards: Vector, dipole: Vector, transmitter: Transmitter): number {
  const short = norm(transmittedField(towards, dipole));
  return short > 0 ? norm(transmittedField(towards, dipole, transmitter)) / short : 1;
}
