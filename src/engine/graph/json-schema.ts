import { Ajv, type ErrorObject, type ValidateFunction } from "ajv";
import { isRecord, type Path } from "../json.ts";

/** The parts of a JSON Schema that the engine looks into. */
export interface SchemaNode {
  title?: string;
  description?: string;
  type?: string | readonly string[];
  format?: string;
  properties?: Record<string, SchemaNode>;
  additionalProperties?: boolean | SchemaNode;
  required?: string[];
  items?: SchemaNode;
  default?: unknown;
  /** Of a stage's input: keys that `properties` does not name are dropped. */
  onlyNamed?: boolean;
  /** Of a block at the top of a source: it overrides the pipeline's parameters of that name. */
  setsParams?: boolean;
  /** Of a source: the names, by block, that no stage need read. With this, any other key must be read. */
  mayBeUnread?: Record<string, string>;
  minItems?: number;
  /** Of a key in a source: it holds one value for all views (`else`), or a block with one for each id (`then`). */
  perView?: { toldApartBy?: string[] };
  then?: SchemaNode;
  else?: SchemaNode;
}

/** The schema of one key or item, or undefined if the parent allows no such thing. */
export function childSchema(schema: SchemaNode, step: string | number): SchemaNode | undefined {
  if (schema.items) return /^\d+$/.test(String(step)) ? schema.items : undefined;
  if (schema.properties && Object.hasOwn(schema.properties, step)) return schema.properties[step];
  if (schema.additionalProperties === false || (schema.type ?? "object") !== "object") return undefined;
  return isRecord(schema.additionalProperties) ? schema.additionalProperties : {};
}

/** Anything is allowed where the schema says nothing. */
export function schemaAt(schema: SchemaNode, path: Path): SchemaNode {
  return path.reduce((parent: SchemaNode, step) => childSchema(parent, step) ?? {}, schema);
}

const ajv = new Ajv({
  allErrors: true,
  verbose: true,
  allowUnionTypes: true,
  // Strict mode already refuses unknown keywords, without the cost of compiling the meta-schema.
  validateSchema: false,
  meta: false,
  // A schema is compiled for few values, so compiling it matters more than running it.
  code: { optimize: false },
  loopRequired: 4,
  formats: { file: true, "file-or-folder": true, "file-or-files": true },
  keywords: [
    "onlyNamed",
    "setsParams",
    "perView",
    "mayBeUnread",
    {
      keyword: "floats",
      validate: (_: true, data: unknown) => data instanceof Float64Array,
      errors: false,
      error: { message: "must be a Float64Array" },
    },
  ],
});

const compiled = new Map<string, ValidateFunction>();

export function schemaErrors(schema: object, value: unknown): ErrorObject[] {
  const key = JSON.stringify(schema);
  const validate = compiled.get(key) ?? ajv.compile(schema);
  compiled.set(key, validate);
  return validate(value) ? [] : (validate.errors ?? []);
}
