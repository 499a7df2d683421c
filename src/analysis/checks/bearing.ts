import type { ChecksParams, Finding } from "../../../schemas/checks.ts";
import type { CorrectedFlight } from "../../../schemas/measurement.ts";
import { toDeg, wrap360 } from "../../numerics/angles.ts";
import { dotProduct, polynomials, remover } from "../../numerics/smooth.ts";
import { median } from "../../numerics/statistics.ts";
import { cross, unit } from "../../numerics/vector.ts";
import { dipoleAxis } from "../../physics/frames.ts";
import { positionOf } from "../paper/twist.ts";

const DEGREE = 8;
const MIN_SAMPLES = 40;
const SIGNIFICANT = 4;

/**
 * A phi flight's field lies along the antenna's x, give or take the drone's sway. If the antenna is really turned by δ,
 * the signal goes as 1 + tan δ · E_y/E_x, and so follows that sway. No model of the antenna is needed.
 */
export function checkBearing(
  flights: CorrectedFlight[],
  bearingDeg: number,
  { max_bearing_error_deg }: ChecksParams,
): Finding[] {
  const used = flights.flatMap(({ id, component, samples, backgroundW }) => {
    const lines = [...backgroundW.keys()];
    const strong = samples.filter(
      ({ powersW, zenithDeg }) => zenithDeg < 70 && lines.every((line) => powersW[line] > 2 * backgroundW[line]),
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
  if (!(Math.abs(turnDeg) > max_bearing_error_deg && Math.abs(slope) > SIGNIFICANT * sigma)) return [];
  const evidence = `the signal follows the drone's sway as if the antenna's bearing were about ${wrap360(bearingDeg - turnDeg).toFixed(0)}° ± ${toDeg(sigma).toFixed(0)}°, not ${bearingDeg}°`;
  return [
    {
      check: "bearing",
      flight: used.map(({ id }) => id).join(", "),
      evidence,
      remedy: "Measure antenna.bearing_deg again, from true north, and check the drone's compass.",
    },
  ];
}
