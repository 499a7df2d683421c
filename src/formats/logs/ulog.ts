// PX4's ULog container. The library's own reader is asynchronous and indexes every message, so only its
// definitions and field parsers are used here.
import {
  type Field,
  fieldSize,
  type MessageDefinition,
  parseBasicFieldValue,
  parseMessageDefinition,
} from "@foxglove/ulog";
import type { InputFile } from "../../common/input.ts";
import { fail, type ReadOptions } from "../source.ts";
import { viewOf, warnDamaged } from "./binary.ts";

/** A number in a message, or NaN where an array is meant. Undefined if this release has no such field. */
export type Fields = (name: string, index?: number) => number | undefined;

interface Topic {
  name: string;
  bytes: number;
  fields: Map<string, { field: Field; offset: number }>;
}

const MAGIC = Buffer.from("ULog\x01\x12\x35", "latin1");
const SYNC = Buffer.from([0x2f, 0x73, 0x13, 0x20, 0x25, 0x0c, 0xbb, 0x12]);
const [FILE_HEADER_BYTES, HEADER_BYTES, FLAGS_BYTES] = [16, 3, 40];

export const isUlog = ({ bytes }: InputFile): boolean => MAGIC.equals(bytes.subarray(0, MAGIC.length));

function topicOf(file: InputFile, name: string, definitions: Map<string, MessageDefinition>): Topic {
  const topic: Topic = { name, bytes: 0, fields: new Map() };
  let offset = 0;
  try {
    for (const field of (definitions.get(name) as MessageDefinition).fields) {
      if (!field.isComplex) topic.fields.set(field.name, { field, offset });
      offset += fieldSize(field, definitions) * (field.arrayLength ?? 1);
      // Padding at the end is not logged.
      if (!field.name.startsWith("_padding")) topic.bytes = offset;
    }
  } catch {
    fail(file, undefined, `the definition of ${name} is damaged.`, "Copy the log again.");
  }
  return topic;
}

/** Calls `use` for each message of the first instance of the wanted topics. Returns the 64-bit numbers that the log states of itself. */
export function readUlog(
  file: InputFile,
  wanted: string[],
  options: ReadOptions,
  use: (topic: string, field: Fields) => void,
): Map<string, number> {
  const facts = new Map<string, number>();
  const [bytes, view] = [Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length), viewOf(file)];
  const definitions = new Map<string, MessageDefinition>();
  const topics = new Map<number, Topic>();
  let [at, end, skippedBytes] = [FILE_HEADER_BYTES, bytes.length, 0];
  while (at + HEADER_BYTES <= end) {
    const [size, type, body] = [view.getUint16(at, true), String.fromCharCode(bytes[at + 2]), at + HEADER_BYTES];
    const topic = type === "D" && body + 2 <= end ? topics.get(view.getUint16(body, true)) : undefined;
    if (size === 0 || type < "A" || type > "Z" || body + size > end || (topic && size - 2 < topic.bytes)) {
      const sync = bytes.indexOf(SYNC, body);
      const next = sync < 0 ? end : Math.min(end, sync + SYNC.length);
      [skippedBytes, at] = [skippedBytes + next - at, next];
      continue;
    }
    at = body + size;
    if (topic) {
      use(topic.name, (name, index) => {
        const found = topic.fields.get(name);
        const value = found && parseBasicFieldValue(found.field, view, body + 2 + found.offset);
        return value === undefined ? undefined : Number(Array.isArray(value) ? value[index ?? -1] : value);
      });
    } else if (type === "F") {
      const definition = parseMessageDefinition(bytes.toString("latin1", body, at));
      if (definition) definitions.set(definition.name, definition);
    } else if (type === "I") {
      const valueAt = body + 1 + bytes[body];
      const [kind, name] = bytes.toString("latin1", body + 1, valueAt).split(" ");
      if (kind === "uint64_t" && at - valueAt === 8) facts.set(name, Number(view.getBigUint64(valueAt, true)));
    } else if (type === "A" && size > 3 && bytes[body] === 0) {
      const name = bytes.toString("latin1", body + 3, at);
      if (wanted.includes(name)) topics.set(view.getUint16(body + 1, true), topicOf(file, name, definitions));
    } else if (type === "B" && size >= FLAGS_BYTES && body === FILE_HEADER_BYTES + HEADER_BYTES) {
      const incompatible = view.getBigUint64(body + 8, true);
      if (incompatible > 1n)
        fail(file, undefined, "the log uses a newer ULog format.", "Export it as CSV, and set log_columns.");
      // What is appended after a crash holds no flight data.
      if (incompatible === 1n) end = Math.min(end, Number(view.getBigUint64(body + 16, true)) || end);
    }
  }
  warnDamaged(file, skippedBytes, options);
  return facts;
}
