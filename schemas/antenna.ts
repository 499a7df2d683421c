// `antenna` in campaign.yaml.

import {
  file,
  fileOrFiles,
  type Infer,
  nonNegative,
  object,
  positive,
  quantity,
  withDefault,
} from "../src/common/schema.ts";
import { farFieldSchema } from "./far-field.ts";
import { idSchema } from "./id.ts";

const feedLineSchema = object({
  length_m: nonNegative("From the balun to the amplifier, in metres: 0 if there is none."),
  impedance_ohm: positive("The line's characteristic impedance, in ohms."),
  velocity_factor: positive("The signal's speed as a share of light's, such as 0.66.", 1),
  loss_db_per_100m: nonNegative("The line's loss, as a positive number."),
});

export const positionSchema = {
  ...object(
    { east_m: quantity("East of the site, in metres."), north_m: quantity("North of the site, in metres.") },
    { up_m: quantity("Above the site, in metres. Default: 0.") },
  ),
  ...({ description: "Where the antenna's foot point stands. Default: at the site." } as object),
};

const antennaKeys = object(
  {},
  {
    id: { ...idSchema, description: "With antennas, the name of this one and of its folder of results." },
    position: positionSchema,
    model: fileOrFiles(
      "A NEC deck with dipoles along x, z up from the ground, and one EX card at the footpoint. Or a far-field file, or a folder with one for each frequency.",
    ),
    far_field: farFieldSchema,
    bearing_deg: quantity(
      "The direction of the antenna's +x, clockwise from true north. A model and the paper's flights need it. Without it, maps have +x to the east.",
      { minimum: -360, maximum: 360 },
    ),
    reference_height_m: withDefault(
      0,
      nonNegative("The height of the point from which range and zenith angle are taken. Default: 0."),
    ),
    amplifier: file(
      "The amplifier's Touchstone file, or a table of frequency_mhz, gain_db and perhaps phase_deg. Default: a 50 Ω load.",
    ),
    balun_ratio: positive("The balun's impedance ratio, antenna over line. Default: 1."),
    feed_line: feedLineSchema,
  },
);

export const antennaSchema = {
  ...antennaKeys,
  ...({ dependencies: { model: ["bearing_deg"], far_field: ["model"] } } as object),
};

export type AntennaSpec = Infer<typeof antennaSchema>;
