import { SourceMap } from "node:module";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import type { Store } from "../cache/store.ts";
import type { Code } from "../task.ts";

/** Marks a package import in a bundle, which holds no path so that it hashes the same everywhere. */
export const PACKAGE_PREFIX = "octocal-package:";
const BUNDLE_NAME = "octocal-bundle";

const loaded = new Map<string, Promise<{ default?: unknown }>>();

/** The bundle's default export. What runs is the bundle that was hashed, never the files as they are now. */
export async function loadCode(code: Code, store: Store): Promise<unknown> {
  let module = loaded.get(code.key);
  if (!module) {
    let text = store.get(code.bundle).toString();
    for (const [specifier, path] of Object.entries(code.packages)) {
      text = text.replaceAll(`"${PACKAGE_PREFIX}${specifier}"`, () => JSON.stringify(pathToFileURL(path).href));
    }
    const source = Buffer.from(`${text}\n//# sourceURL=${BUNDLE_NAME}`).toString("base64");
    module = import(`data:text/javascript;base64,${source}`);
    loaded.set(code.key, module);
  }
  return (await module).default;
}

/** The source file and line at which stage code threw, such as "bin.ts:12". */
export function thrownAt(error: unknown, code: Code, store: Store): string | undefined {
  const frame = error instanceof Error && new RegExp(`${BUNDLE_NAME}:(\\d+):(\\d+)`).exec(error.stack ?? "");
  if (!frame) return undefined;
  const [line, column] = [Number(frame[1]) - 1, Number(frame[2]) - 1];
  // Resolving the package imports lengthened the line that holds them.
  const text = store.get(code.bundle).toString().split("\n")[line] ?? "";
  let shift = 0;
  for (const match of text.matchAll(new RegExp(`"${PACKAGE_PREFIX}([^"]+)"`, "g"))) {
    if (match.index + shift < column) shift += pathToFileURL(code.packages[match[1]]).href.length + 2 - match[0].length;
  }
  const entry = new SourceMap(JSON.parse(store.get(code.sourceMap).toString())).findEntry(line, column - shift);
  return "originalSource" in entry ? `${basename(entry.originalSource)}:${entry.originalLine + 1}` : undefined;
}
