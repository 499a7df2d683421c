// Corrections 5 to 7: from the logged position to the true one.

import type { CorrectedFlight, IngestedFlight, Pose } from "../../../schemas/measurement.ts";
import type { Corrections, Cuts } from "../../../schemas/params.ts";
import type { TrackPoint } from "../../../schemas/tracks.ts";
import { median } from "../../numerics/statistics.ts";
import { poseInterpolator } from "../../physics/track.ts";
import { type Air, barometricHeightM, driftLine, restAt } from "./height.ts";

export interface TrackSetup {
  air: Air;
  barometerPaPerM?: number;
  launchHeightM: number;
  maxGapS: number;
  /** Empty if no camera saw the flight. */
  optical: TrackPoint[];
  corrections: Corrections;
  cuts: Cuts;
}

export interface TrackCorrection {
  applied: CorrectedFlight["applied"];
  /** Its height is the body's, above the antenna's foot point. */
  apply(pose: Pose): Pose;
}

export type TrackFault =
  | { kind: "in the air"; end: "start" | "end" }
  | { kind: "optical too low"; minimumM: number }
  | { kind: "optical scale"; heightScale: number }
  | { kind: "optical shift"; shiftM: number; scatterM: number };

/** It throws for a fault that the track cannot be used with. */
export type Report = (fault: TrackFault) => void;

type OpticalFit = Pick<CorrectedFlight["applied"], "shiftEastM" | "shiftNorthM" | "heightScale">;

/** Beyond these, GPS and barometer are not the likely cause of a difference from the cameras. */
const PLAUSIBLE_SHIFT_M = 20;
const PLAUSIBLE_SCALE = [0.7, 1.4];

function fitOptical(track: Pose[], setup: TrackSetup, report: Report): OpticalFit {
  const poseAt = poseInterpolator(track, setup.maxGapS);
  const pairs = setup.optical.flatMap((seen) => {
    const logged = poseAt(seen.timeS);
    return typeof logged === "string" ? [] : { seen, logged };
  });
  const minimumM = setup.cuts.optical_min_height_m;
  const high = pairs.filter(({ logged }) => logged.heightM > minimumM);
  const fit = {
    shiftEastM: median(pairs.map(({ seen, logged }) => seen.eastM - logged.eastM)),
    shiftNorthM: median(pairs.map(({ seen, logged }) => seen.northM - logged.northM)),
    heightScale: median(high.map(({ seen, logged }) => (seen.upM - setup.launchHeightM) / logged.heightM)),
  };
  if (high.length === 0) report({ kind: "optical too low", minimumM });
  else if (fit.heightScale < PLAUSIBLE_SCALE[0] || fit.heightScale > PLAUSIBLE_SCALE[1])
    report({ kind: "optical scale", heightScale: fit.heightScale });
  const shiftM = Math.hypot(fit.shiftEastM, fit.shiftNorthM);
  const scatterM = median(
    pairs.map(({ seen, logged }) =>
      Math.hypot(seen.eastM - logged.eastM - fit.shiftEastM, seen.northM - logged.northM - fit.shiftNorthM),
    ),
  );
  if (shiftM > PLAUSIBLE_SHIFT_M || scatterM > PLAUSIBLE_SHIFT_M / 4)
    report({ kind: "optical shift", shiftM, scatterM });
  return fit;
}

export function correctTrack(
  { track }: Pick<IngestedFlight, "track">,
  setup: TrackSetup,
  report: Report,
): TrackCorrection {
  const { corrections, cuts, barometerPaPerM, air } = setup;
  const [takeOff, landing] = (["start", "end"] as const).map((end) => {
    if (!corrections.height_drift) return undefined;
    const rest = restAt(end, track, cuts.rest_s, cuts.max_drift_m);
    if (!rest) report({ kind: "in the air", end });
    return rest;
  });
  const driftM = driftLine(takeOff, landing);
  const levelled = (pose: Pose): Pose => {
    const heightM = pose.heightM - driftM(pose.timeS);
    const linear = corrections.barometric && barometerPaPerM !== undefined;
    return { ...pose, heightM: linear ? barometricHeightM(heightM, barometerPaPerM, air) : heightM };
  };
  const optical = corrections.optical && setup.optical.length > 0;
  const fit = optical
    ? fitOptical(track.map(levelled), setup, report)
    : { shiftEastM: 0, shiftNorthM: 0, heightScale: 1 };
  return {
    applied: { takeOffM: takeOff?.heightM ?? 0, landingM: landing?.heightM ?? 0, ...fit, optical },
    apply: (pose) => ({
      ...pose,
      eastM: pose.eastM + fit.shiftEastM,
      northM: pose.northM + fit.shiftNorthM,
      heightM: levelled(pose).heightM * fit.heightScale + setup.launchHeightM,
    }),
  };
}
