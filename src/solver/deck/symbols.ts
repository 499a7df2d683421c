import { InputError, type InputFile } from "../../common/input.ts";
import { suggest } from "../../common/suggest.ts";
import type { Card } from "./card.ts";
import { splitAtCommas } from "./expression.ts";

export type Symbols = Record<string, number>;

/** The deck's `SY` symbols. An override replaces a symbol's first definition, and all that follows is derived anew. */
export class SymbolTable {
  readonly scope = new Map<string, number>();
  private readonly first: [name: string, value: number][] = [];
  private readonly overrides: Symbols;

  constructor(overrides: Symbols) {
    this.overrides = overrides;
  }

  define(card: Card): void {
    for (const assignment of splitAtCommas(card.text).filter((part) => part.trim() !== "")) {
      const [, name, text] =
        /^([a-z_]\w*)\s*=(.*)$/i.exec(assignment.trim()) ??
        card.fail(
          `"${assignment.trim()}" defines no symbol`,
          "Write name=value, with a decimal point and not a comma.",
        );
      const key = name.toLowerCase();
      const isNew = !this.scope.has(key);
      const override = isNew
        ? Object.entries(this.overrides).findLast(([other]) => other.toLowerCase() === key)
        : undefined;
      const value = override?.[1] ?? card.evaluate(text.trim());
      if (isNew) this.first.push([name, value]);
      this.scope.set(key, value);
    }
  }

  /** Each symbol as first spelt and first defined. Fails if an override met no symbol. */
  finish(file: InputFile): Symbols {
    const names = this.first.map(([name]) => name);
    const unknown = Object.keys(this.overrides).find((name) => !this.scope.has(name.toLowerCase()));
    if (unknown === undefined) return Object.fromEntries(this.first);
    throw new InputError({
      file,
      message: `the deck has no symbol "${unknown}" to set.`,
      remedy: suggest(unknown, names),
    });
  }
}
