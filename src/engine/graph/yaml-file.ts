import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { decodeText, encodingOf } from "../../common/text.ts";
import type { Path } from "../json.ts";
import { errorMessage, type Problem, ProblemError } from "../problem.ts";
import { type Excess, exceededByAliases, exceededByText, MAX_YAML_MB } from "./yaml-limits.ts";

export type Position = Pick<Problem, "file" | "line" | "column">;

/** The place of the value at `path`, or of its key; of the nearest enclosing value if it is absent. */
export type Locate = (path: Path, part?: "key" | "value") => Position;

export interface YamlFile {
  value: unknown;
  locate: Locate;
}

const REMEDIES: Record<string, string> = {
  TAB_AS_INDENT: "Indent with spaces.",
  DUPLICATE_KEY: "Remove or rename one of the two.",
  MULTIPLE_DOCS: 'Remove the "---" line and keep one document.',
};

function offsetOf(document: Document, path: Path, part: "key" | "value"): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  for (const [depth, step] of path.entries()) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
      : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    // A block's first line is its key's, which is where a reader looks.
    const atValue = depth === path.length - 1 && part === "value" && isScalar(node);
    const shown = pair && !atValue ? pair.key : node;
    if (!isNode(shown)) break;
    offset = shown.range?.[0] ?? offset;
  }
  return offset;
}

export function parseYamlFile(file: string, bytes: Uint8Array): YamlFile {
  if (bytes.length > 1e6 * MAX_YAML_MB) {
    const remedy = "Keep data in files of their own, and name them here.";
    throw new ProblemError([{ file, message: `the file is larger than ${MAX_YAML_MB} MB.`, remedy }]);
  }
  // Text copied from a web page has no-break spaces in its indentation and after its keys.
  const text = decodeText(bytes).replace(/^[ \u00a0-]*(\w+:[ \u00a0]*)?/gm, (start) => start.replaceAll("\u00a0", " "));
  const refuseIf = (excess: Excess | undefined): void => {
    if (!excess) return;
    const line = text.slice(0, excess.offset).split("\n").length;
    throw new ProblemError([{ file, line, message: excess.message, remedy: "Write the values out, plainly." }]);
  };
  // Western words have few accents in a row. Other alphabets, read as Windows-1252, have nothing else.
  const isForeign = (line: string): boolean => /\P{ASCII}{4}/u.test(line.replace(/(^|\s)#.*/, ""));
  const foreign = encodingOf(bytes) === "windows-1252" ? text.split("\n").findIndex(isForeign) : -1;
  if (foreign >= 0)
    throw new ProblemError([
      { file, line: foreign + 1, message: "this text is in an unknown code page.", remedy: "Save the file as UTF-8." },
    ]);
  refuseIf(exceededByText(text));
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  // Errors after the first are usually its echoes.
  const [error] = document.errors;
  if (error) {
    const remedy =
      REMEDIES[error.code] ?? 'Check the indentation and brackets, and quote text that holds ": " or " #".';
    throw new ProblemError([{ ...at(error.pos[0]), message: `this is not valid YAML: ${error.message}.`, remedy }]);
  }
  if (document.contents === null) {
    throw new ProblemError([{ ...at(0), message: "the file is empty.", remedy: "Restore it, or copy the demo's." }]);
  }
  refuseIf(exceededByAliases(document));
  try {
    const value: unknown = document.toJS({ maxAliasCount: -1 });
    return { value, locate: (path, part = "value") => at(offsetOf(document, path, part)) };
  } catch (cause) {
    const message = `its aliases cannot be expanded: ${errorMessage(cause).split("\n")[0]}.`;
    throw new ProblemError([{ ...at(0), message, remedy: "Write the values out." }]);
  }
}
