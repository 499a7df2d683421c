// From a survey's path to sorties that a battery lasts for.
import { InputError } from "../../common/input.ts";
import { cosDeg, sinDeg, sphericalBasis, toDeg, wrap360 } from "../../numerics/angles.ts";
import { interpolate } from "../../numerics/interpolate.ts";
import { sum } from "../../numerics/statistics.ts";
import { times } from "../../numerics/vector.ts";
import { type BodyAxis, fromAntennaFrame } from "../../physics/frames.ts";
import type { Scenario } from "../scenario.ts";
import { lowestHeightM, type Waypoint } from "../waypoints.ts";
import type { Pass, Survey } from "./plan.ts";

export interface Sortie {
  id: string;
  dipole: BodyAxis;
  route: Waypoint[];
}

/** Θ cos Φ and Θ sin Φ, in the antenna's frame. */
type Spot = [xDeg: number, yDeg: number];

/** Straight legs this long stay within 1 % of the dome. */
const LEG_DEG = 12;
const MAX_TURN_DEG = 30;
const CLIMB_M_PER_S = 1.5;

const polar = (zenithDeg: number, azimuthDeg: number): Spot => [
  zenithDeg * cosDeg(azimuthDeg),
  zenithDeg * sinDeg(azimuthDeg),
];
const turnAtDeg = (zenithDeg: number): number => Math.min(MAX_TURN_DEG, toDeg(LEG_DEG / zenithDeg));
const spaced = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);

/** The way from one spot to another, without the first. */
function across([x, y]: Spot, [toX, toY]: Spot): Spot[] {
  const count = Math.ceil(Math.hypot(toX - x, toY - y) / LEG_DEG - 1e-9);
  return count === 0
    ? []
    : spaced(0, 1, count)
        .slice(1)
        .map((share) => [x + share * (toX - x), y + share * (toY - y)]);
}

function spiral({ maxZenithDeg, stepDeg }: Survey): Spot[] {
  const spots: Spot[] = [];
  for (
    let azimuthDeg = 0, zenithDeg = maxZenithDeg;
    zenithDeg > 0;
    zenithDeg = maxZenithDeg - (stepDeg * azimuthDeg) / 360
  ) {
    spots.push(polar(zenithDeg, azimuthDeg));
    azimuthDeg += turnAtDeg(zenithDeg);
  }
  return [...spots, [0, 0]];
}

/** Each ring runs the other way than the last, which shows a wrong clock. */
function rings({ maxZenithDeg, stepDeg }: Survey): Spot[] {
  const zenithsDeg = spaced(maxZenithDeg, 0, Math.ceil(maxZenithDeg / stepDeg));
  return zenithsDeg.flatMap((zenithDeg, ring) =>
    zenithDeg < 1e-9
      ? [polar(0, 0)]
      : spaced(0, ring % 2 === 0 ? 360 : -360, Math.ceil(360 / turnAtDeg(zenithDeg))).map((azimuthDeg) =>
          polar(zenithDeg, azimuthDeg),
        ),
  );
}

function raster({ maxZenithDeg, stepDeg, missedRel }: Survey): Spot[] {
  const edgeDeg = maxZenithDeg - stepDeg / 2;
  // The share of a disc beyond a chord that subtends the angle a is (a − sin a)/2π.
  const anglesRad = spaced(0, 2 * Math.PI, 64);
  const chordRad = interpolate(
    anglesRad.map((angleRad) => (angleRad - Math.sin(angleRad)) / (2 * Math.PI)),
    anglesRad,
    missedRel,
  );
  const lastDeg = Math.max(-edgeDeg, -maxZenithDeg * Math.cos(chordRad / 2));
  return spaced(edgeDeg, lastDeg, Math.max(1, Math.ceil((edgeDeg - lastDeg) / stepDeg))).flatMap((yDeg, line) => {
    const xDeg = (line % 2 === 0 ? 1 : -1) * Math.sqrt(maxZenithDeg ** 2 - yDeg ** 2);
    return [[xDeg, yDeg] as Spot, ...across([xDeg, yDeg], [-xDeg, yDeg])];
  });
}

function routeOf(spots: Spot[], { heading }: Pass, scenario: Scenario, { speedMPerS }: Survey): Waypoint[] {
  const { distanceM, bearingDeg, referenceHeightM, belowDroneM } = scenario;
  let headingDeg = heading === "facing" ? bearingDeg + 180 : heading;
  return spots.map(([xDeg, yDeg]): Waypoint => {
    const [zenithDeg, azimuthDeg] = [Math.hypot(xDeg, yDeg), toDeg(Math.atan2(yDeg, xDeg))];
    const [eastM, northM, upM] = fromAntennaFrame(
      times(sphericalBasis(zenithDeg, azimuthDeg).radial, distanceM),
      bearingDeg,
    );
    // Overhead, the drone keeps the heading that it came with.
    if (heading === "facing" && zenithDeg > 1e-6) headingDeg = bearingDeg + 180 - azimuthDeg;
    const heightM = Math.max(upM + referenceHeightM + belowDroneM, lowestHeightM(belowDroneM));
    return { eastM, northM, heightM, headingDeg: wrap360(headingDeg), speedMPerS };
  });
}

/** How long each leg takes: the climb from the ground, those between the waypoints, and the descent. */
export function legsS(route: Waypoint[]): number[] {
  const between = route
    .slice(1)
    .map(
      (to, i) =>
        Math.hypot(to.eastM - route[i].eastM, to.northM - route[i].northM, to.heightM - route[i].heightM) /
        to.speedMPerS,
    );
  return [route[0].heightM / CLIMB_M_PER_S, ...between, route[route.length - 1].heightM / CLIMB_M_PER_S];
}

/** Every sortie takes off below the dome's rim on the antenna's +x, and keeps to the dome on its way out and home. */
export function sortiesOf(scenario: Scenario, survey: Survey): Sortie[] {
  const spots = { spiral, rings, raster }[survey.path](survey);
  const home: Spot = [survey.maxZenithDeg, 0];
  const trip = (first: number, last: number): Spot[] => [
    home,
    ...across(home, spots[first]),
    ...spots.slice(first + 1, last + 1),
    ...across(spots[last], home),
  ];
  return survey.passes.flatMap((pass, number) => {
    const route = (first: number, last: number): Waypoint[] => routeOf(trip(first, last), pass, scenario, survey);
    const fits = (first: number, last: number): boolean => sum(legsS(route(first, last))) <= 60 * survey.batteryMin;
    const routes: Waypoint[][] = [];
    for (let first = 0, last = 0; last < spots.length - 1; first = last) {
      while (last < spots.length - 1 && fits(first, last + 1)) last++;
      if (last === first)
        throw new InputError({
          message: `in ${survey.batteryMin} min the drone cannot reach every part of the path and return.`,
          remedy: "Raise --battery-min or --speed, or lower --distance.",
        });
      routes.push(route(first, last));
    }
    const repeated = survey.passes.filter(({ dipole }) => dipole === pass.dipole).length > 1;
    const name = [survey.path, pass.dipole, ...(repeated ? [String.fromCharCode(97 + number)] : [])].join("-");
    return routes.map((own, i) => ({ id: `${name}-${i + 1}`, dipole: pass.dipole, route: own }));
  });
}
