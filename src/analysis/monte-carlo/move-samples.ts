import type { CorrectedFlight } from "../../../schemas/measurement.ts";
import type { Uncertainties } from "../../../schemas/params.ts";
import { toDeg, toRad } from "../../numerics/angles.ts";
import type { Random } from "../../numerics/random.ts";
import { cross, dot, norm, unit, type Vector } from "../../numerics/vector.ts";
import { dbToRel } from "../../physics/constants.ts";
import { dipoleAxis } from "../../physics/frames.ts";
import { positionOf } from "../paper/twist.ts";
import type { Moving } from "./sources.ts";

/** Keeps the ratio of two alignments finite in a null. */
const ALIGNMENT_FLOOR = 0.05;

/** What all flights share in one draw. */
export interface Shared {
  sizeM: number;
  bearingRad: number;
}

/** The mean VEL by zenith bin and then comb line. NaN for a bin that no sample falls in. */
export type BinMeans = Float64Array;

export type Mover = (active: readonly Moving[], shared: Shared, random: Random) => BinMeans;

/**
 * Returns the function that draws a flight's errors of position and attitude, recomputes each sample and bins them anew.
 * `limits` says, in the order of `BinMeans`, which bins the background dominates.
 */
export function sampleMover(
  { samples, component }: CorrectedFlight,
  limits: boolean[],
  widthDeg: number,
  bearingDeg: number,
  u: Uncertainties,
): Mover {
  const lines = samples[0].velM.length;
  const prepared = samples.map((sample) => {
    const positionM = positionOf(sample);
    const [n, dipole] = [unit(positionM), dipoleAxis(component, sample, bearingDeg)];
    const across = (axis: Vector): Vector => cross(cross(n, axis), n);
    const eta = across(dipole)[0];
    // To first order, turning the dipole by the small vector ω adds ω·lever to η, and turning the antenna about z adds the field's y.
    const relative = Math.sign(eta) / (Math.abs(eta) + ALIGNMENT_FLOOR);
    const lever = cross(dipole, across([1, 0, 0])).map((value) => value * relative) as Vector;
    const { xM, yM, zM, velM, limitM } = sample;
    return {
      xM,
      yM,
      zM,
      velM,
      limitM,
      rangeM: norm(positionM),
      lever,
      leverSize: norm(lever),
      bearingLever: across(dipole)[1] * relative,
    };
  });
  const levelSigma = dbToRel(Math.hypot(u.source_output_db.statistical, u.amplifier_temperature_db.statistical));

  return (active, shared, random) => {
    const drawn = (source: Moving, sigma: number): number => (active.includes(source) ? random.normal(sigma) : 0);
    const [eastM, northM] = [0, 1].map(() => drawn("horizontal_position", u.horizontal_position_m.systematic));
    const upM =
      drawn("height", Math.hypot(u.height_m.systematic, u.uneven_ground_m)) +
      (active.includes("antenna_size") ? shared.sizeM : 0);
    const turn = [0, 1, 2].map(() => drawn("field_twist", toRad(u.attitude_deg.systematic))) as Vector;
    const bearingRad = active.includes("field_twist") ? shared.bearingRad : 0;
    const scatter = active.includes("sample_scatter");
    const [perAxisM, attitudeRad] = [
      u.horizontal_position_m.statistical / Math.SQRT2,
      toRad(u.attitude_deg.statistical),
    ];
    const sums = new Float64Array(limits.length);
    const counts = new Float64Array(limits.length / lines);
    for (const sample of prepared) {
      const x = sample.xM + eastM + (scatter ? random.normal(perAxisM) : 0);
      const y = sample.yM + northM + (scatter ? random.normal(perAxisM) : 0);
      const z = sample.zM + upM + (scatter ? random.normal(u.height_m.statistical) : 0);
      const rangeM = Math.sqrt(x * x + y * y + z * z);
      if (z <= 0) continue;
      const bin = Math.floor(toDeg(Math.acos(z / rangeM)) / widthDeg);
      const noise = scatter ? random.normal(Math.sqrt(levelSigma ** 2 + (attitudeRad * sample.leverSize) ** 2)) : 0;
      const factor =
        (rangeM / sample.rangeM) * Math.exp(noise + dot(turn, sample.lever) + bearingRad * sample.bearingLever);
      counts[bin]++;
      for (let line = 0, at = bin * lines; line < lines; line++, at++)
        sums[at] += factor * (limits[at] ? sample.limitM[line] : sample.velM[line]);
    }
    return sums.map((total, at) => total / counts[Math.floor(at / lines)]);
  };
}
