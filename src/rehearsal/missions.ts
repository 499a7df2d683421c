// Routes in the plain-text mission format (QGC WPL 110) that Mission Planner and QGroundControl load.
import { InputError, type Warn } from "../common/input.ts";
import { wrap360 } from "../numerics/angles.ts";
import { extent } from "../numerics/statistics.ts";
import { fromSiteFrame, type Site } from "../physics/geodesy.ts";
import { ACCEPTANCE_M, AUTOPILOTS, type Autopilot } from "./autopilots.ts";
import { lowestHeightM, type Waypoint } from "./waypoints.ts";

export interface Airfield {
  /** The antenna's foot, which is taken as level with the take-off point. */
  site: Site;
  belowDroneM: number;
  autopilot: Autopilot;
}

/** MAVLink's numbers. */
const COMMAND = { waypoint: 16, land: 21, takeOff: 22 };
const FRAME = { sea: 0, none: 2, home: 3 };
/** The usual ceiling for drones without a permit. */
const CEILING_M = 120;
/** How many a board can store depends on its memory and its firmware. */
const MANY_ITEMS = 500;

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));

/** Takes off below the first waypoint, and lands below the last. */
function missionItems(route: Waypoint[], { site, autopilot }: Airfield): (string | number)[][] {
  const dialect = AUTOPILOTS[autopilot];
  const points = route.map((point) => ({
    ...point,
    headingDeg: rounded(wrap360(point.headingDeg), 1) % 360,
    speedMPerS: rounded(point.speedMPerS, 2),
  }));
  const place = ({ eastM, northM }: Waypoint, heightM: number): (string | number)[] => {
    const { latitudeDeg, longitudeDeg } = fromSiteFrame(site, eastM, northM);
    return [latitudeDeg.toFixed(8), longitudeDeg.toFixed(8), rounded(heightM, 2)];
  };
  const [first, last] = [points[0], points[points.length - 1]];
  return [
    [FRAME.sea, COMMAND.waypoint, 0, 0, 0, 0, ...place(first, site.altitudeM)],
    [FRAME.home, COMMAND.takeOff, 0, 0, 0, first.headingDeg, ...place(first, first.heightM)],
    ...points.flatMap((point, i) => [
      ...dialect.orders(point, points[i - 1]).map((order) => [FRAME.none, ...order, 0, 0, 0]),
      [
        FRAME.home,
        COMMAND.waypoint,
        // ArduPilot stores whole seconds.
        Math.ceil(point.holdS ?? 0),
        ...dialect.waypoint(point.headingDeg),
        ...place(point, point.heightM),
      ],
    ]),
    [FRAME.home, COMMAND.land, 0, 0, 0, last.headingDeg, ...place(last, 0)],
  ];
}

function checkHeights(points: Waypoint[], { belowDroneM }: Airfield, warn: Warn): void {
  const [lowM, highM] = extent(points.map(({ heightM }) => heightM));
  if (lowM < lowestHeightM(belowDroneM) - 1e-6)
    throw new InputError({
      message: `at a height of ${lowM.toFixed(1)} m, the transmitter ${belowDroneM} m below the drone could touch the ground.`,
      remedy: `Keep the route above ${lowestHeightM(belowDroneM).toFixed(1)} m.`,
    });
  if (highM > CEILING_M)
    warn({
      message: `the missions climb to ${highM.toFixed(1)} m. In most countries, flying above ${CEILING_M} m needs a permit.`,
      remedy: "Check the rules at your site, or choose a smaller --distance.",
    });
}

function checklist(points: Waypoint[], { site, belowDroneM, autopilot }: Airfield): string {
  const { name, settings } = AUTOPILOTS[autopilot];
  const [lowM, highM] = extent(points.map(({ heightM }) => heightM));
  const [slowestMPerS] = extent(points.map(({ speedMPerS }) => speedMPerS));
  return `Missions for a multicopter with ${name}, around the antenna at ${site.latitudeDeg}, ${site.longitudeDeg}.
They have not been flown: check each on your ground station's map first.

Set these parameters, which a mission cannot carry:
${settings(rounded(slowestMPerS, 2))
  .map(([parameter, value, meaning]) => `  ${parameter} = ${value}: ${meaning}\n`)
  .join("")}
The acceptance radius is ${ACCEPTANCE_M} m: a waypoint counts as reached within it.
Stand the drone on each mission's take-off point, level with the antenna's foot.
It flies ${lowM.toFixed(1)} to ${highM.toFixed(1)} m above that point, with the transmitter ${belowDroneM} m below it.
Take-off and landing are vertical. Masts, guys and terrain are not known.
`;
}

/** A mission for each named route, and what to set before flying them, by path. */
export function missionFiles(routes: Map<string, Waypoint[]>, airfield: Airfield, warn: Warn): Record<string, string> {
  const points = [...routes.values()].flat();
  checkHeights(points, airfield, warn);
  const files: Record<string, string> = { "waypoints/README.txt": checklist(points, airfield) };
  for (const [id, route] of routes) {
    const items = missionItems(route, airfield);
    if (items.length > MANY_ITEMS)
      warn({
        message: `the mission ${id} has ${items.length} items, which may be more than your autopilot can store.`,
        remedy: "Check that it uploads whole.",
      });
    const lines = items.map((item, i) => `${[i, Number(i === 0), ...item, 1].join("\t")}\n`);
    files[`waypoints/${id}.waypoints`] = `QGC WPL 110\n${lines.join("")}`;
  }
  return files;
}
