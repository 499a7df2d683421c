import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { edit, ROOT, scratch, writeFiles } from "./files.ts";

export const IMPORTS = `import { defineStage } from "${join(ROOT, "src/common/stage.ts")}";
import { InputError } from "${join(ROOT, "src/common/input.ts")}";
import { FLOATS, file, fileOrFolder, list, NUMBER, object, STRING, titled } from "${join(ROOT, "src/common/schema.ts")}";
`;

/** Counts the words of each book and adds them up: a study with no physics in it. */
const TOY = {
  "pipeline.yaml": `format: 1
sources:
  shelf:
    file: shelf.yaml
    schema: shelf.ts
params:
  weight: { factor: 1 }
  label: words
stages:
  count:
    module: count.ts
    each: shelf.books
    inputs:
      text: item.text
    params: [weight]
  total:
    module: total.ts
    inputs:
      counts: count
    params: [label]
`,
  "data/shelf.yaml": "books:\n  - { id: a, text: a.txt }\n  - { id: b, text: b.txt }\n",
  "data/a.txt": "one two",
  "data/b.txt": "three four five",
  "shelf.ts": `${IMPORTS}export default object({ books: list(object({ id: STRING, text: file("") })) });`,
  "split.ts": "export const split = (text) => text.split(/\\s+/);\nexport const unused = 1;\n",
  "words.ts":
    'import { split } from "./split.ts";\nexport const words = (bytes) => split(Buffer.from(bytes).toString().trim());\n',
  "count.ts": `${IMPORTS}import { words } from "./words.ts";
export default defineStage({
  inputs: object({ text: file("") }),
  params: object({ weight: object({ factor: NUMBER }) }),
  result: titled("Count", NUMBER),
  run({ inputs, params, warn }) {
    const all = words(inputs.text.bytes);
    if (all.includes("bad")) throw new InputError({ file: inputs.text, line: 1, message: "a bad word.", remedy: "Remove it." });
    if (all.includes("odd")) warn({ file: inputs.text, line: 1, message: "an odd word." });
    return { value: all.length * params.weight.factor };
  },
});`,
  "total.ts": `${IMPORTS}export default defineStage({
  inputs: object({ counts: list(titled("Count", NUMBER)) }),
  params: object({ label: STRING }),
  result: titled("Total", NUMBER),
  run({ inputs, params }) {
    const value = inputs.counts.reduce((a, b) => a + b, 0);
    return { value, files: { [params.label + ".txt"]: String(value) }, headlines: [{ label: params.label, text: String(value) }] };
  },
});`,
};

export const totalOf = ({ at }) => readFileSync(at("outputs/words.txt"), "utf8");

/** Puts code at the start of the `run` of the stage `total`. */
export const inTotal = ({ at }, code) =>
  edit(at("total.ts"), (text) => text.replace("const value", () => `${code} const value`));

export const setOnCount = ({ at }, line) =>
  edit(at("pipeline.yaml"), (text) => text.replace("    each:", `    ${line}\n    each:`));

export function toyStudy(changes = {}) {
  const folder = scratch(onTestFinished);
  writeFiles(folder, { ...TOY, ...changes });
  return { folder, at: (path) => join(folder, path) };
}
