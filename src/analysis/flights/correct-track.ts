// Corrections 5 to 7: from the logged position to the true one.

import type { CorrectedFlight, IngestedFlight, Pose } from "../../../schemas/measurement.ts";
import type { Corrections, Cuts } from "../../../schemas/params.ts";
import type { TrackPoint } from "../../../schemas/tracks.ts";
import { InputError, type Warn } from "../../common/input.ts";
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

type OpticalFit = Pick<CorrectedFlight["applied"], "shiftEastM" | "shiftNorthM" | "heightScale">;

/** Beyond these, GPS and barometer are not the likely cause of a difference from the cameras. */
const PLAUSIBLE_SHIFT_M = 20;
const PLAUSIBLE_SCALE = [0.7, 1.4];

function fitOptical(track: Pose[], setup: TrackSetup, warn: Warn): OpticalFit {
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
  const remedy =
    "Check that it belongs to this flight, and is in metres east, north and up from the antenna's foot point.";
  if (high.length === 0) {
    throw new InputError({
      key: "id",
      message: `no point of the optical track is more than ${minimumM} m above take-off.`,
      remedy,
    });
  }
  if (fit.heightScale < PLAUSIBLE_SCALE[0] || fit.heightScale > PLAUSIBLE_SCALE[1]) {
    throw new InputError({
      key: "id",
      message: `the optical track's heights are ${fit.heightScale.toFixed(2)} times the log's.`,
      remedy,
    });
  }
  const shiftM = Math.hypot(fit.shiftEastM, fit.shiftNorthM);
  const scatterM = median(
    pairs.map(({ seen, logged }) =>
      Math.hypot(seen.eastM - logged.eastM - fit.shiftEastM, seen.northM - logged.northM - fit.shiftNorthM),
    ),
  );
  if (shiftM > PLAUSIBLE_SHIFT_M || scatterM > PLAUSIBLE_SHIFT_M / 4) {
    warn({
      key: "id",
      message: `the optical track is ${shiftM.toFixed(1)} m from the log's, and scatters by ${scatterM.toFixed(1)} m about that.`,
      remedy,
    });
  }
  return fit;
}

export function correctTrack({ track }: Pick<IngestedFlight, "track">, setup: TrackSetup, warn: Warn): TrackCorrection {
  const { corrections, cuts, barometerPaPerM, air } = setup;
  const [takeOff, landing] = (["start", "end"] as const).map((end) => {
    if (!corrections.height_drift) return undefined;
    const rest = restAt(end, track, cuts.rest_s, cuts.max_drift_m);
    const remedy =
      "Log from before take-off until after landing. If the barometer drifted that far, raise cuts.max_drift_m.";
    if (!rest)
      warn({ key: "id", message: `the log seems to ${end} in the air, so its height drift is not corrected.`, remedy });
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
    ? fitOptical(track.map(levelled), setup, warn)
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
