// Finds what lets stage code depend on something that its key does not cover.
import type { Problem } from "../problem.ts";

/** The author's word that the file's results depend on its inputs alone. */
const VOUCHED = /^\s*\/\/ octocal: pure\b/m;

const FS = `["'](?:node:)?fs(?:/promises)?["']`;
const PATTERNS = {
  files: String.raw`\b(?:from|import|require)\s*\(?\s*${FS}`,
  environment: String.raw`\bprocess\s*(?:\??\.\s*env\b|\[\s*["']env["'])|\{[^{}]*\benv\b[^{}]*\}\s*(?:=\s*process\b(?!\.)|from\s*["'](?:node:)?process["'])`,
  computed: String.raw`(?<![.\w$])(?:import|require)\s*\((?!\s*(?:/\*.*?\*/\s*)?(?:"[^"]*"|'[^']*'|\x60[^\x60$]*\x60)\s*[,)])`,
};
const FINDINGS: Record<keyof typeof PATTERNS, [what: string, remedy: string]> = {
  files: ["imports node:fs", "Name the file among the stage's inputs"],
  environment: ["reads process.env", "Make the value a parameter"],
  computed: ["imports a computed name", "Write the name out"],
};

/** Type imports, comments and strings are matched too, so that the search steps over them. */
const TOKENS = new RegExp(
  [
    ...Object.entries(PATTERNS).map(([name, pattern]) => `(?<${name}>${pattern})`),
    String.raw`\bimport\s+type\b[^;"']*${FS}|//.*|/\*[^]*?\*/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`,
  ].join("|"),
  "g",
);
const SUSPECT = /["':]fs\b|\bprocess\b|\b(import|require)\s*\(/;

export function impuritiesIn(file: string, source: string): Problem[] {
  if (!/\.[cm]?[jt]sx?$/.test(file) || !SUSPECT.test(source) || VOUCHED.test(source)) return [];
  const tokens = [...source.matchAll(TOKENS)];
  return Object.entries(FINDINGS).flatMap(([name, [what, remedy]]) => {
    const found = tokens.find(({ groups }) => groups?.[name]);
    if (!found) return [];
    return {
      file,
      line: source.slice(0, found.index).split("\n").length,
      message: `this stage code ${what}, so a cached result may be stale.`,
      remedy: `${remedy}. If no result depends on it, add the line "// octocal: pure" to this file.`,
    };
  });
}
