// HFSS's .ffd: the ranges of θ and φ, then for each frequency rows without angles, in which φ runs fastest.
import type { InputFile } from "../../common/input.ts";
import { headOf } from "../source.ts";
import type { Block, FarFieldFormat } from "./block.ts";
import { type FieldRow, tableOf } from "./directions.ts";
import { frequencyMhzOf, LineReader } from "./lines.ts";

const RANGES = /^\s*(?:-?[\d.]+[ \t]+-?[\d.]+[ \t]+\d+[ \t]*\n\s*){2}(?:frequencies|(?:\S+[ \t]+){3}\S+[ \t]*\n)/i;
const [FREQUENCIES, FREQUENCY] = [/^frequencies\s+/i, /^frequency\s+/i];

function read(file: InputFile): Block[] {
  const reader = new LineReader(file);
  const [thetasDeg, phisDeg] = ["θ", "φ"].map((angle) => {
    const [startDeg, stopDeg, count] = reader.numbers(3, `the start, stop and count of ${angle}`);
    const stepDeg = (stopDeg - startDeg) / Math.max(1, count - 1);
    return Array.from({ length: reader.count(count) }, (_, i) => startDeg + i * stepDeg);
  });
  const isSweep = reader.startsWith(FREQUENCIES);
  const count = isSweep ? reader.count(reader.numbers(1, "the number of frequencies", FREQUENCIES)[0]) : 1;
  const blocks = Array.from({ length: count }, (): Block => {
    const [hz] = isSweep ? reader.numbers(1, "the next frequency", FREQUENCY) : [];
    const { line } = reader;
    const frequencyMhz = isSweep ? frequencyMhzOf(file, line, hz) : undefined;
    const rows: FieldRow[] = [];
    for (const thetaDeg of thetasDeg) {
      for (const phiDeg of phisDeg) {
        const field = reader.numbers(4, `the row for θ = ${thetaDeg}°, φ = ${phiDeg}°`);
        rows.push({ line: reader.line, thetaDeg, phiDeg, field });
      }
    }
    return { file, line, frequencyMhz, quantity: "field", table: tableOf(file, line, rows) };
  });
  reader.end();
  return blocks;
}

export const hfssData: FarFieldFormat = {
  name: "HFSS .ffd",
  source: "wave",
  recognises: (file) => /\.ffd$/i.test(file.name) || RANGES.test(headOf(file)),
  read,
};
