// From the placed flights to the samples of a fit.
import type { PlacedFlight } from "../../schemas/maps.ts";
import { vectorAt } from "../../src/analysis/maps/place.ts";
import { departureAt, transmittedRel } from "../../src/analysis/maps/points.ts";
import type { Powers } from "../../src/analysis/sky/line.ts";
import type { Sample } from "../../src/analysis/sky/samples.ts";
import { wrap180 } from "../../src/numerics/angles.ts";
import { bracket } from "../../src/numerics/interpolate.ts";
import { norm, unit } from "../../src/numerics/vector.ts";
import { type BodyAxis, fromAntennaFrame } from "../../src/physics/frames.ts";
import { transmittedField } from "../../src/physics/transmitter.ts";

export type OrientedFlight = PlacedFlight & { dipole: BodyAxis };

/** Those whose dipole's direction is known. Beside flights in metres, a relative one has no level to offer. */
export function usableOf(flights: PlacedFlight[]): OrientedFlight[] {
  const oriented = flights.filter((flight): flight is OrientedFlight => flight.dipoleAxis.length > 0);
  return oriented.some((flight) => flight.absolute) ? oriented.filter((flight) => flight.absolute) : oriented;
}

/** The rate of turn is taken over this time either way, so that the yaw's jitter does not pass for it. */
const TURN_S = 2;

function ownSamples(flight: OrientedFlight, index: number, line: number, bearingDeg: number): Sample[] {
  const timesS = [...flight.timeS];
  return timesS.map((timeS, sample) => {
    const [positionM, dipole, velocity, [yawDeg, pitchDeg, rollDeg]] = [
      flight.positionM,
      flight.dipoleAxis,
      flight.velocityMPerS,
      flight.attitudeDeg,
    ].map((values) => vectorAt(values, sample));
    const [from, to] = [bracket(timesS, timeS - TURN_S).lower, bracket(timesS, timeS + TURN_S).upper];
    const shortRel = norm(transmittedField(unit(positionM), dipole));
    return {
      flight: index,
      timeS,
      positionM,
      velocityMPerS: fromAntennaFrame(velocity, bearingDeg),
      attitude: { yawDeg, pitchDeg, rollDeg },
      turnDegPerS:
        wrap180(flight.attitudeDeg[3 * to] - flight.attitudeDeg[3 * from]) / (timesS[to] - timesS[from] || 1),
      axis: flight.dipole,
      overShort: shortRel > 0 ? Math.sqrt(transmittedRel(flight, sample, line)) / shortRel : 1,
      departure: departureAt(flight, sample, line),
    };
  });
}

export const samplesOf = (flights: OrientedFlight[], line: number, bearingDeg: number): Sample[] =>
  flights.flatMap((flight, index) => ownSamples(flight, index, line, bearingDeg));

export function powersAt(flights: OrientedFlight[], line: number): Powers {
  const column = (key: keyof Powers): Float64Array =>
    Float64Array.from(
      flights.flatMap((flight) =>
        Array.from(flight.timeS, (_, sample) => flight[key][sample * flight.frequenciesMhz.length + line]),
      ),
    );
  return { signal: column("signal"), background: column("background") };
}
