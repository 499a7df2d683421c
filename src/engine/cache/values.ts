// A result is stored as one line of JSON. If it holds Float64Arrays, a line that says where they belong follows, and then their bytes.
import { type Path, valueAt } from "../json.ts";

/** Enters every key, so that no version meets a result in a form that it cannot read. */
export const VALUE_FORMAT = 2;

const NEWLINE = 0x0a;

interface Found {
  path: Path;
  floats: Float64Array;
}

function refuse(what: unknown, path: Path): never {
  throw new Error(`the result holds ${what} at /${path.join("/")}`);
}

/** Collects the typed arrays, and refuses what JSON would silently change, such as NaN, which it writes as null. */
function inspect(value: unknown, path: Path, found: Found[]): void {
  if (typeof value === "number" && !Number.isFinite(value)) refuse(value, path);
  if (typeof value !== "object" || value === null) return;
  if (value instanceof Float64Array) {
    for (let i = 0; i < value.length; i++) if (!Number.isFinite(value[i])) refuse(value[i], [...path, i]);
    found.push({ path: [...path], floats: value });
    return;
  }
  const isList = Array.isArray(value);
  if (!isList && ![Object.prototype, null].includes(Object.getPrototypeOf(value)))
    refuse(`a ${value.constructor.name}`, path);
  for (const step of isList ? value.keys() : Object.keys(value)) {
    const child = (value as Record<string, unknown>)[step];
    if (Number.isFinite(child)) continue;
    path.push(step);
    inspect(child, path, found);
    path.pop();
  }
}

export function encodeValue(value: unknown): Buffer {
  const found: Found[] = [];
  inspect(value, [], found);
  if (found.length === 0) return Buffer.from(JSON.stringify(value));
  const json = JSON.stringify(value, (_, child) => (child instanceof Float64Array ? null : child));
  const places = JSON.stringify(found.map(({ path, floats }) => [path, floats.length]));
  return Buffer.concat([
    Buffer.from(`${json}\n${places}\n`),
    ...found.map(({ floats }) => new Uint8Array(floats.buffer, floats.byteOffset, floats.byteLength)),
  ]);
}

export function decodeValue(stored: Buffer): unknown {
  const jsonEnd = stored.indexOf(NEWLINE);
  if (jsonEnd < 0) return JSON.parse(stored.toString());
  const placesEnd = stored.indexOf(NEWLINE, jsonEnd + 1);
  const places: [Path, number][] = JSON.parse(stored.toString("utf8", jsonEnd, placesEnd));
  const root = [JSON.parse(stored.toString("utf8", 0, jsonEnd))];
  let offset = placesEnd + 1;
  for (const [path, length] of places) {
    // A copy, so that each array is aligned and has a buffer of its own.
    const floats = new Float64Array(length);
    offset += stored.copy(new Uint8Array(floats.buffer), 0, offset, offset + floats.byteLength);
    const steps = [0, ...path];
    Object.assign(valueAt(root, steps.slice(0, -1)) as object, { [steps[path.length]]: floats });
  }
  return root[0];
}
