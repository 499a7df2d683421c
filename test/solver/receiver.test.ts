import { expect, test } from "vitest";
import { setupVelM } from "../../src/analysis/paper/setup.ts";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { abs, add, complex, div, mul, ONE, polar, scale, sub, ZERO } from "../../src/numerics/complex.ts";
import { wavenumberPerM } from "../../src/physics/constants.ts";
import { transferFunction } from "../../src/physics/transfer.ts";
import { lpdaDeck, PAPER_LPDA } from "../../src/rehearsal/lpda.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { receiverAt } from "../../src/solver/receiver.ts";
import { idealFlightVelM, sampleSetup } from "../../src/solver/sample-receiver.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { textFile } from "../support/files.ts";

const NO_LINE = { length_m: 0, impedance_ohm: 50, velocity_factor: 1, loss_db_per_100m: 0 };
const PAMPA = { kind: "reflection", permittivity: 5.5, conductivitySPerM: 0.0014 };

function receiverOf(deck, mhz, ground, referenceHeightM) {
  const model = readDeck(textFile(deck));
  const amplifier = { frequenciesMhz: [mhz], points: [{ s11: ZERO, s21: ONE }] };
  return receiverAt(
    { model, structure: buildStructure(model), referenceHeightM, balunRatio: 1, line: NO_LINE, amplifier },
    mhz,
    ground,
  );
}

test("a short dipole's open-circuit VEL is half its length, with its phase at the reference point", () => {
  const receiver = receiverOf("GW 1 101 -0.1 0 3 0.1 0 3 1e-7\nGE 0\nEX 0 1 51 0 1 0", 30, { kind: "none" }, 3);
  const divider = div(complex(50), add(complex(50), receiver.footpointOhm));
  const open = div(receiver.farVelM(sphericalBasis(60, 90)).phi, divider);
  // e_φ is −x at this azimuth.
  expect(open.re / -0.1).toBeCloseTo(1, 1);
  expect(open.im).toBeCloseTo(0, 4);
});

test("the transfer function equals the chain matrix of balun, lossy line and amplifier", () => {
  const line = { length_m: 7, impedance_ohm: 75, velocity_factor: 0.8, loss_db_per_100m: 20 };
  const [footpointOhm, s11, s21] = [complex(130, -210), polar(0.4, 1), polar(8, -2)];
  const growth = polar(10 ** (1.4 / 20), (7 * wavenumberPerM(55)) / 0.8);
  const [cosh, sinh] = [add, sub].map((join) => scale(join(growth, div(ONE, growth)), 0.5));
  // Work back from 1 V at the amplifier's input to the antenna's open-circuit voltage.
  const currentA = div(sub(ONE, s11), scale(add(ONE, s11), 50));
  const [startV, startA] = [add(cosh, scale(mul(sinh, currentA), 75)), add(scale(sinh, 1 / 75), mul(cosh, currentA))];
  const openV = add(scale(startV, 2), mul(footpointOhm, scale(startA, 1 / 2)));
  const expected = div(div(s21, add(ONE, s11)), openV);
  expect(
    abs(sub(transferFunction({ frequencyMhz: 55, footpointOhm, balunRatio: 4, line, s11, s21 }), expected)),
  ).toBeLessThan(1e-12);
});

test.each(["phi", "theta-horizontal", "theta-vertical"])(
  "the %s set-up tends to the far field, and interpolates in range",
  (component) => {
    const receiver = receiverOf(lpdaDeck(PAPER_LPDA), 55, PAMPA, 2.95);
    const setup = sampleSetup([55], [receiver], [25, 30.3, 37, 47, 65, 110], 3);
    for (const zenithDeg of [22.5, 43.5, 61.5]) {
      const direct = (rangeM) => idealFlightVelM(receiver, component, zenithDeg, rangeM);
      expect(direct(1e5) / direct(Infinity)).toBeCloseTo(1, 3);
      for (const rangeM of [28, 42, 300]) {
        expect(
          setupVelM(setup, component, { frequencyMhz: 55, zenithDeg, rangeM, farSide: 0 }) / direct(rangeM),
        ).toBeCloseTo(1, 2);
      }
    }
  },
);

test("the set-up knows on which side a lopsided antenna was flown", () => {
  const receiver = receiverOf(
    "GW 1 11 -1.3 0 2 1.3 0 2 0.002\nGW 2 11 -1.45 -1 2 1.45 -1 2 0.002\nGE 0\nEX 0 1 6 0 1 0",
    55,
    PAMPA,
    2,
  );
  const setup = sampleSetup([55], [receiver], [30], 3);
  const [front, back] = [0, 1].map((farSide) =>
    setupVelM(setup, "phi", { frequencyMhz: 55, zenithDeg: 61.5, rangeM: 30, farSide }),
  );
  // The longer wire, at −y, is a reflector.
  expect(front / back).toBeGreaterThan(1.5);
});
