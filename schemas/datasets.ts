// How to read sweeps from the arrays of an HDF5 or .npy file.
import { type Infer, list, object, positive, quantity, text } from "../src/common/schema.ts";

export const datasetsSchema = {
  description: "Reads the sweeps from HDF5 or .npy files. inspect lists a file's datasets and suggests this block.",
  ...object(
    {
      axes: list(
        {
          type: ["string", "integer"],
          pattern: "^(time|frequency|antenna)$",
          minimum: 0,
          description: "Write time, frequency, antenna or a whole number.",
        },
        {
          minItems: 1,
          description:
            "What each axis of the power runs over: time, frequency, antenna (see receiver.index), or the position to take, from 0.",
        },
      ),
      power_unit: {
        enum: ["dBm", "mW", "W", "dB", "linear", "amplitude"],
        description: "The last three are on an unknown scale: decibels, a power, and the root of a power.",
      },
    },
    {
      power: text("The dataset of the power. Leave it out where each .npy file holds only that."),
      time: text(
        "The dataset of the sweeps' times. With elapsed or time_step_s, the dataset or attribute of the start.",
      ),
      time_format: {
        enum: ["calendar", "unix-s", "unix-ms", "unix-us", "unix-ns", "gps-s", "mjd", "jd"],
        description: "Needed with time. gps-s counts from 1980 without leap seconds; mjd and jd are days in UTC.",
      },
      elapsed: text("The dataset of the seconds since the start."),
      time_step_s: positive("The time from one sweep to the next, where no dataset gives it."),
      time_start: text("The start as a date and time, where the file has none. Default: the time in the file's name."),
      frequency: text("The dataset of the channels' centres."),
      frequency_unit: { enum: ["Hz", "kHz", "MHz", "GHz"], description: "Needed with frequency." },
      first_mhz: quantity("The first channel's centre, where no dataset gives it.", { minimum: 0 }),
      step_mhz: quantity("From one channel to the next, with first_mhz. Negative if they descend."),
    },
  ),
} as const;

export const indexSchema = {
  description: "The position on the power's antenna axis, from 0. A list where the axes name antenna twice.",
  type: ["integer", "array"],
  minimum: 0,
  items: { type: "integer", minimum: 0 },
} as const;

export type DatasetMapping = Infer<typeof datasetsSchema>;
