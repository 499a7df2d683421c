import { expect, test } from "vitest";
import { fluenceOf } from "../../src/analysis/showers/fluence.ts";
import { fitFootprint, footprintEvPerM2, radiationEnergyMev } from "../../src/analysis/showers/footprint.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { sum } from "../../src/numerics/statistics.ts";
import { LIGHT_M_PER_S } from "../../src/physics/constants.ts";

const SHAPE = { c0: 0.4, c1_m: -10, c2_m: 20, c3_m: 16, c4_per_m: 0.008 };
const FOOTPRINT = { amplitudeEvPerM2: 200, sigmaM: 120, xM: 35, yM: -60 };

test("the fluence is ε₀c∫E²dt in eV, less the noise's share of the window", () => {
  const hum = Array(1000).fill(2e-5);
  const pulse = hum.map((_, i) => (i === 400 ? 1e-3 : 0));
  const { partsEvPerM2, peakIndex } = fluenceOf([pulse, hum], 5, 150);
  expect(peakIndex).toBe(400);
  expect(partsEvPerM2[0]).toBeCloseTo((8.8541878e-12 * LIGHT_M_PER_S * 1e-6 * 5e-9) / 1.6021766e-19, 3);
  expect(partsEvPerM2[1]).toBeCloseTo(0, 9);
});

test("the radiation energy is the footprint's integral over the plane", () => {
  const axis = steps(-800, 800, 10);
  const integralEv = 100 * sum(axis.flatMap((xM) => axis.map((yM) => footprintEvPerM2(FOOTPRINT, SHAPE, { xM, yM }))));
  expect(radiationEnergyMev(FOOTPRINT, SHAPE)).toBeCloseTo(integralEv / 1e6, 6);
});

test("the fit finds an off-centre footprint, and declines with too few stations", () => {
  const readings = [-140, 0, 140].flatMap((xM) =>
    [-120, 0, 120].map((yM) => ({
      xM,
      yM,
      fluenceEvPerM2: footprintEvPerM2(FOOTPRINT, SHAPE, { xM, yM }),
      errorEvPerM2: 3,
    })),
  );
  expect(fitFootprint(readings, SHAPE)).toMatchObject(
    Object.fromEntries(Object.entries(FOOTPRINT).map(([key, value]) => [key, expect.closeTo(value, 2)])),
  );
  expect(fitFootprint(readings.slice(0, 4), SHAPE)).toBeUndefined();
});
