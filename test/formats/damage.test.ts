import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText } from "../../src/common/text.ts";
import { parseYamlFile } from "../../src/engine/graph/yaml-file.ts";
import { describeInput } from "../../src/formats/describe.ts";
import { readPattern } from "../../src/formats/pattern-table.ts";
import { rejectionOf, textFile } from "../support/files.ts";
import { LOGS, LOGS_WITHOUT_ATTITUDE, MIKROKOPTER, SDR_SPECTRA, SPECTRA } from "./examples.ts";

const quiet = { warn() {} };
const SEEDED = { seed: 20151110, numRuns: 250 };
const TABLES = {
  "sweeps table": "time_utc,30000000,31000000\n2015-11-10T14:07:00Z,-50.5,-60\n2015-11-10T14:07:01Z,-50.5,-60\n",
  "Touchstone 1": "! note\n# MHz S DB R 75\n30 -20 0 -1 10 -1 10 -20 0\n40 -20 0 -1 10 -1 10 -20 0\n30 1 .5 10 .2\n",
  "Touchstone 2":
    "[Version] 2.0\n# Hz S RI\n[Number of Ports] 2\n[Reference] 50 25\n[Network Data]\n1 0 0 1 0 1 0 0 0\n[End]\n",
  "bare sweep": "30.000,-90.0\n30.500,-90.0\n31.000,-20.0\n31.500,-90.0\n",
  "antenna factor": "Frequency [Hz],V_AF [dB/m]\n3e7,10.9\n4e7,11.8\n",
  "cable loss": "frequency_mhz,loss_db,phase_deg\n30,1.5,0\n40,2,10\n",
  influence: "frequency_mhz,zenith_deg,gain_change_db\n30,0,0.1\n30,10,0.2\n",
  track: "time_utc,east_m,north_m,up_m\n2015-11-10T14:07:00Z,1,2,3\n2015-11-10T14:07:01Z,1,2,3\n",
};

const words = [
  "\n",
  ",",
  ";",
  '"',
  "-",
  "e999",
  "e300",
  "9".repeat(30),
  "nan",
  "<",
  ">",
  "[",
  "*a",
  "&a",
  "\0",
  "\xff\xff\xff\xff",
];
const insertion = fc.oneof(
  fc.constantFrom(...words).map((word) => Buffer.from(word, "latin1")),
  fc.uint8Array({ maxLength: 4 }),
);
const edit = fc.record({
  // Half of the edits fall into the header.
  at: fc.nat(),
  within: fc.constantFrom(500, Infinity),
  removed: fc.constantFrom("as many", 0, 1, 7, 60, Infinity),
  inserted: insertion,
});

function damaged(content) {
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) =>
    edits.reduce((bytes, { at, within, removed, inserted }) => {
      const start = at % Math.min(within, bytes.length + 1);
      return Buffer.concat([
        bytes.subarray(0, start),
        inserted,
        bytes.subarray(start + (removed === "as many" ? inserted.length : removed)),
      ]);
    }, Buffer.from(content)),
  );
}

/** Both outcomes must occur, or the damage was too light or too heavy to show anything. */
async function expectOwnErrors(content, read, errorName = "InputError") {
  const outcomes = new Set();
  const property = fc.asyncProperty(damaged(content), async (bytes) => {
    try {
      const numbers = Object.values((await read({ name: "damaged", bytes })) ?? {}).filter(
        (value) => typeof value === "number",
      );
      outcomes.add("read");
      return numbers.every(Number.isFinite);
    } catch (error) {
      if (error.name !== errorName && error.constructor.name !== errorName) throw error;
      outcomes.add("refused");
      return true;
    }
  });
  await fc.assert(property, SEEDED);
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
}

test.each(Object.entries({ ...LOGS, ...LOGS_WITHOUT_ATTITUDE, MIKROKOPTER, ...SPECTRA, ...SDR_SPECTRA, ...TABLES }))(
  "damaged %s is read or refused with our own error",
  (_, content) => expectOwnErrors(content, (file) => describeInput([file], quiet)),
);

test("so is a damaged pattern or YAML file", async () => {
  const header = "frequency_mhz,zenith_deg,azimuth_deg,h_theta_m,h_theta_phase_deg,h_phi_m,h_phi_phase_deg";
  await expectOwnErrors(`${header}\n30,0,0,1.5,0,1,0\n30,0,90,1.5,0,1,0\n`, (file) => readPattern(file, quiet));
  await expectOwnErrors(
    "a: &a { b: [1, 2] }\nc:\n  - <<: *a\n    d: 'x'\n",
    ({ name, bytes }) => parseYamlFile(name, bytes),
    "ProblemError",
  );
});

test("a line end or a letter that lies across two pieces of a large file is decoded whole", () => {
  for (let length = 65_530; length < 65_540; length++) {
    const start = "x".repeat(length);
    expect(decodeText(Buffer.from(`${start}\r\nµ\r\r\nb\rc`)) === `${start}\nµ\nb\nc`).toBe(true);
  }
});

const doubling = (use) =>
  `a0: &a0 { x: 1 }\n${Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} ${use(`*a${i}`)}\n`).join("")}`;

test.each([
  ["aliases of aliases", doubling((alias) => `[${alias}, ${alias}]`), "over 2 MB"],
  ["merges of merges", doubling((alias) => `{ <<: [${alias}, ${alias}] }`), "over 2 MB"],
  ["an alias in itself", "a: &a [*a]", "over 2 MB"],
  ["deep nesting", "[".repeat(100_000), "50 levels"],
  ["many aliases", `a: &a 1\nb: [${"*a, ".repeat(3000)}]`, "2000 aliases"],
  ["many keys", Array.from({ length: 3000 }, (_, i) => `k${i}: 1\n`).join(""), "2000 keys"],
  ["a large file", "# x\n".repeat(300_000), "1 MB"],
])("YAML with %s is refused", (_, text, message) => {
  expect(() => parseYamlFile("campaign.yaml", Buffer.from(text))).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ message: expect.stringContaining(message) })] }),
  );
});

test("XML entities are never expanded, and huge files and lines are refused", async () => {
  const refusal = async (file) => (await rejectionOf(describeInput([file], quiet))).message;
  const gpx = `<!DOCTYPE gpx [<!ENTITY h "1550">]>${LOGS_WITHOUT_ATTITUDE.GPX.replaceAll("1550", "&h;")}`;
  expect(await refusal(textFile(gpx))).toContain('"&h;"');
  expect(await refusal({ name: "huge", bytes: new Uint8Array(501e6) })).toContain("500 MB");
  expect(await refusal(textFile("1,".repeat(5e6)))).toContain("8 million");
});

test("a stray byte leaves UTF-8 as it is, and YAML in an unknown code page is refused", () => {
  expect(decodeText(Buffer.concat([Buffer.from("µµ"), Buffer.of(0xe9)]))).toBe("µµ\uFFFD");
  const title = (text) => parseYamlFile("campaign.yaml", Buffer.from(`title: ${text}\n`, "latin1")).value.title;
  expect(title("Malargüe # \xd2\xee\xed\xe5")).toBe("Malargüe");
  expect(() => title("\xd2\xee\xed\xe5")).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ remedy: "Save the file as UTF-8." })] }),
  );
});

test("a spreadsheet's error is no comment, and a column of levels is not lost in silence", async () => {
  expect(
    (await rejectionOf(describeInput([textFile(TABLES["cable loss"].replace("\n40", "\n#N/A"))], quiet))).line,
  ).toBe(3);
  const warnings = [];
  await describeInput([textFile(TABLES["sweeps table"].replace("30000000", "n/a"))], {
    warn: ({ message }) => warnings.push(message),
  });
  expect(warnings).toEqual([expect.stringContaining("column 2")]);
});

test("a track with decimal commas is not taken for an SDR's sweeps", async () => {
  const track = TABLES.track.replaceAll(",", ";").replaceAll(/;(\d)/g, ";$1,5");
  expect(await describeInput([textFile(track)], quiet)).toMatchObject({ kind: "track", max_up_m: 3.5 });
});

test("YAML copied from a web page keeps no-break spaces only in its values", () => {
  const text = "a:\n\u00a0\u00a0-\u00a0b:\u00a030\u00a0m\n";
  expect(parseYamlFile("campaign.yaml", Buffer.from(text)).value).toEqual({ a: [{ b: "30\u00a0m" }] });
});
