// The ASCII export of Rohde & Schwarz's bench analyzers and receivers (FSV, FSW, FSL, ESR).
import type { InputFile } from "../../common/input.ts";
import { fail, headOf, type ReadOptions } from "../source.ts";
import { parseTimeS } from "../time.ts";
import { chooseTrace, impedanceOhm, type RawSweep, type SweepFormat, warnIfHeld } from "./sweep.ts";
import { type Block, blocksOf, type Setting, settingOf, sweepOf } from "./trace-export.ts";

/** A spectrogram's frames carry "Timestamp;29.Apr 14;08:51:19.355". A plain trace has only a date. */
function frameTimeS(file: InputFile, { settings }: Block, { timeZone, dateOrder }: ReadOptions): number | undefined {
  const row = settings.findLast(({ cells }) => /^timestamp$/i.test(cells[0]));
  if (!row) return undefined;
  const [, date = "", time] = row.cells;
  return parseTimeS(`${date.replace(/ (\d\d)$/, " 20$1")} ${time}`, { timeZone, dateOrder }, { file, line: row.line });
}

function read(file: InputFile, options: ReadOptions): RawSweep[] {
  const traces: { mode?: string; sweeps: RawSweep[] }[] = [];
  let [frequencyUnit, levelUnit, count]: (Setting | undefined)[] = [];
  let ohm: number | undefined;
  for (const block of blocksOf(file, options)) {
    // The units stand once for all traces, or above each.
    frequencyUnit = settingOf(block, /^x-unit$/i) ?? frequencyUnit;
    levelUnit = settingOf(block, /^y-unit$/i) ?? levelUnit;
    count = settingOf(block, /^values$/i) ?? count;
    ohm = impedanceOhm(block.settings) ?? ohm;
    if (traces.length === 0 || settingOf(block, /^trace( ?\d+)?:?$/i))
      traces.push({ mode: settingOf(block, /^trace mode$/i)?.value, sweeps: [] });
    else if (!settingOf(block, /^frame$/i))
      fail(file, block.settings[0].line, "this line interrupts the trace.", "Use the file as the analyzer wrote it.");
    // The auto-peak detector writes each point's maximum, then its minimum.
    const sweep = sweepOf(file, block, { frequency: 0, level: 1, frequencyUnit, levelUnit, count, ohm }, options);
    const { sweeps } = traces[traces.length - 1];
    const before = sweeps.at(-1)?.frequenciesHz;
    if (before?.length === sweep.frequenciesHz.length && before.every((hz, i) => hz === sweep.frequenciesHz[i]))
      sweep.frequenciesHz = before;
    sweeps.push({ ...sweep, timeS: frameTimeS(file, block, options) });
  }
  const { mode, sweeps } = chooseTrace(file, 1, traces, options);
  warnIfHeld(file, mode, options);
  return sweeps;
}

export const rsAscii: SweepFormat = {
  name: "R&S ASCII export",
  recognises: (file) => /^"?y-unit\b/im.test(headOf(file)) && /^"?values\b/im.test(headOf(file)),
  read,
};
