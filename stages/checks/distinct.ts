import type { PlacedFlight } from "../../schemas/maps.ts";
import type { Recording } from "../../schemas/measurement.ts";
import { findRepeat } from "../../src/analysis/checks/repeats.ts";
import { InputError } from "../../src/common/input.ts";
import { isoTime } from "../../src/formats/time.ts";

type Recorded = { id: string; recording?: Recording };

/** A flight on any path, for `requireDistinct`. */
export function recorded({ id, timeS, signal, positionM, frequenciesMhz }: PlacedFlight): Recorded {
  const column = (values: Float64Array, width: number, at: number): number[] =>
    Array.from(timeS, (_, i) => values[i * width + at]);
  const [xM, yM] = [column(positionM, 3, 0), column(positionM, 3, 1)];
  return { id, recording: { timesS: Array.from(timeS), levels: column(signal, frequenciesMhz.length, 0), xM, yM } };
}

/** Refuses the same log or sweeps under two ids. One recording may still serve flights at different times. */
export function requireDistinct(flights: Recorded[]): void {
  const repeat = findRepeat(flights.flatMap(({ id, recording }) => (recording ? { id, recording } : [])));
  if (!repeat) return;
  const [from, to] = [repeat.fromS, repeat.toS].map((timeS) => isoTime(timeS).slice(11, 19));
  throw new InputError({
    message: `flights "${repeat.ids[0]}" and "${repeat.ids[1]}" have the same ${repeat.same} from ${from} to ${to} UTC, which would count twice.`,
    remedy:
      "Give each flight its own files, or remove one. To cut one recording into flights, use start_utc and end_utc.",
  });
}
