// What a campaign says about its files that they cannot say themselves.
import {
  dateOrderSchema,
  flightSchema,
  levelOffsetSchema,
  timeFromSchema,
  timeZoneSchema,
  traceSchema,
} from "../../schemas/campaign.ts";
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
