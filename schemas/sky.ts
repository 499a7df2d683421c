// The parameters of method: sky, and what its stages hand on.
import {
  BOOLEAN,
  FLOATS,
  type Infer,
  list,
  NUMBER,
  NUMBERS,
  nonNegative,
  object,
  STRING,
  titled,
} from "../src/common/schema.ts";

export const skyParams = object({
  tasks: {
    type: "integer",
    minimum: 1,
    maximum: 1000,
    description: "Each comb line is a task, up to this many. More lines share them.",
  },
  max_modes: {
    type: "integer",
    minimum: 20,
    maximum: 2000,
    description: "The most modes in a fit. Its time grows as their square, and faster.",
  },
  clock_s: nonNegative("How far a flight's clock offset may still be wrong, as a standard deviation."),
});

const failureSchema = object({
  frequencyMhz: NUMBER,
  kind: { enum: ["few-samples", "no-signal", "too-large", "too-near", "misfit", "singular"] },
  size: NUMBER,
});

/** East, north and up from the site. */
const scattererSchema = object({ pointM: NUMBERS, wavelengthM: NUMBER, gain: NUMBER });

/** One task's lines after the first pass. src/analysis/sky/search.ts explains the fields. */
export const skySearchSchema = titled(
  "SkySearch",
  object({
    flights: list(STRING),
    lines: list(
      object({
        frequencyMhz: NUMBER,
        information: FLOATS,
        pull: FLOATS,
        commonRel: NUMBER,
        scatterers: list(scattererSchema),
        field: FLOATS,
        slopes: FLOATS,
      }),
    ),
    failures: list(failureSchema),
  }),
);

/** For each flight in turn, the `OFFSETS` of src/analysis/sky/samples.ts, and the covariance of them all. */
export const skyOffsetsSchema = titled(
  "SkyOffsets",
  object({ flights: list(STRING), values: FLOATS, covariance: FLOATS, scatterers: list(scattererSchema) }),
);

/** One task's lines after the second pass. src/analysis/sky/finish.ts explains the fields. */
export const skyLinesSchema = titled(
  "SkyLines",
  object({
    lines: list(
      object({
        frequencyMhz: NUMBER,
        absolute: BOOLEAN,
        fieldM: FLOATS,
        sigmasM: FLOATS,
        quality: object({
          modes: NUMBER,
          spent: NUMBER,
          residuals: FLOATS,
          leftOut: FLOATS,
          sigmas: FLOATS,
          modelErrorRel: NUMBER,
          leftOutErrorRel: NUMBER,
          statedErrorRel: NUMBER,
          wildRel: NUMBER,
          floorRel: NUMBER,
          widening: NUMBER,
        }),
      }),
    ),
    failures: list(failureSchema),
  }),
);

export type SkyFailure = Infer<typeof failureSchema>;
export type SkyOffsets = Infer<typeof skyOffsetsSchema>;
export type SkyLines = Infer<typeof skyLinesSchema>;
export type SkyLine = SkyLines["lines"][number];
