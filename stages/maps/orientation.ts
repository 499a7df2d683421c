import type { Flight } from "../../schemas/campaign.ts";
import type { Warn } from "../../src/common/input.ts";
import { type BodyAxis, COMPONENTS } from "../../src/physics/frames.ts";

/** The bearing of an antenna that states none. */
export const X_EAST_DEG = 90;

/** The drone's axis that carries the dipole, if its direction can be told, and the yaw to take where the log has none. */
export function orientationOf(
  flight: Pick<Flight, "id" | "component" | "dipole" | "heading_deg">,
  hasAttitude: boolean,
  bearingDeg: number | undefined,
  warn: Warn,
): { dipole?: BodyAxis; yawDeg?: number } {
  const { id, component, heading_deg } = flight;
  const dipole = component ? COMPONENTS[component].bodyAxis : flight.dipole;
  if (hasAttitude && heading_deg !== undefined)
    warn({
      key: "flight.heading_deg",
      message: `the log of flight "${id}" has its own attitude, so heading_deg is not used.`,
      remedy: "Remove it.",
    });
  if (hasAttitude || !dipole) return { dipole };
  // The paper's flights lay the dipole along the antenna's x.
  const inPlaneDeg = component && bearingDeg !== undefined ? bearingDeg - (component === "phi" ? 90 : 0) : undefined;
  const yawDeg = heading_deg ?? inPlaneDeg ?? (dipole === "down" ? 0 : undefined);
  if (yawDeg !== undefined) return { dipole, yawDeg };
  warn({
    key: "flight.dipole",
    message: `the log of flight "${id}" has no attitude, so its dipole's direction is unknown, and the transmitter's pattern stays in the map.`,
    remedy: "If the drone faced one way throughout, give that as the flight's heading_deg.",
  });
  return {};
}
