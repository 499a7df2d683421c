import { add, type Complex, complex, div, exp, mul, ONE, scale, sub } from "../numerics/complex.ts";
import { dbToRel, READOUT_OHM, wavenumberPerM } from "./constants.ts";

export interface FeedLine {
  length_m: number;
  impedance_ohm: number;
  velocity_factor: number;
  loss_db_per_100m: number;
}

export interface Readout {
  frequencyMhz: number;
  footpointOhm: Complex;
  /** Of impedances, antenna over line. */
  balunRatio: number;
  line: FeedLine;
  /** The amplifier's, for 50 Ω. */
  s11: Complex;
  s21: Complex;
}

export const reflectionOf = (loadOhm: Complex, lineOhm: Complex): Complex =>
  div(sub(loadOhm, lineOhm), add(loadOhm, lineOhm));

export const impedanceOf = (reflection: Complex, lineOhm: number): Complex =>
  scale(div(add(ONE, reflection), sub(ONE, reflection)), lineOhm);

/** ρ: the amplifier's output over the antenna's open-circuit voltage (eq. 2.6), for time as exp(+iωt). */
export function transferFunction({ frequencyMhz, footpointOhm, balunRatio, line, s11, s21 }: Readout): Complex {
  const lineOhm = complex(line.impedance_ohm);
  const antennaOhm = scale(footpointOhm, 1 / balunRatio);
  const amplifierOhm = impedanceOf(s11, READOUT_OHM);
  const [atAntenna, atAmplifier] = [reflectionOf(antennaOhm, lineOhm), reflectionOf(amplifierOhm, lineOhm)];
  const perMetre = complex(dbToRel(line.loss_db_per_100m / 100), wavenumberPerM(frequencyMhz) / line.velocity_factor);
  const growth = exp(scale(perMetre, line.length_m));
  return [
    complex(1 / Math.sqrt(balunRatio)),
    div(lineOhm, add(lineOhm, antennaOhm)),
    add(ONE, atAmplifier),
    div(growth, sub(mul(growth, growth), mul(atAmplifier, atAntenna))),
    div(s21, add(ONE, s11)),
  ].reduce(mul);
}
