// NumPy's .npy: a header, then one array. A folder of them is a container, in which each is named as its file.
import { parse } from "npyjs";
import { type InputFile, sizeOf, sliceOf } from "../../../common/input.ts";
import { fail } from "../../source.ts";
import type { Container, Dataset, Range, Values } from "./dataset.ts";

const WINDOW_BYTES = 1 << 18;
const KINDS: Record<string, string> = { f: "float", i: "int", u: "uint", M: "int" };
const DESCRIPTION = /('descr':\s*')([<>|=])([fiuMU])(\d+)(?:\[(\w+)\])?'/;

interface Layout {
  /** The header as the library needs it: little-endian, and with a time as its integer. */
  header: Buffer;
  dataAt: number;
  itemBytes: number;
  /** Of the words whose bytes must be reversed. */
  swapBytes: number;
}

function decode(file: InputFile, { header, dataAt, itemBytes, swapBytes }: Layout, first: number): Values {
  const count = Math.ceil(WINDOW_BYTES / itemBytes);
  const bytes = sliceOf(file, dataAt + first * itemBytes, count * itemBytes);
  const whole = Buffer.from(new ArrayBuffer(header.length + bytes.length - (bytes.length % itemBytes)));
  header.copy(whole);
  whole.set(bytes.subarray(0, whole.length - header.length), header.length);
  for (let at = header.length; swapBytes > 1 && at < whole.length; at += swapBytes)
    for (let i = at, k = at + swapBytes - 1; i < k; i++, k--) [whole[i], whole[k]] = [whole[k], whole[i]];
  return parse(whole.buffer).data as unknown as Values;
}

/** Goes through the file in its own order, a window at a time. */
function gather(file: InputFile, layout: Layout, strides: number[], ranges: Range[], isText: boolean): Values {
  const counts = ranges.map(([start, end]) => end - start);
  const axes = counts.map((count, axis) => ({
    count,
    from: strides[axis],
    to: counts.slice(axis + 1).reduce((product, later) => product * later, 1),
  }));
  const still = { count: 1, from: 0, to: 0 };
  const [fast = still, slow = still] = axes.filter(({ count }) => count !== 1).sort((a, b) => a.from - b.from);
  const origin = ranges.reduce((sum, [start], axis) => sum + start * strides[axis], 0);
  const values: Float64Array | (string | number)[] = isText ? [] : new Float64Array(slow.count * fast.count);
  let [first, window]: [number, Values] = [0, []];
  for (let i = 0; i < slow.count; i++) {
    for (let k = 0; k < fast.count; k++) {
      const at = origin + i * slow.from + k * fast.from;
      if (at - first >= window.length) [first, window] = [at, decode(file, layout, at)];
      const value = window[at - first];
      values[i * slow.to + k * fast.to] = typeof value === "bigint" ? Number(value) : (value as number);
    }
  }
  return values;
}

function headerFor(text: string): Buffer {
  const padded = text.padEnd(64 * Math.ceil((text.length + 10) / 64) - 10);
  const header = Buffer.from(`\x93NUMPY\x01\x00\0\0${padded}`, "latin1");
  header.writeUInt16LE(padded.length, 8);
  return header;
}

function datasetIn(file: InputFile): Dataset {
  const start = Buffer.concat([sliceOf(file, 0, 4096)], 4096);
  const dataAt = start[6] === 1 ? 10 + start.readUInt16LE(8) : 12 + start.readUInt32LE(8);
  const text = start.toString("latin1", start[6] === 1 ? 10 : 12, dataAt);
  const [, key, order, kind, size, timeUnit] = DESCRIPTION.exec(text) ?? [];
  if (!kind || !/^(f[248]|[iu][1248]|M8|U[1-9]\d{0,2})$/.test(kind + size))
    fail(
      file,
      undefined,
      "this array holds no plain real numbers, times or text.",
      "Save the power as an array of its own, of floats.",
    );
  const header = headerFor(text.replace(DESCRIPTION, `${key}<${kind === "M" ? "i" : kind}${size}'`));
  const { shape, fortranOrder } = parse(Uint8Array.from(header).buffer);
  const [wordBytes, itemBytes] = kind === "U" ? [4, 4 * Number(size)] : [Number(size), Number(size)];
  const product = (lengths: number[]): number => lengths.reduce((total, length) => total * length, 1);
  if (!/'shape':\s*\([\d, ]*\)/.test(text) || !(dataAt + itemBytes * product(shape) <= sizeOf(file)))
    fail(file, undefined, "this array is cut off or damaged.", "Copy the file again.");
  const layout = { header, dataAt, itemBytes, swapBytes: order === ">" ? wordBytes : 0 };
  const strides = shape.map((_, axis) => product(fortranOrder ? shape.slice(0, axis) : shape.slice(axis + 1)));
  return {
    name: file.name,
    file,
    shape,
    type: kind === "U" ? "text" : `${KINDS[kind]}${8 * itemBytes}`,
    unit: timeUnit && `unix-${timeUnit}`,
    storage: fortranOrder ? "first" : "last",
    read: (ranges) => gather(file, layout, strides, ranges, kind === "U"),
  };
}

export function npyContainer(files: InputFile[]): Container {
  return {
    format: "NumPy",
    file: files[0],
    list: () => files.map(datasetIn),
    find(name) {
      const file = files.find((one) => one.name === name || one.name === `${name}.npy`);
      return file && datasetIn(file);
    },
  };
}
