export type DecimalMark = "." | "," | "unknown";

const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** 1,234 and 1.234 mean a thousand times more in one country than in another. */
const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { ".": /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ",": /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

const TENS = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, ZERO] = ["-", ".", "0"].map((sign) => sign.charCodeAt(0));

/** NaN unless it is like -12.34. Up to 15 digits and their power of ten are exact, so the quotient is rounded right. */
function shortDecimal(text: string): number {
  const first = Number(text.charCodeAt(0) === MINUS);
  if (text.length - first > 15) return Number.NaN;
  let whole = 0;
  let pointAt = -1;
  for (let i = first; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) whole = 10 * whole + (code - ZERO);
    else if (code === POINT && pointAt < 0 && i > first) pointAt = i;
    else return Number.NaN;
  }
  if (text.length === first) return Number.NaN;
  return ((first ? -1 : 1) * whole) / TENS[pointAt < 0 ? 0 : text.length - 1 - pointAt];
}

/** Strictly a decimal number: `Number` alone would take "", "0x10" and "Infinity". */
export function plainNumber(text: string): number | undefined {
  const short = shortDecimal(text);
  if (!Number.isNaN(short)) return short;
  const value = PLAIN.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

function withoutTypography(text: string): string {
  return text.replace(/^[\u2212\u2013]/, "-").replace(/(?<=\d)[\s'\u2019](?=\d{3}(\D|$))/g, "");
}

function readWith(mark: "." | ",", text: string): number | undefined {
  const bare = GROUPED[mark].test(text) ? text.replaceAll(mark === "." ? "," : ".", "") : text;
  if (mark === "." || !bare.includes(".")) return plainNumber(bare.replace(mark, "."));
  return undefined;
}

/** The mark that some cell can only be read with. Semicolons between the cells speak for the comma. */
export function findDecimalMark(cells: string[], delimiter: string): DecimalMark {
  const marked = cells.filter((cell) => /[.,]/.test(cell)).map(withoutTypography);
  const only = (mark: "." | ",", other: "." | ","): boolean =>
    marked.some((cell) => readWith(mark, cell) !== undefined && readWith(other, cell) === undefined);
  if (only(",", ".")) return ",";
  if (only(".", ",") || !marked.some((cell) => EITHER_WAY.test(cell) && cell.includes(","))) return ".";
  return delimiter === ";" ? "," : "unknown";
}

/** A number as spreadsheets write it. */
export function localNumber(cell: string, mark: DecimalMark): number | "ambiguous" | undefined {
  const quick = mark === "." ? plainNumber(cell) : undefined;
  if (quick !== undefined) return quick;
  const text = withoutTypography(cell);
  if (EITHER_WAY.test(text) && !text.includes(mark)) return "ambiguous";
  return readWith(mark === "," ? "," : ".", text) ?? readWith(mark === "," ? "." : ",", text);
}
