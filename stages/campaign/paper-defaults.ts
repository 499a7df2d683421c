import type { GlobalUncertainties, Uncertainties } from "../../schemas/params.ts";

/** The equipment of JINST 12 (2017) T10005, by which a default is recognised. A test holds the pipeline's to these. */
export const PAPER_DEFAULTS: { uncertainties: Uncertainties; global_uncertainties: GlobalUncertainties } = {
  uncertainties: {
    horizontal_position_m: { systematic: 1, statistical: 0.6 },
    height_m: { systematic: 0.06, statistical: 0.33 },
    attitude_deg: { systematic: 1, statistical: 1 },
    source_output_db: { systematic: 0.25, statistical: 0.2 },
    amplifier_temperature_db: { systematic: 0.1, statistical: 0.1 },
    bearing_deg: 1,
    antenna_size_m: 0.85,
    uneven_ground_m: 0.03,
    drone_influence_db: 0.005,
    received_power_db: 0.5,
  },
  global_uncertainties: { injected_power_db: [0.5, 0.24], transmitter_gain_db: 0.5, cable_db: 0.04 },
};
