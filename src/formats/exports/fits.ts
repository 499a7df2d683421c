// As much of the FITS standard (version 4.0) as beamfits needs: images, and a table of one integer column.

export type Card = [key: string, value: string | number | boolean];

/** One axis of an image. Without `first` it is an index from 1. */
export interface Axis {
  type: string;
  length: number;
  first?: number;
  step?: number;
  unit?: string;
}

export interface Image {
  /** The fastest first. */
  axes: Axis[];
  values: Float32Array | Uint8Array;
  cards: Card[];
}

const [BLOCK_BYTES, CARD_BYTES] = [2880, 80];
const [MAX_STRING, MAX_HISTORY] = [68, 72];

/** A header holds printable ASCII only. */
const ascii = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]/gu, "?");

function quotedString(text: string): string {
  let inner = "";
  for (const letter of ascii(text)) {
    const written = letter === "'" ? "''" : letter;
    if (inner.length + written.length > MAX_STRING) break;
    inner += written;
  }
  return `'${inner.padEnd(8)}'`;
}

function cardLines([key, value]: Card): string[] {
  if (key === "HISTORY") {
    const pieces = ascii(String(value)).match(new RegExp(`\\S.{0,${MAX_HISTORY - 1}}(?= |$)|\\S{${MAX_HISTORY}}`, "g"));
    return (pieces ?? []).map((piece) => `HISTORY ${piece}`);
  }
  if (typeof value === "string") return [`${key.padEnd(8)}= ${quotedString(value)}`];
  const written = typeof value === "boolean" ? (value ? "T" : "F") : String(value).toUpperCase();
  return [`${key.padEnd(8)}= ${written.padStart(20)}`];
}

/** A header and its data, each filled up to whole blocks. */
function unit(cards: Card[], values: Image["values"] | Int32Array): Buffer {
  const filled = (bytes: Buffer, fill: number): Buffer[] => [
    bytes,
    Buffer.alloc((BLOCK_BYTES - (bytes.length % BLOCK_BYTES)) % BLOCK_BYTES, fill),
  ];
  const header = [...cards.flatMap(cardLines), "END"].map((line) => line.padEnd(CARD_BYTES)).join("");
  const data = Buffer.alloc(values.byteLength);
  if (values instanceof Uint8Array) data.set(values);
  else if (values instanceof Int32Array) for (const [i, value] of values.entries()) data.writeInt32BE(value, 4 * i);
  else for (const [i, value] of values.entries()) data.writeFloatBE(value, 4 * i);
  return Buffer.concat([...filled(Buffer.from(header, "latin1"), 0x20), ...filled(data, 0)]);
}

function shapeCards(bits: number, lengths: number[]): Card[] {
  return [["BITPIX", bits], ["NAXIS", lengths.length], ...lengths.map((length, i): Card => [`NAXIS${i + 1}`, length])];
}

function axisCards({ type, first = 1, step = 1, unit }: Axis, index: number): Card[] {
  const values = { CTYPE: type, CRVAL: first, CDELT: step, CRPIX: 1, ...(unit ? { CUNIT: unit } : {}) };
  return Object.entries(values).map(([key, value]) => [`${key}${index + 1}`, value]);
}

function image({ axes, values, cards }: Image, opening: Card, closing: Card[]): Buffer {
  const lengths = axes.map(({ length }) => length);
  const shape = shapeCards(values instanceof Uint8Array ? 8 : -32, lengths);
  return unit([opening, ...shape, ...closing, ...axes.flatMap(axisCards), ...cards], values);
}

const ONE_GROUP: Card[] = [
  ["PCOUNT", 0],
  ["GCOUNT", 1],
];

export function imageExtension(name: string, content: Image): Buffer {
  return image(content, ["XTENSION", "IMAGE"], [...ONE_GROUP, ["EXTNAME", name]]);
}

export function integerTable(name: string, column: string, values: Int32Array): Buffer {
  const columns = Object.entries({ TFIELDS: 1, TTYPE1: column, TFORM1: "J", EXTNAME: name });
  return unit([["XTENSION", "BINTABLE"], ...shapeCards(8, [4, values.length]), ...ONE_GROUP, ...columns], values);
}

export function fitsFile(primary: Image, extensions: Buffer[]): Uint8Array {
  return Buffer.concat([image(primary, ["SIMPLE", true], [["EXTEND", true]]), ...extensions]);
}
