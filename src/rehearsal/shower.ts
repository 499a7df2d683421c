// A nine-station air shower from the direction of the paper's, as the antenna that was flown would record it.

import { EV_PER_V2_NS } from "../analysis/showers/fluence.ts";
import { footprintEvPerM2, inShowerPlane, radiationEnergyMev } from "../analysis/showers/footprint.ts";
import { writeCsv } from "../formats/write-csv.ts";
import { sphericalBasis } from "../numerics/angles.ts";
import { add, complex, polar, scale, ZERO } from "../numerics/complex.ts";
import { traceOf } from "../numerics/fourier.ts";
import { seededRandom } from "../numerics/random.ts";
import { sum } from "../numerics/statistics.ts";
import { cross, dot, plus, times, unit, type Vector } from "../numerics/vector.ts";
import { antennaAzimuthDeg, magneticDirection } from "../physics/frames.ts";
import { fold, geomagneticAxis } from "../physics/station.ts";
import type { Receiver } from "../solver/receiver.ts";
import type { Scenario } from "./scenario.ts";

export const SHOWER = {
  id: "shower",
  zenith_deg: 30,
  azimuth_deg: 346,
  footprint: { c0: 0.41, c1_m: -8, c2_m: 21.2, c3_m: 16.25, c4_per_m: 0.0079 },
};
const FOOTPRINT = { amplitudeEvPerM2: 240, sigmaM: 128, xM: 18, yM: -25 };
const SPACING_M = 105;
const CHARGE_EXCESS = 0.14;
const NOISE_V = 1.2e-5;
const SAMPLES = 512;
const MIN_BAND_MHZ = 10;
const MIN_BAND_REL = 0.04;

export interface ShowerFiles {
  stations: string;
  traces: string;
  truth: { fluence_ev_per_m2: Record<string, number>; radiation_energy_mev: number };
}

/** A pulse in a narrower band rings for longer than a fluence's window, or falls between a trace's frequencies. */
export function holdsPulse(linesMhz: number[]): boolean {
  const highMhz = linesMhz[linesMhz.length - 1];
  return highMhz - linesMhz[0] >= Math.max(MIN_BAND_MHZ, MIN_BAND_REL * highMhz);
}

export function showerFiles(
  scenario: Scenario,
  flownAt: (frequencyMhz: number) => Receiver,
  seed: number,
): ShowerFiles {
  const random = seededRandom(seed, "shower");
  const [lowMhz, highMhz] = [scenario.linesMhz[0], scenario.linesMhz[scenario.linesMhz.length - 1]];
  const stepNs = Number((400 / highMhz).toPrecision(2));
  const frequenciesMhz = Array.from({ length: SAMPLES / 2 + 1 }, (_, i) => (1000 * i) / (SAMPLES * stepNs));
  const sky = sphericalBasis(SHOWER.zenith_deg, SHOWER.azimuth_deg);
  const axis =
    geomagneticAxis(
      SHOWER.zenith_deg,
      SHOWER.azimuth_deg,
      magneticDirection(scenario.declinationDeg, scenario.inclinationDeg),
    ) ?? sky.phi;
  const azimuthDeg = antennaAzimuthDeg(SHOWER.azimuth_deg, scenario.bearingDeg);
  const responses = frequenciesMhz.map((mhz) => {
    const receiver = mhz >= lowMhz && mhz <= highMhz ? flownAt(mhz) : undefined;
    const channel = (turnDeg: number): ReturnType<Receiver["farVelM"]> =>
      receiver?.farVelM(sphericalBasis(SHOWER.zenith_deg, azimuthDeg - turnDeg)) ?? { theta: ZERO, phi: ZERO };
    return receiver && ([channel(0), channel(90)] satisfies Parameters<typeof fold>[0]);
  });
  const pulse = frequenciesMhz.map((mhz, i) =>
    responses[i] ? polar(Math.exp(-mhz / highMhz), -2 * Math.PI * 0.4 * i) : ZERO,
  );
  const unitEvPerM2 = EV_PER_V2_NS * stepNs * sum(traceOf(pulse).map((value) => value ** 2));

  const stations = Array.from({ length: 9 }, (_, i) => {
    const row = (i % 3) - 1;
    const positionM: Vector = [SPACING_M * (Math.floor(i / 3) - 1) + 30 * row, SPACING_M * row, 0];
    const point = inShowerPlane(positionM, sky.radial, axis);
    const fluenceEvPerM2 = footprintEvPerM2(FOOTPRINT, SHOWER.footprint, point);
    const toCore = unit(
      plus(times(axis, FOOTPRINT.xM - point.xM), times(cross(axis, sky.radial), FOOTPRINT.yM - point.yM)),
    );
    const field = times(unit(plus(axis, times(toCore, CHARGE_EXCESS))), Math.sqrt(fluenceEvPerM2 / unitEvPerM2));
    const channelsV = [0, 1].map((channel) =>
      traceOf(
        responses.map((response, bin) => {
          if (!response) return ZERO;
          const signal = fold(response, {
            theta: scale(pulse[bin], dot(field, sky.theta)),
            phi: scale(pulse[bin], dot(field, sky.phi)),
          })[channel];
          return add(signal, scale(complex(random.normal(NOISE_V), random.normal(NOISE_V)), Math.sqrt(SAMPLES)));
        }),
      ),
    );
    return { id: `s${i + 1}`, positionM, fluenceEvPerM2, channelsV };
  });
  const samples = stations.flatMap((station) => station.channelsV[0].map((_, i) => ({ station, i })));
  return {
    stations: writeCsv(stations, {
      station: ({ id }) => id,
      east_m: (s) => s.positionM[0],
      north_m: (s) => s.positionM[1],
      up_m: (s) => s.positionM[2],
    }),
    traces: writeCsv(samples, {
      station: ({ station }) => station.id,
      time_ns: ({ i }) => i * stepNs,
      channel_1_v: ({ station, i }) => station.channelsV[0][i].toExponential(3),
      channel_2_v: ({ station, i }) => station.channelsV[1][i].toExponential(3),
    }),
    truth: {
      fluence_ev_per_m2: Object.fromEntries(
        stations.map(({ id, fluenceEvPerM2 }) => [id, Number(fluenceEvPerM2.toFixed(3))]),
      ),
      radiation_energy_mev: Number(radiationEnergyMev(FOOTPRINT, SHOWER.footprint).toFixed(4)),
    },
  };
}
