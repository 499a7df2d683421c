import { stringify } from "yaml";
import { type DatasetMapping, datasetsSchema } from "../../schemas/datasets.ts";
import { type LogColumns, logColumnsSchema } from "../../schemas/log-columns.ts";
import type { SchemaNode } from "../engine/graph/json-schema.ts";
import { throwIfAny } from "../engine/problem.ts";
import { describeInput } from "../formats/describe.ts";
import type { Description } from "../formats/describe-series.ts";
import { plainNumber } from "../formats/numbers.ts";
import type { ReadOptions } from "../formats/source.ts";
import { parseTimeS } from "../formats/time.ts";
import { printable } from "./messages.ts";
import { withInput } from "./read-input.ts";

interface InspectOptions extends Omit<ReadOptions, "warn" | "span" | "logColumns" | "datasets"> {
  mhz?: number;
  columns?: string;
  datasets?: string;
  startUtc?: string;
  endUtc?: string;
  json?: boolean;
}

/** "time=Zeit,latitude=Lat,…" as the block of a campaign that has this schema. */
async function parseBlock<Block>(
  option: string,
  typed: string | undefined,
  schema: SchemaNode,
): Promise<Block | undefined> {
  if (typed === undefined) return undefined;
  const { validate } = await import("../engine/graph/validate.ts");
  const entries = typed.split(/,(?=\s*\w+=)/).map((pair) => {
    const [key, text = ""] = pair.split(/=(.*)/s, 2).map((part) => part.trim());
    const type = schema.properties?.[key]?.type;
    if (type === "array") return [key, text.split(/[\s,]+/).map((word) => plainNumber(word) ?? word)];
    return [key, type === "number" ? (plainNumber(text) ?? text) : text];
  });
  const block: unknown = Object.fromEntries(entries);
  throwIfAny(validate(schema, block, () => ({ file: option })));
  return block as Block;
}

/** A block, such as a file's datasets, stands below its name as YAML. */
function linesOf(description: Description): string[] {
  const entries = Object.entries(description).filter(([, value]) => value !== undefined);
  const width = Math.max(...entries.map(([key]) => key.length));
  return entries.map(([key, value]) => {
    if (typeof value === "object")
      return `${key}\n${stringify(value, { lineWidth: 0 }).trimEnd().replace(/^/gm, "  ")}`;
    return `${key.padEnd(width)}  ${typeof value === "number" ? Number(value.toPrecision(10)) : value}`;
  });
}

export async function inspectCommand(
  typed: string,
  { mhz, json, columns, datasets, startUtc, endUtc, ...reading }: InspectOptions,
): Promise<void> {
  const mappings = {
    logColumns: await parseBlock<LogColumns>("--columns", columns, logColumnsSchema as SchemaNode),
    datasets: await parseBlock<DatasetMapping>("--datasets", datasets, datasetsSchema as SchemaNode),
  };
  const description = await withInput(typed, (files, warn) => {
    const [startS, endS] = [startUtc, endUtc].map((time) =>
      time === undefined ? undefined : parseTimeS(time, { dateOrder: reading.dateOrder }, {}),
    );
    return describeInput(files, { ...reading, ...mappings, span: { startS, endS }, warn }, mhz);
  });
  console.log(json ? JSON.stringify(description) : printable(linesOf(description).join("\n")));
}
