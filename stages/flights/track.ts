import type { Log } from "../../schemas/log.ts";
import type { Pose } from "../../schemas/measurement.ts";

/** The values for each fix in a `Log`. */
export const WIDTH = 7;

export function trackOf({ poses }: Log, clockOffsetS: number): Pose[] {
  return Array.from({ length: poses.length / WIDTH }, (_, i) => {
    const at = WIDTH * i;
    return {
      timeS: poses[at] + clockOffsetS,
      eastM: poses[at + 1],
      northM: poses[at + 2],
      heightM: poses[at + 3],
      yawDeg: poses[at + 4],
      pitchDeg: poses[at + 5],
      rollDeg: poses[at + 6],
    };
  });
}
