// What a far-field file cannot say about itself, in campaign.yaml. docs/far-fields.md explains each key.
import { file, fileOrFiles, type Infer, list, NUMBER, object, positive, text } from "../src/common/schema.ts";

const axisSchema = (description: string) => ({ enum: ["+x", "-x", "+y", "-y", "+z", "-z"], description }) as const;

const numbers = (count: number, description: string) => list(NUMBER, { minItems: count, maxItems: count, description });

const selectionKeys = {
  frequency_mhz: {
    type: ["number", "object"],
    exclusiveMinimum: 0,
    additionalProperties: positive("The frequency of the file of this name."),
    description: "The frequency of a file that names none, or a map from each file's name to its frequency.",
  },
  frequency_unit: {
    enum: ["Hz", "kHz", "MHz", "GHz"],
    description: 'The unit of the frequency in names such as CST\'s "farfield (f=55) [1].txt".',
  },
  request: text("The request or configuration to use, where a FEKO file holds several."),
} as const;

export const farFieldSchema = {
  description: "What a far-field file as the model does not state.",
  ...object(
    {},
    {
      ...selectionKeys,
      ground: {
        enum: ["soil", "perfect", "none"],
        description: "What the simulation included: the site's soil, an infinite metal plane, or no ground.",
      },
      phase_centre_m: numbers(
        3,
        "The point to which the file's phases refer, as x, y and height in the antenna's frame.",
      ),
      up_axis: axisSchema("The simulator's axis that points up."),
      x_axis: axisSchema("The simulator's axis that points towards bearing_deg."),
      impedance: file("The simulated port's reflection, as a Touchstone file."),
      impedance_ohm: numbers(2, "The antenna's resistance and reactance, if they are the same at all frequencies."),
      port_ohm: positive("The reference impedance of the simulator's port."),
      incident_power_w: positive("The power that the simulator sent into that port."),
      source_v: positive("The peak voltage of the simulator's voltage source."),
      efficiency: positive("Radiated over accepted power, for a file that gives only the directivity.", 1),
    },
  ),
} as const;

const mountedPatternSchema = object(
  {
    file: fileOrFiles("A far-field file of the transmitter on the drone, or a folder with one for each frequency."),
    forward_axis: axisSchema("The simulator's axis that points to the drone's nose."),
    down_axis: axisSchema("The simulator's axis that points down in level flight."),
  },
  selectionKeys,
);

export const mountedPatternsSchema = {
  description: "The transmitter's far field in place of a dipole's, for each way that the flights mount it.",
  ...object({}, { forward: mountedPatternSchema, right: mountedPatternSchema, down: mountedPatternSchema }),
} as const;

export type MountedPattern = Infer<typeof mountedPatternSchema>;
export type MountedPatterns = Infer<typeof mountedPatternsSchema>;
export type FarFieldSpec = Infer<typeof farFieldSchema>;
export type Selection = Pick<FarFieldSpec, keyof typeof selectionKeys>;
export type AxisName = NonNullable<FarFieldSpec["up_axis"]>;
