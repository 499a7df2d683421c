import type { PlacedFlight } from "../../../schemas/maps.ts";
import { norm, plus, unit, type Vector } from "../../numerics/vector.ts";
import { type Departure, transmittedField } from "../../physics/transmitter.ts";
import type { Receiver } from "../../solver/receiver.ts";
import { vectorAt } from "./place.ts";
import { departureAt, transmittedRel } from "./points.ts";

function signalWith(
  departure: Departure,
  receiver: Pick<Receiver, "nearVelM">,
  positionM: Vector,
  dipole: Vector,
): number {
  const [a, b] = [plus(dipole, departure.inPhase), departure.quadrature].map((part) =>
    receiver.nearVelM(positionM, part),
  );
  return (a.re - b.im) ** 2 + (a.im + b.re) ** 2;
}

/** The flight's `signal` as a model predicts it. `receivers` has one entry for each line. */
export function simulatedSignal(
  flight: PlacedFlight,
  receivers: Pick<Receiver, "setupVelM" | "nearVelM">[],
): Float64Array {
  const signal = new Float64Array(flight.signal.length);
  const samples = Array.from(flight.timeS, (_, sample) => {
    const [positionM, dipole] = [flight.positionM, flight.dipoleAxis].map((values) => vectorAt(values, sample));
    return { positionM, dipole, shortRel: norm(transmittedField(unit(positionM), dipole)) ** 2 };
  });
  for (const [line, receiver] of receivers.entries()) {
    for (const [sample, { positionM, dipole, shortRel }] of samples.entries()) {
      const overShort = shortRel > 0 ? transmittedRel(flight, sample, line) / shortRel : 1;
      const departure = departureAt(flight, sample, line);
      signal[sample * receivers.length + line] = departure
        ? signalWith(departure, receiver, positionM, dipole)
        : overShort * receiver.setupVelM(positionM, dipole) ** 2;
    }
  }
  return signal;
}
