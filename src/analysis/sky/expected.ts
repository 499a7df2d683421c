// From a campaign's stated uncertainties to the priors of a fit.
import type { Uncertainties } from "../../../schemas/params.ts";
import { dbToRel } from "../../physics/constants.ts";

/** One standard deviation of each of a flight's `OFFSETS`. */
export function offsetSigmasOf(stated: Uncertainties, clockS: number): number[] {
  const levelDb = Math.hypot(stated.source_output_db.systematic, stated.amplifier_temperature_db.systematic);
  const [angleDeg, acrossM] = [stated.attitude_deg.systematic, stated.horizontal_position_m.systematic];
  const upM = Math.hypot(stated.height_m.systematic, stated.uneven_ground_m);
  return [dbToRel(levelDb), angleDeg, angleDeg, angleDeg, acrossM, acrossM, upM, clockS];
}

/** A fit changes each variance by factors, so none may start at zero. */
const LEAST_SIGMA = 0.003;

/** The variance of each of the `NOISES`. `backgroundRel` is the scatter of one reading of the background. */
export function variancesExpected(stated: Uncertainties, backgroundRel: number): Float64Array {
  return Float64Array.of(
    dbToRel(Math.hypot(stated.source_output_db.statistical, stated.amplifier_temperature_db.statistical)),
    stated.attitude_deg.statistical,
    stated.horizontal_position_m.statistical / Math.SQRT2,
    stated.height_m.statistical,
    backgroundRel,
    0,
  ).map((sigma) => Math.max(sigma, LEAST_SIGMA) ** 2);
}
