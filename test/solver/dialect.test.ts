import fc from "fast-check";
import { expect, test } from "vitest";
import { abs, div, sub } from "../../src/numerics/complex.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { noticeOf, textFile } from "../support/files.ts";
import { jobOf, solveDeck } from "./compare.ts";
import { CASES } from "./nec2c-oracle.ts";

const DIPOLE = "GW 1 11 -1 0 2 1 0 2 0.001\nGE 0\nEX 0 1 6 0 1 0\n";
const read = (deck, symbols) => readDeck(textFile(deck), symbols);

const SYMBOLIC = `CM It's a dipole
SY Half=1.2, h = 2*half ' metres, not feet
SY half=half/2, n=Half*17
GW\t1\tn\t-half\t0\t(h + 1) * 2\thalf,0,h / 2\t#12\t' the only wire
GE
'LD 5 0 0 0 1
LD 0 1 50% 0 0 1.5uH 20 pF
EX 6 1 100% 0 1 0
GN 3 0 0 0 13 .005
FR 1 3 0 0 10 2
`;

test.each([
  ["2+3*4^2/8", 8],
  ["-2^2", -4],
  ["(-2)^2", 4],
  ["2^-1", 0.5],
  ["8/4/2-1-1", -1],
  ["1.5D2+.5+1.", 151.5],
  ["SIN(30)+cos(60)+tan(45)", 2],
  ["atn(1)", 45],
  ["sqr(9)*log(exp(2))*log10(100)", 12],
  ["fix(-2.7)+abs(-1)+sgn(-3)+int(2.6)", 1],
  ["1/2in", 0.0127],
  ["10 ft+3*cm+4mm", 3.082],
  ["2*pi", 6.283185],
  // The gauge is defined by its diameters of 0.46 and 0.005 inches.
  ["2*#0000/in", 0.46],
  ["2*#36/in", 0.005],
  ["2*AWG_36/in", 0.005],
  ["max(1, 2*3, min(9, 4))", 6],
  ["MOD(7,4)+mod (9,5)", 7],
  ["1 + 2*7 MOD 4", 3],
  ["(7)mod(4)", 3],
])("%s is %d", (text, value) => {
  expect(read(`SY x=${text}\n${DIPOLE}`).symbols.x).toBeCloseTo(value, 6);
});

test("a 4nec2 deck reads as its plain equivalent", () => {
  expect(read(SYMBOLIC)).toMatchObject({
    wires: [
      { segments: 10, startM: [-0.6, 0, 6.8], endM: [0.6, 0, 1.2], radiusM: expect.closeTo(0.001026, 6), line: 4 },
    ],
    loads: [{ segments: [4], henry: expect.closeTo(1.5e-6, 15), farad: expect.closeTo(2e-11, 20) }],
    sources: [{ kind: "current", segment: 9 }],
    ground: { kind: "perfect" },
    frequenciesMhz: [10, 20, 40],
    symbols: { Half: 1.2, h: 2.4, n: 10.2 },
  });
});

test.each([
  ["GE 0", "GS 0 0 ft\nGE 0", "GS 0 0 0.3048\nGE 0"],
  ["GE 0", "GS 0 0 2 cm\nGE 0", "GS 0 0 0.02\nGE 0"],
  ["0.001", "0.001 0 0 driven element", "0.001"],
  ["-1 0 2", "min(-1, 3),0,7 mod 5", "-1 0 2"],
  ["EX", "LD 0,1,2,,,1e-6\nEX", "LD 0 1 2 2 0 1e-6\nEX"],
])("in place of %j, %j means %j", (part, written, plain) => {
  expect(read(DIPOLE.replace(part, written))).toEqual(read(DIPOLE.replace(part, plain)));
});

test("an override replaces a symbol's first definition, and what derives from it follows", () => {
  expect(read(SYMBOLIC, { HALF: 2 }).wires[0]).toMatchObject({ segments: 17, endM: [1, 0, 2] });
  expect(read(SYMBOLIC, read(SYMBOLIC).symbols)).toEqual(read(SYMBOLIC));
  expect(noticeOf(() => read(SYMBOLIC, { halv: 2 })).remedy).toBe('Did you mean "Half"?');
});

test("current sources that supply the voltage sources' currents see the same impedances", () => {
  const pair = "GW 1 11 -1 0 2 1 0 2 0.001\nGW 2 11 -1 1 2 1 1 2 0.001\nGE 0\nTL 1 6 2 3 300 0\n";
  const { sources } = solveDeck(`${pair}EX 0 1 6 0 1 0\nEX 0 2 6 0 0 2`, 70);
  const cards = sources.map(({ currentA }, i) => `EX 6 ${i + 1} 6 0 ${currentA.re} ${currentA.im}`);
  for (const [i, { impedanceOhm }] of solveDeck(pair + cards.join("\n"), 70).sources.entries()) {
    expect(abs(div(sub(impedanceOhm, sources[i].impedanceOhm), impedanceOhm))).toBeLessThan(1e-9);
  }
});

test("half a millimetre of PVC lowers a wire dipole's resonance by a few per cent, and air does not", () => {
  const resonanceMhz = (cards) => {
    const [low, high] = [70, 73].map((mhz) => solveDeck(DIPOLE + cards, mhz).sources[0].impedanceOhm.im);
    return 70 - (3 * low) / (high - low);
  };
  expect(resonanceMhz("LD 7 0 0 0 1 1.5mm")).toBe(resonanceMhz(""));
  // A coat adds (1 − 1/ε)·ln(b/a) to the wire's ln(l/a) − 1 of inductance, and the frequency goes as the root.
  const expected = (0.75 * Math.log(1.5)) / (2 * (Math.log(1000) - 1));
  expect((1 - resonanceMhz("LD 7 0 0 0 4 1.5mm") / resonanceMhz("")) / expected).toBeCloseTo(1, 0);
});

test.each([
  ["at the deck's first frequency", "FR 0 2 0 0 20 5", 2e7 * 2 * Math.PI],
  ["at its own resonance without one", "", 1e8],
])("a trap's Q holds %s", (_, card, radPerS) => {
  const [load] = read(`${DIPOLE}LD 6 1 2 2 50 1e-6 1e-10\n${card}`).loads;
  expect(load).toMatchObject({ kind: "parallel", ohm: expect.closeTo(50 * radPerS * 1e-6, 6) });
});

test("a chain of SC cards is the same as patches written one by one", () => {
  const cardsOf = (patches) => read(DIPOLE.replace("GE", `${patches}\nGE`)).patchCards;
  const first = "SP 0 1 0 0 1 0 1 1\nSC 0 1 1 1 1\n";
  expect(cardsOf(`${first}SC 0 3 2 2 1 2 0 1`)).toEqual(cardsOf(`${first}SP 0 3 1 0 1 1 1 1\nSC 0 3 2 2 1 2 0 1`));
});

test("later frequencies are added, but a second run of a changed model is left out with a warning", () => {
  const { job, warnings } = jobOf(`${DIPOLE}FR 0 1 0 0 60\nXQ\nFR 0 1 0 0 70\nRP\nLD 4 1 6 6 50\nFR 0 1 0 0 80\nXQ`);
  expect(job).toMatchObject({ frequenciesMhz: [60, 70], model: { loads: [] } });
  expect(warnings).toMatchObject([{ line: 8, message: expect.stringContaining("second run") }]);
});

test("a damaged deck is read, or refused with our own error", () => {
  const words = [
    "",
    " ",
    "\n",
    ",",
    "'",
    "(",
    ")",
    "-",
    "^",
    "%",
    "#",
    "=",
    ".",
    "0",
    "1e999",
    "1e-300",
    "99999999",
    "GM",
    "SY",
    "SC",
    "\0",
    "é",
  ];
  const damage = fc.tuple(fc.nat(), fc.nat(6), fc.oneof(fc.constantFrom(...words), fc.string({ maxLength: 3 })));
  const decks = fc.constantFrom(SYMBOLIC, CASES.shapes.deck, CASES.loads.deck, CASES["thick-ek"].deck);
  const outcomes = new Set();
  fc.assert(
    fc.property(decks, fc.array(damage, { minLength: 1, maxLength: 4 }), (deck, damages) => {
      const text = damages.reduce(
        (t, [at, cut, word]) => t.slice(0, at % t.length) + word + t.slice((at % t.length) + cut),
        deck,
      );
      try {
        outcomes.add(typeof jobOf(text).backend);
      } catch (error) {
        if (error.name !== "InputError") throw error;
        outcomes.add(error.name);
      }
    }),
    { seed: 6, numRuns: 3000 },
  );
  expect(outcomes).toEqual(new Set(["string", "InputError"]));
});
