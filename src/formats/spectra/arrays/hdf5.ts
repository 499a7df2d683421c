// HDF5 through the HDF Group's own library. A member of a compound is named "path/member", an attribute "path@name".
import type * as H5 from "h5wasm";
import { type InputFile, sizeOf, sliceOf } from "../../../common/input.ts";
import { fail, quoted } from "../../source.ts";
import type { Container, Dataset, Values } from "./dataset.ts";

type Library = typeof H5;
type Node = H5.Dataset | H5.Group;
/** Runs a call into the library, and words its failure. */
type Guard = <T>(call: () => T) => T;

const [INTEGER, FLOAT, STRING, COMPOUND] = [0, 1, 3, 6];
/** deflate, shuffle, fletcher32, szip, n-bit and scale-offset. */
const LAST_OWN_FILTER = 6;
const UNIT_ATTRIBUTE = /^units?$/i;

function typeOf({ type, size, signed }: H5.Metadata): string {
  if (type === INTEGER) return `${signed ? "" : "u"}int${8 * size}`;
  if (type === FLOAT) return size === 4 || size === 8 ? `float${8 * size}` : `${8 * size}-bit float`;
  return type === STRING ? "text" : "other";
}

const asValues = (value: unknown): Values => (typeof value === "object" ? value : [value]) as Values;

function requireReadable(file: InputFile, { path, filters, metadata }: H5.Dataset): void {
  const remedy = 'Copy it into a new file with h5py, with compression="gzip" or none.';
  const foreign = filters.find(({ id }) => id > LAST_OWN_FILTER);
  if (foreign)
    fail(file, undefined, `${path} is compressed with ${quoted(foreign.name)}, which cannot be read.`, remedy);
  // The library would give zeros for the files that it does not find.
  if (metadata.virtual_sources?.some(({ file_name }) => file_name !== "."))
    fail(file, undefined, `${path} is virtual: its data lie in other files.`, "Name those files' folder instead.");
}

function datasetsOf(file: InputFile, node: H5.Dataset, guard: Guard): Dataset[] {
  const { metadata, path, attrs } = node;
  const { shape } = metadata;
  if (!shape) return [];
  const stated = Object.values(attrs).find(({ name }) => UNIT_ATTRIBUTE.test(name));
  const unit = stated && typeOf(stated.metadata) === "text" ? String(stated.value) : undefined;
  const common = {
    file,
    shape,
    unit,
    storage: metadata.chunks ?? ("last" as const),
  };
  const read: Dataset["read"] = (ranges) =>
    guard(() => {
      requireReadable(file, node);
      return asValues(shape.length > 0 ? node.slice(ranges) : node.value);
    });
  if (metadata.type !== COMPOUND) return [{ ...common, name: path, type: typeOf(metadata), read }];
  return (metadata.compound_type?.members ?? []).map((member, i) => ({
    ...common,
    name: `${path}/${member.name}`,
    type: typeOf(member),
    read: (ranges) => Array.from(read(ranges) as ArrayLike<unknown>, (record) => (record as Values)[i]),
  }));
}

function attributesOf(file: InputFile, node: Node, guard: Guard): Dataset[] {
  return Object.values(node.attrs).flatMap((attribute) => {
    const { name, shape, metadata } = attribute;
    if (!shape || shape.length > 1 || UNIT_ATTRIBUTE.test(name) || typeOf(metadata) === "other") return [];
    const read: Dataset["read"] = ([[start, end] = [0, 1]]) =>
      guard(() => Array.from(asValues(attribute.value)).slice(start, end));
    return { name: `${node.path}@${name}`, file, shape, type: typeOf(metadata), storage: "last", read };
  });
}

function containerOf(h5: Library, file: InputFile, root: H5.File, guard: Guard): Container {
  const at = (path: string): Dataset[] => {
    const node = root.get(path);
    if (node instanceof h5.Dataset) return [...datasetsOf(file, node, guard), ...attributesOf(file, node, guard)];
    return node instanceof h5.Group ? attributesOf(file, node, guard) : [];
  };
  const find = (written: string): Dataset | undefined => {
    const name = written.startsWith("/") ? written : `/${written}`;
    const paths = new Set(["", ...root.paths()].map((path) => `/${path}`));
    const owners = [name, name.replace(/@[^@]*$/, ""), name.replace(/\/[^/]*$/, "")].filter((path) => paths.has(path));
    return owners.flatMap(at).find((dataset) => dataset.name === name);
  };
  return {
    format: "HDF5",
    file,
    list: () => guard(() => ["/", ...root.paths()].flatMap(at)),
    find: (name) => guard(() => find(name)),
  };
}

function refuse(file: InputFile, { message }: Error): never {
  if (/truncated file/.test(message)) fail(file, undefined, "this HDF5 file is cut off.", "Copy it again.");
  if (/already open for write|consistency flags/.test(message))
    fail(file, undefined, "the receiver never closed this HDF5 file.", "Run h5clear -s on a copy of it.");
  const cause = [...message.matchAll(/\(\): (.*)/g)].at(-1)?.[1] ?? message.split("\n")[0];
  return fail(
    file,
    undefined,
    `this HDF5 file cannot be read (${cause}).`,
    "Check that h5py reads it, or copy it again.",
  );
}

interface MemoryNode {
  usedBytes: number;
  stream_ops: object;
}

/** Shows the library a file whose bytes are fetched only as it asks for them. */
function mount(files: FS.FileSystemType, path: string, file: InputFile, onFailure: (error: unknown) => void): void {
  files.writeFile(path, "");
  const node = files.lookupPath(path, {}).node as unknown as MemoryNode;
  node.usedBytes = sizeOf(file);
  node.stream_ops = {
    ...node.stream_ops,
    read(_stream: unknown, memory: Int8Array, at: number, length: number, position: number): number {
      // An exception must not unwind the library's own stack.
      try {
        const bytes = sliceOf(file, position, length);
        memory.set(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length), at);
        return bytes.length;
      } catch (error) {
        onFailure(error);
        return 0;
      }
    },
  };
}

export async function withHdf5<T>(file: InputFile, use: (container: Container) => T): Promise<T> {
  const h5 = await import("h5wasm");
  const module = await h5.ready;
  module.activate_throwing_error_handler();
  // Nothing below waits, so no other file is open at the same time.
  const path = "/recording.h5";
  let failure: unknown;
  const guard: Guard = (call) => {
    try {
      const value = call();
      if (failure) throw failure;
      return value;
    } catch (error) {
      if (failure || (error as Error).name === "InputError") throw failure ?? error;
      return refuse(file, error instanceof Error ? error : new Error(String(error)));
    }
  };
  mount(module.FS, path, file, (error) => {
    failure = error;
  });
  let root: H5.File | undefined;
  try {
    root = guard(() => new h5.File(path, "r"));
    return use(containerOf(h5, file, root, guard));
  } finally {
    module.FS.unlink(path);
    guard(() => root?.close());
  }
}
