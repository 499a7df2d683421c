import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { build, octocal } from "../support/cli.ts";
import { edit, filesIn, hashesIn, writeFiles } from "../support/files.ts";
import { inTotal, totalOf, toyStudy } from "../support/toy-study.ts";

/** A study whose last stage publishes the files that `publish` names. */
function publisher(changes = {}) {
  const study = toyStudy(changes);
  inTotal(
    study,
    'return { value: 0, files: Object.fromEntries(params.label.split("+").map((name) => [name, params.label])) };',
  );
  return { ...study, publish: (names, ...args) => build(study.folder, "--set", `label=${names}`, ...args) };
}

function withFolder() {
  const study = toyStudy({
    "data/a/1.txt": "one",
    "data/b/1.txt": "two",
    "data/shelf.yaml": "books: [{ id: a, text: a }, { id: b, text: b }]",
  });
  for (const name of ["shelf.ts", "count.ts"])
    edit(study.at(name), (text) => text.replace('file("")', 'fileOrFolder("")'));
  edit(study.at("count.ts"), (text) => text.replace("inputs.text.bytes", "inputs.text[0].bytes"));
  return study;
}

test("a file that octocal did not publish is replaced only by the same bytes, or by force", async () => {
  const { at, publish } = publisher({ "outputs/t/table.tex": "mine", "outputs/same": "new+same+t/table.tex" });
  const before = hashesIn(at("outputs"));
  const refused = await publish("new+same+t/table.tex");
  expect(refused.stderr).toMatch(/outputs\/t\/table.tex: an output would replace this file.*\n.*--force/);
  expect(refused.stderr).not.toContain("outputs/same");
  expect(refused.exitCode).toBe(2);
  expect(hashesIn(at("outputs"))).toEqual(before);
  expect((await publish("new+same+t/table.tex", "--force")).exitCode).toBe(0);
  expect(readFileSync(at("outputs/t/table.tex"), "utf8")).toBe("new+same+t/table.tex");
});

test("each edit of a published file is kept as a copy", async () => {
  const study = toyStudy();
  await build(study.folder);
  for (const count of ["1", "2"]) {
    writeFiles(study.folder, { "outputs/words.txt": `edit ${count}` });
    expect((await build(study.folder)).stderr).toContain(`kept beside it as words.edited-${count}.txt`);
  }
  expect((await build(study.folder)).stderr).toBe("");
  expect(totalOf(study)).toBe("5");
  for (const count of ["1", "2"])
    expect(readFileSync(study.at(`outputs/words.edited-${count}.txt`), "utf8")).toBe(`edit ${count}`);
});

test("outputs or a cache among the inputs are refused, by way of a link too", async () => {
  const { folder, at } = withFolder();
  symlinkSync(at("data"), at("link"));
  const before = hashesIn(at("data"));
  for (const place of [
    "--outputs=data",
    "--outputs=link",
    "--outputs=data/a",
    "--outputs=link/a/new",
    "--cache=data",
    "--cache=data/a",
  ]) {
    const { exitCode, stderr } = await build(folder, place);
    expect(stderr, place).toMatch(/overlaps the input/);
    expect(exitCode).toBe(2);
  }
  expect(hashesIn(at("data"))).toEqual(before);
});

test("outputs around the study never replace an input, even by force, nor remove one that the manifest lists", async () => {
  const { folder, at, publish } = publisher();
  const forced = await publish("data/a.txt", "--outputs", ".", "--force");
  expect(forced.stderr).toContain("data/a.txt: this output would overlap the build's inputs");
  expect(readFileSync(at("data/a.txt"), "utf8")).toBe("one two");
  await publish("data/c.txt", "--outputs", ".");
  writeFiles(folder, { "data/shelf.yaml": "books: [{ id: c, text: c.txt }]" });
  expect((await publish("other", "--outputs", ".")).exitCode).toBe(0);
  expect(existsSync(at("data/c.txt"))).toBe(true);
});

test("an output may turn from a file into a folder and back, but a user's folder or file in its way changes nothing", async () => {
  const { folder, at, publish } = publisher();
  for (const name of ["x", "x/y/z", "x"]) {
    expect((await publish(`a+${name}`)).exitCode).toBe(0);
    expect(filesIn(at("outputs"))).toEqual([".octocal-manifest.json", "a", name]);
  }
  writeFiles(folder, { "outputs/y/mine": "mine", "outputs/z": "mine" });
  const before = hashesIn(at("outputs"));
  expect((await publish("a+y+z/inner", "--force")).stderr).toMatch(/y: this folder of yours.*z: this file of yours/s);
  expect((await publish("a+a/b")).stderr).toContain("needs it as a folder");
  expect(hashesIn(at("outputs"))).toEqual(before);
});

test("gc refuses a folder that is no cache, and in a cache removes only what octocal wrote", async () => {
  const foreign = ["code/main.py", `code/${"a".repeat(64)}/inner`, "objects/notes", "running/log", "slurm/job/out"];
  const { folder, at } = toyStudy(Object.fromEntries(foreign.map((path) => [`mine/v1/${path}`, "mine"])));
  const gc = () => octocal(folder, ["gc", "--cache", "mine", "--max-size", "0"]);
  expect(await gc()).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("not a cache of octocal") });
  expect(filesIn(at("mine/v1"))).toEqual(foreign.toSorted());
  await build(folder, "--cache", "mine");
  rmSync(at("mine/v1/.octocal-cache"));
  expect((await gc()).stdout).toMatch(/^Removed [1-9]/);
  expect(filesIn(at("mine/v1"))).toEqual(expect.arrayContaining(foreign));
});

test("a dangling link or a subfolder in a folder of data stops even a build that was up to date", async () => {
  const { folder, at } = withFolder();
  writeFiles(folder, { "data/a/.old/0.txt": "left out on purpose" });
  mkdirSync(at("data/a/empty"));
  expect((await build(folder)).exitCode).toBe(0);
  symlinkSync("gone.txt", at("data/a/2.txt"));
  writeFiles(folder, { "data/b/later/2.txt": "three" });
  const { exitCode, stderr } = await build(folder);
  expect(stderr).toMatch(/data\/a\/2.txt: this is a link to gone.txt.*data\/b\/later: this is a subfolder/s);
  expect(exitCode).toBe(2);
});
