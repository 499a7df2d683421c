import { InputError, type InputFile, type Notice } from "../../common/input.ts";
import { decodeText } from "../../common/text.ts";
import type { Vector } from "../../numerics/vector.ts";
import { evaluate, PLAIN_NUMBER, type Scope, splitAtCommas, UNITS } from "./expression.ts";

const MAX_LINE_LENGTH = 2000;

/** Commas and blanks part fields, except for blanks in brackets, around an operator, or before a unit. */
function splitFields(text: string, isUnit: (word: string, field: number) => boolean): string[] {
  const fields: string[] = [];
  let depth = 0;
  let wanting = false;
  // Nothing between two commas is a zero.
  const words = splitAtCommas(text.replace(/,(?=\s*,)/g, ",0")).flatMap((part) => part.split(/\s+/));
  for (const word of words.filter(Boolean)) {
    const continues =
      depth > 0 || wanting || isUnit(word.toLowerCase(), fields.length) || /^([*/^]|[-+]$|mod$)/i.test(word);
    fields.push(continues && fields.length > 0 ? `${fields.pop()} ${word}` : word);
    depth += word.split("(").length - word.split(")").length;
    wanting = /[-+*/^]$|^mod$/i.test(word);
  }
  return fields;
}

/** One line of a NEC deck. Fields that are left out count as zero, as in NEC. */
export class Card {
  readonly name: string;
  readonly line: number;
  /** What follows the name. */
  readonly text: string;
  readonly fields: string[];
  private readonly file: InputFile;
  private readonly symbols: Scope;

  constructor(text: string, line: number, file: InputFile, symbols: Scope) {
    this.name = text.slice(0, 2).toUpperCase();
    this.text = text.slice(2).trim();
    this.line = line;
    this.file = file;
    this.symbols = symbols;
    if (text.length > MAX_LINE_LENGTH)
      this.fail(`it has over ${MAX_LINE_LENGTH} characters`, "Put one card on each line.");
    // In "GS 0 0 ft", the unit is the factor.
    const firstSuffix = this.name === "GS" ? 3 : 1;
    this.fields = splitFields(
      this.text,
      (word, field) => field >= firstSuffix && UNITS.has(word) && !symbols.has(word),
    );
  }

  notice(cause: string, remedy: string): Notice {
    return { file: this.file, line: this.line, message: `${this.name} card: ${cause}.`, remedy };
  }

  fail(cause: string, remedy: string): never {
    throw new InputError(this.notice(cause, remedy));
  }

  /** A comma parts fields, so 14,2 among blanks would silently be read as two numbers. */
  refuseDecimalCommas(integers: number): void {
    // A last ",0" means the same either way.
    const decimals = this.text.replace(/,0+$/, "").split(/\s+/).slice(integers);
    const found = decimals.find((word) => /^[-+]?\d+,\d+(e[-+]?\d+)?$/i.test(word));
    if (found)
      this.fail(`"${found}" looks like a decimal comma`, "Write a decimal point, or part all fields in the same way.");
  }

  /** For cards on which a field too few or too many would shift the rest. Zeros, or a remark in words, may follow. */
  requireFields(count: number, what: string): void {
    const { length } = this.fields;
    const extra = this.fields.slice(count).find((field) => Number(field) !== 0);
    const isRemark = extra !== undefined && /^\p{L}+\d*$/u.test(extra) && !this.symbols.has(extra.toLowerCase());
    if (length < count || (extra !== undefined && !isRemark)) {
      this.fail(`it has ${length} fields, not ${count}`, `Give ${what}, with decimal points. Start a comment with '.`);
    }
  }

  evaluate(text: string): number {
    return evaluate(text, this.symbols, (cause, remedy) => this.fail(cause, remedy));
  }

  number(index: number): number {
    return this.evaluate(this.fields[index] ?? "0");
  }

  numbers(first: number, count: number): number[] {
    return Array.from({ length: count }, (_, i) => this.number(first + i));
  }

  point(first: number): Vector {
    return [this.number(first), this.number(first + 1), this.number(first + 2)];
  }

  /** An expression is rounded, as it may count segments from a length. */
  integer(index: number): number {
    const value = this.number(index);
    if (Number.isInteger(value) || !PLAIN_NUMBER.test(this.fields[index])) return Math.round(value);
    return this.fail(`field ${index + 1} is ${value}, but must be a whole number`, "Check that no field is missing.");
  }
}

/** The deck's cards up to `EN`, without comments. One at a time, because each may add to `symbols`. */
export function* readCards(file: InputFile, symbols: Scope): Generator<Card> {
  for (const [index, line] of decodeText(file.bytes).split("\n").entries()) {
    const text = line.split(/['!’‘]/, 1)[0].trim();
    if (/^EN/i.test(text)) return;
    if (!/^(C[ME]|#|$)/i.test(text)) yield new Card(text, index + 1, file, symbols);
  }
}
