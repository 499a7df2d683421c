// Far above any real campaign, and checked before the work that they guard against.
import { type Document, isAlias, isCollection, isNode, isPair, isScalar, Lexer, Parser } from "yaml";

export const MAX_YAML_MB = 1;
const MAX_DEPTH = 50;
const MAX_ALIASES = 2000;
const MAX_KEYS = 2000;
const MAX_EXPANDED_SIZE = 2e6;

export interface Excess {
  offset: number;
  message: string;
}

export function exceededByText(text: string): Excess | undefined {
  const parser = new Parser();
  let aliases = 0;
  for (const lexeme of new Lexer().lex(text)) {
    const { offset } = parser;
    Array.from(parser.next(lexeme));
    if (parser.stack.length > MAX_DEPTH) return { offset, message: `this is nested over ${MAX_DEPTH} levels deep.` };
    if (lexeme.startsWith("*") && ++aliases > MAX_ALIASES)
      return { offset, message: `there are over ${MAX_ALIASES} aliases.` };
    // The search for repeated keys takes a time that grows as the square of their number.
    const open = parser.stack.at(-1);
    const isMap = open?.type === "block-map" || (open?.type === "flow-collection" && open.start.source === "{");
    if (isMap && open.items.length > MAX_KEYS) return { offset, message: `this block has over ${MAX_KEYS} keys.` };
  }
  return undefined;
}

/** Adds up values and characters as if the aliases were written out. */
export function exceededByAliases(document: Document): Excess | undefined {
  const sizes = new Map<string, number>();
  let excess: Excess | undefined;
  const sizeOf = (node: unknown): number => {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (!isNode(node)) return 0;
    if (isAlias(node)) return sizes.get(node.source) ?? 0;
    // An alias inside its own anchor has no end.
    if (node.anchor) sizes.set(node.anchor, Infinity);
    const inner = isCollection(node) ? node.items.map(sizeOf) : [isScalar(node) ? String(node.value).length : 0];
    const size = inner.reduce((total, one) => total + one, 1);
    if (node.anchor) sizes.set(node.anchor, size);
    if (size > MAX_EXPANDED_SIZE)
      excess ??= { offset: node.range?.[0] ?? 0, message: "its aliases cannot be expanded: they make over 2 MB." };
    return size;
  };
  sizeOf(document.contents);
  return excess;
}
