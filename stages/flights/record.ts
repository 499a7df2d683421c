// A flight's readings, each with the drone's pose at its time. Both the paper's method and the maps start here.
import { flightSchema } from "../../schemas/campaign.ts";
import type { Log } from "../../schemas/log.ts";
import { combSchema, type Pose } from "../../schemas/measurement.ts";
import type { ingestParams } from "../../schemas/params.ts";
import { rowsOf } from "../../src/analysis/flights/readings.ts";
import { InputError, type Warn } from "../../src/common/input.ts";
import { type Infer, keysOf, object, part } from "../../src/common/schema.ts";
import { describeDropped } from "../../src/formats/measurement-csv.ts";
import { readSweeps } from "../../src/formats/spectra/read-sweeps.ts";
import { poseInterpolator } from "../../src/physics/track.ts";
import { autoOffset, type Clock } from "./auto-offset.ts";
import { noOverlap } from "./overlap.ts";
import { channelsInUse, readingInputs, readOptions, spanKeys, spanOf } from "./read-options.ts";
import { backgroundInputs, NO_READING, readSignal, type Signal } from "./read-signal.ts";
import { trackOf } from "./track.ts";

export const recordedKeys = {
  required: keysOf(flightSchema, "id", "sweeps"),
  optional: { ...spanKeys, ...keysOf(flightSchema, "component", "dipole", "background", "trace", "clock_offset_s") },
};

export const recordingInputs = { ...readingInputs.properties, ...backgroundInputs.properties };
const inputsSchema = object(
  { flight: part(recordedKeys.required, recordedKeys.optional), comb: combSchema },
  recordingInputs,
);

export interface Recording extends Signal {
  /** On the sweeps' clock. */
  track: Pose[];
  /** One for each reading. */
  poses: Pose[];
  clock: Clock;
  /** The levels are in dBm, and not in plain dB. */
  absolute: boolean;
}

/** With `forMaps`, plain dB will do, and lines are read only where they stand. */
export async function recordFlight(
  inputs: Infer<typeof inputsSchema>,
  log: Log,
  ingest: Infer<typeof ingestParams>,
  warn: Warn,
  forMaps: boolean,
): Promise<Recording> {
  const { flight, comb, background, chop_period_s } = inputs;
  const { id } = flight;
  if (flight.component && flight.dipole)
    throw new InputError({
      key: "flight.dipole",
      message: `flight "${flight.id}" has both a component and a dipole.`,
      remedy: "Keep component for a flight in one of the paper's planes, and dipole for any other.",
    });
  const toleranceMhz = ingest.line_tolerance_mhz;
  const channels = channelsInUse(comb, toleranceMhz, background === "neighbours");
  const options = { ...readOptions(inputs, flight.trace, warn), wanted: { channels } };
  const span = spanOf(flight, options);
  let clock: Clock = { offsetS: typeof flight.clock_offset_s === "number" ? flight.clock_offset_s : 0 };
  let track = trackOf(log, clock.offsetS);
  const apart = (points: { timeS: number }[]): Error =>
    noOverlap(id, "flight.sweeps", { name: "log", points: track }, { name: "sweeps", points });

  const searchS = flight.clock_offset_s === "auto" ? ingest.clock_search_s : 0;
  const wanted = { channels, startS: track[0].timeS - searchS, endS: track[track.length - 1].timeS + searchS };
  const recorded = await readSweeps(flight.sweeps, { ...options, wanted }, forMaps);
  // One recording may serve several flights, whose sweeps then do not count as dropped.
  const sweeps = recorded.filter(
    ({ timeS }) => timeS >= span.startS + clock.offsetS && timeS <= span.endS + clock.offsetS,
  );
  if (sweeps.length === 0) throw apart(recorded);
  const absolute = !sweeps.some(({ relative }) => relative);
  const signal = await readSignal(
    {
      id,
      sweeps,
      run: flight.background,
      comb,
      toleranceMhz,
      asInPaper: !forMaps,
      absolute,
      background,
      chop_period_s,
    },
    options,
  );
  if (flight.clock_offset_s === "auto") {
    const dipole = log.hasAttitude ? flight.dipole : undefined;
    clock = autoOffset({ ...signal, id, inPlane: flight.component !== undefined, dipole, track }, ingest);
    track = trackOf(log, clock.offsetS);
  }

  const poseAt = poseInterpolator(track, ingest.max_gap_s);
  const dropped = Object.fromEntries(Object.entries(signal.dropped).filter(([, count]) => count > 0));
  const [poses, rows]: [Pose[], number[]] = [[], []];
  const { timesS, lines, powersW } = signal.readings;
  for (const [row, pose] of timesS.map(poseAt).entries()) {
    if (typeof pose === "string") {
      dropped[pose] = (dropped[pose] ?? 0) + 1;
    } else {
      poses.push(pose);
      rows.push(row);
    }
  }
  if (poses.length === 0) throw apart(sweeps);
  const usable = timesS.length + signal.dropped[NO_READING];
  if (poses.length < 0.75 * usable) {
    warn({
      key: "flight.sweeps",
      message: `only ${poses.length} of ${usable} sweeps can be used (${describeDropped(dropped)}).`,
      remedy: "Unless the analyzer ran on, check clock_offset_s and that the log is whole.",
    });
  }
  return {
    readings: { timesS: poses.map(({ timeS }) => timeS), lines, powersW: rowsOf(powersW, lines, rows) },
    background: { ...signal.background, powersW: rowsOf(signal.background.powersW, lines, rows) },
    chop: signal.chop,
    track,
    poses,
    clock,
    absolute,
    dropped,
  };
}
