import { expect, test } from "vitest";
import { checkConvergence } from "../../src/solver/convergence.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { refine } from "../../src/solver/refine.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { noticeOf, textFile } from "../support/files.ts";
import { jobOf, solveDeck } from "./compare.ts";

const MAST = "GW 1 10 0 0 0 0 0 1 0.001\nGW 2 10 0 0 1 1 0 1 0.001\nGE 1\nGN 1\nEX 0 1 1 0 1 0\nFR 0 1 0 0 100\n";

test("a sound model draws no warning", () => {
  expect(jobOf(MAST).warnings).toEqual([]);
  expect(jobOf(`${MAST.replaceAll("0.001", "0.02")}EK`).warnings).toEqual([]);
});

test.each([
  ["GW 2 10", "GW 2 2", 2, "too long: 0.17 wavelengths"],
  ["1 0 1 0.001", "20 0 1 0.001", 2, "0.67 wavelengths long"],
  ["1 0 1 0.001", "1 0 1 0.02", 2, "too short for its radius: 5 radii"],
  ["10 0 0 1 1", "10 0.001 0 1 1", 1, "nearly meets the wire on line 2, 1 mm away"],
  ["0 0 1 1 0 1", "0 0 0.55 1 0 1", 2, "nearly meets the wire on line 1, 0 mm away"],
  ["GE 1", "GW 3 0 0 1 1 0 1 2 0.001\nGE 1", 3, "has no segments"],
  ["GE 1", "GE 0", 1, "not joined"],
  ["GN 1", "GN 0 0 0 0 13 0.005", 1, "joined to a lossy ground"],
  ["GN 1", "GN -1", 4, "free space"],
  ["GE 1", "GM 0 0 0 0 0 1\nGX 2 100\nGE 1\nLD 4 1 2 2 50", 4, "the loads lack its symmetry"],
  ["GN 1", "LD 4 2 1 1 5\nGN 1\nLD 4 2 2 2 5", 6, "drop the earlier loads"],
])("%j written as %j draws a warning", (right, wrong, line, message) => {
  expect(jobOf(MAST.replace(right, wrong)).warnings).toMatchObject([
    { line, message: expect.stringContaining(message) },
  ]);
});

test.each([
  ["GN 1", "GN 1", "builtin"],
  ["GN 1", "GN 0 0 0 0 13 0.005", "builtin"],
  ["GN 1", "GN 2 0 0 0 13 0.005", "builtin"],
  ["GN 1", "GN 0 16 0 0 13 0.005 3 0.001", "nec2c"],
  ["GE 1", "SP 0 0 1 1 1 0 0 0.01\nGE 1", "nec2c"],
])("with %j as %j, auto takes %s", (right, other, backend) => {
  const deck = MAST.replace(right, other);
  expect(jobOf(deck).backend).toBe(backend);
  if (backend === "builtin") return;
  expect(noticeOf(() => jobOf(deck, { hasNec2c: false })).remedy).toContain("apt install nec2c");
  expect(noticeOf(() => jobOf(deck, { backend: "builtin" })).message).toContain("built-in solver cannot");
});

test("refining gives the deck that one would write with three times the segments", () => {
  const deck = (first, second, circuit) =>
    readDeck(
      textFile(
        `GW 1 ${first} -1 0 2 1 0 2 0.001\nGW 2 1 0 2 2 0.1 2 2 0.02\nGW 3 ${second} -1 1 2 1 1 2 0.001\nGE 0\n${circuit}`,
      ),
    );
  const coarse = deck(5, 3, "LD 4 1 1 2 9\nLD 2 3 1 2 7\nLD 5 0 0 0 1e6\nTL 1 3 3 2 50\nNT 2 1 3 3 1\nEX 0 1 3");
  const fine = deck(15, 9, "LD 4 1 2 2 9\nLD 2 3 1 6 7\nLD 5 0 0 0 1e6\nTL 1 8 3 5 50\nNT 2 1 3 8 1\nEX 0 1 8");
  fine.loads[0].segments.push(4);
  expect(refine(textFile(""), coarse, 3)).toEqual({ model: fine, kept: 1 });
});

test("ends that nearly meet are joined without a gap, which refining does not open", () => {
  const loop = (gapM) =>
    `GW 1 3 0 0 0 1 0 0 0.001\nGW 2 3 1 0 0 0 1 0 0.001\nGW 3 3 0 1 0 0 ${gapM} 0 0.001\nGE 0\nEX 0 2 2`;
  const [closed, open] = [0, 3e-4].map((gapM) => solveDeck(loop(gapM), 3).sources[0].impedanceOhm);
  expect(Math.abs(open.im / closed.im - 1)).toBeLessThan(3e-4);
  const { junctions } = buildStructure(refine(textFile(""), readDeck(textFile(loop(3e-4))), 3).model);
  expect(junctions.flat().map(({ length }) => length)).toEqual(Array(54).fill(1));
});

test("the convergence check tells a coarse model from a fine one", async () => {
  const changeRel = async (segments) => {
    const { job } = jobOf(`GW 1 ${segments} -1 0 0 1 0 0 0.0001\nGE 0\nEX 0 1 50%\nFR 0 1 0 0 72`);
    return (await checkConvergence("builtin", job)).changes[0].velChangeRel;
  };
  const [coarse, fine] = [await changeRel(3), await changeRel(41)];
  expect(fine).toBeLessThan(0.005);
  expect(coarse).toBeGreaterThan(3 * fine);
});
