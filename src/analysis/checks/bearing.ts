import type { CorrectedFlight } from "../../../schemas/measurement.ts";
import { toDeg, wrap360 } from "../../numerics/angles.ts";
import { polynomials, remover } from "../../numerics/smooth.ts";
import { inQuadrature, median, sum } from "../../numerics/statistics.ts";
import { unit } from "../../numerics/vector.ts";
import { dipoleAxis } from "../../physics/frames.ts";
import { transmittedField } from "../../physics/transmitter.ts";
import { isDominated } from "../paper/dominated.ts";
import { positionOf } from "../paper/twist.ts";
import type { Symptom } from "./symptoms.ts";

const MIN_SAMPLES = 40;
const SIGNIFICANT = 4;
const DEGREE = 8;
/** Sway, errors of position and lobes that the polynomials miss all last a while, so only stretches are independent. */
const STRETCH_S = 30;

interface Swaying {
  stretch: string;
  /** E_y/E_x, and the signal's logarithm, both without what varies smoothly with the zenith angle. */
  sway: number;
  level: number;
}

function swayOf({ id, component, samples, backgroundW }: CorrectedFlight, bearingDeg: number): Swaying[] {
  const lines = [...backgroundW.keys()];
  const strong = samples.filter(
    ({ powersW, zenithDeg }) => zenithDeg < 70 && lines.every((line) => !isDominated(powersW[line], backgroundW[line])),
  );
  if (component !== "phi" || strong.length < MIN_SAMPLES) return [];
  const fields = strong.map((sample) =>
    transmittedField(unit(positionOf(sample)), dipoleAxis(component, sample, bearingDeg)),
  );
  const remove = remover(
    polynomials(
      strong.map((sample) => sample.zenithDeg),
      DEGREE,
    ),
  );
  const byLine = lines.map((line) =>
    remove(strong.map((sample, i) => Math.log((sample.velM[line] * sample.alignment) / Math.abs(fields[i][0])))),
  );
  return remove(fields.map(([x, y]) => y / x)).map((sway, i) => ({
    stretch: `${id} ${Math.floor(strong[i].timeS / STRETCH_S)}`,
    sway,
    level: median(byLine.map((residuals) => residuals[i])),
  }));
}

/**
 * A phi flight's field lies along the antenna's x, give or take the drone's sway. If the antenna is really turned by δ,
 * the signal goes as 1 + tan δ · E_y/E_x, and so follows that sway. No model of the antenna is needed.
 */
export function checkBearing(flights: CorrectedFlight[], bearingDeg: number, maxErrorDeg: number): Symptom[] {
  const used = flights
    .map((flight) => ({ id: flight.id, rows: swayOf(flight, bearingDeg) }))
    .filter(({ rows }) => rows.length > 0);
  const all = used.flatMap(({ rows }) => rows);
  const power = sum(all.map(({ sway }) => sway ** 2));
  const slope = sum(all.map(({ sway, level }) => sway * level)) / power;
  const pulls = new Map<string, number>();
  for (const { stretch, sway, level } of all)
    pulls.set(stretch, (pulls.get(stretch) ?? 0) + sway * (level - slope * sway));
  const sigma = (inQuadrature([...pulls.values()]) / power) * Math.sqrt(pulls.size / (pulls.size - 1));
  const turnDeg = toDeg(Math.atan(slope));
  if (!(Math.abs(turnDeg) - toDeg(sigma) > maxErrorDeg && Math.abs(slope) > SIGNIFICANT * sigma)) return [];
  const flight = used.map(({ id }) => id).join(", ");
  return [
    { kind: "bearing", flight, statedDeg: bearingDeg, foundDeg: wrap360(bearingDeg - turnDeg), sigmaDeg: toDeg(sigma) },
  ];
}
