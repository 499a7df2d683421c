// rtl_power and hackrf_sweep. A row is one hop: date, time, low Hz, high Hz, step Hz, samples, then levels in plain dB.
import type { InputFile } from "../../common/input.ts";
import { mean } from "../../numerics/statistics.ts";
import { type Dialect, dialectOf, numberIn, type Row, recordsOf } from "../records.ts";
import { endsInMidLine, fail, headOf, type ReadOptions, warnCutOff } from "../source.ts";
import { parseTimeS, spreadRepeats } from "../time.ts";
import type { Sweep, SweepFormat } from "./sweep.ts";

const LEVELS_FROM = 6;
const MAX_SWEEPS = 1_000_000;
const ROW =
  /^[ "]{0,9}\w[^\n:]{5,24}[,;\t|][ "]{0,9}\d?\d:\d\d:\d\d[^\n]{0,16}?([,;\t|][ "]{0,9}\d[\d.,eE+]{0,20}[ "]{0,9}){4}[,;\t|]/m;
/** How C libraries print the logarithm of no power. */
const NO_VALUE = /^[-+]?(nan|inf|1[.,]#)/i;
const HACKRF_HOP_HZ = 5e6;

/** In bins, since the step is rounded to 0.01 Hz. */
const roundingSlack = (count: number, stepHz: number): number => (0.005 * count) / stepHz;

interface Hop {
  timeS: number;
  lowHz: number;
  /** The centre of the first bin. */
  firstHz: number;
  stepHz: number;
  levelsDb: number[];
  line: number;
}

/** Where a row's first bin stands, and how many bins it has: from the sources of the two programs. */
function binsOf(cells: string[], lowHz: number, highHz: number, stepHz: number): { firstHz: number; bins: number } {
  const [spanned, written] = [Math.round((highHz - lowHz) / stepHz), cells.length - LEVELS_FROM];
  const middleHz = (lowHz + highHz) / 2;
  // hackrf_sweep fills the range with the bins of a quarter of its FFT, which spans 20 MHz.
  if (written === spanned && (highHz - lowHz === HACKRF_HOP_HZ || /[.,]/.test(cells[1])))
    return { firstHz: lowHz + stepHz / 2, bins: written };
  // rtl_power centres its FFT on the range, keeps up to two bins beyond it when it crops, and repeats the last.
  const repeats = written >= spanned + 1 - roundingSlack(spanned, stepHz) && cells.at(-1) === cells.at(-2);
  const bins = written - Number(repeats);
  if (bins === 1) return { firstHz: middleHz, bins };
  // Programs that only borrow the format start at its lower end.
  return { firstHz: repeats ? middleHz - (bins / 2) * stepHz : lowHz, bins };
}

function* hopsOf(file: InputFile, dialect: Dialect, options: ReadOptions): Generator<Hop> {
  let clock = { text: "", timeS: 0 };
  let widthBefore = 0;
  const toHop = (row: Row, mayBeCut: boolean): Hop | undefined => {
    const { cells, line } = row;
    if (mayBeCut && cells.length <= LEVELS_FROM) return undefined;
    const [lowHz, highHz, stepHz] = [2, 3, 4].map((column) => numberIn(file, row, column, dialect));
    const [count, written] = [Math.round((highHz - lowHz) / stepHz), cells.length - LEVELS_FROM];
    if (mayBeCut && (written < Math.max(count, widthBefore) || !/[.,]\d\d$/.test(cells[cells.length - 1])))
      return undefined;
    widthBefore = written;
    const slack = roundingSlack(count, stepHz);
    if (!(count > 0 && stepHz > 0 && written >= count - slack && written <= count + 3 + slack))
      fail(file, line, `this row has ${written} levels, but its range and step make ${count}.`, "Remove the row.");
    const text = `${cells[0]} ${cells[1]}`;
    if (text !== clock.text) clock = { text, timeS: parseTimeS(text, options, { file, line }) };
    const { firstHz, bins } = binsOf(cells, lowHz, highHz, stepHz);
    const levelsDb: number[] = [];
    for (let column = LEVELS_FROM; column < LEVELS_FROM + bins; column++)
      levelsDb.push(NO_VALUE.test(cells[column]) ? Number.NaN : numberIn(file, row, column, dialect));
    return { timeS: clock.timeS, lowHz, firstHz, stepHz, levelsDb, line };
  };
  let held: Row | undefined;
  for (const row of recordsOf(file, dialect.delimiter)) {
    if (held) yield toHop(held, false) as Hop;
    // Titles may stand above the first row.
    if (held || (/^\d\d?:\d\d:/.test(row.cells[1]) && row.cells.length > LEVELS_FROM)) held = row;
  }
  const last = held && toHop(held, endsInMidLine(file));
  if (last) yield last;
  else warnCutOff(file, held?.line, options);
}

/** A sweep starts at its lowest hop. The others follow in any order, and their time stamps may differ. */
function* groupHops(hops: Iterable<Hop>): Generator<Hop[]> {
  let group: Hop[] = [];
  const seen = new Set<number>();
  for (const hop of hops) {
    if (seen.has(hop.lowHz) || hop.lowHz < group[0]?.lowHz) {
      yield group;
      group = [];
      seen.clear();
    }
    group.push(hop);
    seen.add(hop.lowHz);
  }
  if (group.length > 0) yield group;
}

function read(file: InputFile, options: ReadOptions): Sweep[] {
  const layouts = new Map<string, { frequenciesHz: number[]; order: number[] }>();
  const sweeps: (Sweep & { relative: true })[] = [];
  for (const hops of groupHops(hopsOf(file, dialectOf(file), options))) {
    const [{ line, timeS: firstS }] = hops;
    if (sweeps.length === MAX_SWEEPS)
      fail(file, line, `the file has over ${MAX_SWEEPS} sweeps.`, "Keep one flight in each file.");
    hops.sort((a, b) => a.lowHz - b.lowHz);
    const key = hops.map(({ firstHz, stepHz, levelsDb }) => `${firstHz} ${stepHz} ${levelsDb.length}`).join();
    let layout = layouts.get(key);
    if (!layout) {
      // Hops may overlap.
      const written = hops.flatMap(({ firstHz, stepHz, levelsDb }) => levelsDb.map((_, i) => firstHz + i * stepHz));
      const order = written.map((_, i) => i).sort((a, b) => written[a] - written[b]);
      layout = { frequenciesHz: order.map((i) => written[i]), order };
      layouts.set(key, layout);
    }
    const written = new Float64Array(layout.order.length);
    let filled = 0;
    for (const { levelsDb } of hops) {
      written.set(levelsDb, filled);
      filled += levelsDb.length;
    }
    const { order, frequenciesHz } = layout;
    const timeS = firstS + mean(hops.map((hop) => hop.timeS - firstS));
    sweeps.push({
      timeS,
      frequenciesHz,
      levelsDbm: written.map((_, i) => written[order[i]]),
      relative: true,
      file,
      line,
      levelsLine: line,
    });
  }
  const most = sweeps.reduce((count, { levelsDbm }) => Math.max(count, levelsDbm.length), 0);
  const whole = sweeps.filter(({ levelsDbm }) => levelsDbm.length === most);
  const partial = sweeps.find(({ levelsDbm }) => levelsDbm.length < most);
  if (partial) {
    const message = `${sweeps.length - whole.length} of ${sweeps.length} sweeps lack a part of the band, and are left out. This is the first.`;
    options.warn({ file, line: partial.line, message });
  }
  spreadRepeats(
    whole.length,
    (i) => whole[i].timeS,
    (i, timeS) => Object.assign(whole[i], { timeS }),
  );
  return whole;
}

export const sdrSweeps: SweepFormat = {
  name: "rtl_power or hackrf_sweep",
  recognises: (file) => ROW.test(headOf(file)),
  read,
};
