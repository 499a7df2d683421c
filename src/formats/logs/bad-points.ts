import { InputError, isInputError, type Notice, type Warn } from "../../common/input.ts";

/** Beyond both, the fault lies with the log or its mapping, and not with single points. */
const [FEW, MAX_SHARE] = [3, 0.2];
/** Spares going through millions of rows that all fail alike. */
const GIVE_UP = 100_000;

/** The points of a log that cannot be used. A few are left out with a warning; many refuse the log. */
export class BadPoints {
  private count = 0;
  private first?: Notice;

  note(notice: Notice): void {
    this.first ??= notice;
    if (++this.count > GIVE_UP) throw new InputError(this.first);
  }

  /** Undefined if `read` refuses its point. */
  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.note(error.notice);
      return undefined;
    }
  }

  *each<Item, T>(items: Iterable<Item>, read: (item: Item) => T | undefined): Generator<T> {
    for (const item of items) {
      const value = this.attempt(() => read(item));
      if (value !== undefined) yield value;
    }
  }

  settle(good: number, warn: Warn): void {
    const { count, first } = this;
    if (!first) return;
    if (count >= good || count > Math.max(FEW, MAX_SHARE * (good + count))) throw new InputError(first);
    const others = count === 1 ? "It is" : `It and ${count - 1} more are`;
    warn({ ...first, message: `${first.message} ${others} left out.` });
  }
}
