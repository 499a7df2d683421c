import fc from "fast-check";
import { expect, test } from "vitest";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { abs, complex, div, mul, polar, scale, sub } from "../../src/numerics/complex.ts";
import { times } from "../../src/numerics/vector.ts";
import { FREE_SPACE_OHM, wavenumberPerM } from "../../src/physics/constants.ts";
import { dipoleFarFields, dipoleNearFields } from "../../src/solver/dipoles.ts";
import { farField } from "../../src/solver/far-field.ts";
import { nearField, segmentsNearField } from "../../src/solver/near-field.ts";
import { AXES, between, gapOfPeak, soil, soils, solveDeck } from "./compare.ts";
import { reflectedByPlaneWaves } from "./sommerfeld-oracle.ts";

/** Where k is 1 per metre. */
const UNIT_MHZ = 1 / wavenumberPerM(1);
const MHZ = 40;
const coupling = (ground, source, probe) => complex(...dipoleNearFields(ground, UNIT_MHZ, [source], [probe]));
const gap = (a, b) => abs(div(sub(a, b), b));

test.each([
  ["nearly vacuum", 1.01, 0],
  ["dry sand", 3, 0.01],
  ["moist soil", 13, 3],
  ["fresh water", 81, 1],
  ["sea water", 81, 3000],
])("%s reflects a short dipole's field as it does plane waves", (_, permittivity, loss) => {
  // Between them, these ranges and cosines of the zenith angle take every path of integration.
  for (const [range, cos] of [
    [0.002, 0.3],
    [0.3, 0.9],
    [2, 0.2],
    [6, 1],
    [7, 0.4],
    [14, 0.12],
    [30, 0.6],
  ]) {
    const level = range * Math.sqrt(1 - cos ** 2);
    const source = { pointM: [0, 0, 0.3 * range * cos], along: [0.6, 0.48, 0.64] };
    const probe = { pointM: [0.8 * level, 0.6 * level, 0.7 * range * cos], along: [0.36, -0.8, 0.48] };
    const [total, direct] = [soil(permittivity, loss / FREE_SPACE_OHM), { kind: "none" }].map((ground) =>
      scale(coupling(ground, source, probe), (4 * Math.PI) / FREE_SPACE_OHM),
    );
    const expected = reflectedByPlaneWaves(complex(permittivity, -loss), source, probe);
    const imageField = 1 / range + 1 / range ** 3;
    expect(abs(sub(sub(total, direct), expected)) / imageField, `kR = ${range}`).toBeLessThan(1e-4);
  }
});

test("the tables give the same bits whatever was asked before, also after they have filled their room", () => {
  const source = { pointM: [0, 0, 0.4], along: [0.6, 0, 0.8] };
  const probeAt = (x) => ({ pointM: [x, 1, 2], along: [0, 0.6, 0.8] });
  const sample = (places) => places.map((x) => coupling(soil(7.25, 0.004), source, probeAt(x)));
  const first = sample([0, 3, 40]);
  // Vacuum needs no integrals, and each of these soils takes over 8 patches of 1 kB.
  const ladder = Array.from({ length: 9 }, (_, i) => ({ pointM: [2 ** -i, 0, 0], along: [0, 0, 1] }));
  const origin = [{ pointM: [0, 0, 0], along: [0, 0, 1] }];
  for (let i = 1; i <= 1000; i++) dipoleNearFields(soil(1 + i * 1e-12, 0), UNIT_MHZ, origin, ladder);
  expect(sample([40, 3, 0]).reverse()).toEqual(first);
});

const vees = fc.record({ lowM: between(0.02, 1.5), riseM: between(0, 2), asideM: between(-1, 1) });
const deckOf = ({ lowM, riseM, asideM }) =>
  `GW 1 15 -1.6 0 ${lowM} 0 0 ${lowM + riseM} 0.001\nGW 2 15 0 0 ${lowM + riseM} 1.5 ${asideM} ${lowM} 0.001\nGE 0\nEX 0 1 12`;
const places = fc.record({ rangeM: between(5, 300), zenithDeg: between(0, 89), azimuthDeg: between(0, 360) });
const pointOf = ({ rangeM, zenithDeg, azimuthDeg }) => times(sphericalBasis(zenithDeg, azimuthDeg).radial, rangeM);
const fieldGap = (a, b, pointM) => gapOfPeak(AXES.map((axis) => [a(pointM, axis), b(pointM, axis)]));

test.each([
  ["vacuum", soil(1, 0), "none"],
  ["a soil that tends to vacuum", soil(1 + 1e-6, 0), "none"],
  ["a soil that tends to a perfect conductor", soil(10, 1e12), "perfect"],
])("over %s, impedance and field are those of that limit", (_, ground, kind) => {
  fc.assert(
    fc.property(vees, places, (vee, place) => {
      const [exact, limit] = [ground, { kind }].map((one) => solveDeck(deckOf(vee), MHZ, one));
      expect(gap(exact.sources[0].impedanceOhm, limit.sources[0].impedanceOhm)).toBeLessThan(1e-3);
      expect(fieldGap(nearField(exact), nearField(limit), pointOf(place))).toBeLessThan(1e-3);
    }),
    { seed: 6, numRuns: 40 },
  );
});

test("a wire's field at a short dipole is what that dipole induces in the wire", () => {
  fc.assert(
    fc.property(vees, soils, places, (vee, ground, place) => {
      const pointM = pointOf(place);
      // A short wire is the dipole. Its moment is its current's integral, which its far field tells.
      const probe = `GW 3 5 ${pointM[0]} ${pointM[1]} ${pointM[2]} ${pointM[0]} ${pointM[1]} ${pointM[2] + 0.05} 1e-5`;
      const both = solveDeck(deckOf(vee).replace("GE 0\nEX 0 1 12", `${probe}\nGE 0\nEX 0 3 3`), MHZ, ground);
      const inducedA = complex(both.currents[66] + both.currents[70], both.currents[67] + both.currents[71]);
      const alone = solveDeck(`${probe}\nGE 0\nEX 0 3 3`, MHZ);
      const broadsideV = abs(farField(alone, sphericalBasis(90, 0)).theta);
      const momentAM = complex(0, (4 * Math.PI * broadsideV) / (wavenumberPerM(MHZ) * FREE_SPACE_OHM));
      const field = nearField(solveDeck(deckOf(vee), MHZ, ground))([pointM[0], pointM[1], pointM[2] + 0.025], AXES[2]);
      expect(gap(inducedA, mul(momentAM, field))).toBeLessThan(0.01);
    }),
    { seed: 6, numRuns: 40 },
  );
});

test("a few dipoles give the field of all segments", () => {
  fc.assert(
    fc.property(vees, soils, places, (vee, ground, place) => {
      const solution = solveDeck(deckOf(vee), MHZ, ground);
      expect(fieldGap(nearField(solution), segmentsNearField(solution), pointOf(place))).toBeLessThan(1e-3);
    }),
    { seed: 6, numRuns: 60 },
  );
});

test.each([{ kind: "none" }, { kind: "perfect" }, { ...soil(9, 0.01), kind: "reflection" }, soil(9, 0.01)])(
  "from afar, the near fields of dipoles and wires are their far fields, over $kind ground",
  (ground) => {
    const [rangeM, basis] = [1e6, sphericalBasis(77, 31)];
    const pointM = times(basis.radial, rangeM);
    const spreading = polar(1 / rangeM, -wavenumberPerM(MHZ) * rangeM);
    const dipoles = [{ pointM: [1, -0.5, 0.7], along: [0.6, 0.48, 0.64] }];
    const solution = solveDeck(deckOf({ lowM: 0.3, riseM: 1, asideM: 0.5 }), MHZ, ground);
    for (const part of ["theta", "phi"]) {
      const near = complex(...dipoleNearFields(ground, MHZ, dipoles, [{ pointM, along: basis[part] }]));
      const far = complex(...dipoleFarFields(ground, MHZ, dipoles, [basis])[part]);
      expect(gap(near, mul(spreading, far))).toBeLessThan(1e-3);
      expect(
        gap(nearField(solution)(pointM, basis[part]), mul(spreading, farField(solution, basis)[part])),
      ).toBeLessThan(1e-3);
    }
  },
);
