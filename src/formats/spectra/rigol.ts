// Rigol's DSA series: each value is followed by its unit, and there is no time.
import type { InputFile } from "../../common/input.ts";
import { fail, headOf, type ReadOptions } from "../source.ts";
import { chooseTrace, type RawSweep, type SweepFormat } from "./sweep.ts";
import { blocksOf, isBlank, sweepOf } from "./trace-export.ts";

function read(file: InputFile, options: ReadOptions): RawSweep[] {
  const traces = [...blocksOf(file, options)].flatMap((block) =>
    block.rows[0].cells.flatMap((cell, i) => (i > 0 && /^[kmg]?hz$/i.test(cell) ? { block, frequency: i - 1 } : [])),
  );
  const { block, frequency } = chooseTrace(file, traces[0]?.block.rows[0].line ?? 1, traces, options, (trace) =>
    isBlank(trace.block, trace.frequency + 2),
  );
  const [frequencyUnit, levelUnit] = [frequency + 1, frequency + 3].map((column) => {
    const [{ cells, line }] = block.rows;
    const other = block.rows.find((row) => row.cells[column]?.toLowerCase() !== cells[column]?.toLowerCase());
    if (other) fail(file, other.line, "this row's units are not those of the first.", "Remove the row.");
    return { value: cells[column] ?? "", line };
  });
  return [sweepOf(file, block, { frequency, level: frequency + 2, frequencyUnit, levelUnit }, options)];
}

export const rigolTrace: SweepFormat = {
  name: "Rigol trace",
  recognises: (file) => /^[ "]{0,9}freq[ ",;\t|]{2,30}amp\b/im.test(headOf(file)),
  read,
};
