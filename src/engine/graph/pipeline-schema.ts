import { type Infer, list, object, positive, STRING, text } from "../../common/schema.ts";

const NAME = {
  type: "string",
  pattern: "^[A-Za-z][A-Za-z0-9_-]*$",
  description: 'A name starts with a letter and holds letters, digits, "-" and "_".',
} as const;

const sourceSchema = object({
  file: text("A YAML file in the data folder."),
  schema: text("The module whose default export is its JSON Schema, relative to the pipeline file."),
});

const topKey = (description: string): typeof STRING => ({
  ...STRING,
  ...{ pattern: "^[^.]+\\.[^./\\\\:]+$", description },
});

const repeatSchema = object({
  each: topKey("A list at the top of a source, whose entries have an id, such as campaign.antennas."),
  as: topKey("The key of that source under which stages find one entry, such as campaign.antenna."),
});

const count = (description: string): { type: "integer" } => ({ type: "integer", ...{ minimum: 1, description } });

const resourcesSchema = object(
  {},
  {
    cpus: count("Cores for each task on Slurm."),
    memory_mb: count("Memory for each task on Slurm."),
    time_min: count("The time that each task asks of Slurm."),
    partition: text("The Slurm partition."),
    account: text("The Slurm account."),
  },
);

const conditions = (description: string): { anyOf: [typeof STRING, { type: "array"; items: typeof STRING }] } => ({
  anyOf: [STRING, list(STRING)],
  ...{ description },
});

const stageSchema = object(
  {},
  {
    module: text(
      "The stage's code, relative to the file that names it. Without it, the entry changes an inherited stage.",
    ),
    each: text(
      "A list in a source or under params. The stage runs once for each of its items. A whole number n stands for 1 to n.",
    ),
    when: conditions(
      "A task is left out unless all of these hold: a.b, a.b=value, a.b!=value, or several joined by |.",
    ),
    unless: conditions("A task is left out if all of these hold."),
    inputs: {
      type: "object",
      additionalProperties: { type: ["string", "null"] } as unknown as typeof STRING,
      description:
        "For each input: a stage's name, or a dotted path into a source, into params or into `item`. With ? after a stage's name, the task runs without that stage too. An input named as in antennas.x is gathered from every repetition. null removes an inherited input.",
    },
    timeout_s: positive("A task that runs for longer is stopped, and fails.", 2_000_000),
    resources: resourcesSchema,
    params: list(STRING, { uniqueItems: true, description: "The blocks under params that the stage reads." }),
  },
);

/** `off` switches an inherited stage off. */
const entrySchema = { ...stageSchema, type: ["object", "string"], pattern: "^off$", description: "A stage, or off." };

export const pipelineSchema = object(
  {},
  {
    format: { const: 1, description: "This release reads format 1. A higher number needs a newer octocal." },
    extends: text("The pipeline that this one changes, such as octocal/pipeline.yaml."),
    include: list(STRING, { uniqueItems: true, description: "Further pipeline files, relative to this one." }),
    sources: { type: "object", propertyNames: NAME, additionalProperties: sourceSchema },
    repeat: repeatSchema,
    params: { type: "object", description: "Analysis parameters, checked by the stages that declare them." },
    stages: { type: "object", propertyNames: NAME, additionalProperties: entrySchema as unknown as typeof stageSchema },
  },
);

/** A stage as one file writes it. */
export type StageEntry = Infer<typeof stageSchema>;
export type PipelineSpec = Omit<Infer<typeof pipelineSchema>, "stages"> & {
  stages?: Record<string, StageEntry | "off">;
};
export type SourceSpec = Infer<typeof sourceSchema>;

/** A stage once all files are merged. `inputs` has lost its question marks to `optional`. */
export type StageSpec = StageEntry & { module: string; optional: string[]; off: boolean };
