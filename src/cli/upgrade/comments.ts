// Carries the user's comments and layout from one YAML document into another.
import { Document, isCollection, isMap, isNode, isScalar, Lexer, type Node, type Pair, parseDocument } from "yaml";
import type { Path } from "../../engine/json.ts";

/** A study's copy points to the package's docs in other words than the checkout does. */
const bare = (comment: string): string => comment.replace(/^#/, "").replaceAll("octocal's ", "").trim();

const commentsIn = (text: string): string[] => [...new Lexer().lex(text)].filter((token) => token.startsWith("#"));

function pairIn(node: unknown, key: unknown): Pair | undefined {
  return isMap(node) ? node.items.find((pair) => isScalar(pair.key) && String(pair.key.value) === key) : undefined;
}

export class UserComments {
  readonly #document: Document;
  readonly #lines: string[];

  /** Those of `text` that `original` does not have. */
  constructor(text: string, original: string) {
    const known = new Set(commentsIn(original).map(bare));
    this.#document = parseDocument(text);
    this.#lines = commentsIn(text).filter((line) => !known.has(bare(line)) && !line.includes("yaml-language-server"));
  }

  #own(comment: string | null | undefined): string | undefined {
    const lines = comment?.split("\n").filter((line) => this.#lines.some((own) => bare(own) === bare(line)));
    return lines?.join("\n") || undefined;
  }

  /** Whether one follows the value at `path` on its line. */
  follows(path: Path): boolean {
    const node = this.#document.getIn(path, true);
    return isNode(node) && this.#own(node.comment) !== undefined;
  }

  #carry(from: unknown, to: unknown): void {
    if (!isNode(from) || !isNode(to)) return;
    to.commentBefore = this.#own(from.commentBefore);
    to.comment = this.#own(from.comment);
    if (!isCollection(from) || !isCollection(to)) return;
    to.flow = from.flow;
    for (const [index, item] of to.items.entries()) {
      if (!isMap(to)) {
        this.#carry(from.items[index], item);
        continue;
      }
      const { key, value } = item as Pair<Node & { value: string }>;
      const before = pairIn(from, key.value);
      this.#carry(before?.key, key);
      this.#carry(before?.value, value);
    }
  }

  /** `value` as YAML. Comments whose place is gone stand at the end. */
  write(value: unknown, renamed: Record<string, string>): string {
    for (const [name, to] of Object.entries(renamed)) {
      const key = pairIn(this.#document.get("stages"), name)?.key;
      if (isScalar(key)) key.value = to;
    }
    const document = new Document(value, { aliasDuplicateObjects: false });
    this.#carry(this.#document.contents, document.contents);
    document.commentBefore = this.#own(this.#document.commentBefore) ?? null;
    for (const block of ["sources", "params", "stages"]) {
      const key = pairIn(document.contents, block)?.key;
      if (isNode(key)) key.spaceBefore = true;
    }
    const text = document.toString({ lineWidth: 0 });
    const placed = new Set(commentsIn(text).map(bare));
    const stray = this.#lines.filter((line) => !placed.has(bare(line)));
    return stray.length > 0
      ? `${text}\n# These comments stood beside lines that are now inherited:\n${stray.join("\n")}\n`
      : text;
  }
}
