// Where the antenna stands, by the flights' own account.

import type { CorrectedFlight } from "../../../schemas/measurement.ts";
import type { Setup } from "../../../schemas/pattern.ts";
import { toDeg } from "../../numerics/angles.ts";
import { steps } from "../../numerics/interpolate.ts";
import { mean, median } from "../../numerics/statistics.ts";
import { dot, norm } from "../../numerics/vector.ts";
import { COMPONENTS, fromAntennaFrame } from "../../physics/frames.ts";
import { thinned } from "../flights/readings.ts";
import { isDominated } from "../paper/dominated.ts";
import { setupAt } from "../paper/setup.ts";
import { positionOf } from "../paper/twist.ts";
import type { Symptom } from "./symptoms.ts";

const SHIFTS_M = steps(-24, 24, 2);
/** The search needs only this many samples of each flight, and this many comb lines. */
const SAMPLES = 30;
const LINES = 4;
/** A shift must bring the flights this much closer to the simulation, or the model may as well be at fault. */
const CONVINCING = 1.5;
/** So it is if they still miss it by over about 1 dB in the median. */
const MAX_MISFIT = 0.12;

/** How far a flight's shape is from the simulation's, if the antenna stands this far along its plane. */
function misfit({ component, samples, backgroundW }: CorrectedFlight, setup: Setup, shiftM: number): number[] {
  const byLine = thinned([...backgroundW.keys()], LINES).map((line) => ({ line, gaps: [] as number[] }));
  for (const sample of thinned(samples, SAMPLES)) {
    const outM = dot(positionOf(sample), COMPONENTS[component].along) - shiftM;
    const rangeM = Math.hypot(outM, sample.zM);
    const simulatedM = setupAt(setup, component, toDeg(Math.atan2(outM, sample.zM)), rangeM);
    const factor = (sample.alignment * rangeM) / norm(positionOf(sample));
    for (const { line, gaps } of byLine) {
      const gap = Math.log((factor * sample.velM[line]) / simulatedM(line));
      if (Number.isFinite(gap) && !isDominated(sample.powersW[line], backgroundW[line])) gaps.push(gap);
    }
  }
  return byLine.flatMap(({ gaps }) => {
    const level = median(gaps);
    return gaps.map((gap) => Math.abs(gap - level));
  });
}

/** Along these flights' plane, where the signal puts the antenna. Undefined if it cannot tell. */
function shiftBySignalM(flights: CorrectedFlight[], setup: Setup): number | undefined {
  const best = (shiftsM: number[]): { shiftM: number; misfit: number } =>
    shiftsM
      .map((shiftM) => ({ shiftM, misfit: median(flights.flatMap((flight) => misfit(flight, setup, shiftM))) }))
      .reduce((a, b) => (b.misfit < a.misfit ? b : a));
  const rough = best(SHIFTS_M).shiftM;
  const found = best([rough - 1, rough, rough + 1]);
  return found.misfit < MAX_MISFIT && best([0]).misfit > CONVINCING * found.misfit ? found.shiftM : undefined;
}

/**
 * Each plane's signal, against a simulation, places the antenna along that plane. Failing that, the other plane's
 * flights do: they were flown over it.
 */
export function checkSite(
  flights: CorrectedFlight[],
  setup: Setup | undefined,
  bearingDeg: number,
  maxErrorM: number,
): Symptom[] {
  const [phi, theta] = [true, false].map((wanted) =>
    flights.filter(({ component }) => (component === "phi") === wanted),
  );
  const along = (own: CorrectedFlight[], crossing: CorrectedFlight[], axis: "xM" | "yM"): number =>
    (setup && shiftBySignalM(own, setup)) ??
    (mean(crossing.map(({ samples }) => median(samples.map((sample) => sample[axis])))) || 0);
  const [eastM, northM] = fromAntennaFrame([along(theta, phi, "xM"), along(phi, theta, "yM"), 0], bearingDeg);
  if (Math.hypot(eastM, northM) <= maxErrorM) return [];
  return [{ kind: "site", flight: flights.map(({ id }) => id).join(", "), eastM, northM }];
}
