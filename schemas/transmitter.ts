// `transmitter` in campaign.yaml.

import { file, list, nonNegative, object, positive, text, withDefault } from "../src/common/schema.ts";
import { mountedPatternsSchema } from "./far-field.ts";

export const frequenciesSchema = list(positive("A line's frequency in MHz."), {
  minItems: 1,
  uniqueItems: true,
  description: "The lines. Default: the rows of the power table. Without that table, the results are relative.",
});

export const bandSchema = {
  description: "A broadband source, analysed in channels. A power table then gives the power within one channel.",
  ...object({
    from_mhz: positive("The first channel's lower edge."),
    to_mhz: positive("No channel reaches above this."),
    channel_mhz: positive("The width of a channel. The sweep's points within it are added up."),
  }),
} as const;

export const transmitterSchema = object(
  {},
  {
    power: file("A table of frequency_mhz, power_dbm. Its rows are the comb lines."),
    frequencies_mhz: frequenciesSchema,
    band: bandSchema,
    gain: file("The transmitting antenna's broadside gain or antenna factor, such as frequency_mhz, gain_dbi."),
    length_m: positive(
      "The transmitting dipole from tip to tip, up to a wavelength. Default: far shorter than a wavelength.",
    ),
    pattern: mountedPatternsSchema,
    below_drone_m: withDefault(
      0,
      nonNegative("How far the transmitter hangs along the drone's down axis. Default: 0."),
    ),
    chop_period_s: positive(
      "The source is switched on and off with this period. The background then comes from its pauses.",
    ),
    drone_influence: file("A table of frequency_mhz, zenith_deg, gain_change_db."),
    gain_column: text("The header of the column to use, where the gain table holds several that differ."),
  },
);
