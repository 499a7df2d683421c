// What `clock_offset_s: auto` stands for.
import type { Pose } from "../../schemas/measurement.ts";
import { estimateClock, type Search } from "../../src/analysis/flights/clock-legs.ts";
import { clockFromPasses } from "../../src/analysis/flights/clock-passes.ts";
import { withoutDrift } from "../../src/analysis/flights/height.ts";
import type { TrackPlace } from "../../src/analysis/flights/passes.ts";
import type { Background, Readings } from "../../src/analysis/flights/readings.ts";
import { InputError } from "../../src/common/input.ts";
import { type BodyAxis, bodyAxis } from "../../src/physics/frames.ts";
import { noOverlap } from "./overlap.ts";

export interface Clock {
  offsetS: number;
  sigmaS?: number;
}

/** An estimate that is less sure than this would blur a map more than an unnoticed offset usually does. */
const MAX_SIGMA_S = 0.5;
const ALOFT_M = 2;

export interface Clocked {
  id: string | number;
  /** The paper's flights go out and back in one plane. */
  inPlane: boolean;
  /** The drone's axis that carries the dipole, if its direction is known. */
  dipole?: BodyAxis;
  track: Pose[];
  readings: Readings;
  background: Background;
}

function fromLegs({ track, readings: { timesS, lines, powersW } }: Clocked, search: Search): Clock | undefined {
  const all = timesS.map((timeS, row) => ({ timeS, powersW: [...powersW.subarray(row * lines, (row + 1) * lines)] }));
  const estimate = estimateClock(track, all, search);
  return estimate && { offsetS: estimate.shiftS };
}

function fromPasses({ track, dipole, readings, background }: Clocked, search: Search): Clock | undefined {
  const places = withoutDrift(track)
    .filter(({ heightM }) => heightM > ALOFT_M)
    .map(
      (pose): TrackPlace => ({
        timeS: pose.timeS,
        positionM: [pose.eastM, pose.northM, pose.heightM],
        dipole: dipole && bodyAxis(dipole, pose),
      }),
    );
  const signal = { ...readings, powersW: readings.powersW.map((powerW, i) => powerW - background.powersW[i]) };
  const estimate = clockFromPasses(places, signal, search.clock_search_s, search.max_gap_s);
  return estimate && estimate.sigmaS <= MAX_SIGMA_S ? { offsetS: estimate.shiftS, sigmaS: estimate.sigmaS } : undefined;
}

/** To a hundredth of a second. */
export function autoOffset(flight: Clocked, search: Search): Clock {
  const { id, inPlane, track, readings } = flight;
  const clock = inPlane ? fromLegs(flight, search) : fromPasses(flight, search);
  if (clock) return { ...clock, offsetS: Number(clock.offsetS.toFixed(2)) };
  if (readings.timesS.every((timeS) => timeS < track[0].timeS || timeS > track[track.length - 1].timeS)) {
    const points = readings.timesS.map((timeS) => ({ timeS }));
    throw noOverlap(id, "flight.sweeps", { name: "log", points: track }, { name: "sweeps", points });
  }
  const cause = inPlane
    ? `no shift within ${search.clock_search_s} s brings a way out and a way back together`
    : `its path cannot tell it to ${MAX_SIGMA_S} s. That needs passes that cross or lie side by side in opposite directions, where the signal changes, and an offset within ${search.clock_search_s} s`;
  throw new InputError({
    key: "flight.clock_offset_s",
    message: `flight "${id}" does not show its clock offset: ${cause}.`,
    remedy: "Give the offset as a number, or raise ingest.clock_search_s.",
  });
}
