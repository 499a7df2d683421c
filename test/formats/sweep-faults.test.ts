import { expect, test } from "vitest";
import { describeInput } from "../../src/formats/describe.ts";
import { readRawSweeps } from "../../src/formats/spectra/read-sweeps.ts";
import { rejectionOf, textFile } from "../support/files.ts";
import { iso, SPECTRA, SWEEP } from "./examples.ts";

async function read(text, options = {}) {
  const warnings = [];
  const [sweep] = await readRawSweeps([textFile(text)], { ...options, warn: ({ message }) => warnings.push(message) });
  return { ...sweep, warnings };
}

const inspect = (text) => describeInput([textFile(text)], { warn() {} });

test.each([
  // An FFT of 8 bins of 250 kHz around 50 MHz has its bins at 49, 49.25, … MHz.
  ["rtl_power", "00, 49000000, 51000000, 250000.00, 9, -1, -2, -3, -4, -5, -6, -7, -8, -8", 49, 50.75],
  ["rtl_power cropping 20 %", "00, 49250000, 50750000, 250000.00, 9, -1, -2, -3, -4, -5, -6, -7, -8, -8", 49, 50.75],
  ["rtl_power cropping 30 %", "00, 49375000, 50625000, 250000.00, 9, -2, -3, -4, -5, -6, -7, -7", 49.25, 50.5],
  ["rtl_power with one bin", "00, 49000000, 51000000, 2000000.00, 9, -1, -1", 50, 50],
  ["hackrf_sweep", "00.25, 30000000, 35000000, 1000000.00, 20, -1, -2, -3, -4, -4", 30.5, 34.5],
  ["hackrf_sweep in whole seconds", "00, 30000000, 35000000, 1000000.00, 20, -1, -2, -3, -4, -5", 30.5, 34.5],
  ["a program that repeats no bin", "00, 30000000, 33000000, 1000000.00, 20, -1, -2, -2", 30, 32],
])("the bins of %s stand at their centres", async (_, row, firstMhz, lastMhz) => {
  const { frequenciesHz } = await read(`2024-06-01, 12:00:${row}\n`);
  expect([frequenciesHz[0], frequenciesHz.at(-1)]).toEqual([1e6 * firstMhz, 1e6 * lastMhz]);
});

test.each([
  ["FSH", "RF Input,75 Ohm\n"],
  ["R&S ASCII", "Input Impedance;75;Ohm\n"],
  ["Keysight X-Series", "Impedance,75\n"],
])("a voltage in %s stands across the impedance that it states", async (name, setting) => {
  const { levelsDbm } = await read(setting + SPECTRA[name].replace("dBm", "dBmV"));
  const watts = (1e-3 * 10 ** (SWEEP.levelsDbm[0] / 20)) ** 2 / 75;
  expect(levelsDbm[0]).toBeCloseTo(10 * Math.log10(1e3 * watts), 9);
  expect((await read(setting + SPECTRA[name])).levelsDbm).toEqual(SWEEP.levelsDbm);
});

test.each([
  ["FSH", "month-first", "10 / 11", "11 / 25"],
  ["Keysight N934x", "day-first", "11.10", "25.11"],
])("%s takes the user's date order, and a date that has only one", async (name, dateOrder, usual, evident) => {
  const day = async (text, options) => iso((await read(text, options)).timeS).slice(0, 10);
  expect(await day(SPECTRA[name], { dateOrder })).toBe("2015-10-11");
  expect(await day(SPECTRA[name].replace(usual, evident))).toBe("2015-11-25");
});

test("a blank trace is no data, and keeps its number", async () => {
  const text = SPECTRA["Keysight X-Series"].replace(/^(3\d+),/gm, "$1,-1000,");
  expect((await read(text)).levelsDbm).toEqual(SWEEP.levelsDbm);
  expect((await read(text, { trace: 2 })).levelsDbm).toEqual(SWEEP.levelsDbm);
  expect((await rejectionOf(read(text, { trace: 1 }))).message).toBe("trace 1 is blank.");
});

test.each([
  ["30000000, -9.000000e+01\n30500000, -2.000000e+01\n", "Hz"],
  ["30.000,-90.0\n30.500,-20.0\n", "MHz"],
  ["30,000;-90,0\n30,500;-20,0\n", "MHz"],
])("two bare columns %j are read, and the unit is told", async (text, unit) => {
  expect(await read(text)).toMatchObject({
    frequenciesHz: [30e6, 30.5e6],
    levelsDbm: Float64Array.of(-90, -20),
    warnings: [expect.stringContaining(` ${unit} and dBm`)],
  });
});

test.each([
  ["30000,-90\n80000,-20\n", "no evident unit"],
  ["30,-90\n31,n/a\n32,-90\n", '"n/a" in cell 2'],
  ["freq,gain[dB]\n30,1\n", '"freq" names no unit'],
  ["frequency_mhz,powr_dbm\n30,1\n", "no column power_dbm"],
  ["# HZ S RI RS11r S11i\n1 0 0\n", "option line"],
  ["time_utc,east_m,nort_m,up_m\n2015-11-10T14:07:00Z,1,2,3\n", "no column north_m"],
  ["%PDF-1.4\n", "PDF"],
])("%j is refused with its own cause", async (text, cause) => {
  expect((await rejectionOf(inspect(text))).message).toContain(cause);
});

test.each([
  ["stations", '"station" , "east_m" , "north_m" , "up_m" \n"s1" , "1" , "2" , "3"\n'],
  ["traces", "station,time_ns,channel_1_v,channel_2_v\ns1,0,1,2\n"],
  ["landmarks", "east_m,north_m,up_m,x_px,y_px\n1,2,3,4,5\n"],
  ["pixels", "time_utc,x_px,y_px\n2015-11-10T14:07:00Z,4,5\n"],
])("inspect knows our table of %s", async (kind, text) => {
  expect(await inspect(text)).toMatchObject({ kind });
});

test("a gain table under a date is not taken for a sweep without a header", async () => {
  const rows = [30, 40, 50, 60, 70].map((mhz) => `${mhz}000000,-${mhz / 10}\n`).join("");
  expect(await inspect(`3 Mar 2020\nFrequency [Hz],Gain [dBi]\n${rows}`)).toMatchObject({ kind: "gain" });
});
