// Lines of numbers between blanks, as the simulators write them.
import type { InputFile } from "../../common/input.ts";
import { plainNumber } from "../numbers.ts";
import { endsInMidLine, fail, type Line, linesOf, quoted } from "../source.ts";
import { EXPORT_AGAIN } from "./block.ts";

const lastWordLength = (text = ""): number => /[^\s+-]\S*$/.exec(text)?.[0].length ?? 0;

/** Trimmed, without empty lines and comments. A last number that is shorter than the one above it was cut off. */
export function* filledLines(file: InputFile, comment?: RegExp): Generator<Line, void> {
  let [before, last]: (Line | undefined)[] = [];
  let isOpen = false;
  for (const { text, line } of linesOf(file)) {
    const trimmed = text.trim();
    isOpen = trimmed !== "" && text.endsWith(trimmed) && !comment?.test(trimmed);
    if (trimmed === "" || comment?.test(trimmed)) continue;
    if (last) yield last;
    [before, last] = [last, { text: trimmed, line }];
  }
  if (!last) return;
  if (isOpen && endsInMidLine(file) && lastWordLength(last.text) < lastWordLength(before?.text))
    fail(file, last.line, "the last line looks cut off.", `${EXPORT_AGAIN} If it is whole, end it with a line break.`);
  yield last;
}

/** Exactly `count` numbers. `what` names them for a message. */
export function numbersOn(file: InputFile, { text, line }: Line, count: number, what: string): number[] {
  const words = text.split(/\s+/);
  if (words.length !== count)
    fail(file, line, `this line has ${words.length} values, where ${what} should be ${count}.`, EXPORT_AGAIN);
  return words.map((word) => plainNumber(word) ?? fail(file, line, `${quoted(word)} is not a number.`, EXPORT_AGAIN));
}

export function frequencyMhzOf(file: InputFile, line: number | undefined, hz: number | undefined): number {
  if (hz === undefined || hz < 1 || hz > 1e16) fail(file, line, "this is no frequency in Hz.", EXPORT_AGAIN);
  return hz / 1e6;
}

/** Takes a file's lines in the order that its format lays down. */
export class LineReader {
  private readonly file: InputFile;
  private readonly lines: Generator<Line, void>;
  private ahead: Line | undefined;
  /** Of the line that was taken last. */
  line = 1;

  constructor(file: InputFile, comment?: RegExp) {
    this.file = file;
    this.lines = filledLines(file, comment);
    this.ahead = this.lines.next().value ?? undefined;
  }

  startsWith(pattern: RegExp): boolean {
    return pattern.test(this.ahead?.text ?? "");
  }

  text(what: string): string {
    const taken = this.ahead ?? fail(this.file, this.line, `the file ends here, before ${what}.`, EXPORT_AGAIN);
    this.line = taken.line;
    this.ahead = this.lines.next().value ?? undefined;
    return taken.text;
  }

  /** With `label`, the numbers follow that word. */
  numbers(count: number, what: string, label?: RegExp): number[] {
    const text = this.text(what);
    if (label && !label.test(text)) fail(this.file, this.line, `${what} should stand here.`, EXPORT_AGAIN);
    return numbersOn(this.file, { text: label ? text.replace(label, "") : text, line: this.line }, count, what);
  }

  /** A number of the line that was taken last, as a count. */
  count(value: number): number {
    if (Number.isInteger(value) && value >= 1 && value <= 1e6) return value;
    return fail(this.file, this.line, `${value} is no count of samples.`, EXPORT_AGAIN);
  }

  end(): void {
    if (this.ahead) fail(this.file, this.ahead.line, "there are more rows than the header announces.", EXPORT_AGAIN);
  }
}
