// A map is the response to the polarisation that arrived, so flights share one only if their dipoles point alike.
import type { PlacedFlight } from "../../../schemas/maps.ts";
import { acosDeg, cosDeg, toDeg, wrap360 } from "../../numerics/angles.ts";
import { dot, plus, times, unit, type Vector } from "../../numerics/vector.ts";
import { fromAntennaFrame } from "../../physics/frames.ts";
import { indices, thinned } from "../flights/readings.ts";
import { vectorAt } from "./place.ts";

/** `azimuthal` and `radial` are horizontal, across and along the line to the antenna, as when the drone faces it. */
type Direction = { kind: "fixed"; axis: Vector } | { kind: "azimuthal" | "radial" | "changing" | "unknown" };

export interface Group {
  name: string;
  words: string;
  direction: Direction;
  flights: PlacedFlight[];
}

/** Two flights' dipoles may differ by this much. That is a compass's error, or the drone's lean in a wind. */
const SAME_DEG = 6;
/** The share of a flight's samples that must keep a direction for it to be the flight's. */
const MOST = 0.6;
const SAMPLES = 2000;

/** The cosine of the angle between a sample's dipole and a direction. */
export function agreement(flight: PlacedFlight, sample: number, direction: Direction): number {
  if (direction.kind === "unknown" || direction.kind === "changing") return 1;
  const dipole = vectorAt(flight.dipoleAxis, sample);
  if (direction.kind === "fixed") return Math.abs(dot(dipole, direction.axis));
  const [x, y] = vectorAt(flight.positionM, sample);
  return Math.abs(dot(dipole, direction.kind === "radial" ? [x, y, 0] : [-y, x, 0])) / (Math.hypot(x, y) || 1);
}

/** The axis that most of the dipoles lie near, whichever way along it they point. */
function commonAxis(dipoles: Vector[], minCosine: number): Vector {
  const near = (axis: Vector): Vector[] => dipoles.filter((dipole) => Math.abs(dot(dipole, axis)) >= minCosine);
  const centred = (axis: Vector): Vector =>
    unit(near(axis).reduce((total, dipole) => plus(total, times(dipole, Math.sign(dot(dipole, axis)))), axis));
  return centred(
    centred(thinned(dipoles, 20).reduce((best, axis) => (near(axis).length > near(best).length ? axis : best))),
  );
}

function directionOf(flight: PlacedFlight, maxTurnDeg: number): Direction {
  if (flight.dipoleAxis.length === 0) return { kind: "unknown" };
  const samples = thinned(indices(flight.timeS.length), SAMPLES);
  const minCosine = cosDeg(maxTurnDeg);
  const axis = commonAxis(
    samples.map((sample) => vectorAt(flight.dipoleAxis, sample)),
    minCosine,
  );
  const candidates: Direction[] = [{ kind: "fixed", axis }, { kind: "azimuthal" }, { kind: "radial" }];
  const shares = candidates.map(
    (direction) =>
      samples.filter((sample) => agreement(flight, sample, direction) >= minCosine).length / samples.length,
  );
  // A flight in one plane fits two of them, and counts as fixed.
  const best = Math.max(...shares);
  return best < MOST ? { kind: "changing" } : candidates[shares.findIndex((share) => share > best - 0.1)];
}

function named(direction: Direction, { id, dipole }: PlacedFlight, bearingDeg: number): Pick<Group, "name" | "words"> {
  if (direction.kind === "unknown")
    return dipole
      ? { name: `unknown-${dipole}`, words: `dipole along the drone's ${dipole} axis, heading unknown` }
      : { name: "unknown", words: "transmitter's orientation unknown" };
  if (direction.kind === "changing") return { name: `changing-${id}`, words: "dipole's direction changes in flight" };
  if (direction.kind !== "fixed")
    return {
      name: direction.kind,
      words: `dipole horizontal, ${direction.kind === "radial" ? "along" : "across"} the line to the antenna`,
    };
  const [east, north, up] = fromAntennaFrame(direction.axis, bearingDeg);
  if (Math.abs(up) > Math.SQRT1_2) return { name: "vertical", words: "dipole vertical" };
  const compassDeg = Math.round(wrap360(toDeg(Math.atan2(east, north)))) % 180;
  return {
    name: `horizontal-${String(compassDeg).padStart(3, "0")}`,
    words: `dipole horizontal, ${compassDeg}° from north`,
  };
}

export function groupByPolarisation(flights: PlacedFlight[], bearingDeg: number, maxTurnDeg: number): Group[] {
  const groups: Group[] = [];
  for (const flight of flights) {
    const direction = directionOf(flight, maxTurnDeg);
    const { name, words } = named(direction, flight, bearingDeg);
    const group = groups.find((other) =>
      other.direction.kind === "fixed" && direction.kind === "fixed"
        ? acosDeg(Math.abs(dot(other.direction.axis, direction.axis))) <= SAME_DEG
        : other.name === name,
    );
    const taken = groups.some((other) => other.name === name);
    if (group) group.flights.push(flight);
    else groups.push({ name: taken ? `${name}-${flight.id}` : name, words, direction, flights: [flight] });
  }
  return groups;
}
