// Splits a Touchstone file, version 1 or 2, into its settings and its lines of network data.
import type { InputFile } from "../common/input.ts";
import { plainNumber } from "./numbers.ts";
import { fail, linesOf, quoted } from "./source.ts";

const MHZ_PER_UNIT: Record<string, number> = { hz: 1e-6, khz: 1e-3, mhz: 1, ghz: 1e3 };

export interface Settings {
  mhzPerUnit: number;
  format: string;
  /** Absent if the file states none outside its comments. */
  referencesOhm?: number[];
  /** Version 2's keywords, in lower case. */
  keywords: Map<string, string>;
}

export interface DataLine {
  words: string[];
  line: number;
  /** The numbers of a comment "! Port Impedance" below it, which HFSS and scikit-rf write. */
  portImpedances?: number[];
}

function readOptionLine(file: InputFile, text: string, line: number): Omit<Settings, "keywords"> {
  const options: Omit<Settings, "keywords"> = { mhzPerUnit: MHZ_PER_UNIT.ghz, format: "ma" };
  const [words, references] = ` ${text.toLowerCase()}`.split(/\sr\b/).map((part) => part.split(/\s+/).filter(Boolean));
  const ohms = (references ?? []).flatMap((word) => plainNumber(word.replace(",", ".")) ?? []);
  if (ohms.length > 0) options.referencesOhm = ohms;
  for (const word of [...words, ...(references ?? []).slice(ohms.length)]) {
    if (Object.hasOwn(MHZ_PER_UNIT, word)) options.mhzPerUnit = MHZ_PER_UNIT[word];
    else if (["ma", "db", "ri"].includes(word)) options.format = word;
    else if (/^[yzhg]$/.test(word))
      fail(file, line, `these are ${word.toUpperCase()}-parameters.`, "Export S-parameters.");
    else if (word !== "s")
      fail(
        file,
        line,
        `the option line has the unknown word ${quoted(word)}.`,
        'The line should read like "# MHz S DB R 50".',
      );
  }
  return options;
}

export function splitTouchstone(file: InputFile): { settings: Settings; data: DataLine[] } {
  let options: Omit<Settings, "keywords"> | undefined;
  const keywords = new Map<string, string>();
  const data: DataLine[] = [];
  let section = "network data";
  for (const { text: whole, line } of linesOf(file)) {
    const text = whole.split("!")[0].trim();
    const impedances = /^\s*!\s*port impedance(.*)/i.exec(whole)?.[1].trim().split(/\s+/).map(Number);
    if (impedances?.every(Number.isFinite) && data.length > 0) data[data.length - 1].portImpedances = impedances;
    const keyword = /^\[([^\]]*)\](.*)/.exec(text);
    if (keyword) {
      section = keyword[1].trim().toLowerCase();
      keywords.set(section, keyword[2].trim().toLowerCase());
    } else if (text.startsWith("#")) {
      // The specification has later option lines ignored.
      options ??= readOptionLine(file, text.slice(1), line);
    } else if (section === "reference") {
      keywords.set(section, `${keywords.get(section)} ${text}`);
    } else if (text !== "" && section === "network data") {
      if (!options)
        fail(
          file,
          line,
          "data come before the option line.",
          'Start with a line such as "# MHz S DB R 50", and comments with "!".',
        );
      data.push({ words: text.split(/\s+/), line });
    }
  }
  if (!options || data.length === 0)
    fail(file, 1, "there are no network data.", "Export the measurement as Touchstone again.");
  const references = keywords.get("reference")?.trim().split(/\s+/);
  const referencesOhm = references?.map((word) => plainNumber(word) ?? 0) ?? options.referencesOhm;
  if (referencesOhm?.some((ohm) => ohm <= 0)) {
    fail(
      file,
      undefined,
      "the reference impedance is not a number above zero.",
      'Correct the "R 50" or [Reference] line.',
    );
  }
  return { settings: { ...options, referencesOhm, keywords }, data };
}
