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

const stageSchema = object(
  { module: text("The stage's code, relative to the pipeline file.") },
  {
    each: text(
      "A list in a source or under params. The stage runs once for each of its items. A whole number n stands for 1 to n.",
    ),
    inputs: {
      type: "object",
      additionalProperties: STRING,
      description: "For each input: a stage's name, or a dotted path into a source, into params or into `item`.",
    },
    timeout_s: positive("A task that runs for longer is stopped, and fails.", 2_000_000),
    resources: resourcesSchema,
    params: list(STRING, { uniqueItems: true, description: "The blocks under params that the stage reads." }),
  },
);

export const pipelineSchema = object(
  {
    format: { const: 1, description: "This release reads format 1. A higher number needs a newer octocal." },
    stages: { type: "object", propertyNames: NAME, additionalProperties: stageSchema },
  },
  {
    sources: { type: "object", propertyNames: NAME, additionalProperties: sourceSchema },
    params: { type: "object", description: "Analysis parameters, checked by the stages that declare them." },
  },
);

export type PipelineSpec = Infer<typeof pipelineSchema>;
export type StageSpec = Infer<typeof stageSchema>;
export type SourceSpec = Infer<typeof sourceSchema>;
