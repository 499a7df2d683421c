import { abs2, arg, complex, polar } from "../numerics/complex.ts";
import { extent, sum } from "../numerics/statistics.ts";
import { cross, dot, minus, norm, plus, times, type Vector } from "../numerics/vector.ts";
import { wavenumberPerM } from "./constants.ts";
import type { BodyAxis } from "./frames.ts";
import {
  type Axes,
  basisTowards,
  fieldAlong,
  type Radiation,
  spreadDirections,
  timesField,
  within,
} from "./radiation.ts";

/** The transmitter at one comb line. Without a length or a pattern, it is a short dipole. */
export interface Transmitter {
  frequencyMhz: number;
  lengthM?: number;
  /** In the drone's axes forward, right and down, with 1 as its largest magnitude. It replaces the length. */
  pattern?: Radiation;
}

/** A short dipole d + inPhase + i·quadrature sends the same towards the antenna as the transmitter, mounted along d. */
export interface Departure {
  inPhase: Vector;
  quadrature: Vector;
}

const BODY: [BodyAxis, Vector][] = [
  ["forward", [1, 0, 0]],
  ["right", [0, 1, 0]],
  ["down", [0, 0, 1]],
];
/** In a true null, a reading says nothing. This keeps it finite. */
const WEAKEST_REL = 1e-3;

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

/** `body` has the drone's axes in the frame of `towards` and `dipole`. The phase, which no reading sees, is the dipole's. */
export function departureOf(towards: Vector, dipole: Vector, body: Axes, pattern: Radiation): Departure {
  const basis = basisTowards(within(body, towards));
  const sent = pattern(basis);
  const field = timesField(sent, polar(1, -arg(fieldAlong(sent, basis, within(body, dipole)))));
  const vector = (part: "re" | "im"): Vector => {
    const own = plus(times(basis.theta, field.theta[part]), times(basis.phi, field.phi[part]));
    return body.map((axis, i) => times(axis, own[i])).reduce(plus);
  };
  return { inPhase: minus(vector("re"), transmittedField(towards, dipole)), quadrature: vector("im") };
}

/** The power sent towards the antenna in both polarisations, over that in the strongest direction. */
export function transmittedPowerRel(
  towards: Vector,
  dipole: Vector,
  transmitter: Transmitter,
  departure?: Departure,
): number {
  if (!departure) return norm(transmittedField(towards, dipole, transmitter)) ** 2;
  return norm(plus(transmittedField(towards, dipole), departure.inPhase)) ** 2 + norm(departure.quadrature) ** 2;
}

/**
 * The field in a short dipole's polarisation, over a short dipole's. Divided by it, a reading is what a short dipole
 * would have given, if the antenna does not answer to the other polarisation.
 */
export function overShortDipole(
  towards: Vector,
  dipole: Vector,
  transmitter: Transmitter,
  departure?: Departure,
): number {
  const short = transmittedField(towards, dipole);
  const sent = departure ? plus(short, departure.inPhase) : transmittedField(towards, dipole, transmitter);
  return norm(short) > 0 ? Math.max(WEAKEST_REL, dot(sent, short) / dot(short, short)) : 1;
}

export function overPeak(pattern: Radiation): Radiation {
  const powers = spreadDirections(4000, false).map((basis) => sum(Object.values(pattern(basis)).map(abs2)));
  const factor = complex(1 / Math.sqrt(extent(powers)[1]));
  return (basis) => timesField(pattern(basis), factor);
}

/** The drone's axis along which most of a pattern's field lies. */
export function mainAxisOf(pattern: Radiation): BodyAxis {
  const directions = spreadDirections(200, false);
  const powers = BODY.map(([, axis]) => sum(directions.map((basis) => abs2(fieldAlong(pattern(basis), basis, axis)))));
  return BODY[powers.indexOf(Math.max(...powers))][0];
}
