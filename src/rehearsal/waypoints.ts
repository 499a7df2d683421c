// A route to fly, and what keeps it clear of the antenna and the ground.
import type { Component } from "../../schemas/measurement.ts";
import { InputError } from "../common/input.ts";
import { extent } from "../numerics/statistics.ts";
import { times } from "../numerics/vector.ts";
import { COMPONENTS, fromAntennaFrame } from "../physics/frames.ts";
import type { Wire } from "../solver/model.ts";
import { facingDeg, HOVER_S, SPEED_M_PER_S } from "./path.ts";
import type { Scenario } from "./scenario.ts";

/** A place for the drone's body, from the antenna's foot. Heading and speed hold on the leg that leads there. */
export interface Waypoint {
  eastM: number;
  northM: number;
  heightM: number;
  /** Clockwise from true north. */
  headingDeg: number;
  speedMPerS: number;
  holdS?: number;
}

/** Twice the error of a plain GPS. */
const CLEARANCE_M = 5;
const ABOVE_GROUND_M = 2;
const PROBE_STEP_M = 0.25;

/** The lowest that the body may fly with the transmitter hanging below it. */
export const lowestHeightM = (belowDroneM: number): number => Math.max(0, belowDroneM) + ABOVE_GROUND_M;

/** How near the transmitter comes to a cylinder around all the wires, from take-off to landing. */
function gapM(route: Waypoint[], belowDroneM: number, wires: Wire[]): number {
  const ends = wires.flatMap(({ startM, endM }) => [startM, endM]);
  const [[, radiusM], [, topM]] = [extent(ends.map(([x, y]) => Math.hypot(x, y))), extent(ends.map(([, , z]) => z))];
  const path = [{ ...route[0], heightM: 0 }, ...route, { ...route[route.length - 1], heightM: 0 }];
  let nearestM = Infinity;
  for (const [i, to] of path.slice(1).entries()) {
    const from = path[i];
    const [eastM, northM, upM] = [to.eastM - from.eastM, to.northM - from.northM, to.heightM - from.heightM];
    const probes = Math.ceil(Math.hypot(eastM, northM, upM) / PROBE_STEP_M) + 1;
    for (let probe = 0; probe <= probes; probe++) {
      const share = probe / probes;
      const besideM = Math.hypot(from.eastM + share * eastM, from.northM + share * northM) - radiusM;
      nearestM = Math.min(nearestM, Math.max(besideM, from.heightM + share * upM - belowDroneM - topM));
    }
  }
  return nearestM;
}

/** For a route whose size is the scenario's distance. */
export function requireClearance(route: Waypoint[], { distanceM, belowDroneM }: Scenario, wires: Wire[]): void {
  const lackingM = CLEARANCE_M - gapM(route, belowDroneM, wires);
  if (lackingM < 1e-6) return;
  throw new InputError({
    message: `a flight at ${distanceM} m would pass within ${CLEARANCE_M} m of the antenna.`,
    remedy: `Choose a --distance of at least ${Math.ceil(distanceM + lackingM - 1e-6)}.`,
  });
}

/** The paper's flight: up on the plane's positive side, level to overhead, and back, facing the antenna. */
export function planeRoute(scenario: Scenario, component: Component): Waypoint[] {
  const { distanceM, bearingDeg } = scenario;
  const [lowM, topM] = [lowestHeightM(scenario.belowDroneM), distanceM + scenario.referenceHeightM];
  return [
    [distanceM, lowM, HOVER_S],
    [distanceM, topM],
    [0, topM, HOVER_S],
    [distanceM, topM],
    [distanceM, lowM],
  ].map(([outM, heightM, holdS]) => {
    const [eastM, northM] = fromAntennaFrame(times(COMPONENTS[component].along, outM), bearingDeg);
    return { eastM, northM, heightM, headingDeg: facingDeg(scenario, component), speedMPerS: SPEED_M_PER_S, holdS };
  });
}
