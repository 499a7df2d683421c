import type { Store } from "../cache/store.ts";

const MAX_BYTES = 8e6;

/** The stored results that this thread read last, the oldest first. Many tasks read the same few. */
const recent = new Map<string, Buffer>();
let heldBytes = 0;

export function storedResult(hash: string, store: Store): Buffer {
  const bytes = recent.get(hash) ?? store.get(hash);
  if (bytes.length > MAX_BYTES) return bytes;
  if (!recent.delete(hash)) heldBytes += bytes.length;
  recent.set(hash, bytes);
  for (const [oldest, { length }] of recent) {
    if (heldBytes <= MAX_BYTES) break;
    recent.delete(oldest);
    heldBytes -= length;
  }
  return bytes;
}
