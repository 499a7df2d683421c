import type { Mounting } from "../analysis/paper/correct-flight.ts";
import { seededRandom } from "../numerics/random.ts";
import type { Receiver } from "../solver/receiver.ts";
import { type Equipment, equipmentFor } from "./equipment.ts";
import { flownAntenna } from "./flown-antenna.ts";
import type { Scenario } from "./scenario.ts";

/** A scenario with the errors drawn that last for its whole campaign. */
export interface World {
  scenario: Scenario;
  equipment: Equipment;
  seed: number;
  /** The antenna that is really there: at any frequency, and at each comb line. */
  flownAt(frequencyMhz: number): Receiver;
  flown: Receiver[];
  /** How it really stands, and what the team believes. */
  real: Mounting;
  stated: Mounting;
  /** What the errors of all calibrations add to every reading. */
  levelDb: number;
}

export function makeWorld(scenario: Scenario, seed: number): World {
  const { errors, linesMhz, bearingDeg, referenceHeightM, belowDroneM } = scenario;
  const random = seededRandom(seed, "calibrations");
  const equipment = scenario.equipment ?? equipmentFor(linesMhz);
  const flownAt = flownAntenna(scenario, equipment);
  return {
    scenario,
    equipment,
    seed,
    flownAt,
    flown: linesMhz.map(flownAt),
    real: { bearingDeg: bearingDeg + random.normal(errors.bearingDeg), referenceHeightM, belowDroneM },
    stated: {
      bearingDeg,
      referenceHeightM: Number(Math.max(0, referenceHeightM + random.normal(errors.referenceM)).toFixed(3)),
      belowDroneM,
    },
    levelDb: random.normal(errors.calibrationDb),
  };
}
