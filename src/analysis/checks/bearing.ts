import type { CorrectedFlight } from "../../../schemas/measurement.ts";
import { toDeg, wrap360 } from "../../numerics/angles.ts";
import { dotProduct, polynomials, remover } from "../../numerics/smooth.ts";
import { median } from "../../numerics/statistics.ts";
import { cross, unit } from "../../numerics/vector.ts";
import { dipoleAxis } from "../../physics/frames.ts";
import { isDominated } from "../paper/dominated.ts";
import { positionOf } from "../paper/twist.ts";
import type { Symptom } from "./symptoms.ts";

const DEGREE = 8;
const MIN_SAMPLES = 40;
const SIGNIFICANT = 4;

/**
 * A phi flight's field lies along the antenna's x, give or take the drone's sway. If the antenna is really turned by δ,
 * the signal goes as 1 + tan δ · E_y/E_x, and so follows that sway. No model of the antenna is needed.
 */
export function checkBearing(flights: CorrectedFlight[], bearingDeg: number, maxErrorDeg: number): Symptom[] {
  const used = flights.flatMap(({ id, component, samples, backgroundW }) => {
    const lines = [...backgroundW.keys()];
    const strong = samples.filter(
      ({ powersW, zenithDeg }) =>
        zenithDeg < 70 && lines.every((line) => !isDominated(powersW[line], backgroundW[line])),
    );
    if (component !== "phi" || strong.length < MIN_SAMPLES) return [];
    const remove = remover(
      polynomials(
        strong.map((sample) => sample.zenithDeg),
        DEGREE,
      ),
    );
    const fields = strong.map((sample) =>
      cross(cross(unit(positionOf(sample)), dipoleAxis(component, sample, bearingDeg)), unit(positionOf(sample))),
    );
    const byLine = lines.map((line) =>
      remove(strong.map((sample, i) => Math.log((sample.velM[line] * sample.alignment) / Math.abs(fields[i][0])))),
    );
    return {
      id,
      sway: remove(fields.map(([x, y]) => y / x)),
      levels: strong.map((_, i) => median(byLine.map((residuals) => residuals[i]))),
    };
  });
  const [sway, levels] = [used.flatMap((flight) => flight.sway), used.flatMap((flight) => flight.levels)];
  const slope = dotProduct(sway, levels) / dotProduct(sway, sway);
  const sigma = Math.sqrt((dotProduct(levels, levels) / dotProduct(sway, sway) - slope ** 2) / levels.length);
  const turnDeg = toDeg(Math.atan(slope));
  if (!(Math.abs(turnDeg) > maxErrorDeg && Math.abs(slope) > SIGNIFICANT * sigma)) return [];
  const flight = used.map(({ id }) => id).join(", ");
  return [
    { kind: "bearing", flight, statedDeg: bearingDeg, foundDeg: wrap360(bearingDeg - turnDeg), sigmaDeg: toDeg(sigma) },
  ];
}
