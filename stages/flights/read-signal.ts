// A flight's sweeps as each line's power and background.
import { receiverSchema, transmitterSchema } from "../../schemas/campaign.ts";
import type { Comb } from "../../schemas/measurement.ts";
import { fromRun, noBackground } from "../../src/analysis/flights/background.ts";
import { type Chop, findChop, fromPauses } from "../../src/analysis/flights/chop.ts";
import { type Background, type Readings, rowsOf } from "../../src/analysis/flights/readings.ts";
import { InputError, type InputFile } from "../../src/common/input.ts";
import { type Infer, keysOf, object } from "../../src/common/schema.ts";
import type { ReadOptions } from "../../src/formats/source.ts";
import { readSweeps } from "../../src/formats/spectra/read-sweeps.ts";
import type { Sweep } from "../../src/formats/spectra/sweep.ts";
import { fromNeighbours, hasReadings, linePowers, narrowed, searchWindows, type Windows } from "./line-powers.ts";

export const backgroundInputs = object(
  {},
  { ...keysOf(receiverSchema, "background"), ...keysOf(transmitterSchema, "chop_period_s") },
);

export const NO_READING = "without a reading at a comb line";
const SWITCHING = "during a switch of the source";

export interface SignalRequest extends Infer<typeof backgroundInputs> {
  id: string | number;
  sweeps: Sweep[];
  run?: InputFile[];
  comb: Comb;
  toleranceMhz: number;
  /** The paper takes the highest point within the whole tolerance. */
  asInPaper: boolean;
  absolute: boolean;
}

export interface Signal {
  readings: Readings;
  background: Background;
  chop?: Chop;
  dropped: Record<string, number>;
}

function withReadings(sweeps: Sweep[], windows: Windows, key: string): Sweep[] {
  const whole = sweeps.filter((sweep) => hasReadings(sweep, windows));
  if (whole.length > 0) return whole;
  throw new InputError({
    key,
    message: `every sweep is ${NO_READING}.`,
    remedy: "Check the receiver's gain, and record again.",
  });
}

/** Only the readings with the source on are kept. */
function unchopped(id: SignalRequest["id"], all: Readings, periodS: number): Signal {
  const chop = findChop(all, periodS);
  if (!chop) {
    throw new InputError({
      key: "chop_period_s",
      message: `flight "${id}": the source never rises above the background with a period of ${periodS} s.`,
      remedy:
        "Check that it was on and chopped, its frequencies, and that the period, on and off together, is right to 1 %.",
    });
  }
  const background = fromPauses(all, chop);
  const kept = (values: Float64Array): Float64Array => rowsOf(values, all.lines, chop.on);
  return {
    readings: { ...all, timesS: chop.on.map((row) => all.timesS[row]), powersW: kept(all.powersW) },
    background: { ...background, powersW: kept(background.powersW) },
    chop,
    dropped: { [SWITCHING]: all.timesS.length - chop.on.length - chop.off.length },
  };
}

/** The background comes from a chopped source's pauses, else from the flight's run, else from the neighbours. */
export async function readSignal(request: SignalRequest, options: ReadOptions): Promise<Signal> {
  const { id, run, comb, absolute, chop_period_s: periodS } = request;
  const beside = request.background === "neighbours" && !run && !periodS;
  const searched = searchWindows(comb, request.toleranceMhz, request.asInPaper);
  const whole = comb.channelMhz || (request.asInPaper && !beside && !periodS);
  const windows = whole ? searched : narrowed(searched, request.sweeps);
  const sweeps = withReadings(request.sweeps, windows, "flight.sweeps");
  const readings = linePowers(sweeps, windows, comb, absolute);
  const dropped = { [NO_READING]: request.sweeps.length - sweeps.length };
  if (periodS) {
    const signal = unchopped(id, readings, periodS);
    return { ...signal, dropped: { ...dropped, ...signal.dropped } };
  }
  if (!run)
    return { readings, dropped, background: beside ? fromNeighbours(sweeps, windows, comb) : noBackground(readings) };
  const off = withReadings(await readSweeps(run, options, !absolute), windows, "flight.background");
  return { readings, dropped, background: fromRun(readings, linePowers(off, windows, comb, absolute)) };
}
