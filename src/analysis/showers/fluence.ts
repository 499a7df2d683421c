// From a station's two voltage traces to the electric field and its energy fluence.
import type { SphericalBasis } from "../../numerics/angles.ts";
import { add, type Complex, scale, ZERO } from "../../numerics/complex.ts";
import { spectrumOf, traceOf } from "../../numerics/fourier.ts";
import { sum } from "../../numerics/statistics.ts";
import type { Polarised } from "../../physics/pattern.ts";
import { atFirstPoint, type Channels, unfold } from "../../physics/station.ts";
import { interpolatePolar } from "../../physics/two-port.ts";

/** ε₀c, for eV/m² from (V/m)² and ns. */
export const EV_PER_V2_NS = 1.656758e7;

export interface Traces {
  stepNs: number;
  channelsV: Channels<number[]>;
}

export interface StationResponse {
  frequenciesMhz: number[];
  response: Channels<Polarised>[];
  /** How far channel 2 stands ahead of channel 1, towards the source. */
  leadM: number;
}

function responseAt({ frequenciesMhz, response, leadM }: StationResponse, frequencyMhz: number): Channels<Polarised> {
  const channel = (index: number): Polarised => {
    const part = (name: keyof Polarised): Complex =>
      interpolatePolar(
        frequenciesMhz,
        response.map((both) => both[index][name]),
        frequencyMhz,
      );
    return { theta: part("theta"), phi: part("phi") };
  };
  return atFirstPoint([channel(0), channel(1)], leadM, frequencyMhz);
}

/** The east, north and up traces in V/m, from the first comb line to the last and without a taper. */
export function unfoldTraces({ stepNs, channelsV }: Traces, station: StationResponse, sky: SphericalBasis): number[][] {
  const [first, second] = channelsV.map(spectrumOf);
  const stepMhz = 500 / stepNs / (first.length - 1);
  const [lowMhz, highMhz] = [station.frequenciesMhz[0], station.frequenciesMhz[station.frequenciesMhz.length - 1]];
  const fields = first.map((_, i): Polarised => {
    const frequencyMhz = i * stepMhz;
    const inBand = frequencyMhz >= lowMhz - 1e-9 && frequencyMhz <= highMhz + 1e-9;
    return inBand ? unfold(responseAt(station, frequencyMhz), [first[i], second[i]]) : { theta: ZERO, phi: ZERO };
  });
  return [0, 1, 2].map((axis) =>
    traceOf(fields.map(({ theta, phi }) => add(scale(theta, sky.theta[axis]), scale(phi, sky.phi[axis])))).slice(
      0,
      channelsV[0].length,
    ),
  );
}

export interface Fluence {
  peakIndex: number;
  /** For each of the field's traces, with the noise subtracted: a weak one may be below zero. */
  partsEvPerM2: number[];
  noiseEvPerM2: number;
}

/** Summed around the peak, less the noise that the rest of the trace predicts for that window. */
export function fluenceOf(fieldVPerM: number[][], stepNs: number, halfWindowNs: number): Fluence {
  const powers = fieldVPerM[0].map((_, i) => sum(fieldVPerM.map((trace) => trace[i] ** 2)));
  const peakIndex = powers.reduce((best, power, i) => (power > powers[best] ? i : best), 0);
  const inWindow = powers.map((_, i) => Math.abs(i - peakIndex) * stepNs <= halfWindowNs);
  const inside = inWindow.filter(Boolean).length;
  const over = (trace: number[], wanted: boolean): number =>
    EV_PER_V2_NS * stepNs * sum(trace.map((value, i) => (inWindow[i] === wanted ? value ** 2 : 0)));
  const noises = fieldVPerM.map((trace) => (over(trace, false) * inside) / (powers.length - inside));
  return {
    peakIndex,
    partsEvPerM2: fieldVPerM.map((trace, axis) => over(trace, true) - noises[axis]),
    noiseEvPerM2: sum(noises),
  };
}
