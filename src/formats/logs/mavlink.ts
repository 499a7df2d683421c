// A ground station's telemetry log: each MAVLink 1 or 2 frame follows a big-endian stamp in µs since 1970.
import type { InputFile } from "../../common/input.ts";
import { median } from "../../numerics/statistics.ts";
import type { ReadOptions } from "../source.ts";
import { viewOf, warnDamaged } from "./binary.ts";
import type { LogFormat, RawLog } from "./flight-log.ts";
import {
  ATTITUDE,
  autopilotOf,
  GLOBAL_POSITION_INT,
  GPS_RAW_INT,
  HEARTBEAT,
  Sender,
  SYSTEM_TIME,
} from "./mavlink-senders.ts";

const [STAMP_BYTES, CHECKSUM_BYTES, SIGNATURE_BYTES] = [8, 2, 13];
const [VERSION_1, VERSION_2] = [0xfe, 0xfd];
/** The byte that each message's definition adds to its checksum. */
const CRC_EXTRA: Record<number, number> = {
  [HEARTBEAT]: 50,
  [SYSTEM_TIME]: 137,
  [GPS_RAW_INT]: 24,
  [ATTITUDE]: 39,
  [GLOBAL_POSITION_INT]: 104,
};

interface Frame {
  id: number;
  system: number;
  component: number;
  payloadAt: number;
  payloadEnd: number;
  end: number;
}

function frameAt(bytes: Uint8Array, stampAt: number): Frame | undefined {
  const at = stampAt + STAMP_BYTES;
  // The stamp's first two bytes lie in this range from 1996 to 2112.
  if (bytes[stampAt] !== 0 || bytes[stampAt + 1] < 3 || bytes[stampAt + 1] > 15) return undefined;
  if (bytes[at] !== VERSION_1 && bytes[at] !== VERSION_2) return undefined;
  const old = bytes[at] === VERSION_1;
  const payloadAt = at + (old ? 6 : 10);
  const payloadEnd = payloadAt + bytes[at + 1];
  const end = payloadEnd + CHECKSUM_BYTES + (!old && bytes[at + 2] & 1 ? SIGNATURE_BYTES : 0);
  const id = old ? bytes[at + 5] : bytes[at + 7] | (bytes[at + 8] << 8) | (bytes[at + 9] << 16);
  const sender = at + (old ? 3 : 5);
  return end <= bytes.length
    ? { id, system: bytes[sender], component: bytes[sender + 1], payloadAt, payloadEnd, end }
    : undefined;
}

/** CRC-16/MCRF4XX. */
export function checksum(bytes: Uint8Array, extra: number): number {
  let crc = 0xffff;
  for (let i = 0; i <= bytes.length; i++) {
    crc ^= i < bytes.length ? bytes[i] : extra;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x8408 : 0);
  }
  return crc;
}

function read(file: InputFile, options: ReadOptions): RawLog {
  const [{ bytes }, view] = [file, viewOf(file)];
  const senders = new Map<number, Sender>();
  const body = new Uint8Array(255);
  const bodyView = new DataView(body.buffer);
  let skippedBytes = 0;
  for (let at = 0; at < bytes.length; ) {
    const frame = frameAt(bytes, at);
    const extra = frame && CRC_EXTRA[frame.id];
    if (frame && extra !== undefined) {
      if (
        checksum(bytes.subarray(at + STAMP_BYTES + 1, frame.payloadEnd), extra) ===
        view.getUint16(frame.payloadEnd, true)
      ) {
        const address = 256 * frame.system + frame.component;
        const sender = senders.get(address) ?? new Sender(frame.system, frame.component);
        senders.set(address, sender);
        // Version 2 leaves out a payload's trailing zeros.
        body.fill(0).set(bytes.subarray(frame.payloadAt, frame.payloadEnd));
        sender.record(frame.id, bodyView, Number(view.getBigUint64(at)) / 1e6);
      } else skippedBytes += frame.end - at;
    }
    if (!frame) skippedBytes++;
    at = frame?.end ?? at + 1;
  }
  warnDamaged(file, skippedBytes, options);
  const { recorder, aheadS } = autopilotOf(file, [...senders.values()], options.warn);
  const remedy = "Check the times against the sweeps', and set the flight's clock_offset_s if they differ.";
  if (aheadS.length === 0)
    options.warn({ file, message: "the drone sent no GPS time, so the ground station's clock is used.", remedy });
  else if (Math.abs(median(aheadS)) > 1) {
    const message = `the drone's GPS time, which is used, is ${median(aheadS).toFixed(1)} s from the ground station's clock.`;
    options.warn({ file, message, remedy });
  }
  return recorder.toLog(file, { height: "take-off" }, options, aheadS.length > 0 ? "utc" : "stamp");
}

/** Two frames in a row, near the start. */
function recognises({ bytes }: InputFile): boolean {
  for (let at = 0; at < Math.min(bytes.length, 1024); at++) {
    const frame = frameAt(bytes, at);
    if (frame && frameAt(bytes, frame.end)) return true;
  }
  return false;
}

export const mavlinkTlog: LogFormat = { name: "MAVLink telemetry log", recognises, read };
