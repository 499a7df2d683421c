import fc from "fast-check";
import { expect, test } from "vitest";
import { readCurve } from "../../src/formats/lab-tables.ts";
import { plainNumber } from "../../src/formats/numbers.ts";
import { parseTimeS } from "../../src/formats/time.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";
import { noticeOf, textFile } from "../support/files.ts";

const CLEAN = "frequency_mhz,power_dbm\n30,-1.25\n1200.5,2\n";
const read = (saved, warn = () => {}) =>
  readCurve(typeof saved === "string" ? textFile(saved) : { bytes: saved }, "power_dbm", { warn });

test.each([
  ["a byte-order mark", `\uFEFF${CLEAN}`],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["UTF-16, big-endian and unmarked", Buffer.from(CLEAN, "utf16le").swap16()],
  ["a title in a Windows code page", Buffer.from(`Gemessen bei 20 °C, März\n\n${CLEAN}`, "latin1")],
  ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
  ["a European spreadsheet", "sep=;\r\nFrequency (MHz);Power [dBm];\r\n;;\r\n30;-1,25;\r\n1.200,5;2;\r\n"],
  [
    "tabs, other columns and another order",
    'note\tpower_dbm\tfrequency_mhz\n"two\nlines"\t2\t1200.5\n\t\u22121.25\t30',
  ],
  ["quotes and thousands separators", '"frequency_mhz","power_dbm"\n"30","-1.25"\n"1,200.5","2"\n'],
])("a table saved with %s reads the same", (_, saved) => {
  expect(read(saved)).toMatchObject({ frequenciesMhz: [30, 1200.5], levelsDb: [-1.25, 2] });
});

test.each([
  [" \n", 1, "the file is empty"],
  ["frequency_mhz,power_dbm\n", 1, "no rows"],
  ["frequency_mhz,power_dbw\n30,1\n", 1, "no column power_dbm"],
  [`${CLEAN}40,\n`, 4, "is empty"],
  [`${CLEAN}40,NaN\n`, 4, "not a number"],
  [`${CLEAN}40,1,5\n`, 4, "3 cells"],
  [`${CLEAN}30,1\n`, 4, "also on line 2"],
  [`${CLEAN}"40,1\n50,1\n`, 4, "never closed"],
  ["frequency_mhz\tpower_dbm\n1,200\t1\n", 2, "decimal mark or a thousands separator"],
])("%j is refused at line %i", (text, line, message) => {
  expect(noticeOf(() => read(text))).toMatchObject({ line, message: expect.stringContaining(message) });
});

test("a last row that was cut off is left out with a warning, even within its last number", () => {
  const rows = Array.from({ length: 30 }, (_, i) => `${i + 1},-85.25\n`).join("");
  for (const tail of ["31", "31,-8"]) {
    const warnings = [];
    expect(
      read(`frequency_mhz,power_dbm\n${rows}${tail}`, (notice) => warnings.push(notice.line)).levelsDb,
    ).toHaveLength(30);
    expect(warnings).toEqual([32]);
  }
});

test.each([
  ["2015-11-10T14:07:01.5Z", {}],
  ["2015-11-10 11:07:01,5-03:00", { timeZone: "Asia/Tokyo" }],
  ["10.11.2015 15:07:01.5", { timeZone: "Europe/Berlin" }],
  ["11/10/2015 2:07:01.5 PM", { dateOrder: "month-first" }],
  ["10-Nov-2015 19:37:01.5", { timeZone: "+05:30" }],
])("the time %s is read with %j", (text, clock) => {
  expect(parseTimeS(text, clock, {})).toBe(Date.UTC(2015, 10, 10, 14, 7, 1, 500) / 1000);
});

test.each([
  ["10/11/2015 14:07:01", {}, "date_order"],
  ["2015-11-10 14:07", {}, "dropped the seconds"],
  ["2015-02-30 14:07:01", {}, "Write times as"],
  ["2015-10-25 02:30:00", { timeZone: "Europe/Berlin" }, "fixed offset"],
  ["2015-10-25 02:30:00", { timeZone: "Mars/Olympus" }, "such as Europe/Berlin"],
])("the time %s is refused with %j", (text, clock, remedy) => {
  expect(noticeOf(() => parseTimeS(text, clock, {})).remedy).toContain(remedy);
});

test("written text stays text in a spreadsheet, and NaN is never written", () => {
  const column = (cells) => writeCsv(cells, { cell: (cell) => cell });
  expect(column(["=1+1", 'a,"b"', -1.5, undefined])).toBe('cell\n\'=1+1\n"a,""b"""\n-1.5\n\n');
  expect(() => column([Number.NaN])).toThrow("NaN");
});

test("a short decimal is read to the same bit as by the language itself", () => {
  const decimals = fc.stringMatching(/^-?\d{1,12}(\.\d{0,8})?$/);
  fc.assert(
    fc.property(decimals, (text) => Object.is(plainNumber(text), Number(text))),
    { seed: 1, numRuns: 3000 },
  );
  expect(["", "-", ".", "1.2.3", "1-"].map(plainNumber)).toEqual(Array(5).fill(undefined));
});
