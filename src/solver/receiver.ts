// The antenna as a receiver, from its solution as a transmitter (reciprocity), through to the amplifier's output.
import type { SphericalBasis } from "../numerics/angles.ts";
import { abs, type Complex, complex, div, mul, polar, scale } from "../numerics/complex.ts";
import { norm, plus, type Vector } from "../numerics/vector.ts";
import { FREE_SPACE_OHM, wavelengthM, wavenumberPerM } from "../physics/constants.ts";
import type { Polarised } from "../physics/pattern.ts";
import { type FeedLine, transferFunction } from "../physics/transfer.ts";
import { interpolatePolar, type Scattering } from "../physics/two-port.ts";
import type { Ground, Model } from "./model.ts";
import { builtinRadiator, type Radiator } from "./radiator.ts";
import type { Structure } from "./structure.ts";

/** From the footpoint to the amplifier's output, and the point to which phases and ranges refer. */
export interface ReadOut {
  referenceHeightM: number;
  balunRatio: number;
  line: FeedLine;
  amplifier: { frequenciesMhz: number[]; points: Scattering[] };
}

export interface Antenna extends ReadOut {
  model: Model;
  structure: Structure;
}

export interface Receiver {
  footpointOhm: Complex;
  /** H in metres for a plane wave, with its phase at the reference point. */
  farVelM(direction: SphericalBasis): Polarised;
  /** The complex H that a short dipole at this position from the reference point would measure. It holds exp(−ikR). */
  nearVelM(positionM: Vector, dipole: Vector): Complex;
  /** Its magnitude. */
  setupVelM(positionM: Vector, dipole: Vector): number;
}

/** On the built-in solver. */
export function receiverAt(antenna: Antenna, frequencyMhz: number, ground: Ground): Receiver {
  return receiverOf(antenna, builtinRadiator(antenna.model, antenna.structure, frequencyMhz, ground));
}

export function receiverOf({ referenceHeightM, balunRatio, line, amplifier }: ReadOut, radiator: Radiator): Receiver {
  const { frequencyMhz, currentA, impedanceOhm: footpointOhm, farField, nearField } = radiator;
  const [s11, s21] = (["s11", "s21"] as const).map((name) =>
    interpolatePolar(
      amplifier.frequenciesMhz,
      amplifier.points.map((point) => point[name]),
      frequencyMhz,
    ),
  );
  const transfer = transferFunction({ frequencyMhz, footpointOhm, balunRatio, line, s11, s21 });
  // H = i·2λ·(rE)/(Z₀·I) · ρ
  const metresPerVolt = mul(div(complex(0, (2 * wavelengthM(frequencyMhz)) / FREE_SPACE_OHM), currentA), transfer);
  const referenceRad = wavenumberPerM(frequencyMhz) * referenceHeightM;
  const nearVelM: Receiver["nearVelM"] = (positionM, dipole) =>
    scale(mul(metresPerVolt, nearField(plus(positionM, [0, 0, referenceHeightM]), dipole)), norm(positionM));
  return {
    footpointOhm,
    farVelM(direction) {
      const { theta, phi } = farField(direction);
      const factor = mul(metresPerVolt, polar(1, -referenceRad * direction.radial[2]));
      return { theta: mul(factor, theta), phi: mul(factor, phi) };
    },
    nearVelM,
    setupVelM: (positionM, dipole) => abs(nearVelM(positionM, dipole)),
  };
}
