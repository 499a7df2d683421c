import { magneticFieldSchema } from "../schemas/campaign.ts";
import { skyMapParams } from "../schemas/params.ts";
import { calibrationSchema, patternSchema, type SkyPoint, simulationSchema, skyMapSchema } from "../schemas/pattern.ts";
import { stationSchema } from "../schemas/station.ts";
import { skySpread } from "../src/analysis/paper/summaries.ts";
import { type SkyInputs, skyCalibration, skyPoint } from "../src/analysis/showers/fluence-map.ts";
import { list, NUMBER, object, STRING } from "../src/common/schema.ts";
import { defineStage } from "../src/common/stage.ts";
import { formatSpread } from "../src/formats/headline.ts";
import { writeCsv } from "../src/formats/write-csv.ts";
import { steps } from "../src/numerics/interpolate.ts";
import { magneticDirection } from "../src/physics/frames.ts";
import { withTurnedCopy } from "../src/physics/station.ts";
import { channelsOf, isComplete } from "./antennas/channels.ts";

function skyCsv(points: SkyPoint[]): string {
  return writeCsv(points, {
    zenith_deg: (point) => point.zenithDeg,
    azimuth_deg: (point) => point.azimuthDeg,
    sqrt_fluence_uncertainty_rel: (point) => point.totalRel,
    calibration_rel: (point) => point.calibrationRel,
    ground_rel: (point) => point.groundRel,
    held: (point) => point.held,
    paper_budget_rel: (point) => point.paperRel,
  });
}

/** The uncertainty of an air shower's √fluence, over the sky. */
export default defineStage({
  inputs: object(
    {
      calibration: calibrationSchema,
      simulated: simulationSchema,
      extremes: list(patternSchema),
      bearing_deg: NUMBER,
      magnetic_field: magneticFieldSchema,
    },
    { station: stationSchema, id: STRING },
  ),
  params: object({ sky_map: skyMapParams }),
  result: skyMapSchema,
  run({ inputs, params: { sky_map }, warn }) {
    const { calibration, simulated, extremes, bearing_deg, magnetic_field, station } = inputs;
    const isChannel = station?.channels.some(({ id }) => id === inputs.id);
    const own = { calibration, simulated: simulated.pattern, extremes, bearingDeg: bearing_deg };
    const channels = channelsOf(own, isChannel ? station : undefined);
    const label = "Uncertainty of √fluence";
    if (!channels.every((channel) => isComplete(channel.calibration))) {
      warn({
        message: "the fluence uncertainty map is left out.",
        remedy: "It needs both H_φ and H_θ calibrated in metres, in both channels.",
      });
      return { value: { points: [] }, headlines: [{ label, text: "left out" }] };
    }
    if (extremes.length === 0) {
      warn({
        message: "the fluence uncertainty has no ground term.",
        remedy: "Set site.ground.permittivity_range to get one.",
      });
    }
    const first = { ...channels[0], ...skyCalibration(channels[0].calibration) };
    const sky: SkyInputs = {
      channels: isChannel
        ? [first, { ...channels[1], ...skyCalibration(channels[1].calibration) }]
        : withTurnedCopy(first),
      magnetic: magneticDirection(magnetic_field.declination_deg, magnetic_field.inclination_deg),
    };
    // At the horizon the ground cancels every response.
    const found = steps(0, 90 - 1e-6, sky_map.zenith_step_deg).flatMap((zenithDeg) =>
      steps(0, 360 - 1e-6, sky_map.azimuth_step_deg).map((azimuthDeg) => skyPoint(zenithDeg, azimuthDeg, sky)),
    );
    const points = found.filter((point) => point !== undefined);
    if (points.length < found.length) {
      warn({
        message: `${found.length - points.length} directions are left out of the sky map: v × B vanishes there, or the two channels cannot be unfolded.`,
      });
    }
    const summary = skySpread(points, sky_map.summary_max_zenith_deg);
    const text =
      summary &&
      `${formatSpread(summary, 100, 1)} % (median below ${sky_map.summary_max_zenith_deg}°), at most ${(100 * summary.highest).toFixed(1)} %`;
    const basis = isChannel
      ? `, for channels ${channels[0].id} and ${channels[1].id}`
      : station
        ? ", with a turned copy as channel 2"
        : "";
    return {
      value: { points },
      files: { "results/fluence-uncertainty.csv": skyCsv(points) },
      headlines: text ? [{ label, text: text + basis }] : [],
    };
  },
});
