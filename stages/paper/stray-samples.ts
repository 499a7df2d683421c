import type { CorrectedFlight, Pose } from "../../schemas/measurement.ts";
import type { Cuts } from "../../schemas/params.ts";
import { coversArea, runsAlongPlane, tallyOf } from "../../src/analysis/paper/cuts.ts";
import { InputError, type Warn } from "../../src/common/input.ts";
import { COMPONENTS } from "../../src/physics/frames.ts";

/** A few stray samples are a gust or a transit. When most are astray, the flight is not what the campaign says. */
export function checkStrays(
  flight: CorrectedFlight,
  logged: Pose[],
  { cuts, bearingDeg }: { cuts: Cuts; bearingDeg: number },
  warn: Warn,
): void {
  const { id, component } = flight;
  const { kept, offPlane, twisted } = tallyOf(flight);
  const above = kept + offPlane + twisted;
  const refuse = (cause: string, remedy: string): never => {
    throw new InputError({ key: "component", message: `flight "${id}" ${cause}.`, remedy });
  };
  if (above === 0)
    refuse(
      "never rises above the antenna's reference point",
      "Check the log's heights and antenna.reference_height_m.",
    );
  if (offPlane + twisted <= kept / 10) return;

  const anyPath = offPlane > 0 && coversArea(logged);
  const remedy = anyPath
    ? `It covers an area, as a raster or a spiral does. Replace its component by "dipole: ${COMPONENTS[component].bodyAxis}", or whichever of the drone's axes the dipole lay along.`
    : offPlane >= twisted && runsAlongPlane(logged, component, bearingDeg)
      ? "It runs the right way, but beside the antenna. Check site.latitude_deg and longitude_deg, and then the log's GPS."
      : "Check its component, antenna.bearing_deg and the site's coordinates.";
  if (kept >= above / 2) {
    const message = `${offPlane + twisted} samples are off the plane or have the dipole turned away, and are dropped; ${kept} remain.`;
    warn({ key: "component", message, remedy });
  } else if (anyPath || offPlane >= twisted) {
    refuse(
      `is not in the ${component === "phi" ? "y–z" : "x–z"} plane that ${component} needs: ${offPlane} of ${above} samples are over ${cuts.max_off_plane_deg}° out of it`,
      remedy,
    );
  } else {
    refuse(
      `does not hold the dipole as ${component} needs: in ${twisted} of ${above} samples it is over ${cuts.max_twist_deg}° off`,
      "The drone must face along the flight plane. Check the log's yaw and antenna.bearing_deg.",
    );
  }
}
