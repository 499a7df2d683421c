// `receiver` in campaign.yaml.
import { file, object, quantity, text } from "../src/common/schema.ts";
import { datasetsSchema, indexSchema } from "./datasets.ts";

export const timeZoneSchema = text(
  'The zone of the analyzer\'s clock, such as Europe/Berlin or "-03:00". Default: UTC.',
);
export const traceSchema = {
  type: "integer",
  minimum: 1,
  description: "Which trace to use where a file holds several, from 1.",
} as const;
export const levelOffsetSchema = quantity(
  "Added to levels in plain dB (rtl_power, hackrf_sweep) to give dBm. Without it, such sweeps give only relative maps.",
  { minimum: -250, maximum: 250 },
);
export const timeFromSchema = {
  enum: ["content", "file-name"],
  description: "Where a sweep's time is taken from. Default: its content, or else its file's name.",
} as const;

export const receiverSchema = object(
  {},
  {
    cable: file("The read-out cable's Touchstone file, or a table of frequency_mhz, loss_db."),
    background: {
      enum: ["neighbours"],
      description:
        "Takes each sweep's background from the channels beside the line, for flights without a background run.",
    },
    time_zone: timeZoneSchema,
    trace: traceSchema,
    level_offset_db: levelOffsetSchema,
    time_from: timeFromSchema,
    datasets: datasetsSchema,
    index: indexSchema,
  },
);
