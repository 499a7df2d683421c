import { dgpsSchema, type PositionUncertainties, positionSchema, restSchema } from "../../schemas/tracks.ts";
import { list, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { inQuadrature, mean, rms, standardDeviation } from "../../src/numerics/statistics.ts";

/** Fewer points say too little to replace the stated uncertainties. */
const MIN_POINTS = 10;

/** The mean offset, with its own error so that a lucky zero does not pass for precision. */
const offsetM = (differencesM: number[]): number =>
  Math.hypot(mean(differencesM), standardDeviation(differencesM) / Math.sqrt(differencesM.length));

/** The position uncertainties that the campaign's own checks supply. */
export default defineStage({
  inputs: object({ checks: list(dgpsSchema), rest: restSchema }),
  params: object({}),
  result: positionSchema,
  run({ inputs: { checks, rest } }) {
    const value: PositionUncertainties = { horizontal_position_m: {}, height_m: {} };
    const opticals = checks.map((check) => check.opticalMinusDgps).filter((points) => points.length >= MIN_POINTS);
    if (opticals.length > 0) {
      const [eastM, northM, upM] = (["eastM", "northM", "upM"] as const).map((axis) =>
        rms(opticals.map((points) => offsetM(points.map((point) => point[axis])))),
      );
      value.horizontal_position_m.systematic = Math.hypot(eastM, northM);
      value.height_m.systematic = upM;
    }
    const barometers = checks
      .map((check) => check.barometerMinusDgpsM)
      .filter((differences) => differences.length >= MIN_POINTS);
    if (barometers.length > 0) value.height_m.statistical = rms(barometers.map(standardDeviation));
    if (rest.points.length >= MIN_POINTS) {
      value.horizontal_position_m.statistical = inQuadrature(
        (["eastM", "northM"] as const).map((axis) => standardDeviation(rest.points.map((point) => point[axis]))),
      );
    }
    const text = Object.entries({ horizontal: value.horizontal_position_m, height: value.height_m })
      .flatMap(([name, kinds]) =>
        Object.entries(kinds).map(([kind, sizeM]) => `${name} ${kind.slice(0, 4)}. ${sizeM.toFixed(2)} m`),
      )
      .join(", ");
    return { value, headlines: text ? [{ label: "Position, from the checks", text }] : [] };
  },
});
