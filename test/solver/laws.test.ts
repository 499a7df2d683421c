// Laws that any correct solver obeys, on random antennas. Point matching obeys them only as far as it has converged.
import fc from "fast-check";
import { expect, test } from "vitest";
import { cosDeg, sinDeg, sphericalBasis, toRad } from "../../src/numerics/angles.ts";
import { abs, abs2, add, complex, div, scale, sub } from "../../src/numerics/complex.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { FREE_SPACE_OHM } from "../../src/physics/constants.ts";
import { farField } from "../../src/solver/far-field.ts";
import { between, soil, solveDeck } from "./compare.ts";

const MHZ = 60;
const SEGMENTS = 31;
const arm = fc.record({ lengthM: between(1, 2.2), zenithDeg: between(20, 160), azimuthDeg: between(-25, 25) });
// Segments are at least 16 radii long. At the 8 that the manual allows, a sharp bend already costs 1 %.
const bentWire = fc.record({ arms: fc.tuple(arm, arm), radiusM: between(0.0005, 0.002), heightM: between(3, 5) });
const antennas = fc.record({
  wires: fc.tuple(bentWire, bentWire),
  gapM: between(2.2, 4),
  kernel: fc.constantFrom("EK", "EK -1"),
});

/** Two bent wires side by side, with tags 1 and 2, and 3 and 4. */
function deckOf({ wires, gapM, kernel }) {
  const cards = wires.flatMap(({ arms, radiusM, heightM }, wire) =>
    arms.map(({ lengthM, zenithDeg, azimuthDeg }, side) => {
      const x = (side ? -1 : 1) * lengthM * sinDeg(zenithDeg) * cosDeg(azimuthDeg);
      const y = wire * gapM + lengthM * sinDeg(zenithDeg) * sinDeg(azimuthDeg);
      const end = [x, y, heightM + lengthM * cosDeg(zenithDeg)];
      return `GW ${2 * wire + side + 1} ${SEGMENTS} 0 ${wire * gapM} ${heightM} ${end.join(" ")} ${radiusM}`;
    }),
  );
  return `${cards.join("\n")}\nGE 0\n${kernel}\n`;
}

function centreCurrentA({ currents }, tag, ordinal) {
  const at = 6 * ((tag - 1) * SEGMENTS + ordinal - 1);
  return add(complex(currents[at], currents[at + 1]), complex(currents[at + 4], currents[at + 5]));
}

function radiatedW(solution) {
  let sum = 0;
  for (const zenithDeg of steps(1, solution.ground.kind === "none" ? 180 : 90, 2)) {
    for (const azimuthDeg of steps(0, 350, 10)) {
      const { theta, phi } = farField(solution, sphericalBasis(zenithDeg, azimuthDeg));
      sum += (abs2(theta) + abs2(phi)) * sinDeg(zenithDeg);
    }
  }
  return (sum * toRad(2) * toRad(10)) / (2 * FREE_SPACE_OHM);
}

test("the power that goes in is radiated, or heats the load", () => {
  fc.assert(
    fc.property(antennas, fc.constantFrom("none", "perfect"), between(0, 200), (antenna, kind, loadOhm) => {
      const solution = solveDeck(`${deckOf(antenna)}LD 4 1 12 12 ${loadOhm} 30\nEX 0 1 8 0 1 0`, MHZ, { kind });
      const heatW = (abs2(centreCurrentA(solution, 1, 12)) * loadOhm) / 2;
      const inputW = solution.sources[0].currentA.re / 2;
      expect(Math.abs((radiatedW(solution) + heatW) / inputW - 1)).toBeLessThan(0.01);
    }),
    { seed: 6, numRuns: 60 },
  );
});

test("source and ammeter can change places", () => {
  const grounds = fc.constantFrom(
    { kind: "none" },
    { kind: "perfect" },
    { kind: "reflection", permittivity: 9, conductivitySPerM: 0.01 },
    soil(4, 0.001),
    soil(81, 5),
  );
  const ordinals = fc.integer({ min: 4, max: 20 });
  fc.assert(
    fc.property(antennas, grounds, ordinals, ordinals, (antenna, ground, first, second) => {
      const drive = (tag, ordinal) => solveDeck(`${deckOf(antenna)}EX 0 ${tag} ${ordinal} 0 1 0`, MHZ, ground);
      const [there, back] = [centreCurrentA(drive(1, first), 4, second), centreCurrentA(drive(4, second), 1, first)];
      expect(abs(div(sub(there, back), scale(add(there, back), 0.5)))).toBeLessThan(0.01);
    }),
    { seed: 6, numRuns: 60 },
  );
});
