// CST's far-field source file, .ffs. The "//" lines are only labels: the order of the others carries the meaning.
import type { InputFile } from "../../common/input.ts";
import { cross, norm, unit, type Vector } from "../../numerics/vector.ts";
import { fail, headOf, quoted } from "../source.ts";
import { type Block, EXPORT_AGAIN, type FarFieldFormat } from "./block.ts";
import { type FieldRow, tableOf } from "./directions.ts";
import { frequencyMhzOf, LineReader } from "./lines.ts";

function readFrame(file: InputFile, reader: LineReader): Block["frame"] {
  const [originM, z, x] = ["the position", "the z axis", "the x axis"].map((what): Vector => {
    const [first, second, third] = reader.numbers(3, what);
    return [first, second, third];
  });
  if (!(norm(cross(unit(z), unit(x))) > 0.999))
    fail(file, reader.line, "the z and x axes are not at right angles.", EXPORT_AGAIN);
  return { originM, x: unit(x), z: unit(z) };
}

function read(file: InputFile): Block[] {
  const reader = new LineReader(file, /^\/\//);
  const [version] = reader.numbers(1, "the version");
  if (Math.floor(version) !== 3)
    fail(file, reader.line, `this is version ${version} of the format, not 3.`, "Export it from a newer CST.");
  const type = reader.text("the data type");
  if (type.toLowerCase() !== "farfield")
    fail(file, reader.line, `the file holds ${quoted(type)}, not a far field.`, "Export it as the type Farfield.");
  const count = reader.count(reader.numbers(1, "the number of frequencies")[0]);
  const frame = readFrame(file, reader);
  const heads = Array.from({ length: count }, () => {
    // −1 stands for an unknown power.
    const [radiatedW, acceptedW, incidentW] = ["radiated", "accepted", "stimulated"]
      .map((kind) => reader.numbers(1, `the ${kind} power`)[0])
      .map((powerW) => (powerW > 0 ? powerW : undefined));
    const [hz] = reader.numbers(1, "the frequency");
    return { radiatedW, acceptedW, incidentW, frequencyMhz: frequencyMhzOf(file, reader.line, hz) };
  });
  const blocks = heads.map((head): Block => {
    const [phis, thetas] = reader.numbers(2, `the counts of φ and θ at ${head.frequencyMhz} MHz`);
    const { line } = reader;
    const rows: FieldRow[] = [];
    for (let left = reader.count(phis) * reader.count(thetas); left > 0; left--) {
      const [phiDeg, thetaDeg, ...field] = reader.numbers(6, `the next row at ${head.frequencyMhz} MHz`);
      rows.push({ line: reader.line, thetaDeg, phiDeg, field });
    }
    return { file, line, ...head, frame, quantity: "field", table: tableOf(file, line, rows) };
  });
  reader.end();
  return blocks;
}

export const cstSource: FarFieldFormat = {
  name: "CST .ffs",
  source: "wave",
  recognises: (file) => /^[ \t]*\/\/ *CST Farfield Source/im.test(headOf(file)) || /\.ffs$/i.test(file.name),
  read,
};
