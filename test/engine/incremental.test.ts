import { cpSync, existsSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { build, octocal } from "../support/cli.ts";
import { edit, filesIn, scratch, writeFiles } from "../support/files.ts";
import { inTotal, toyStudy } from "../support/toy-study.ts";

async function builtToy(changes = {}) {
  const study = toyStudy(changes);
  expect((await build(study.folder)).ran).toEqual(["count:a", "count:b", "total"]);
  return { ...study, rerun: async (...args) => (await build(study.folder, ...args)).ran };
}

test("touching files, editing comments or unused code, and reordering items rerun nothing", async () => {
  const { folder, at, rerun } = await builtToy();
  for (const path of filesIn(folder)) utimesSync(at(path), new Date(), new Date(2e12));
  edit(at("split.ts"), (text) => `// A comment.\n${text.replace("unused = 1", "unused =  2")}`);
  edit(at("pipeline.yaml"), (text) => `# A comment.\n${text}`);
  writeFiles(folder, { "data/shelf.yaml": "books:\n  - { text: b.txt, id: b }\n  - { id: a, text: a.txt }\n" });
  expect(await rerun()).toEqual([]);
});

test("a changed item reruns only its own task and what follows, and undoing it runs nothing", async () => {
  const { at, rerun } = await builtToy();
  const undo = edit(at("data/a.txt"), (text) => `${text} more`);
  expect(await rerun()).toEqual(["count:a", "total"]);
  expect(readFileSync(at("outputs/words.txt"), "utf8")).toBe("6");
  undo();
  expect(await rerun()).toEqual([]);
  expect(readFileSync(at("outputs/words.txt"), "utf8")).toBe("5");
});

test("a helper two imports deep reruns its users, and an equal result stops there", async () => {
  const { at, rerun } = await builtToy();
  edit(at("split.ts"), (text) => text.replace("/\\s+/", '" "'));
  expect(await rerun()).toEqual(["count:a", "count:b"]);
});

test("a parameter reruns only the stages that declare it, and the engine removes only its own files", async () => {
  const { folder, at, rerun } = await builtToy();
  writeFiles(folder, { "outputs/mine.txt": "mine" });
  expect(await rerun("--set", "label=sum")).toEqual(["total"]);
  expect(filesIn(at("outputs"))).toEqual([".octocal-manifest.json", "mine.txt", "sum.txt"]);
});

test("a new version of a package, or of one that it needs, reruns its users", async () => {
  const manifest = (version, dependencies) =>
    JSON.stringify({ version, type: "module", main: "index.js", dependencies });
  const { folder, rerun } = await builtToy({
    "split.ts": 'export { split } from "splitter";',
    "node_modules/splitter/package.json": manifest("1.0.0", { blank: "*" }),
    "node_modules/splitter/index.js": 'import blank from "blank"; export const split = (text) => text.split(blank);',
    "node_modules/blank/package.json": manifest("1.0.0"),
    "node_modules/blank/index.js": 'export default " ";',
  });
  writeFiles(folder, {
    "node_modules/blank/package.json": manifest("1.0.1"),
    "node_modules/blank/index.js": 'export default "";',
  });
  expect(await rerun()).toEqual(["count:a", "count:b", "total"]);
});

test("installing or replacing a program reruns the stages that declare it", async () => {
  const { folder, at } = await builtToy();
  edit(at("total.ts"), (text) => text.replace("  run(", '  programs: ["adder"],\n  run('));
  const summary = async () => (await octocal(folder, ["build"], { PATH: `${at("bin")}:${process.env.PATH}` })).stdout;
  await summary();
  for (const version of ["1", "2"]) {
    writeFiles(folder, { "bin/adder": version });
    expect(await summary()).toContain("1 ran, 2 cached");
  }
  expect(await summary()).toContain("0 ran");
});

test("a moved study is up to date, and repeats its warnings at their new place", async () => {
  const { folder } = await builtToy({ "data/a.txt": "odd" });
  const moved = join(scratch(onTestFinished), "deeper");
  cpSync(folder, moved, { recursive: true });
  const result = await build(join(moved, "data"));
  expect(result.ran).toEqual([]);
  expect(result.stderr).toBe("a.txt:1 warning in count:a: an odd word.\n");
});

test("a dry run says what is stale and changes nothing", async () => {
  const { folder, at, rerun } = await builtToy();
  edit(at("data/b.txt"), () => "x");
  const { stdout } = await octocal(folder, ["build", "--dry-run"]);
  expect(stdout).toBe("would run count:b\nmay run   total\n1 of 3 tasks up to date.\n");
  expect(readFileSync(at("outputs/words.txt"), "utf8")).toBe("5");
  expect(await rerun()).toEqual(["count:b", "total"]);
});

test("building one stage keeps the others' files, and says that they may be out of date", async () => {
  const { folder, at } = await builtToy();
  const { tasks, stderr } = await build(folder, "count");
  expect(tasks.map(({ id }) => id)).toEqual(["count:a", "count:b"]);
  expect(stderr).toContain("may be out of date: words.txt");
  expect(existsSync(at("outputs/words.txt"))).toBe(true);
});

test("under `pnpm pipeline`, paths are relative to where the command was typed", async () => {
  const { folder, at } = toyStudy();
  const { stdout } = await octocal(folder, ["build", "--outputs", "out"], {
    npm_lifecycle_event: "pipeline",
    INIT_CWD: at("data"),
  });
  expect(stdout).toBe("3 tasks: 3 ran.\n\nwords  5\n\nResults are in out:\n  words.txt\n");
  expect(existsSync(at("data/out/words.txt"))).toBe(true);
});

test("bad input stops only what depends on it, and publishes nothing", async () => {
  const { folder, at } = await builtToy();
  writeFiles(folder, { "data/a.txt": "bad", "data/b.txt": "fine" });
  const result = await build(folder);
  expect(result).toMatchObject({ exitCode: 2, failed: ["count:a"], ran: ["count:b"], skipped: ["total"] });
  expect(result.stderr).toContain("data/a.txt:1 error in count:a: a bad word.\n  Remove it.");
  expect(readFileSync(at("outputs/words.txt"), "utf8")).toBe("5");
});

test.each([
  ["return { value: 0 / 0 };", "the result holds NaN at /"],
  ['return { value: "5" };', "the result must be number"],
  ['return { value: 1, files: { "../escape": "" } };', '"../escape" is not a plain path'],
  ['throw new Error("oops");', "oops (at total.ts:9)"],
  ['throw { code: 7, why: "no" };', "{ code: 7, why: 'no' }"],
  ['return { value: 1, headlines: [{ label: "n", text: 5 }] };', "headlines/0/text must be string"],
  ['return { value: 1, headlines: "five" };', "headlines must be array"],
  ['return { value: 1, files: { "n.txt": 5 } };', '"n.txt" is neither text nor bytes'],
])("a stage that does %s fails, and is not cached", async (code, message) => {
  const { folder, at } = toyStudy();
  inTotal({ at }, code);
  const result = await build(folder);
  expect(result).toMatchObject({ exitCode: 1, failed: ["total"] });
  expect(result.stderr).toContain(`error in total: ${message}`);
  expect(filesIn(at(".octocal/v1/tasks"))).toHaveLength(2);
});

test("whatever a stage prints goes to standard error, whole", async () => {
  const study = toyStudy();
  inTotal(study, 'console.log("a"); process.stdout.write("b\\n"); console.dir("c"); console.debug("d");');
  edit(study.at("total.ts"), (text) => `console.table(["loading"]);\n${text}`);
  const { ran, stderr } = await build(study.folder);
  expect(ran).toHaveLength(3);
  expect(stderr).toMatch(/loading.*a\nb\n'c'\nd\n/s);
});

test("two tasks with the same inputs run once", async () => {
  const { folder } = toyStudy({ "data/shelf.yaml": "books: [{ id: a, text: a.txt }, { id: b, text: a.txt }]" });
  expect(await build(folder)).toMatchObject({ ran: ["count:a", "total"], cached: ["count:b"] });
});

test.each([["--jobs=0"], ["--jobs=two"], ["--outputs"], ["--colour"]])(
  "build %s is refused as bad usage",
  async (option) => {
    const { exitCode, stderr } = await octocal(toyStudy().folder, ["build", option]);
    expect(stderr).toContain(option.split("=")[0]);
    expect(exitCode).toBe(2);
  },
);
