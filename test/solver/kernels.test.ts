import fc from "fast-check";
import { expect, test } from "vitest";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { abs, add, complex, mul, sub, ZERO } from "../../src/numerics/complex.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { farField } from "../../src/solver/far-field.ts";
import binary from "../../src/solver/kernels/binary.json" with { type: "json" };
import { compileKernels } from "../../src/solver/kernels/compile.ts";
import { Workspace } from "../../src/solver/kernels/workspace.ts";
import { LinearSystem } from "../../src/solver/linear-system.ts";
import { segmentLoadsOhmPerM } from "../../src/solver/loads.ts";
import { nearField } from "../../src/solver/near-field.ts";
import { portSegments } from "../../src/solver/network.ts";
import { solve } from "../../src/solver/solve.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { solveSweep } from "../../src/solver/sweep.ts";
import { fold } from "../../src/solver/symmetry.ts";
import { textFile } from "../support/files.ts";
import { soil, solveDeck } from "./compare.ts";
import { CASES } from "./nec2c-oracle.ts";

test("the committed WebAssembly is what its source compiles to (`pnpm kernels` renews it)", async () => {
  expect((await compileKernels()) === binary).toBe(true);
});

test.each([1, 2, 5, 8, 13, 100, 203, 430])(
  "a random system of %d unknowns is solved, with zeros on its diagonal",
  (size) => {
    const sides = 3;
    const numbers = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), {
      seed: size,
      numRuns: 2 * size * (size + sides),
    });
    const draw = (rows, columns) =>
      Array.from({ length: rows }, () => Array.from({ length: columns }, () => complex(numbers.pop(), numbers.pop())));
    const [matrix, expected] = [draw(size, size), draw(sides, size)];
    const space = new Workspace();
    const system = new LinearSystem(space, space.free, size, sides);
    for (const [row, values] of matrix.entries()) {
      if (size > 1) values[row] = ZERO;
      for (const [column, { re, im }] of values.entries()) space.doubles.set([re, im], system.at(row, column));
      for (const [side, x] of expected.entries()) {
        const { re, im } = values.reduce((sum, value, column) => add(sum, mul(value, x[column])), ZERO);
        space.doubles.set([re, im], system.sideAt(row, side));
      }
    }
    system.solve();
    const found = (row, side) =>
      complex(...space.doubles.subarray(system.sideAt(row, side), system.sideAt(row, side) + 2));
    const errors = expected.flatMap((x, side) => x.map((value, row) => abs(sub(found(row, side), value))));
    expect(Math.max(...errors)).toBeLessThan(1e-7);
  },
);

test.each([
  ["is refined to double precision", 1, true],
  ["is left to double precision if it is too ill-conditioned", 1e-9, false],
])("a large system in single precision %s", (_, smallest, isRefined) => {
  const size = 240;
  const numbers = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { seed: 6, numRuns: 2 * size ** 2 });
  const rows = Array.from({ length: size }, () => numbers.splice(0, 2 * size).map((value) => value / 7));
  rows[0] = rows[0].map((value, i) => rows[1][i] + smallest * value);
  const space = new Workspace();
  const system = new LinearSystem(space, space.free, size, 1);
  for (const [row, values] of rows.entries()) {
    space.doubles.set(values, system.at(row, 0));
    // Every unknown is 1.
    for (const [i, value] of values.entries()) space.doubles[system.sideAt(row, 0) + (i % 2)] += value;
  }
  const first = space.doubles[system.at(1, 0)];
  system.solve();
  expect(space.doubles[system.at(1, 0)] === first).toBe(isRefined);
  const errors = rows.map((_, row) => Math.abs(space.doubles[system.sideAt(row, 0)] - 1));
  expect(Math.max(...errors)).toBeLessThan(1e-11 / smallest);
});

test("solutions that are alive together keep their own fields, to the last bit", () => {
  const fieldsOf = (solution) => [
    farField(solution, sphericalBasis(40, 70)),
    nearField(solution)([3, 4, 12], [0.6, 0, 0.8]),
  ];
  const solved = Object.values(CASES).flatMap(({ deck, grounds, frequenciesMhz }) =>
    grounds.map((ground) => {
      const solution = solveDeck(deck, frequenciesMhz[0], ground);
      return { solution, fields: fieldsOf(solution) };
    }),
  );
  for (const { solution, fields } of [...solved, ...solved.toReversed()]) expect(fieldsOf(solution)).toEqual(fields);
});

const LADDER =
  "GW 1 9 -1 0 2 1 0 2 0.002\nGW 2 9 1 0 3 -1 0 3 0.002\nGW 3 4 1 0 2 1 0 3 0.002\nGW 4 4 -1 0 3 -1 0 2 0.002\n";
const MAST = "GW 1 5 0 0 1 0 0 2 0.002\nGW 2 4 0 0 1 1 0 0.5 0.002\nGM 1 3 0 0 90 0 0 0 2\n";

test.each([
  ["a loop fed across its mirror", `${LADDER}GE 0\nEX 0 1 5`, "perfect", 14],
  ["a wire that lies in the mirror", `${LADDER}GW 5 3 0 1 1 0 2 3 0.002\nGE 0\nEX 0 1 5`, "none", 14],
  ["a mast in two mirrors", `${MAST}GE 0\nEX 0 1 1`, "perfect", 13],
  [
    "two mirrors across each other, in free space",
    `${LADDER}GW 5 9 -1 0 2.5 1 0 2.5 0.002\nGE 0\nEX 0 5 5`,
    "none",
    12,
  ],
  ["the same over ground", `${LADDER}GW 5 9 -1 0 2.5 1 0 2.5 0.002\nGE 0\nEX 0 5 5`, "perfect", 19],
  ["a load on one side", `${LADDER}GE 0\nLD 4 3 1 1 50\nEX 0 1 5`, "none", 26],
  ["a source off the mirror", `${LADDER}GE 0\nEX 0 1 4`, "none", 26],
  ["ports of either parity", `${LADDER}GW 5 3 0 1 1 0 2 3 0.002\nGE 0\nTL 1 5 5 2 50\nEX 0 1 5`, "none", 29],
])("symmetry changes no current of %s", (_, deck, kind, unknowns) => {
  const model = readDeck(textFile(deck));
  const structure = buildStructure(model);
  const { k, currents } = solve(model, structure, 60, { kind });
  const loads = segmentLoadsOhmPerM(model.loads, structure.segments, k);
  expect(fold(structure, { kind }, portSegments(model), loads).segments).toHaveLength(unknowns);
  const wires = model.wires.map((wire, i) => ({ ...wire, radiusM: wire.radiusM * (1 + 1e-9 * i) }));
  const whole = solve(model, buildStructure({ ...model, wires }), 60, { kind }).currents;
  expect(
    Math.max(...whole.map((value, i) => Math.abs(value - currents[i]))) / Math.max(...whole.map(Math.abs)),
  ).toBeLessThan(1e-6);
});

test.each([
  ["lpda", { kind: "reflection", permittivity: 5.5, conductivitySPerM: 0.0014 }, 1e-8],
  ["loads", { kind: "perfect" }, 1e-8],
  ["bow-tie", soil(13, 0.005), 2e-4],
])("a dense sweep of the %s has the currents of its frequencies solved one by one", (name, ground, limit) => {
  const model = readDeck(textFile(CASES[name].deck));
  const structure = buildStructure(model);
  const frequenciesMhz = steps(30, 80, 0.25).reverse();
  const swept = solveSweep(model, structure, frequenciesMhz, ground).filter((_, i) => i % 9 === 0);
  const gaps = swept.map(({ currents }, i) => {
    const alone = solve(model, structure, frequenciesMhz[9 * i], ground).currents;
    return Math.hypot(...alone.map((value, at) => value - currents[at])) / Math.hypot(...alone);
  });
  expect(Math.max(...gaps)).toBeLessThan(limit);
  // Or nothing was interpolated.
  expect(Math.max(...gaps)).toBeGreaterThan(0);
});
