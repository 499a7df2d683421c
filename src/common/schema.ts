// Short ways to write JSON Schemas that keep the literal types from which `Infer` derives TypeScript's.
import type { FromSchema, JSONSchema } from "json-schema-to-ts";
import type { InputFile } from "./input.ts";

export type Schema = JSONSchema;
type Properties = Record<string, Schema>;

/** The type of a value as a stage receives it: the engine has replaced file names by files. */
export type Infer<S extends Schema> = FromSchema<
  S,
  {
    deserialize: [
      { pattern: { type: "string"; format: "file" }; output: InputFile },
      { pattern: { type: "string"; format: "file-or-folder" }; output: InputFile[] },
      { pattern: { type: "string"; format: "file-or-files" }; output: InputFile | InputFile[] },
      { pattern: { floats: true }; output: Float64Array },
    ];
  }
>;

export interface ObjectSchema<R extends Properties, O extends Properties> {
  type: "object";
  properties: R & O;
  required: (keyof R & string)[];
  additionalProperties: false;
}

export function object<const R extends Properties, const O extends Properties = Record<never, never>>(
  required: R,
  optional?: O,
): ObjectSchema<R, O> {
  return {
    type: "object",
    properties: { ...required, ...optional } as R & O,
    required: Object.keys(required),
    additionalProperties: false,
  };
}

/** A block of which a stage reads only these keys. The engine drops the others, so changing one reruns nothing. */
export function part<const R extends Properties, const O extends Properties = Record<never, never>>(
  required: R,
  optional?: O,
): ObjectSchema<R, O> {
  return { ...object(required, optional), ...({ additionalProperties: true, onlyNamed: true } as object) };
}

/** These keys of a block's schema, for `part`. */
export function keysOf<P extends Properties, const K extends keyof P>(
  schema: { properties: P },
  ...names: K[]
): Pick<P, K> {
  return Object.fromEntries(names.map((name) => [name, schema.properties[name]])) as unknown as Pick<P, K>;
}

/** What a stage receives where a source leaves this key out. */
export function withDefault<const S extends Schema & object>(value: number, schema: S): S {
  return { ...schema, default: value };
}

export function list<const S extends Schema>(
  items: S,
  limits: { minItems?: number; maxItems?: number; uniqueItems?: boolean; description?: string } = {},
): { type: "array"; items: S } {
  return { type: "array", items, ...limits };
}

/** Names a stage's result, so that wiring it to the wrong input is caught before anything runs. */
export function titled<const S extends Schema & object>(title: string, schema: S): S {
  return { title, ...schema };
}

interface Bounds {
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
}

export function quantity(description: string, bounds: Bounds = {}): { type: "number" } {
  return { type: "number", ...{ description }, ...bounds };
}

export function positive(description: string, maximum?: number): { type: "number" } {
  return quantity(description, { exclusiveMinimum: 0, ...(maximum === undefined ? {} : { maximum }) });
}

export function nonNegative(description: string): { type: "number" } {
  return quantity(description, { minimum: 0 });
}

export function flag(description: string): { type: "boolean" } {
  return { type: "boolean", ...{ description } };
}

export function text(description: string): { type: "string" } {
  return { type: "string", ...{ description } };
}

export function file(description: string): { type: "string"; format: "file" } {
  return { type: "string", format: "file", ...{ description } };
}

export function fileOrFolder(description: string): { type: "string"; format: "file-or-folder" } {
  return { type: "string", format: "file-or-folder", ...{ description } };
}

/** Unlike `fileOrFolder`, a single file does not become a list. */
export function fileOrFiles(description: string): { type: "string"; format: "file-or-files" } {
  return { type: "string", format: "file-or-files", ...{ description } };
}

export const NUMBER = { type: "number" } as const;
export const NUMBERS = { type: "array", items: NUMBER } as const;
/** A Float64Array in a stage's result. It is stored as bytes, so use it for long series. */
export const FLOATS = { type: "object", floats: true } as const;
export const BOOLEAN = { type: "boolean" } as const;
export const STRING = { type: "string" } as const;
