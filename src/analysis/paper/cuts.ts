// Which samples belong to a flight in one of the paper's planes.
import type { Component, CorrectedFlight, Pose } from "../../../schemas/measurement.ts";
import type { Cuts } from "../../../schemas/params.ts";
import { acosDeg, cosDeg, sinDeg } from "../../numerics/angles.ts";
import { steps } from "../../numerics/interpolate.ts";
import { extent, spread } from "../../numerics/statistics.ts";
import { dot, unit, type Vector } from "../../numerics/vector.ts";
import { COMPONENTS } from "../../physics/frames.ts";

const BELOW = "below the horizon";
const OFF_PLANE = "off the plane";
const TWISTED = "dipole turned away";

export function reasonToDrop(positionM: Vector, dipole: Vector, component: Component, cuts: Cuts): string | undefined {
  const nominal = COMPONENTS[component];
  if (!(positionM[2] > 0)) return BELOW;
  if (90 - acosDeg(Math.abs(dot(unit(positionM), nominal.across))) > cuts.max_off_plane_deg) return OFF_PLANE;
  if (acosDeg(Math.abs(dot(dipole, nominal.dipole))) > cuts.max_twist_deg) return TWISTED;
  return undefined;
}

/** The samples above the horizon, by what became of them. */
export function tallyOf({ samples, dropped }: CorrectedFlight): Record<"kept" | "offPlane" | "twisted", number> {
  return { kept: samples.length, offPlane: dropped[OFF_PLANE] ?? 0, twisted: dropped[TWISTED] ?? 0 };
}

/** A plane's track is narrower than this share of its length, even in a strong wind. */
const NARROW = 0.25;

/** Of the central 68 % of a track, along a direction clockwise from north. */
function widthM(track: Pose[], bearingDeg: number): number {
  const { low, high } = spread(
    track.map(({ eastM, northM }) => eastM * sinDeg(bearingDeg) + northM * cosDeg(bearingDeg)),
  );
  return high - low;
}

/** Whether a track spreads over an area, as a raster or a spiral does, and not along a line of any bearing. */
export function coversArea(track: Pose[]): boolean {
  const [narrowestM, widestM] = extent(steps(0, 175, 5).map((bearingDeg) => widthM(track, bearingDeg)));
  return narrowestM > NARROW * widestM;
}

/** Whether a track runs the way of its component's plane, be it in that plane or beside it. */
export function runsAlongPlane(track: Pose[], component: Component, bearingDeg: number): boolean {
  const alongDeg = bearingDeg + (component === "phi" ? 90 : 0);
  return widthM(track, alongDeg + 90) < NARROW * widthM(track, alongDeg);
}
