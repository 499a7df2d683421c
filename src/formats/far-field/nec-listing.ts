// What NEC-2 and its ports print. Their headings differ in punctuation, and Fortran's numbers may touch.
import type { InputFile } from "../../common/input.ts";
import { complex } from "../../numerics/complex.ts";
import { fail, headOf, type Line, linesOf } from "../source.ts";
import { type Block, EXPORT_AGAIN, type FarFieldFormat, SCATTERING } from "./block.ts";
import { type FieldRow, phasor, tableOf } from "./directions.ts";
import { frequencyMhzOf, numbersOn } from "./lines.ts";

/** The lines under a heading such as "- - - POWER BUDGET - - -". */
interface Section {
  title: string;
  line: number;
  lines: Line[];
}

type Conditions = Pick<Block, "frequencyMhz" | "ground" | "feed" | "acceptedW">;

const HEADING = /^\s*(?:- ?){3,} *([A-Z][A-Z ]*[A-Z]) *(?:- ?){3,}\s*$/;
const ROW = /^\s*-?\.?\d/;

function sectionsOf(file: InputFile): Section[] {
  const sections: Section[] = [{ title: "", line: 1, lines: [] }];
  for (const current of linesOf(file)) {
    const title = HEADING.exec(current.text)?.[1];
    if (title) sections.push({ title, line: current.line, lines: [] });
    else if (current.text.trim() !== "") sections[sections.length - 1].lines.push(current);
  }
  return sections;
}

const textOf = ({ lines }: Section): string => lines.map(({ text }) => text).join("\n");

/** The sense of the polarisation is a word, and blank in a null. A star marks a voltage source of the second kind. */
function rowsOf(file: InputFile, { lines }: Section, count: number): { line: number; numbers: number[] }[] {
  const start = lines.findIndex(({ text }) => ROW.test(text));
  const end = lines.findLastIndex(({ text }) => ROW.test(text) && text.includes("."));
  return lines.slice(Math.max(0, start), end + 1).map(({ text, line }) => {
    const spaced = text.replace(/LINEAR|RIGHT|LEFT| \*/, " ").replace(/(?<=\d)-/g, " -");
    return { line, numbers: numbersOn(file, { text: spaced.trim(), line }, count, "a row's") };
  });
}

function feedOf(file: InputFile, section: Section): Conditions {
  const sources = rowsOf(file, section, 11).map(({ numbers }) => numbers);
  const acceptedW = sources.reduce((total, numbers) => total + numbers[10], 0);
  const [[, , , , currentRe, currentIm, resistance, reactance] = []] = sources;
  const feed = { currentA: complex(currentRe, currentIm), impedanceOhm: complex(resistance, reactance) };
  return { acceptedW: acceptedW > 0 ? acceptedW : undefined, feed: sources.length === 1 ? feed : undefined };
}

function groundOf(text: string): Block["ground"] {
  if (/FINITE GROUND|RADIAL WIRE/.test(text)) return "soil";
  return /PERFECT GROUND/.test(text) ? "perfect" : "none";
}

function patternOf(file: InputFile, section: Section, conditions: Conditions): Block {
  const text = textOf(section);
  // With a range on the RP card, every field is multiplied by this.
  const [, inverseM = "1", phaseDeg = "0"] = /EXP\(-JKR\)\/R[:=] *(\S+) AT PHASE:? *(\S+)/.exec(text) ?? [];
  const rows = rowsOf(file, section, 11).map(
    ({ line, numbers }): FieldRow => ({
      line,
      thetaDeg: numbers[0],
      phiDeg: numbers[1],
      field: [7, 9].flatMap((i) => phasor(numbers[i] / Number(inverseM), numbers[i + 1] - Number(phaseDeg))),
    }),
  );
  const unfit = conditions.acceptedW === undefined ? SCATTERING : undefined;
  return {
    file,
    line: section.line,
    ...conditions,
    quantity: "field",
    table: tableOf(file, section.line, rows),
    unfit,
  };
}

function read(file: InputFile): Block[] {
  const sections = sectionsOf(file);
  const last = sections[sections.length - 1];
  if (!/RUN TIME|DATA CARD.* EN /i.test(textOf(last)))
    fail(file, last.lines.at(-1)?.line ?? last.line, "the listing ends before the run does.", EXPORT_AGAIN);
  const blocks: Block[] = [];
  let conditions: Conditions = {};
  for (const section of sections) {
    const { title, line } = section;
    if (title === "FREQUENCY") {
      const mhz = Number(/FREQUENCY *[:=] *(\S+) MHZ/i.exec(textOf(section))?.[1]) || 0;
      conditions = { ground: conditions.ground, frequencyMhz: frequencyMhzOf(file, line, 1e6 * mhz) };
    } else if (title === "ANTENNA ENVIRONMENT") conditions.ground = groundOf(textOf(section));
    else if (title === "ANTENNA INPUT PARAMETERS") conditions = { ...conditions, ...feedOf(file, section) };
    else if (title === "EXCITATION") conditions = { ...conditions, feed: undefined, acceptedW: undefined };
    else if (title === "RADIATION PATTERNS") blocks.push(patternOf(file, section, conditions));
  }
  if (blocks.length === 0)
    fail(file, undefined, "the listing has no radiation pattern.", "Name the deck itself, or run it with an RP card.");
  return blocks;
}

export const necListing: FarFieldFormat = {
  name: "NEC-2 listing",
  source: "voltage",
  // A deck's comments may name the program too.
  recognises: (file) => /^[ \t|*]*NUMERICAL ELECTROMAGNETICS CODE/m.test(headOf(file)),
  read,
};
