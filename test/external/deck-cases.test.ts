import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { complex } from "../../src/numerics/complex.ts";
import { sampleRadiators } from "../../src/solver/backend.ts";
import { gapOfPeak, jobOf } from "../solver/compare.ts";
import { SHARED } from "../support/files.ts";

const textOf = (name) => readFileSync(join(SHARED, "cases", name), "latin1");
const decks = Object.entries(JSON.parse(textOf("expected.json"))).filter(([name]) => name.endsWith(".nec"));
const gap = (a, b) => gapOfPeak([[a, b]]);

function ohmOf(deck, options) {
  const { backend, job } = jobOf(deck, options);
  return sampleRadiators(backend, job, ([{ impedanceOhm }]) => impedanceOhm);
}

test.each(decks.filter(([, one]) => one.impedance_ohm))("%s has its impedance", async (name, { impedance_ohm }) => {
  for (const backend of ["auto", "nec2c"])
    expect(gap(await ohmOf(textOf(name), { backend }), complex(...impedance_ohm)), backend).toBeLessThan(0.001);
});

test("a trap is nec2c's parallel circuit with a resistance of Q·ωL", async () => {
  const deck = textOf("nec-ld6-trap.nec");
  const plain = deck.replace("LD 6 1 2 2 100", `LD 1 1 2 2 ${100 * 2 * Math.PI * 30}`);
  expect(gap(await ohmOf(deck), await ohmOf(plain, { backend: "nec2c" }))).toBeLessThan(1e-4);
});

test("the back ends agree on the tower, as written and with its joints drawn exactly", async () => {
  const written = textOf("1MHz_tower.nec");
  for (const deck of [written, written.replace("1.12400E+01", "11.241")])
    expect(gap(await ohmOf(deck, { mhz: 1 }), await ohmOf(deck, { mhz: 1, backend: "nec2c" }))).toBeLessThan(0.001);
});

test("on the magnetic loop, the back ends differ by under five millionths of the frequency", async () => {
  const deck = textOf("Magnetic.nec");
  const [below, at] = [await ohmOf(deck, { mhz: 7.05 * (1 - 5e-6) }), await ohmOf(deck)];
  const theirs = await ohmOf(deck, { backend: "nec2c" });
  expect(theirs.im).toBeGreaterThan(below.im);
  expect(theirs.im).toBeLessThan(at.im);
  expect(Math.abs(theirs.re / at.re - 1)).toBeLessThan(0.005);
});
