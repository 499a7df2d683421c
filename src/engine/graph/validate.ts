import type { ErrorObject } from "ajv";
import { nearest, suggest } from "../../common/suggest.ts";
import { isRecord, type Path } from "../json.ts";
import type { Problem } from "../problem.ts";
import { type SchemaNode, schemaErrors } from "./json-schema.ts";
import type { Locate } from "./yaml-file.ts";

const TYPE_NAMES: Record<string, string> = {
  number: "a number",
  integer: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  object: "a block of keys",
};

function shown(value: unknown): string {
  if (value === null) return "empty";
  if (typeof value === "object") return TYPE_NAMES[Array.isArray(value) ? "array" : "object"];
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

function typeRemedy(types: string[], value: unknown): string | undefined {
  if (types.includes("number") && typeof value === "string" && /^[-+]?\d/.test(value)) {
    return "Write the bare number, with a decimal point and without quotes or unit.";
  }
  if (types.includes("string") && typeof value === "number") return "Put it in quotes.";
  if (types.includes("array") && typeof value !== "object") return `Write [${value}].`;
  return undefined;
}

function explain(error: ErrorObject, base: Path, locate: Locate): Problem | undefined {
  const steps = error.instancePath.split("/").slice(1);
  const path = [...base, ...steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"))];
  const name = path.length > 0 ? path.join(".") : "the file";
  const schema = error.parentSchema as SchemaNode;
  const known = Object.keys(schema.properties ?? {});
  const present = isRecord(error.data) ? Object.keys(error.data) : [];
  const unused = known.filter((key) => !present.includes(key));
  const fault = (message: string, remedy?: string): Problem => ({
    ...locate(path),
    message: `${name} ${message}.`,
    remedy: remedy ?? schema.description ?? "Correct the value.",
  });
  switch (error.keyword) {
    case "additionalProperties": {
      const key: string = error.params.additionalProperty;
      const remedy = suggest(key, nearest(key, unused) ? unused : known);
      return { ...locate([...path, key], "key"), message: `unknown key "${key}" in ${name}.`, remedy };
    }
    case "required": {
      const key: string = error.params.missingProperty;
      // A misspelt key is reported once, as unknown.
      if (present.some((other) => !known.includes(other) && nearest(other, unused) === key)) return undefined;
      return fault(`lacks the key "${key}"`, `Add it. ${schema.properties?.[key]?.description ?? ""}`.trim());
    }
    case "dependencies": {
      const { property, missingProperty } = error.params;
      return fault(
        `has "${property}", which needs "${missingProperty}"`,
        `Add it. ${schema.properties?.[missingProperty]?.description ?? ""}`.trim(),
      );
    }
    case "type": {
      const types: string[] = [error.params.type].flat();
      const expected = types.map((type) => TYPE_NAMES[type] ?? type).join(" or ");
      return fault(`must be ${expected}, but is ${shown(error.data)}`, typeRemedy(types, error.data));
    }
    case "enum":
      return fault(
        `cannot be ${shown(error.data)}`,
        suggest(String(error.data), error.params.allowedValues.map(String)),
      );
    case "const":
      return fault(`must be ${shown(error.params.allowedValue)}, but is ${shown(error.data)}`);
    case "pattern":
      return fault(`cannot be ${shown(error.propertyName ?? error.data)}`);
    case "if":
    case "propertyNames":
      return undefined;
    default:
      return fault(
        typeof error.data === "object" ? `${error.message}` : `${error.message}, but is ${shown(error.data)}`,
      );
  }
}

/** Checks the value that stands at `base` in a YAML file, and says where and how to mend each fault. */
export function validate(schema: object, value: unknown, locate: Locate, base: Path = []): Problem[] {
  return schemaErrors(schema, value).flatMap((error) => explain(error, base, locate) ?? []);
}
