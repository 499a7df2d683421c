// A survey: flights over the whole sky, on a dome around the antenna.
import type { GlobalUncertainties, Uncertainties } from "../../../schemas/params.ts";
import type { BodyAxis } from "../../physics/frames.ts";

export type Pass = { dipole: BodyAxis; heading: number | "facing" };

/** What a drone's instruments add to the campaign's uncertainties. These are both drawn and stated. */
export type FieldErrors = Pick<
  Uncertainties,
  "horizontal_position_m" | "height_m" | "attitude_deg" | "source_output_db"
>;

export interface Survey {
  path: "spiral" | "rings" | "raster";
  /** The path is flown once for each. A heading counts clockwise from true north. */
  passes: Pass[];
  /** Between turns, rings or lines. */
  stepDeg: number;
  maxZenithDeg: number;
  /** The share of that sky which a raster leaves out, on its −y side. */
  missedRel: number;
  speedMPerS: number;
  batteryMin: number;
  sweepEveryS: number;
  errors: FieldErrors;
  /** What the campaign offers for the background, and how far that drifts in a sortie. */
  background: "run" | "neighbours" | { periodS: number; dutyRel: number };
  backgroundDriftDb: number;
  /** What must be added to the log's times. Other than zero, the campaign says `auto`. */
  clockOffsetS: number;
  /** The deck that the campaign names, if the scenario's, which is flown, holds more than the team knows. */
  modelDeck?: string;
  /** Further uncertainties that the campaign states. */
  stated?: { uncertainties?: Partial<Uncertainties>; global_uncertainties?: Partial<GlobalUncertainties> };
}

const STEADY = {
  attitude_deg: { systematic: 1, statistical: 0.5 },
  source_output_db: { systematic: 0.1, statistical: 0.2 },
};

export const GPS: Record<"rtk" | "plain", FieldErrors> = {
  rtk: {
    horizontal_position_m: { systematic: 0.05, statistical: 0.04 },
    height_m: { systematic: 0.05, statistical: 0.04 },
    ...STEADY,
  },
  plain: {
    horizontal_position_m: { systematic: 1.5, statistical: 0.6 },
    height_m: { systematic: 0.5, statistical: 0.3 },
    ...STEADY,
  },
};

/** One pass with the dipole along each of the drone's axes. */
export function threePasses(heading: number | "facing"): Pass[] {
  return (["forward", "right", "down"] as const).map((dipole) => ({ dipole, heading }));
}

export const USUAL_SURVEY: Survey = {
  path: "spiral",
  passes: threePasses(0),
  stepDeg: 8,
  maxZenithDeg: 78,
  missedRel: 0,
  speedMPerS: 2.5,
  batteryMin: 15,
  sweepEveryS: 0.6,
  errors: GPS.rtk,
  background: "run",
  backgroundDriftDb: 0,
  clockOffsetS: 0,
};
