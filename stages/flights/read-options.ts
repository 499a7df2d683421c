// What a campaign says about its files that they cannot say themselves.
import {
  dateOrderSchema,
  flightSchema,
  levelOffsetSchema,
  timeFromSchema,
  timeZoneSchema,
  traceSchema,
} from "../../schemas/campaign.ts";
import { datasetsSchema, indexSchema } from "../../schemas/datasets.ts";
import type { Comb } from "../../schemas/measurement.ts";
import { channelWindows, lineWindows } from "../../src/analysis/flights/comb.ts";
import { InputError, type Warn } from "../../src/common/input.ts";
import { type Infer, keysOf, object } from "../../src/common/schema.ts";
import type { ReadOptions } from "../../src/formats/source.ts";
import { parseTimeS } from "../../src/formats/time.ts";

export const readingInputs = object(
  {},
  {
    time_zone: timeZoneSchema,
    trace: traceSchema,
    date_order: dateOrderSchema,
    level_offset_db: levelOffsetSchema,
    time_from: timeFromSchema,
    datasets: datasetsSchema,
    index: indexSchema,
  },
);

export const spanKeys = keysOf(flightSchema, "start_utc", "end_utc");

/** `trace` is the flight's own. */
export function readOptions(inputs: Infer<typeof readingInputs>, trace: number | undefined, warn: Warn): ReadOptions {
  return {
    warn,
    timeZone: inputs.time_zone,
    trace: trace ?? inputs.trace,
    dateOrder: inputs.date_order,
    levelOffsetDb: inputs.level_offset_db,
    timeFrom: inputs.time_from,
    datasets: inputs.datasets,
    index: inputs.index,
  };
}

/** Points kept either side of a line's own: enough to tell the sweep's step, or to find its skirt and its neighbours. */
const MARGIN = { plain: 3, neighbours: 16 };

/** The channels of a large recording that are worth reading. If a line is missed, the ends too, for the message. */
export function channelsInUse(
  { frequenciesMhz, channelMhz }: Comb,
  toleranceMhz: number,
  withNeighbours: boolean,
): (frequenciesHz: number[]) => number[] {
  return (frequenciesHz: number[]): number[] => {
    const windows = channelMhz
      ? channelWindows(frequenciesHz, frequenciesMhz, channelMhz)
      : lineWindows(frequenciesHz, frequenciesMhz, toleranceMhz);
    const kept = new Uint8Array(frequenciesHz.length);
    for (const points of windows) {
      const margin = withNeighbours ? Math.max(MARGIN.neighbours, points.length) : MARGIN.plain;
      if (points.length > 0) kept.fill(1, Math.max(0, points[0] - margin), points[points.length - 1] + margin + 1);
      else kept.fill(1, 0, MARGIN.plain).fill(1, -MARGIN.plain);
    }
    return [...kept.keys()].filter((point) => kept[point]);
  };
}

export function spanOf(
  flight: { start_utc?: string; end_utc?: string },
  { dateOrder }: ReadOptions,
): { startS: number; endS: number } {
  const [startS = -Infinity, endS = Infinity] = (["start_utc", "end_utc"] as const).map((key) =>
    flight[key] === undefined ? undefined : parseTimeS(flight[key], { dateOrder }, { key: `flight.${key}` }),
  );
  if (startS < endS) return { startS, endS };
  throw new InputError({
    key: "flight.end_utc",
    message: "end_utc is not after start_utc.",
    remedy: "Correct one of them.",
  });
}
