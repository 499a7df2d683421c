import { expect, test } from "vitest";
import { complex } from "../../src/numerics/complex.ts";
import { wavenumberPerM } from "../../src/physics/constants.ts";
import { checkModel } from "../../src/solver/check-model.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { segmentLoadsOhmPerM } from "../../src/solver/loads.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { noticeOf, textFile } from "../support/files.ts";

const DIPOLE = "CM A dipole\nGW 1 5 -1 0 2 1 0 2 0.001\nGE 0\nEX 0 1 3 0 1 0\nEN\n";

test.each([
  ["GE 0", "GF\nGE 0", 3, "GF card: this card is not supported"],
  ["GE 0", "GR 0 99999999\nGE 0", 3, "exceeds 5000 segments"],
  ["GE 0", "GM 0 999999999999 0 0 0 1\nGE 0", 3, "exceeds 5000 segments"],
  ["GE 0", "GH 2 999999999 1 1 1 1 1 1 0.001\nGE 0", 3, "exceeds 5000 segments"],
  ["GE 0", "GM 0 0 0 0 0 1 0 0 7\nGE 0", 3, "no wire has the tag 7"],
  ["0.001", "0", 2, "the radius is not above zero"],
  ["0.001", "0.001 7", 2, "10 fields"],
  ["0.001", "1/(2-2)", 2, "comes to Infinity"],
  ["0.001", "2furlong", 2, 'unknown unit "furlong"'],
  ["0.001", "process.exit(1)", 2, 'stray "."'],
  ["0.001", "constructor(1)", 2, 'no function "constructor"'],
  ["CM A dipole", "SY h=2,5", 1, '"5" defines no symbol'],
  ["EN", "FR 0 1 0 0 14,2", 5, "decimal comma"],
  ["EN", "GN 2 8 0 0 13 0.005 5 0.001", 5, "no radial screen on Sommerfeld"],
  ["EX 0 1 3", "EX 5 1 1", 4, "must go straight on"],
  ["EX 0", "TL 1 3 1 5 50\nEX 5", 5, "cannot feed the line"],
  ["0.001", "max(1)", 2, "gives max 1 value"],
  ["0.001", "(0,001)", 2, "neither a number"],
  ["EX 0", "EX 1", 4, "EX 1 is not supported"],
  ["EX 0 1 3", "EX 0 1 6", 4, "tag 1 has no segment 6"],
  ["EX 0 1 3", "EX 0 2 3", 4, "no wire has the tag 2"],
  ["0.001", "0,001", 2, "decimal comma"],
  ["-1 0 2", "-1 O 2", 2, '"O"'],
  ["GW 1 5", "GW 1 9999999", 2, "exceeds 5000 segments"],
  ["-1 0 2", "-1 0 -2", 2, "below the ground"],
  ["-1 0 2 1", "-100 0 2 100", 2, "wavelengths long"],
  ["GE 0", "GW 2 5 -1 0 2 1 0 2 0.001\nGE 0", 3, "the one on line 2"],
])("%j written as %j is refused", (right, wrong, line, message) => {
  const file = textFile(DIPOLE.replace(right, wrong));
  const notice = noticeOf(() => checkModel(file, buildStructure(readDeck(file)), 80, true));
  expect(notice).toMatchObject({ line, message: expect.stringContaining(message) });
});

test("commas, tabs, lower case and Windows line ends give the same model", () => {
  const saved = DIPOLE.toLowerCase().replace("gw 1 5 ", "gw1,5\t").replaceAll("\n", "\r\n");
  expect(readDeck(textFile(saved))).toEqual(readDeck(textFile(DIPOLE)));
});

test("a wire's loss has the closed forms of direct current and of a thin skin as its limits", () => {
  const [radiusM, conductivitySPerM, mu0] = [1e-3, 5.8e7, 4e-7 * Math.PI];
  const ohmPerM = (mhz) =>
    complex(
      ...segmentLoadsOhmPerM(
        [{ kind: "conductivity", conductivitySPerM, segments: [0] }],
        [{ lengthM: 1, radiusM }],
        wavenumberPerM(mhz),
      ),
    );
  expect(ohmPerM(1e-5).re * Math.PI * radiusM ** 2 * conductivitySPerM).toBeCloseTo(1, 4);
  expect(ohmPerM(1e-5).im / (20 * Math.PI) / (mu0 / (8 * Math.PI))).toBeCloseTo(1, 4);
  const skinOhmPerM = Math.sqrt((Math.PI * 1e10 * mu0) / conductivitySPerM) / (2 * Math.PI * radiusM);
  expect(ohmPerM(1e4).re / skinOhmPerM).toBeCloseTo(1, 3);
  expect(ohmPerM(1e4).im / skinOhmPerM).toBeCloseTo(1, 3);
});
