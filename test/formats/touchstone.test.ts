import { expect, test } from "vitest";
import { readTouchstone, readTwoPort } from "../../src/formats/touchstone.ts";
import { abs, polar } from "../../src/numerics/complex.ts";
import { interpolatePolar } from "../../src/physics/two-port.ts";
import { noticeOf, textFile } from "../support/files.ts";

const options = { warn() {} };
const near = (re, im) => ({ re: expect.closeTo(re, 4), im: expect.closeTo(im, 4) });

test.each([
  "! Größe\n  # MHz S RI R 50\n50 0.1 0 0 2 0.01 0 0 0 ! note\n",
  "# khz db s\n5e4 -20 0 6.0206 90 -40 0 -200 0\n",
  "#\n0.05 0,1 0 2 90 0,01 0 0 0\n0.04 0.7 0.64 69 19\n",
  "[Version] 2.0\n# Hz S MA\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Network Data]\n5e7 0.1 0 0.01 0\n2 90 0 0\n[End]\n",
])("%j is the same amplifier", (text) => {
  expect(readTwoPort(textFile(text, "amplifier.s1p"), options)).toMatchObject({
    frequenciesMhz: [50],
    points: [{ s11: near(0.1, 0), s21: near(0, 2), s12: near(0.01, 0) }],
  });
});

test("a series resistor measured against 75 Ω is given against 50 Ω", () => {
  // S11 = R/(R + 2Z) and S21 = 2Z/(R + 2Z), with R = 100 Ω.
  const [point] = readTwoPort(textFile("# MHz S RI R 75\n50 0.4 0 0.6 0 0.6 0 0.4 0\n"), options).points;
  expect(point).toMatchObject({ s11: near(0.5, 0), s21: near(0.5, 0), s22: near(0.5, 0) });
});

test("interpolation keeps a turning S21's magnitude", () => {
  expect(abs(interpolatePolar([1, 2], [polar(1, 2.5), polar(1, -2.5)], 1.5))).toBeCloseTo(1, 12);
});

test.each([
  ["# MHz Z RI\n1 0 0\n", 1, "Z-parameters"],
  ["1 0 0\n", 1, "before the option line"],
  ["# MHz S RI\n1 0 0 1 0 1 0 0 0\n2 0 0 1 0 1 0 0\n3 0 0 1 0 1 0 0 0\n", 2, "not a single-ended"],
  ["# MHz S RI\n1 0 0\n3 0 0\n2 0 0\n", 4, "do not ascend"],
  ["# MHz S RI\n1 0 0\n2 0 x\n", 3, "not a number"],
])("%j is refused at line %i", (text, line, message) => {
  expect(noticeOf(() => readTouchstone(textFile(text), options))).toMatchObject({
    line,
    message: expect.stringContaining(message),
  });
});

test("a one-port is no cable", () => {
  expect(noticeOf(() => readTwoPort(textFile("# MHz S RI\n1 0.5 0\n"), options)).message).toContain("no S21");
});

test("an impedance that is stated below each point is that point's reference", () => {
  // The same series resistor, against 75 Ω and then against 25 Ω.
  const rows = `50 0.4 0 0.6 0 0.6 0 0.4 0\n! Port Impedance75 0 75 0\n60 ${[2, 0, 1, 0, 1, 0, 2, 0].map((n) => n / 3).join(" ")}\n! Port Impedance 25 0 25 0\n`;
  const { points } = readTwoPort(textFile(`# MHz S RI\n${rows}`), options);
  expect(points).toMatchObject(Array(2).fill({ s11: near(0.5, 0), s21: near(0.5, 0) }));
  expect(readTwoPort(textFile(`# MHz S RI R 50\n${rows}`), options).points[0].s21).toEqual(near(0.6, 0));
  const reactive = textFile(`# MHz S RI\n${rows.replace("25 0 25", "25 9 25")}`);
  expect(noticeOf(() => readTwoPort(reactive, options))).toMatchObject({ line: 4 });
});

test.each(["50 -20 0 -6.0206 0 -inf 0 -INF 0\n", "50 -20 0 -6.0206 0\n60 -20 0 -7 0\n"])(
  "%j passes one way",
  (rows) => {
    const [point] = readTwoPort(textFile(`# MHz S DB R 50\n${rows}`), options).points;
    expect(point).toMatchObject({ s11: near(0.1, 0), s21: near(0.5, 0), s12: near(0, 0), s22: near(0, 0) });
  },
);
