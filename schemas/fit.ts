// The fit of the model to the flights: its parameters and its result.
import { BOOLEAN, type Infer, list, NUMBER, NUMBERS, object, positive, STRING, titled } from "../src/common/schema.ts";
import { componentSchema } from "./campaign.ts";
import { patternSchema, polarisationSchema, setupSchema } from "./pattern.ts";

export const methodParams = {
  enum: ["auto", "paper", "fitted", "sky"],
  description:
    "How the simulation is brought to the measurement. auto is sky for flights on free paths, and otherwise paper.",
} as const;

const bounds = (description: string): { type: "array"; items: typeof NUMBER } =>
  list(NUMBER, { minItems: 2, maxItems: 2, description });

export const fitParams = object({
  free: object(
    {},
    {
      scale: bounds("The bounds of the model's scale about its reference point. Leave a key out to keep that fixed."),
      lift_m: bounds("The bounds of the change in the model's height."),
      permittivity: bounds("The bounds of the ground's permittivity."),
    },
  ),
  symbols: {
    type: "object",
    additionalProperties: bounds("Its bounds."),
    description: "SY symbols of the deck that join the fit, each with its bounds.",
  },
  outlier_sigmas: positive("Residuals beyond about this many standard deviations lose their pull."),
});

const fittedValueSchema = object({ name: STRING, start: NUMBER, value: NUMBER, atBound: BOOLEAN }, { sigma: NUMBER });
const residualSchema = object({ component: componentSchema, at: NUMBER, medianRel: NUMBER, scatterRel: NUMBER });

const fitOutcomeSchema = object({
  values: list(fittedValueSchema),
  /** Empty for a degenerate fit. */
  correlations: list(NUMBERS),
  /** What is added to each flight's track, along its plane (+x or +y) and up. */
  offsets: list(object({ flight: STRING, alongM: NUMBER, upM: NUMBER })),
  faults: list(STRING),
  startScatterRel: NUMBER,
  scatterRel: NUMBER,
  outliers: NUMBER,
  readings: NUMBER,
  byZenith: list(residualSchema),
  /** `at` is in seconds from each flight's first sample. */
  byTime: list(residualSchema),
  pattern: patternSchema,
  setup: setupSchema,
  ratios: list(object({ component: polarisationSchema, frequencyMhz: NUMBER, zenithDeg: NUMBER, ratio: NUMBER })),
});

/** Empty under the paper's method. */
export const fitSchema = titled("Fit", object({}, { outcome: fitOutcomeSchema }));

export type FitParams = Infer<typeof fitParams>;
export type FitOutcome = Infer<typeof fitOutcomeSchema>;
export type Residual = Infer<typeof residualSchema>;
