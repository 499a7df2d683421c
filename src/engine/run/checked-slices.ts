import { createHash, type Hash } from "node:crypto";
import { readInto } from "../files.ts";

const BLOCK_BYTES = 1 << 16;
/** Readers of binary formats return to a file's index between its data. */
const BLOCKS_KEPT = 64;

/**
 * Reads parts of a file, and proves that they belong to the content with the given hash.
 * One pass over the file notes the hash's state before each block, against which a block can be checked alone.
 */
export class CheckedSlices {
  readonly size: number = 0;
  private readonly path: string;
  private readonly states: Hash[] = [];
  private readonly kept = new Map<number, Uint8Array>();

  constructor(path: string, hash: string) {
    this.path = path;
    const state = createHash("sha256");
    const buffer = Buffer.allocUnsafe(16 * BLOCK_BYTES);
    for (let filled = buffer.length; filled === buffer.length; this.size += filled) {
      filled = readInto(buffer, path, this.size).length;
      for (let start = 0; start < filled; start += BLOCK_BYTES) {
        this.states.push(state.copy());
        state.update(buffer.subarray(start, Math.min(start + BLOCK_BYTES, filled)));
      }
    }
    this.states.push(state.copy());
    if (state.digest("hex") !== hash) throw new Error("the file has another hash");
  }

  private block(index: number): Uint8Array {
    let bytes = this.kept.get(index);
    if (bytes) return bytes;
    bytes = readInto(Buffer.allocUnsafe(BLOCK_BYTES), this.path, index * BLOCK_BYTES);
    const [before, after] = [this.states[index].copy(), this.states[index + 1].copy()];
    if (!before.update(bytes).digest().equals(after.digest())) throw new Error("the block has another hash");
    if (this.kept.size === BLOCKS_KEPT) this.kept.delete(this.kept.keys().next().value as number);
    this.kept.set(index, bytes);
    return bytes;
  }

  read(offset: number, length: number): Uint8Array {
    const slice = Buffer.alloc(Math.max(0, Math.min(length, this.size - offset)));
    for (let filled = 0; filled < slice.length; ) {
      const start = (offset + filled) % BLOCK_BYTES;
      const piece = this.block(Math.floor((offset + filled) / BLOCK_BYTES)).subarray(
        start,
        start + slice.length - filled,
      );
      slice.set(piece, filled);
      filled += piece.length;
    }
    return slice;
  }
}
