// CST's ASCII export of one far field: column names with units, a line of dashes, and rows.
import type { InputFile } from "../../common/input.ts";
import { fail, headOf, quoted } from "../source.ts";
import { type Block, EXPORT_AGAIN, type FarFieldFormat, POWER_OF, powerForGainW, SCATTERING } from "./block.ts";
import { type FieldRow, phasor, tableOf } from "./directions.ts";
import { filledLines, numbersOn } from "./lines.ts";

interface Column {
  name: string;
  unit: string;
}

const HEADER = /^[ \t]*\w+\.?\s*\[deg\.?\s*\]\s*\w+\.?\s*\[deg\.?\s*\]\s*Abs\(.*/im;
const QUANTITIES: Record<string, Block["quantity"] | undefined> = {
  "abs(dir.)": "directivity",
  "abs(gain)": "gain",
  "abs(grlz)": "realized gain",
  "abs(e)": "field",
  "abs(v)": "field",
  "abs(rcs)": "field",
};
const VOLTS: Record<string, number | undefined> = { m: 1e-3, u: 1e-6, µ: 1e-6 };
const ZERO_DB = -200;

function columnsOf(header: string): Column[] {
  return [...header.toLowerCase().matchAll(/([^[\]]+)\[([^\]]*)\]/g)].map(([, name, unit]) => ({
    name: name.replace(/\s/g, ""),
    unit: unit.replace(/\s/g, ""),
  }));
}

/** A linear gain is a power, and a linear field an amplitude. In dB the two agree. */
function amplitudeOf(value: number, { unit }: Column, quantity: Block["quantity"]): number {
  const volts = VOLTS[/(.)v/.exec(unit)?.[1] ?? ""] ?? 1;
  if (unit.startsWith("db")) return value <= ZERO_DB ? 0 : volts * 10 ** (value / 20);
  return quantity === "field" ? volts * value : Math.sqrt(value);
}

function unfitOf(columns: Column[], parts: number[]): Block["unfit"] {
  if (columns[2].name === "abs(rcs)") return SCATTERING;
  const names = parts.map((column) => columns[column].name.slice(4, -1));
  if (names.join() === "theta,phi") return undefined;
  return {
    cause: `the field is split into ${names.map(quoted).join(" and ")}, not into θ and φ`,
    remedy: "In the far-field plot's properties, choose spherical axes and linear polarisation, and export again.",
  };
}

function read(file: InputFile): Block[] {
  const lines = [...filledLines(file, /^-[-\s]{5,}$/)];
  const start = lines.findIndex(({ text }) => HEADER.test(text));
  const { text, line } = lines[start] ?? fail(file, 1, "the column names are not on one line.", EXPORT_AGAIN);
  const columns = columnsOf(text);
  const [theta, phi] = ["theta", "phi"].map((angle) => columns.findIndex(({ name }) => name === angle));
  // Each part is a magnitude that its phase follows.
  const parts = columns.flatMap(({ name }, i) => (columns[i + 1]?.name === name.replace(/^abs/, "phase") ? i : []));
  const quantity = QUANTITIES[columns[2]?.name];
  if (theta < 0 || phi < 0 || parts.length !== 2 || !quantity) {
    const remedy = "Plot the directivity, a gain or the E-field on spherical axes, and export that as ASCII.";
    fail(file, line, "the columns are not θ, φ, a gain or E-field, and its two parts with their phases.", remedy);
  }
  if (columns[parts[0]].name === "abs(phi)") parts.reverse();
  const rows = lines.slice(start + 1).map((row): FieldRow => {
    const numbers = numbersOn(file, row, columns.length, "a row's");
    const field = parts.flatMap((i) => phasor(amplitudeOf(numbers[i], columns[i], quantity), numbers[i + 1]));
    return { line: row.line, thetaDeg: numbers[theta], phiDeg: numbers[phi], field };
  });
  const powers = quantity === "field" || quantity === "vel" ? {} : { [POWER_OF[quantity]]: powerForGainW(1, 1) };
  return [{ file, line, table: tableOf(file, line, rows), quantity, unfit: unfitOf(columns, parts), ...powers }];
}

export const cstText: FarFieldFormat = {
  name: "CST .txt",
  source: "wave",
  recognises: (file) => HEADER.test(headOf(file)),
  read,
};
