import type { Corrections } from "../../schemas/params.ts";

const HEIGHT = ["height_drift", "barometric"] as const;

/** Table 1's rows. */
export const CORRECTION_GROUPS: Record<string, readonly (keyof Corrections)[]> = {
  background: ["background"],
  cable: ["cable"],
  "background + cable": ["background", "cable"],
  "drone influence": ["drone_influence"],
  misalignment: ["misalignment"],
  "height drift": ["height_drift"],
  "barometric formula": ["barometric"],
  "both height corrections": HEIGHT,
  "optical shift": ["optical"],
  "height + optical": [...HEIGHT, "optical"],
  all: ["background", "cable", "drone_influence", "misalignment", ...HEIGHT, "optical"],
};

export function only(names: readonly (keyof Corrections)[]): Corrections {
  return Object.fromEntries(CORRECTION_GROUPS.all.map((name) => [name, names.includes(name)])) as Corrections;
}
