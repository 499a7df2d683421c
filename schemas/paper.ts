// What the stages for tables, figures and the report take and hand on.
import { type Infer, list, NUMBER, object, positive, quantity, STRING, titled } from "../src/common/schema.ts";
import { componentSchema, idSchema } from "./campaign.ts";

export const tablesParams = object({
  flights: list(idSchema, { description: "The flights to show. Empty for the first of each component." }),
  frequency_mhz: positive("The nearest comb line is used."),
  zenith_deg: quantity("The bin that holds this angle is used.", { minimum: 0, maximum: 89.9 }),
});

export const figuresParams = object({
  flights: tablesParams.properties.flights,
  frequency_mhz: positive("For the figures that show one frequency. The nearest comb line is used."),
  panel_frequencies_mhz: list(positive("A frequency in MHz."), {
    minItems: 1,
    maxItems: 5,
    description: "For figures 8 and 11. If one lies outside the comb, lines spread across it are used.",
  }),
});

export const skyFigureParams = object({
  max_zenith_deg: quantity("Figure 15's outer edge.", { minimum: 10, maximum: 90 }),
});

export const effectsSchema = titled(
  "CorrectionEffects",
  object({
    id: STRING,
    component: componentSchema,
    /** By the name of a correction or group. One is absent if its bin is empty with or without it. */
    changesRel: { type: "object", additionalProperties: NUMBER },
  }),
);

export const heightsSchema = titled(
  "Heights",
  object({
    id: STRING,
    component: componentSchema,
    logged: list(object({ timeS: NUMBER, rawM: NUMBER, driftM: NUMBER, barometricM: NUMBER })),
    optical: list(object({ timeS: NUMBER, heightM: NUMBER }, { barometerOverOptical: NUMBER })),
  }),
);

const tableSchema = object({
  name: STRING,
  caption: STRING,
  header: list(STRING),
  rows: list(list(STRING)),
  boldRows: list(NUMBER),
});
export const tablesSchema = titled("Tables", object({ tables: list(tableSchema) }));

const resultSchema = object({ name: STRING, ours: STRING, published: STRING });
export const summarySchema = titled("Summary", object({ results: list(resultSchema) }));

/**
 * Has either the picture and its caption, or the reason why it is left out. `facts` join the table that opens the
 * report, and `tables` stand below the picture.
 */
export const figureSchema = titled(
  "Figure",
  object(
    { name: STRING, label: STRING, title: STRING },
    {
      svg: STRING,
      caption: STRING,
      missing: STRING,
      facts: list(object({ label: STRING, text: STRING })),
      tables: list(tableSchema),
    },
  ),
);

export type Effects = Infer<typeof effectsSchema>;
export type PrintedTable = Infer<typeof tableSchema>;
export type Result = Infer<typeof resultSchema>;
export type Figure = Infer<typeof figureSchema>;
