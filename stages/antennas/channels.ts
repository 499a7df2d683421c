import type { Calibration } from "../../schemas/pattern.ts";
import type { Station, StationChannel } from "../../schemas/station.ts";
import { cellsOf } from "../../src/physics/cells.ts";
import { type Channels, withTurnedCopy } from "../../src/physics/station.ts";

/** The station's two measured channels, or else this antenna and a turned copy. */
export function channelsOf(own: Omit<StationChannel, "id" | "pointM">, station?: Station): Channels<StationChannel> {
  const [first, second] = station?.channels ?? [];
  return second ? [first, second] : withTurnedCopy({ ...own, id: "", pointM: [0, 0, 0] });
}

/** A field can be unfolded only with both components, in metres. */
export function isComplete(calibration: Calibration): boolean {
  const { phi, theta } = cellsOf(calibration);
  return phi !== undefined && theta !== undefined && !calibration.relative;
}
