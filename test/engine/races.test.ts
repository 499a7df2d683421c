import { cpSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { build, octocal } from "../support/cli.ts";
import { edit, filesIn, hashesIn, scratch, writeFiles } from "../support/files.ts";
import { addGate } from "../support/gate.ts";
import { totalOf, toyStudy } from "../support/toy-study.ts";

test("an input edited after it was hashed is never stored under the old key", async () => {
  const study = toyStudy({ "data/a.txt": "wait" });
  const gate = addGate(study);
  const running = build(study.folder, "--jobs", "1");
  await gate.reached();
  const undo = edit(study.at("data/b.txt"), () => "x");
  gate.open();
  expect((await running).stderr).toMatch(/error in count:b: .*b\.txt changed during the build/);
  undo();
  expect((await build(study.folder)).ran).toEqual(["count:b", "total"]);
  expect(totalOf(study)).toBe("4");
});

test("a source edited during a build takes effect in the next, under its own key", async () => {
  const study = toyStudy({ "data/a.txt": "wait" });
  const gate = addGate(study);
  const running = build(study.folder, "--jobs", "1");
  await gate.reached();
  const undo = edit(study.at("total.ts"), (text) => text.replace("a + b, 0", "a + b, 100"));
  gate.open();
  await running;
  expect(totalOf(study)).toBe("4");
  await build(study.folder);
  expect(totalOf(study)).toBe("104");
  undo();
  expect((await build(study.folder)).ran).toEqual([]);
  expect(totalOf(study)).toBe("4");
});

test.each([
  ["data/b.txt", "four five", "four_five", "4"],
  ["total.ts", "a + b, 0", "a + b, 1", "6"],
  ["pipeline.yaml", "factor: 1", "factor: 2", "10"],
])("an edit of %s that keeps its size and modification time is noticed", async (path, before, after, expected) => {
  const study = toyStudy();
  utimesSync(study.at(path), 1e9, 1e9);
  await build(study.folder);
  edit(study.at(path), (text) => text.replace(before, after));
  utimesSync(study.at(path), 1e9, 1e9);
  await build(study.folder);
  expect(totalOf(study)).toBe(expected);
});

test("adding and reordering stages changes no key", async () => {
  const { folder, at } = toyStudy();
  await build(folder);
  edit(at("pipeline.yaml"), (text) =>
    text.replace(
      /stages:\n(.*)( {2}total:.*)/s,
      "stages:\n  more:\n    module: more.ts\n    inputs: { counts: count }\n    params: [label]\n$2$1",
    ),
  );
  writeFileSync(at("more.ts"), readFileSync(at("total.ts"), "utf8").replace('".txt"', '".more"'));
  expect((await build(folder)).ran).toEqual(["more"]);
});

test("a deleted or edited output is restored, and a damaged cache is rebuilt", async () => {
  const { folder, at } = toyStudy();
  await build(folder);
  const clean = hashesIn(at("outputs"));
  for (const spoil of [() => rmSync(at("outputs/words.txt")), () => writeFiles(folder, { "outputs/words.txt": "6" })]) {
    spoil();
    expect((await build(folder)).ran).toEqual([]);
    rmSync(at("outputs/words.edited-1.txt"), { force: true });
    expect(hashesIn(at("outputs"))).toEqual(clean);
  }
  for (const shelf of ["objects", "tasks", ""]) {
    for (const path of filesIn(at(`.octocal/v1/${shelf}`)))
      edit(at(`.octocal/v1/${shelf}/${path}`), (text) => `${text}7`);
    rmSync(at("outputs/words.txt"));
    expect((await build(folder)).ran).toEqual(["count:a", "count:b", "total"]);
    expect(hashesIn(at("outputs"))).toEqual(clean);
  }
});

test("builds that share a cache and an outputs folder all succeed, and leave the outputs of one of them", async () => {
  const { folder, at } = toyStudy();
  const results = await Promise.all(["x", "y", "y"].map((label) => build(folder, "--set", `label=${label}`)));
  expect(results.map(({ exitCode }) => exitCode)).toEqual([0, 0, 0]);
  expect(filesIn(at("outputs"))).toEqual([".octocal-manifest.json", expect.stringMatching(/^[xy]\.txt$/)]);
});

test("a cache on a shared disk serves a colleague's checkout", async () => {
  const [cache, theirs] = [scratch(onTestFinished), join(scratch(onTestFinished), "their/study")];
  const { folder, at } = toyStudy();
  cpSync(folder, theirs, { recursive: true });
  await build(folder, "--cache", cache);
  expect((await build(theirs, "--cache", cache)).ran).toEqual([]);
  expect(hashesIn(join(theirs, "outputs"))).toEqual(hashesIn(at("outputs")));
});

test("gc spares what a running build has made, and a build outlives the loss of its cache", async () => {
  const study = toyStudy({ "data/b.txt": "wait" });
  const gate = addGate(study);
  const running = build(study.folder, "--jobs", "1", "--set", "weight.factor=7");
  await gate.reached();
  expect((await octocal(study.folder, ["gc", "--max-size", "0"])).exitCode).toBe(0);
  expect((await build(study.folder, "--dry-run", "--set", "weight.factor=7")).cached).toEqual(["count:a"]);
  rmSync(study.at(".octocal/v1/objects"), { recursive: true });
  gate.open();
  expect((await running).exitCode).toBe(0);
  expect(totalOf(study)).toBe("21");
});
