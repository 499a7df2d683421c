// NuRadioReco's antenna model: a pickle (protocol 3) of one list, whose arrays numpy rebuilds from their bytes.
import type { Pattern } from "../../../schemas/pattern.ts";
import { toRad } from "../../numerics/angles.ts";
import { directionsOf } from "./directions.ts";

/** Zenith and azimuth of the boresight, then of the normal to the dipoles' plane: upward, with dipoles along x. */
const ORIENTATION_RAD = [0, 0, Math.PI / 2, Math.PI / 2];

const opcodes = (text: string): Buffer => Buffer.from(text, "latin1");

function float(value: number): Buffer {
  const bytes = opcodes("G".padEnd(9));
  bytes.writeDoubleBE(value, 1);
  return bytes;
}

function sized(opcode: string, content: Buffer): Buffer[] {
  const head = opcodes(opcode.padEnd(5));
  head.writeUInt32LE(content.length, 1);
  return [head, content];
}

function array(values: number[], type: "<f8" | "<c16"): Buffer[] {
  const data = Buffer.alloc(8 * values.length);
  const view = new DataView(data.buffer, data.byteOffset);
  for (let i = 0; i < values.length; i++) view.setFloat64(8 * i, values[i], true);
  return [opcodes("cnumpy\nfrombuffer\n"), ...sized("B", data), ...sized("X", opcodes(type)), opcodes("\x86R")];
}

/** The pattern's axes must be even: the reader finds a point by division, and never checks. */
export function nuRadioPickle(pattern: Pattern): Uint8Array {
  const [frequenciesGhz, zenithsRad, azimuthsRad, phi, theta]: number[][] = [[], [], [], [], []];
  for (const [frequency, frequencyMhz] of pattern.frequenciesMhz.entries()) {
    for (const { zenithDeg, azimuthDeg, at } of directionsOf(pattern, frequency)) {
      // As NuRadioReco converts it. A quotient may be one bit lower, and the band's top would then fall outside.
      frequenciesGhz.push(frequencyMhz * 1e-3);
      zenithsRad.push(toRad(zenithDeg));
      azimuthsRad.push(toRad(azimuthDeg));
      phi.push(pattern.phi[at], pattern.phi[at + 1]);
      theta.push(pattern.theta[at], pattern.theta[at + 1]);
    }
  }
  return Buffer.concat([
    opcodes("\x80\x03]("),
    ...ORIENTATION_RAD.map(float),
    ...[frequenciesGhz, zenithsRad, azimuthsRad].flatMap((values) => array(values, "<f8")),
    ...[phi, theta].flatMap((values) => array(values, "<c16")),
    opcodes("e."),
  ]);
}
