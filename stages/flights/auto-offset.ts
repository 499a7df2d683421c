import type { Pose } from "../../schemas/measurement.ts";
import { estimateClock, type Reading, type Search } from "../../src/analysis/flights/clock-legs.ts";
import { InputError } from "../../src/common/input.ts";
import { noOverlap } from "./overlap.ts";

/** What `clock_offset_s: auto` stands for, to a hundredth of a second. */
export function autoOffsetS(id: string | number, track: Pose[], readings: Reading[], search: Search): number {
  const estimate = estimateClock(track, readings, search);
  if (estimate) return Number(estimate.shiftS.toFixed(2));
  if (readings.every(({ timeS }) => timeS < track[0].timeS || timeS > track[track.length - 1].timeS)) {
    throw noOverlap(id, "flight.sweeps", { name: "log", points: track }, { name: "sweeps", points: readings });
  }
  throw new InputError({
    key: "flight.clock_offset_s",
    message: `flight "${id}" does not show its clock offset: no shift within ${search.clock_search_s} s brings a way out and a way back together.`,
    remedy: "Give the offset as a number, or raise ingest.clock_search_s.",
  });
}
