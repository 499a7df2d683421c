// The blocks under `params` in pipeline.yaml.
import {
  flag,
  type Infer,
  list,
  nonNegative,
  type ObjectSchema,
  object,
  positive,
  quantity,
} from "../src/common/schema.ts";

const zenithLimit = (description: string): { type: "number" } => positive(description, 90);
const angleStep = (description: string): { type: "number" } => quantity(description, { minimum: 0.5, maximum: 45 });

export const ingestParams = object({
  line_tolerance_mhz: nonNegative(
    "How far from a comb line its peak is looked for. At least half the sweep's step is used.",
  ),
  max_gap_s: positive("Sweeps in a longer gap of the log are dropped."),
  clock_search_s: positive("A clock offset is looked for within this, either way.", 60),
  max_distance_m: positive("A flight that never comes this close to the site is an error."),
});

export const correctionsParams = object({
  background: flag("Subtract the background, and flag the bins that it dominates."),
  cable: flag("Undo the read-out cable's loss."),
  drone_influence: flag("Add the drone's effect to the transmitter's gain."),
  misalignment: flag("Undo the transmitter's twist, on phi flights."),
  height_drift: flag("Put take-off and landing at zero height."),
  barometric: flag("Replace the drone's linear pressure law by the barometric formula."),
  optical: flag("Shift and scale the track to match the optical one."),
});

export const cutsParams = object({
  rest_s: positive("The time at each end of the log from which the ground's level is taken."),
  max_drift_m: positive("A log that starts or ends further from zero height does so in the air."),
  optical_min_height_m: positive("Lower points do not enter the optical height scale."),
  max_off_plane_deg: zenithLimit("Samples further out of the component's plane are dropped."),
  max_twist_deg: positive("Samples whose dipole is further from its nominal axis are dropped.", 80),
});

export const binsParams = object({ zenith_deg: angleStep("The width of a zenith bin.") });

const both = (
  what: string,
): ObjectSchema<Record<"systematic" | "statistical", { type: "number" }>, Record<never, never>> =>
  object({
    systematic: nonNegative(`${what}, common to a flight.`),
    statistical: nonNegative(`${what}, from sample to sample.`),
  });

export const uncertaintiesParams = object(
  {
    horizontal_position_m: both("The transmitter's horizontal position"),
    height_m: both("The transmitter's height"),
    attitude_deg: both("Each of yaw, pitch and roll"),
    source_output_db: both("The source's output"),
    amplifier_temperature_db: both("The amplifier's gain with temperature"),
    bearing_deg: nonNegative("The antenna's bearing."),
    uneven_ground_m: nonNegative("The height of the take-off point."),
    drone_influence_db: nonNegative("The drone's effect on the transmitter's gain."),
    received_power_db: nonNegative("The analyzer's reading."),
  },
  { antenna_size_m: nonNegative("Where in height the antenna receives. Default: half the model's height.") },
);

export const globalUncertaintiesParams = object({
  injected_power_db: list(positive("One instrument's reading of the injected power."), {
    minItems: 1,
    description: "Independent readings, which are combined by weight.",
  }),
  transmitter_gain_db: nonNegative("The transmitting antenna's gain."),
  cable_db: nonNegative("The read-out cable's loss."),
});

export const zenithLimitsParams = object({
  phi_max_zenith_deg: zenithLimit("Bins of H_φ are used up to this angle."),
  theta_max_zenith_deg: zenithLimit("Bins of H_θ are used up to this angle."),
});

export const patternParams = object({
  frequency_step_mhz: positive("The step from the first comb line to the last."),
  zenith_step_deg: angleStep("The step from 0° to 90°, which it must divide."),
  azimuth_step_deg: angleStep("The step from 0° to 360°, which it must divide."),
});

export const setupParams = object({
  ranges_m: list(positive("A range in metres."), {
    minItems: 1,
    description: "The flight set-up is simulated at these ranges.",
  }),
});

export const ratioParams = object({
  ...zenithLimitsParams.properties,
  range_m: {
    type: ["number", "string"],
    exclusiveMinimum: 0,
    pattern: "^flown$",
    description: 'The range of the simulated set-up: a number, or "flown" for each bin\'s own mean range.',
  },
});

export const skyMapParams = object({
  zenith_step_deg: angleStep("The step from the zenith to just above the horizon."),
  azimuth_step_deg: angleStep("The step in azimuth."),
  summary_max_zenith_deg: zenithLimit("The headline covers directions below this angle."),
});

export type Corrections = Infer<typeof correctionsParams>;
export type Cuts = Infer<typeof cutsParams>;
export type Uncertainties = Infer<typeof uncertaintiesParams>;
export type GlobalUncertainties = Infer<typeof globalUncertaintiesParams>;
export type PatternSteps = Infer<typeof patternParams>;

export const opticalParams = object({
  min_contrast: positive("A spot must be this many grey levels, of 255, darker than the sky around it.", 255),
  spot_px: quantity("The drone's largest size in a picture. The sky's brightness is taken over larger areas.", {
    minimum: 8,
    maximum: 1024,
  }),
  max_gap_s: positive("A camera's line of sight is not interpolated across a longer time."),
  max_miss_m: positive("Lines of sight that miss each other by more do not point at the same thing."),
  max_speed_m_per_s: positive("A point that the drone could not reach at this speed is not the drone."),
});

export type OpticalParams = Infer<typeof opticalParams>;
