// How each autopilot is told a waypoint's heading and speed, and what a mission cannot tell it.
import type { Waypoint } from "./waypoints.ts";

/** A MAVLink command without a position: its number, then its four parameters. */
export type Order = [command: number, number, number, number, number];

interface Dialect {
  name: string;
  /** What stands before a waypoint, given the one before it. */
  orders(next: Waypoint, last?: Waypoint): Order[];
  /** A waypoint's second to fourth parameters. */
  waypoint(headingDeg: number): number[];
  /** The vehicle's parameters that the route relies on: name, value and meaning. */
  settings(slowestMPerS: number): [string, number, string][];
}

/** A waypoint counts as reached within this distance. */
export const ACCEPTANCE_M = 0.5;

const [CONDITION_YAW, DO_CHANGE_SPEED] = [115, 178];
const SPEED = { ground: 1, climb: 2, descent: 3 };
const KEEP_THROTTLE = -1;

const speedOrders = (kinds: number[], { speedMPerS }: Waypoint, last?: Waypoint): Order[] =>
  speedMPerS === last?.speedMPerS ? [] : kinds.map((kind) => [DO_CHANGE_SPEED, kind, speedMPerS, KEEP_THROTTLE, 0]);

const ardupilot: Dialect = {
  name: "ArduPilot",
  // The turn comes last, because the orders behind it would wait until it is done.
  orders: (next, last) => [
    ...speedOrders(Object.values(SPEED), next, last),
    ...(next.headingDeg === last?.headingDeg ? [] : [[CONDITION_YAW, next.headingDeg, 0, 0, 0] satisfies Order]),
  ],
  // Copter reads neither a radius nor a heading from a waypoint.
  waypoint: () => [0, 0, 0],
  settings: () => [
    ["WP_YAW_BEHAVIOR", 0, "keeps the mission's heading; otherwise the drone turns towards each waypoint"],
    ["WPNAV_RADIUS", 100 * ACCEPTANCE_M, "the acceptance radius in cm (where it is named WP_RADIUS_M, in metres)"],
  ],
};

const px4: Dialect = {
  name: "PX4",
  // PX4 rejects a mission with CONDITION_YAW, and takes any speed for the horizontal one.
  orders: (next, last) => speedOrders([SPEED.ground], next, last),
  waypoint: (headingDeg) => [ACCEPTANCE_M, 0, headingDeg],
  settings(slowestMPerS) {
    // The range that PX4 allows for both.
    const verticalMPerS = Math.min(4, Math.max(0.5, slowestMPerS));
    return [
      ["MPC_Z_V_AUTO_UP", verticalMPerS, "the climb in m/s, which a mission cannot set"],
      ["MPC_Z_V_AUTO_DN", verticalMPerS, "the descent in m/s, which a mission cannot set"],
      ["NAV_MC_ALT_RAD", ACCEPTANCE_M, "the acceptance radius in height, in metres"],
    ];
  },
};

export const AUTOPILOTS = { ardupilot, px4 };
export type Autopilot = keyof typeof AUTOPILOTS;
