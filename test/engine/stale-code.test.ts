import { rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { impuritiesIn } from "../../src/engine/cache/impurity.ts";
import { build } from "../support/cli.ts";
import { edit, writeFiles } from "../support/files.ts";
import { inTotal, totalOf, toyStudy } from "../support/toy-study.ts";

const splitter = (separator) => `export const split = (text) => text.split("${separator}");`;
const manifest = (fields) => JSON.stringify({ version: "1.0.0", type: "module", main: "index.js", ...fields });

/** Words are 5, and letters 22. */
async function expectChange(study, change) {
  await build(study.folder);
  expect(totalOf(study)).toBe("5");
  change();
  await build(study.folder);
  expect(totalOf(study)).toBe("22");
}

test.each([
  ["a file", "./link.ts", "link.ts", "v?/index.ts"],
  ["a folder", "./link/index.ts", "link", "v?"],
  ["a package", "link", "node_modules/link", "v?"],
])("a repointed link to %s of code reruns its users", async (_, specifier, link, target) => {
  const study = toyStudy({
    "split.ts": `export { split } from "${specifier}";`,
    "node_modules/.keep": "",
    ...Object.fromEntries(
      ["v1", "v2"].flatMap((v) => [
        [`${v}/index.ts`, 'export * from "./own.ts";'],
        [`${v}/package.json`, manifest({ main: "index.ts" })],
      ]),
    ),
    "v1/own.ts": splitter(" "),
    "v2/own.ts": splitter(""),
  });
  symlinkSync(study.at(target.replace("?", "1")), study.at(link));
  await expectChange(study, () => {
    rmSync(study.at(link));
    symlinkSync(study.at(target.replace("?", "2")), study.at(link));
  });
});

test.each([
  ["./lib/k", "lib/k.js", "lib/k.ts"],
  ["./lib/k.js", "lib/k.ts", "lib/k.js"],
  ["./lib/k", "lib/k/index.ts", "lib/k.ts"],
])("an import of %s follows from %s to a new %s", async (specifier, first, second) => {
  const study = toyStudy({ "split.ts": `export { split } from "${specifier}";`, [first]: splitter(" ") });
  await expectChange(study, () => writeFiles(study.folder, { [second]: splitter("") }));
});

test.each(["peerDependencies", "optionalDependencies"])("an upgrade among %s reruns its users", async (kind) => {
  const study = toyStudy({
    "split.ts": 'export { split } from "splitter";',
    "node_modules/splitter/package.json": manifest({ [kind]: { peer: "*" } }),
    "node_modules/splitter/index.js": 'export { split } from "peer";',
    "node_modules/peer/package.json": manifest(),
    "node_modules/peer/index.js": splitter(" "),
  });
  await expectChange(study, () =>
    writeFiles(study.at("node_modules/peer"), {
      "package.json": manifest({ version: "2.0.0" }),
      "index.js": splitter(""),
    }),
  );
});

test("impure code is warned of at its line, in every build", async () => {
  const study = toyStudy();
  edit(study.at("split.ts"), (text) => `${text}import "node:fs";`);
  inTotal(study, "if (process.env.NEVER_SET) return { value: 0 };");
  for (const ran of [3, 0]) {
    const result = await build(study.folder);
    expect(result.ran).toHaveLength(ran);
    expect(result.stderr).toContain("split.ts:3 warning in count:a and 1 more: this stage code imports node:fs");
    expect(result.stderr).toContain("total.ts:9 warning in total: this stage code reads process.env");
  }
});

test.each([
  ['import { readFile } from "fs/promises";', "imports node:fs"],
  ["const fs = await import('node:fs');", "imports node:fs"],
  ["const { env } = process;", "reads process.env"],
  ['import { env } from "node:process";', "reads process.env"],
  ['await import("./" + name);', "imports a computed name"],
  ["await import(name);", "imports a computed name"],
  ['await import(\n  "vega"\n); // not process.env', undefined],
  ['import type { Stats } from "node:fs"; const text = "process.env or import(x)";', undefined],
  ['// octocal: pure\nimport "node:fs";', undefined],
])("%j %s", (source, finding) => {
  const messages = impuritiesIn("a.ts", source).map(({ message }) => message);
  expect(messages).toEqual(finding ? [expect.stringContaining(finding)] : []);
});
