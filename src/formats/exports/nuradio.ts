// NuRadioReco's antenna model: a pickle (protocol 3) of one list, whose arrays numpy rebuilds from their bytes.
import type { Pattern } from "../../../schemas/pattern.ts";
import { toRad } from "../../numerics/angles.ts";
import { offsetOf } from "../../physics/pattern.ts";
import { directionsOf } from "./directions.ts";

/** Zenith and azimuth of the boresight, then of the normal to the dipoles' plane: upward, with dipoles along x. */
const ORIENTATION_RAD = [0, 0, Math.PI / 2, Math.PI / 2];

const opcodes = (text: string): Buffer => Buffer.from(text, "latin1");

function float(value: number): Buffer {
  const bytes = opcodes("G".padEnd(9));
  bytes.writeDoubleBE(value, 1);
  return bytes;
}

function sized(opcode: string, content: Uint8Array): Uint8Array[] {
  const head = opcodes(opcode.padEnd(5));
  head.writeUInt32LE(content.length, 1);
  return [head, content];
}

/** `rowAt` gives the numbers of each frequency in turn. */
function array(frequencies: number, rowAt: (frequency: number) => number[], type: "<f8" | "<c16"): Uint8Array[] {
  const data = new DataView(new ArrayBuffer(8 * frequencies * rowAt(0).length));
  for (let frequency = 0; frequency < frequencies; frequency++) {
    const row = rowAt(frequency);
    for (let i = 0; i < row.length; i++) data.setFloat64(8 * (frequency * row.length + i), row[i], true);
  }
  return [
    opcodes("cnumpy\nfrombuffer\n"),
    ...sized("B", new Uint8Array(data.buffer)),
    ...sized("X", opcodes(type)),
    opcodes("\x86R"),
  ];
}

/** The pattern's axes must be even: the reader finds a point by division, and never checks. */
export function nuRadioPickle(pattern: Pattern): Uint8Array {
  const { frequenciesMhz } = pattern;
  const directions = directionsOf(pattern, 0);
  const angles = (["zenithDeg", "azimuthDeg"] as const).map((key) =>
    directions.map((direction) => toRad(direction[key])),
  );
  const places = directions.flatMap(({ at }) => [at, at + 1]);
  const responses = (values: number[], frequency: number): number[] => {
    const first = offsetOf(pattern, frequency, 0, 0);
    return places.map((at) => values[first + at]);
  };
  return Buffer.concat([
    opcodes("\x80\x03]("),
    ...ORIENTATION_RAD.map(float),
    // To GHz as NuRadioReco converts it. A quotient may be one bit lower, and the band's top would then fall outside.
    ...array(frequenciesMhz.length, (frequency) => directions.map(() => frequenciesMhz[frequency] * 1e-3), "<f8"),
    ...angles.flatMap((row) => array(frequenciesMhz.length, () => row, "<f8")),
    ...[pattern.phi, pattern.theta].flatMap((values) =>
      array(frequenciesMhz.length, (frequency) => responses(values, frequency), "<c16"),
    ),
    opcodes("e."),
  ]);
}
