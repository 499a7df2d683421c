import { type LogColumns, logColumnsSchema } from "../../schemas/log-columns.ts";
import type { SchemaNode } from "../engine/graph/json-schema.ts";
import { throwIfAny } from "../engine/problem.ts";
import { describeInput } from "../formats/describe.ts";
import type { ReadOptions } from "../formats/source.ts";
import { parseTimeS } from "../formats/time.ts";
import { printable } from "./messages.ts";
import { withInput } from "./read-input.ts";

interface InspectOptions extends Omit<ReadOptions, "warn" | "span" | "logColumns"> {
  mhz?: number;
  columns?: string;
  startUtc?: string;
  endUtc?: string;
  json?: boolean;
}

/** "time=Zeit,latitude=Lat,…" as a campaign's log_columns. */
async function parseColumns(typed: string): Promise<LogColumns> {
  const { validate } = await import("../engine/graph/validate.ts");
  const pairs = typed.split(/,(?=\s*\w+=)/).map((pair) => pair.split(/=(.*)/s, 2).map((part) => part.trim()));
  const columns: unknown = Object.fromEntries(pairs);
  throwIfAny(validate(logColumnsSchema as SchemaNode, columns, () => ({ file: "--columns" })));
  return columns as LogColumns;
}

export async function inspectCommand(
  typed: string,
  { mhz, json, columns, startUtc, endUtc, ...reading }: InspectOptions,
): Promise<void> {
  const logColumns = columns === undefined ? undefined : await parseColumns(columns);
  const description = await withInput(typed, (files, warn) => {
    const [startS, endS] = [startUtc, endUtc].map((time) =>
      time === undefined ? undefined : parseTimeS(time, { dateOrder: reading.dateOrder }, {}),
    );
    return describeInput(files, { ...reading, logColumns, span: { startS, endS }, warn }, mhz);
  });
  const entries = Object.entries(description).filter(([, value]) => value !== undefined);
  const width = Math.max(...entries.map(([key]) => key.length));
  const shown = (value: unknown): unknown => (typeof value === "number" ? Number(value.toPrecision(10)) : value);
  console.log(
    json
      ? JSON.stringify(description)
      : printable(entries.map(([key, value]) => `${key.padEnd(width)}  ${shown(value)}`).join("\n")),
  );
}
