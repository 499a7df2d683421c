import { expect, test } from "vitest";
import { risesAbove } from "../../src/analysis/flights/background.ts";
import { burstRows } from "../../src/analysis/flights/bursts.ts";
import { findChop, fromPauses } from "../../src/analysis/flights/chop.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { mean } from "../../src/numerics/statistics.ts";
import { readSignal } from "../../stages/flights/read-signal.ts";

const exponential = (random) => -Math.log(1 - random.uniform(0, 1));

/** A square wave that each reading integrates for `listenS`, on a background that drifts by a factor of 4. */
function chopped({ periodS, dutyRel, onAtS, everyS, listenS, signal = 30, count = 4000 }) {
  const random = seededRandom(1, "chop");
  const timesS = steps(0, count - 1, 1).map((i) => 1000 + i * everyS);
  const onUntilS = (timeS) => {
    const periods = (timeS - 1000 - onAtS) / periodS;
    return periodS * (Math.floor(periods) * dutyRel + Math.min(dutyRel, periods - Math.floor(periods)));
  };
  const shares = timesS.map((timeS) => (onUntilS(timeS + listenS / 2) - onUntilS(timeS - listenS / 2)) / listenS);
  const floors = timesS.map((_, i) => 2 ** Math.sin((7 * i) / count));
  const sources = timesS.map((_, i) => signal * (1.2 + Math.sin((31 * i) / count)));
  const powersW = Float64Array.from(timesS, (_, i) => floors[i] * (1 + random.normal(0.1)) + shares[i] * sources[i]);
  return { readings: { timesS, lines: 1, powersW }, shares, floors, sources };
}

test.each([
  { periodS: 2, dutyRel: 0.5, onAtS: 0.7, everyS: 0.13, listenS: 0.1 },
  { periodS: 2, dutyRel: 0.25, onAtS: 1.9, everyS: 0.07, listenS: 0.07 },
  { periodS: 1, dutyRel: 0.8, onAtS: 0.3, everyS: 0.037, listenS: 0.03 },
  { periodS: 0.5, dutyRel: 0.5, onAtS: 0.1, everyS: 0.613, listenS: 0.02 },
  { periodS: 2.012, dutyRel: 0.6, onAtS: 0.7, everyS: 0.13, listenS: 0.1, statedS: 2 },
  { periodS: 2, dutyRel: 0.5, onAtS: 0.7, everyS: 0.13, listenS: 0.1, signal: 0.5 },
])("a source chopped as %j gives its phase and duty, and no reading that straddles a switch", (source) => {
  const { readings, shares, floors, sources } = chopped(source);
  const chop = findChop(readings, source.statedS ?? source.periodS);
  expect(Math.abs(chop.dutyRel - source.dutyRel)).toBeLessThan(0.02);
  expect(Math.abs(chop.onAtS - 1000 - source.onAtS) / source.periodS).toBeLessThan(0.03);
  expect(mean(chop.on.map((row) => shares[row]))).toBeGreaterThan(0.995);
  expect(mean(chop.off.map((row) => shares[row]))).toBeLessThan(0.005);
  expect(chop.on.length).toBeGreaterThan(0.7 * shares.filter((share) => share > 0.999).length);
  const background = fromPauses(readings, chop);
  expect(mean(chop.on.map((row) => background.powersW[row] / floors[row]))).toBeCloseTo(1, 1);
  const found = chop.on.map((row) => readings.powersW[row] - background.powersW[row]);
  expect(Math.abs(mean(found) / mean(chop.on.map((row) => sources[row])) - 1)).toBeLessThan(0.02);
});

test("readings that are locked to the period are sorted too", () => {
  const { readings, shares } = chopped({ periodS: 2, dutyRel: 0.5, onAtS: 0.05, everyS: 0.25, listenS: 0.25 });
  const chop = findChop(readings, 2);
  expect(chop.on).toEqual([...shares.keys()].filter((row) => shares[row] > 0.999));
  expect(chop.off).toEqual([...shares.keys()].filter((row) => shares[row] < 0.001));
});

test("no switching is found in a source that is off, or that has another period", () => {
  const source = { periodS: 2, dutyRel: 0.5, onAtS: 0.7, everyS: 0.13, listenS: 0.1 };
  expect(findChop(chopped({ ...source, signal: 0 }).readings, 2)).toBeUndefined();
  expect(findChop(chopped(source).readings, 3.1)).toBeUndefined();
});

/** Single FFTs of 61 points around 100 MHz, with a carrier beside the line. */
function spectra(lineAt) {
  const random = seededRandom(2, "spectra");
  const frequenciesHz = steps(-30, 30, 1).map((point) => 1e8 + 5e3 * point);
  return steps(0, 3999, 1).map((timeS) => {
    const { point: own, powerW } = lineAt(timeS);
    const levelsDbm = Float64Array.from(frequenciesHz, (_, point) => {
      const skirt = [1, 0.2, 0.01][Math.abs(point - own)] ?? 0;
      return 10 * Math.log10(exponential(random) + skirt * powerW + (point === 38 ? 6 : 0)) - 90;
    });
    return { timeS, frequenciesHz, levelsDbm };
  });
}

const signalOf = (sweeps, more = {}) =>
  readSignal(
    {
      id: "a",
      sweeps,
      comb: { frequenciesMhz: [100] },
      toleranceMhz: 0.03,
      background: "neighbours",
      absolute: true,
      ...more,
    },
    {},
  );
const meanSignal = ({ readings, background }, from, to) =>
  1e12 * mean(steps(from, to - 1, 1).map((row) => readings.powersW[row] - background.powersW[row]));

test.each([
  ["steady", () => 31],
  ["drifting", (timeS) => 29 + Math.floor(timeS / 700)],
])("the neighbours leave no signal where a %s line is off, and all of it where it is on", async (_, pointAt) => {
  const signal = await signalOf(spectra((timeS) => ({ point: pointAt(timeS), powerW: timeS < 2000 ? 100 : 0 })));
  expect(Math.abs(meanSignal(signal, 2000, 4000))).toBeLessThan(0.1);
  expect(Math.abs(meanSignal(signal, 0, 2000) / 100 - 1)).toBeLessThan(0.02);
  expect(risesAbove(signal.readings, signal.background)).toEqual([true]);
});

test("noise alone never rises above the background, with or without one", async () => {
  const sweeps = spectra(() => ({ point: 30, powerW: 0 }));
  for (const background of ["neighbours", undefined]) {
    const signal = await signalOf(sweeps, { background });
    expect(risesAbove(signal.readings, signal.background)).toEqual([false]);
  }
});

test("a broadband source's channel is the sum of its points, and has no neighbours", async () => {
  const sweeps = [
    { timeS: 0, frequenciesHz: [10e6, 11e6, 12e6, 13e6, 14e6], levelsDbm: Float64Array.of(0, 10, 20, 30, 40) },
  ];
  const comb = { frequenciesMhz: [11, 13], channelMhz: 2 };
  const { readings } = await signalOf(sweeps, { comb, background: undefined });
  expect([...readings.powersW]).toEqual([expect.closeTo(0.011, 9), expect.closeTo(1.1, 9)]);
  await expect(signalOf(sweeps, { comb })).rejects.toThrow("a broadband source fills the channels");
  await expect(signalOf(sweeps, { comb: { ...comb, frequenciesMhz: [15] } })).rejects.toThrow(
    "the channel at 15 MHz is outside",
  );
});

test("bursts of one sweep and of four are found, and a lobe that is crossed in three sweeps is not taken for one", () => {
  const powersW = Float64Array.from(
    steps(0, 59, 1),
    (row) => 1 + 1e6 * Math.exp(-0.9 * (row - 40) ** 2) + ([10, 20, 21, 22, 23].includes(row) ? 5 : 0),
  );
  const background = { powersW: powersW.map(() => 1), noiseRel: [0.1] };
  expect([...burstRows({ timesS: steps(0, 59, 1), lines: 1, powersW }, background, 2)]).toEqual([10, 20, 21, 22, 23]);
});
