// An entry of `flights` in campaign.yaml.
import { file, fileOrFolder, flag, type Infer, object, quantity, text } from "../src/common/schema.ts";
import { camerasSchema } from "./cameras.ts";
import { idSchema } from "./id.ts";
import { logColumnsSchema } from "./log-columns.ts";
import { traceSchema } from "./receiver.ts";

export const componentSchema = {
  enum: ["phi", "theta-horizontal", "theta-vertical"],
  description: "phi flies in the antenna's y–z plane, and the other two in its x–z plane.",
} as const;

export const dipoleSchema = {
  enum: ["forward", "right", "down"],
  description:
    "For a flight on any path, in place of component: the drone's axis along which the transmitting dipole lies.",
} as const;

export const flightSchema = object(
  {
    id: idSchema,
    log: file("The drone's log, in any format that docs/formats.md lists."),
    sweeps: fileOrFolder("The analyzer's sweeps during the flight: a file, or a folder of them."),
  },
  {
    component: componentSchema,
    dipole: dipoleSchema,
    heading_deg: quantity("Where the drone faced throughout, clockwise from true north, for a log without attitude.", {
      minimum: -360,
      maximum: 360,
    }),
    cable: file("This flight's read-out cable, in place of receiver.cable."),
    drone_influence: file("This flight's table, in place of transmitter.drone_influence."),
    trace: { ...traceSchema, description: "This flight's trace, in place of receiver.trace." },
    analyzer: text("Names this flight's analyzer, where a campaign used several. Default: one for all flights."),
    keep: flag("Keeps the flight in the result even if it disagrees with the others."),
    start_utc: text("Leaves out what the log holds before this time, such as 2015-11-10T14:07:00Z. Cut on the ground."),
    end_utc: text("Leaves out what the log holds after this time. Both are on the log's clock."),
    log_columns: logColumnsSchema,
    background: fileOrFolder("Sweeps with the source off."),
    optical_track: file("The drone's body as cameras saw it: time_utc, east_m, north_m, up_m."),
    cameras: camerasSchema,
    dgps_track: file("The drone's body by differential GPS, in the same columns as an optical track."),
    temperature_c: quantity("Of the air, in °C. Default: the standard atmosphere.", { minimum: -90, maximum: 60 }),
    pressure_hpa: quantity("At the ground, in hPa, not reduced to sea level. Default: the standard atmosphere.", {
      minimum: 300,
      maximum: 1100,
    }),
    launch_height_m: quantity("The drone's body at take-off, above the site's point on the ground. Default: 0."),
    clock_offset_s: {
      type: ["number", "string"],
      pattern: "^auto$",
      description:
        "Added to the log's times to put them on the sweeps' clock, or \"auto\" to estimate it from the flight. Default: 0.",
    },
  },
);

export type Flight = Infer<typeof flightSchema>;
