// How a result is stored: a line that lists its parts, and then for each part its JSON and its series of numbers as bytes.
// The parts of an object are its keys, and a large one is decoded only if a stage reads it.
import { isRecord, type Path } from "../json.ts";

/** Enters every key, so that no version meets a result in a form that it cannot read. */
export const VALUE_FORMAT = 3;

/** In the JSON, a text that starts with one of these stands for a Float64Array, a list of numbers or such a text. */
const [FLOATS, NUMBERS, TEXT] = ["\0f", "\0n", "\0t"];
const MIN_SERIES = 8;
const MIN_LAZY_BYTES = 1 << 14;

type Series = Float64Array | number[];

interface Header {
  /** The hash of the schema that the value has passed. */
  schema: string;
  keys?: string[];
  parts: [jsonBytes: number, numbers: number][];
}

function refuse(what: unknown, path: Path): never {
  throw new Error(`the result holds ${what} at /${path.join("/")}`);
}

const isPlain = (value: object): boolean => [Object.prototype, null].includes(Object.getPrototypeOf(value));

function isSeries(list: ArrayLike<unknown>): boolean {
  for (let i = 0; i < list.length; i++) if (!Number.isFinite(list[i])) return false;
  return true;
}

/** Moves series out of the value, and refuses what JSON would silently change, such as NaN, which it writes as null. */
function pack(value: unknown, path: Path, series: Series[]): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) refuse(value, path);
  if (typeof value === "string" && value.startsWith("\0")) return TEXT + value;
  if (typeof value !== "object" || value === null) return value;
  const isList = Array.isArray(value);
  const isFloats = value instanceof Float64Array;
  if ((isFloats || (isList && value.length >= MIN_SERIES)) && isSeries(value)) {
    series.push(value);
    return (isList ? NUMBERS : FLOATS) + value.length;
  }
  if (!isList && !isFloats && !isPlain(value)) refuse(`a ${value.constructor.name}`, path);
  const children = value as Record<string, unknown>;
  let packed = children;
  for (const step of isList || isFloats ? value.keys() : Object.keys(value)) {
    if (Number.isFinite(children[step])) continue;
    path.push(step);
    const child = pack(children[step], path, series);
    path.pop();
    if (child === children[step]) continue;
    if (packed === children) packed = isList ? (value.slice() as never) : { ...children };
    packed[step] = child;
  }
  return packed;
}

interface Part {
  json: Buffer;
  series: Series[];
  numbers: number;
}

function encodePart(value: unknown, path: Path): Part {
  const series: Series[] = [];
  const json = Buffer.from(JSON.stringify(pack(value, path, series)));
  return { json, series, numbers: series.reduce((count, { length }) => count + length, 0) };
}

function joined(header: Buffer, parts: Part[]): Buffer {
  const stored = Buffer.alloc(
    parts.reduce((size, { json, numbers }) => size + json.length + 8 * numbers, header.length),
  );
  const view = new DataView(stored.buffer, stored.byteOffset);
  let at = header.copy(stored);
  for (const { json, series } of parts) {
    at += json.copy(stored, at);
    for (const one of series) {
      // Adding zero turns −0 into 0, as JSON does in a shorter list.
      if (Array.isArray(one)) for (let i = 0; i < one.length; i++) view.setFloat64(at + 8 * i, one[i] + 0, true);
      else stored.set(new Uint8Array(one.buffer, one.byteOffset, one.byteLength), at);
      at += 8 * one.length;
    }
  }
  return stored;
}

export function encodeValue(value: unknown, schema: string): Buffer {
  const entries =
    isRecord(value) && isPlain(value)
      ? Object.entries(value).filter(([, part]) => part !== undefined && typeof part !== "function")
      : undefined;
  const parts = entries?.map(([key, part]) => encodePart(part, [key])) ?? [encodePart(value, [])];
  const header: Header = {
    schema,
    keys: entries?.map(([key]) => key),
    parts: parts.map(({ json, numbers }) => [json.length, numbers]),
  };
  return joined(Buffer.from(`${JSON.stringify(header)}\n`), parts);
}

function decodePart(json: Buffer, bytes: Buffer): unknown {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const unpackText = (text: string): unknown => {
    if (text.startsWith(TEXT)) return text.slice(TEXT.length);
    const length = Number(text.slice(FLOATS.length));
    const start = at;
    at += 8 * length;
    if (text.startsWith(FLOATS)) return new Float64Array(Uint8Array.prototype.slice.call(bytes, start, at).buffer);
    const list: number[] = new Array(length);
    for (let i = 0; i < length; i++) list[i] = view.getFloat64(start + 8 * i, true);
    return list;
  };
  const unpack = (value: unknown): unknown => {
    if (typeof value === "string") return value.charCodeAt(0) === 0 ? unpackText(value) : value;
    if (Array.isArray(value)) for (let i = 0; i < value.length; i++) value[i] = unpack(value[i]);
    else if (isRecord(value))
      for (const key in value) if (typeof value[key] !== "number") value[key] = unpack(value[key]);
    return value;
  };
  const value = JSON.parse(json.toString());
  return json.includes("\\u0000") ? unpack(value) : value;
}

export function decodeValue(stored: Buffer): { value: unknown; schema: string } {
  let at = stored.indexOf("\n") + 1;
  const { schema, keys, parts }: Header = JSON.parse(stored.toString("utf8", 0, at));
  const value = {};
  for (const [index, [jsonBytes, numbers]] of parts.entries()) {
    const part = stored.subarray(at, at + jsonBytes + 8 * numbers);
    at += part.length;
    const decode = (): unknown => decodePart(part.subarray(0, jsonBytes), part.subarray(jsonBytes));
    if (!keys) return { value: decode(), schema };
    let decoded = part.length < MIN_LAZY_BYTES ? [decode()] : undefined;
    const get = (): unknown => {
      decoded ??= [decode()];
      return decoded[0];
    };
    const set = (other: unknown): void => {
      decoded = [other];
    };
    const access = decoded ? { value: decoded[0], writable: true } : { get, set };
    Object.defineProperty(value, keys[index], { enumerable: true, configurable: true, ...access });
  }
  return { value, schema };
}
