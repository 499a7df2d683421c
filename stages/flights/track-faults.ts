import type { Report } from "../../src/analysis/flights/correct-track.ts";
import { InputError, type Warn } from "../../src/common/input.ts";

const LOG_WHOLE =
  "Log from before take-off until after landing. If the barometer drifted that far, raise cuts.max_drift_m.";
const OWN_TRACK =
  "Check that it belongs to this flight, and is in metres east, north and up from the antenna's foot point.";

/** Words a track's faults, at the input `key`. Without `warn`, only its errors are raised. */
export function trackFaults(warn: Warn = () => {}, key = "id"): Report {
  return (fault) => {
    if (fault.kind === "in the air")
      return warn({
        key,
        message: `the log seems to ${fault.end} in the air, so its height drift is not corrected.`,
        remedy: LOG_WHOLE,
      });
    if (fault.kind === "optical shift") {
      const message = `the optical track is ${fault.shiftM.toFixed(1)} m from the log's, and scatters by ${fault.scatterM.toFixed(1)} m about that.`;
      return warn({ key, message, remedy: OWN_TRACK });
    }
    const message =
      fault.kind === "optical too low"
        ? `no point of the optical track is more than ${fault.minimumM} m above take-off.`
        : `the optical track's heights are ${fault.heightScale.toFixed(2)} times the log's.`;
    throw new InputError({ key, message, remedy: OWN_TRACK });
  };
}
