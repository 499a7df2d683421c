// The Monte Carlo: its parameters, its draws and their bands.
import { type Infer, list, NUMBER, NUMBERS, object, STRING, titled } from "../src/common/schema.ts";
import { polarisationSchema } from "./pattern.ts";

const whole = (description: string, minimum: number, maximum: number): { type: "integer" } => ({
  type: "integer",
  ...{ description, minimum, maximum },
});

export const monteCarloParams = object({
  draws: whole("How often the inputs are drawn. 0 switches the Monte Carlo off.", 0, 100_000),
  tasks: whole("How many tasks share the draws. The result does not depend on it.", 1, 1000),
  seed: whole("The same seed gives the same draws.", 0, 2 ** 31),
  analyzer: {
    enum: ["per-flight", "per-campaign"],
    description:
      "Whether the analyzer's error is new in each flight, as the paper has it, or the same in all that it measured.",
  },
});

/** Each list has an entry for each bin of H_φ and H_θ, relative to its nominal value. */
const drawSchema = object({
  all: NUMBERS,
  otherAnalyzer: NUMBERS,
  alone: { type: "object", additionalProperties: NUMBERS },
});
export const drawsSchema = titled("Draws", object({ first: NUMBER, draws: list(drawSchema) }));

const bandSchema = object({
  component: polarisationSchema,
  frequencyMhz: NUMBER,
  zenithDeg: NUMBER,
  velM: NUMBER,
  lowM: NUMBER,
  highM: NUMBER,
  quadratureRel: NUMBER,
});
const comparisonSchema = object({
  name: STRING,
  monteCarloRel: NUMBER,
  otherAnalyzerRel: NUMBER,
  quadratureRel: NUMBER,
});

/** All empty when the Monte Carlo is off. */
export const bandsSchema = titled(
  "MonteCarlo",
  object({
    bands: list(bandSchema),
    comparisons: list(comparisonSchema),
    shares: list(object({ source: STRING, component: polarisationSchema, share: NUMBER })),
    analyzer: STRING,
    draws: NUMBER,
  }),
);

export type MonteCarloParams = Infer<typeof monteCarloParams>;
export type Draw = Infer<typeof drawSchema>;
export type Bands = Infer<typeof bandsSchema>;
