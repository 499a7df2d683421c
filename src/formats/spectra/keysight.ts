// Keysight's handhelds (N934x: "Trace Data"; N9340: "Trace Data:(Unit:dBm)"), X-Series ("DATA") and FieldFox ("BEGIN").
import type { InputFile } from "../../common/input.ts";
import { fail, headOf, type ReadOptions } from "../source.ts";
import { parseTimeS } from "../time.ts";
import { chooseTrace, impedanceOhm, type RawSweep, type SweepFormat, warnIfHeld } from "./sweep.ts";
import { type Block, blocksOf, isBlank, settingOf, sweepOf } from "./trace-export.ts";

/** The N934x writes "00:37:17 04.01.2019" for 1 April: month first, in spite of the dots. */
function readTimeS(file: InputFile, block: Block, { timeZone, dateOrder }: ReadOptions): number | undefined {
  const stamp = settingOf(block, /^(?<value>\d\d?:\d\d:\d\d +\d\d?[./]\d\d?[./]\d{4})$/);
  if (!stamp) return undefined;
  const [time, date] = stamp.value.split(/ +/);
  return parseTimeS(`${date} ${time}`, { timeZone, dateOrder, usualOrder: "month-first" }, { file, line: stamp.line });
}

/** The N9340 has it in the column's header, as "Trace1(VIEW)". */
const modeOf = ({ settings }: Block, level: number): string | undefined =>
  settings.findLast(({ cells }) => /^(trace type$|frequency ?\()/i.test(cells[0]))?.cells[level];

function read(file: InputFile, options: ReadOptions): RawSweep[] {
  const blocks = [...blocksOf(file, options, /^(trace data|data|begin|frequency ?\(\w+\))$/i)];
  const traces = blocks.flatMap((block) => block.rows[0].cells.slice(1).map((_, i) => ({ block, level: i + 1 })));
  const { block, level } = chooseTrace(
    file,
    blocks[0]?.rows[0].line ?? 1,
    traces,
    options,
    (trace) => isBlank(trace.block, trace.level) || /blank/i.test(modeOf(trace.block, trace.level) ?? ""),
  );
  const [frequencyUnit, levelUnit, count] = [
    /^x axis units?$|^! ?freq unit (?<value>.*)|^frequency ?\((?<unit>\w+)\)$/i,
    /^y axis units?$|^! ?data unit (?<value>.*)|^trace data: ?\(unit: ?(?<unit>.*)\)$/i,
    /^number of points$/i,
  ].map((name) => settingOf(block, name) ?? settingOf(blocks[0], name));
  if (!frequencyUnit && settingOf(blocks[0], /^! ?data unit/i))
    fail(file, 1, 'no "FREQ UNIT" stands above the trace.', "Export the sweep with its header.");
  warnIfHeld(file, modeOf(block, level), options);
  const ohm = impedanceOhm(blocks[0].settings);
  const sweep = sweepOf(file, block, { frequency: 0, level, frequencyUnit, levelUnit, count, ohm }, options);
  return [{ ...sweep, timeS: options.timeFrom === "file-name" ? undefined : readTimeS(file, blocks[0], options) }];
}

export const keysightTrace: SweepFormat = {
  name: "Keysight trace",
  recognises: (file) =>
    /^"?trace\sdata:\s?\(unit:/im.test(headOf(file)) ||
    (/^"?(y\saxis\sunit|!\s?data\sunit)/im.test(headOf(file)) &&
      /^"?(trace\sdata|data|begin)[ ",;\t|]*$/im.test(headOf(file))),
  read,
};
