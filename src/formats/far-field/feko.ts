// FEKO's .ffe: "##" keys for the file, then for each frequency and request "#" keys, column names and rows.
import type { InputFile } from "../../common/input.ts";
import { cross, norm, unit, type Vector } from "../../numerics/vector.ts";
import { dbToPower } from "../../physics/constants.ts";
import { plainNumber } from "../numbers.ts";
import { fail, headOf, type Line } from "../source.ts";
import {
  type Block,
  EXPORT_AGAIN,
  type FarFieldFormat,
  POWER_OF,
  type Powers,
  powerForGainW,
  SCATTERING,
} from "./block.ts";
import { tableOf } from "./directions.ts";
import { filledLines, frequencyMhzOf, numbersOn } from "./lines.ts";

interface Section {
  line: number;
  /** In lower case. */
  keys: Map<string, Line>;
  columns: string[];
  rows: { line: number; numbers: number[] }[];
}

const FIELD = ["re(etheta)", "im(etheta)", "re(ephi)", "im(ephi)"];

function* sectionsOf(file: InputFile): Generator<Section> {
  let section: Section | undefined;
  for (const current of filledLines(file, /^(\*\*|##)/)) {
    const { text, line } = current;
    if (!text.startsWith("#")) {
      if (!section?.columns.length) fail(file, line, "no column names stand above this row.", EXPORT_AGAIN);
      section.rows.push({ line, numbers: numbersOn(file, current, section.columns.length, "a row's") });
      continue;
    }
    if (section?.rows.length) yield section;
    if (!section || section.rows.length > 0) section = { line, keys: new Map(), columns: [], rows: [] };
    const [, key, value] = /^#([^:"]+):(.*)/.exec(text) ?? [];
    if (key) section.keys.set(key.trim().toLowerCase(), { text: value.trim(), line });
    else if (section.columns.length === 0)
      section.columns = [...text.matchAll(/"([^"]*)"/g)].map(([, name]) => name.toLowerCase().replace(/['\s]/g, ""));
  }
  yield section ?? fail(file, 1, "the file ends before its first far field.", EXPORT_AGAIN);
}

function frameOf(file: InputFile, { keys, line }: Section): Block["frame"] {
  const vector = (key: string, absent: Vector): Vector => {
    const found = keys.get(key);
    if (!found) return absent;
    const [x, y, z] = numbersOn(file, { ...found, text: found.text.replace(/[(),]/g, " ").trim() }, 3, "a vector's");
    return [x, y, z];
  };
  const u = vector("u-vector", [1, 0, 0]);
  const normal = cross(u, vector("v-vector", [0, 1, 0]));
  if (!(norm(normal) > 0)) fail(file, line, "the U and V vectors span no plane.", EXPORT_AGAIN);
  return { originM: vector("origin", [0, 0, 0]), x: unit(u), z: unit(normal) };
}

/** The file states no power, but its gain column implies one. */
function powersOf({ columns, rows }: Section): Powers {
  for (const kind of ["directivity", "gain", "realized gain"] as const) {
    const column = columns.findIndex((name) => name.replace("lised", "lized") === `${kind.replace(" ", "")}(total)`);
    if (column < 0) continue;
    const { numbers } = rows.reduce((a, b) => (b.numbers[column] > a.numbers[column] ? b : a));
    const squaredV2 = Math.hypot(...FIELD.map((name) => numbers[columns.indexOf(name)])) ** 2;
    const powerW = powerForGainW(squaredV2, dbToPower(numbers[column]));
    if (powerW > 0 && Number.isFinite(powerW)) return { [POWER_OF[kind]]: powerW };
  }
  return {};
}

function blockOf(file: InputFile, section: Section): Block {
  const { line, keys, columns, rows } = section;
  if (rows.length === 0) fail(file, line, "the file ends within this block's header.", EXPORT_AGAIN);
  const [theta, phi, ...field] = ["theta", "phi", ...FIELD].map((name) => {
    if (columns.includes(name)) return columns.indexOf(name);
    const remedy = "Request the far field in spherical coordinates, and export its fields.";
    return fail(file, line, `this block has no column ${name}.`, remedy);
  });
  const number = (key: string): number =>
    plainNumber(keys.get(key)?.text ?? "") ??
    fail(file, keys.get(key)?.line ?? line, `this block gives no number for "${key}".`, EXPORT_AGAIN);
  const count = number("no. of theta samples") * number("no. of phi samples");
  if (rows.length !== count) {
    const message = `the block of line ${line} ends here with ${rows.length} rows, but announces ${count}.`;
    fail(file, rows[rows.length - 1].line, message, EXPORT_AGAIN);
  }
  const isScattering = keys.has("incident wave direction") || /rcs/i.test(keys.get("result type")?.text ?? "");
  const directions = rows.map(({ line, numbers }) => ({
    line,
    thetaDeg: numbers[theta],
    phiDeg: numbers[phi],
    field: field.map((column) => numbers[column]),
  }));
  return {
    file,
    line,
    frequencyMhz: frequencyMhzOf(file, keys.get("frequency")?.line, number("frequency")),
    names: ["request name", "configuration name"].flatMap((key) => keys.get(key)?.text ?? []),
    table: tableOf(file, line, directions),
    quantity: "field",
    frame: frameOf(file, section),
    unfit: isScattering ? SCATTERING : undefined,
    ...powersOf(section),
  };
}

export const feko: FarFieldFormat = {
  name: "FEKO .ffe",
  source: "voltage",
  recognises: (file) => /^[ \t]*## *File Type: *Far *field/im.test(headOf(file)) || /\.ffe$/i.test(file.name),
  read: (file) => Array.from(sectionsOf(file), (section) => blockOf(file, section)),
};
