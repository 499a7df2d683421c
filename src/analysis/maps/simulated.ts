import type { PlacedFlight } from "../../../schemas/maps.ts";
import { norm, unit } from "../../numerics/vector.ts";
import { transmittedField } from "../../physics/transmitter.ts";
import type { Receiver } from "../../solver/receiver.ts";
import { vectorAt } from "./place.ts";
import { transmittedRel } from "./points.ts";

/** The flight's `signal` as a model predicts it. `receivers` has one entry for each line. */
export function simulatedSignal(flight: PlacedFlight, receivers: Pick<Receiver, "setupVelM">[]): Float64Array {
  const signal = new Float64Array(flight.signal.length);
  const samples = Array.from(flight.timeS, (_, sample) => {
    const [positionM, dipole] = [flight.positionM, flight.dipoleAxis].map((values) => vectorAt(values, sample));
    return { positionM, dipole, shortRel: norm(transmittedField(unit(positionM), dipole)) ** 2 };
  });
  for (const [line, receiver] of receivers.entries()) {
    for (const [sample, { positionM, dipole, shortRel }] of samples.entries()) {
      const overShort = shortRel > 0 ? transmittedRel(flight, sample, line) / shortRel : 1;
      signal[sample * receivers.length + line] = overShort * receiver.setupVelM(positionM, dipole) ** 2;
    }
  }
  return signal;
}
