import { expect, test } from "vitest";
import { readSweeps } from "../../src/formats/spectra/read-sweeps.ts";
import { timeInNameS } from "../../src/formats/time.ts";
import { hasReadings, searchWindows } from "../../stages/flights/line-powers.ts";
import { rejectionOf, textFile } from "../support/files.ts";
import { START_S } from "../support/recordings.ts";
import { SDR_SPECTRA, SPECTRA, SWEEP } from "./examples.ts";

const NAME = "sweep_2015-11-10_11-07-00.csv";
const SDR = { levelOffsetDb: -20 };

async function read(content, options = {}, name = NAME) {
  const warnings = [];
  const sweeps = await readSweeps([textFile(content, name)], {
    timeZone: "-03:00",
    ...options,
    warn: ({ message }) => warnings.push(message),
  });
  return { sweeps, warnings };
}

const SAVED = {
  "as written": (text) => text,
  "in UTF-16 with Windows line ends": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "in capitals, with empty rows": (text) => text.toUpperCase().replaceAll("\n", "\n\n"),
  "by a European spreadsheet": (text) =>
    `sep=;\n${text.includes(";") ? text : text.replaceAll(",", ";").replace(/(?<![\d.]\.\d\d|\.\d)\.(?=\d+(?![.\d]))/g, ",")}`,
};

for (const [how, save] of Object.entries(SAVED)) {
  test.each(Object.entries({ ...SPECTRA, ...SDR_SPECTRA }))(`%s is read ${how}`, async (name, text) => {
    expect(await read(save(text), name in SDR_SPECTRA ? SDR : {})).toMatchObject({
      sweeps: [{ ...SWEEP, timeS: START_S }],
      warnings: [],
    });
  });
}

test("plain dB never passes for dBm, and an offset never moves dBm", async () => {
  expect(await rejectionOf(read(SDR_SPECTRA.rtl_power))).toMatchObject({
    line: 1,
    remedy: expect.stringContaining("level_offset_db"),
  });
  expect((await rejectionOf(read(SPECTRA.FieldFox.replace("dBm", "dB")))).remedy).toContain("level_offset_db");
  expect(await read(SPECTRA.Rigol, SDR)).toMatchObject({
    sweeps: [SWEEP],
    warnings: [expect.stringContaining("not added")],
  });
});

test.each([
  ["Sweep 0396 (2015-11-10 02.07.00 PM).CSV", 0],
  ["20151110T140700Z.dat", 0],
  ["run7_20151110_140700.25.csv", 0.25],
  ["20151110140700500.csv", 0.5],
])("%s holds a time", (name, laterS) => {
  expect(timeInNameS({ name }, {})).toBe(START_S + laterS);
});

test("a time comes from the content, unless it has none or the name is asked for", async () => {
  const later = "20151110_110709.csv";
  expect((await read(SPECTRA.FSH, {}, later)).sweeps[0].timeS).toBe(START_S);
  expect((await read(SPECTRA.FSH, { timeFrom: "file-name" }, later)).sweeps[0].timeS).toBe(START_S + 9);
  expect((await rejectionOf(read(SPECTRA.Rigol, {}, "MRT_20190401_0008.csv"))).message).toContain("no time");
});

test.each([
  ["R&S ASCII", (text) => `${text}Trace 3;;\nValues;2;\n1;-11;\n2;-12;\n`],
  ["Keysight X-Series", (text) => text.replace(/^3.*/gm, "$&,-11")],
  ["Rigol", (text) => text.replace(/^ +(3\d+).*/gm, "$&,$1,Hz,-11,dBm")],
])("several traces of %s must be chosen between", async (name, add) => {
  expect((await rejectionOf(read(add(SPECTRA[name])))).remedy).toContain("receiver.trace");
  expect((await read(add(SPECTRA[name]), { trace: 2 })).sweeps[0].levelsDbm[0]).toBe(-11);
});

test("an R&S spectrogram is a series", async () => {
  const frame = (n) => `Frame;${-n};\nTimestamp;10.Nov 15;11:07:0${1 - n}.500\n1;-${n}0;\n2;-5;\n`;
  const { sweeps } = await read(`Type;FSW;\nTrace 1:;;\nx-Unit;Hz;\ny-Unit;dBm;\nValues;2;\n${frame(0)}${frame(1)}`);
  expect(sweeps.map(({ timeS, levelsDbm }) => [timeS - START_S, Math.abs(levelsDbm[0])])).toEqual([
    [0.5, 10],
    [1.5, 0],
  ]);
});

test("a held trace is warned of, and a zero span or a linear unit is refused", async () => {
  expect((await read(SPECTRA["R&S ASCII"].replace("CLR/WRITE", "MAX HOLD"))).warnings).toEqual([
    expect.stringContaining("MAX HOLD"),
  ]);
  expect((await rejectionOf(read(SPECTRA["R&S ASCII"].replace("x-Unit;Hz", "x-Unit;s")))).line).toBe(3);
  expect((await rejectionOf(read(SPECTRA["Keysight X-Series"].replace("dBm", "W")))).line).toBe(5);
});

test("a level that was cut in its digits is left out", async () => {
  const { sweeps, warnings } = await read(SPECTRA["Keysight X-Series"].slice(0, -5));
  expect(sweeps[0].levelsDbm).toEqual(SWEEP.levelsDbm.slice(0, 3));
  expect(warnings.join()).toContain("cut off");
});

test("an SDR sweep that was cut off or lost a hop is left out, and no two are mixed", async () => {
  const [first, second, third] = [0, 1, 2].map((n) => SDR_SPECTRA.rtl_power.replaceAll(":00,", `:0${n},`));
  const times = async (text) => (await read(text, SDR)).sweeps.map(({ timeS }) => timeS - START_S);
  expect(await times(first + second.slice(0, -12))).toEqual([0]);
  expect(await times(first + second.replace(/.*\n/, "") + third)).toEqual([0, 2]);
});

test.each(["nan", "-1.#J", "-inf"])("%s at a comb line gives no power, and elsewhere does no harm", async (word) => {
  const { sweeps } = await read(SDR_SPECTRA.rtl_power.replace("-30.50", word), SDR);
  const hasAll = (frequenciesMhz) => hasReadings(sweeps[0], searchWindows({ frequenciesMhz }, 0.1));
  expect([hasAll([30, 32]), hasAll([32])]).toEqual([false, true]);
});
