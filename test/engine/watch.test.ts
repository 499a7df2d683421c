import { renameSync, rmSync, symlinkSync } from "node:fs";
import { get } from "node:http";
import { expect, test } from "vitest";
import { build } from "../support/cli.ts";
import { edit, hashesIn, writeFiles } from "../support/files.ts";
import { addGate, eventually } from "../support/gate.ts";
import { inTotal, totalOf, toyStudy } from "../support/toy-study.ts";
import { startWatch } from "../support/watching.ts";

const totalBecomes = (study, expected) => eventually(() => expect(totalOf(study)).toBe(expected));

test("watch follows data, new items, saves by rename, the pipeline, the schema and imported code, without looping", async () => {
  const study = toyStudy();
  const { folder, at } = study;
  const watch = await startWatch(folder);
  await totalBecomes(study, "5");
  writeFiles(folder, { "data/.a.txt.swp": "1 2 3 4" });
  renameSync(at("data/.a.txt.swp"), at("data/a.txt"));
  await totalBecomes(study, "7");

  edit(at("data/shelf.yaml"), (text) => `${text}  - { id: c, text: new/c.txt, note: x }\n`);
  await eventually(() => expect(watch.output()).toContain('unknown key "note"'));
  edit(at("shelf.ts"), (text) => text.replace('file("") }', 'file("") }, { note: STRING }'));
  await eventually(() => expect(watch.output()).toContain('"new/c.txt" does not exist'));
  writeFiles(folder, { "data/new/c.txt": "x y" });
  await totalBecomes(study, "9");

  edit(at("pipeline.yaml"), (text) => text.replace("factor: 1", "factor: 10"));
  await totalBecomes(study, "90");
  edit(at("split.ts"), (text) => text.replace("text.split(", "text.split(("));
  await eventually(() => expect(watch.output()).toMatch(/split\.ts:1:\d+ this code does not compile/));
  edit(at("split.ts"), (text) => text.replace("((/\\s+/)", '("never")'));
  await totalBecomes(study, "30");

  // Files that it does not read, such as another build's, start no build.
  await eventually(() => expect(watch.output()).toMatch(/words {2}30.*Waiting for changes/s));
  const before = watch.builds();
  await build(folder, "--cache", "other-cache", "--outputs", "clean");
  expect(hashesIn(at("outputs"))).toEqual(hashesIn(at("clean")));
  expect(watch.builds()).toBe(before);
});

test("an edit during a build ends in the bytes of a clean build", async () => {
  const study = toyStudy({ "data/a.txt": "wait" });
  const gate = addGate(study);
  const watch = await startWatch(study.folder, "--jobs", "1");
  await gate.reached();
  writeFiles(study.folder, { "data/a.txt": "1 2 3 4 5", "data/b.txt": "x" });
  gate.open();
  await totalBecomes(study, "6");
  expect(watch.output()).not.toContain("error in");
});

test("the server gives only published files, only to localhost", async () => {
  const study = toyStudy();
  const { url } = await startWatch(study.folder);
  writeFiles(study.folder, { "outputs/.env": "secret", "outputs/notes.txt": "mine" });
  await totalBecomes(study, "5");
  symlinkSync(study.at("data/a.txt"), study.at("outputs/link.txt"));
  const { hostname, port } = new URL(url);
  const status = (path, host = `localhost:${port}`) =>
    new Promise((resolve) =>
      get({ hostname, port, path, headers: { host } }, (response) => resolve(response.resume().statusCode)),
    );
  expect(hostname).toBe("127.0.0.1");
  expect(await status("/words.txt")).toBe(200);
  for (const path of [
    "/../pipeline.yaml",
    "/%2e%2e/pipeline.yaml",
    "/..%2fpipeline.yaml",
    "/link.txt",
    "/%",
    "/.env",
    "/notes.txt",
    "/.octocal-manifest.json",
  ])
    expect(await status(path), path).toBe(404);
  for (const host of ["example.test", `localhost.example.test:${port}`]) expect(await status("/", host)).toBe(403);
});

test("an edit cancels the hung task that it outdates, and leaves a task that is still wanted running", async () => {
  const study = toyStudy({ "data/a.txt": "hang", "data/b.txt": "wait" });
  const gate = addGate(study);
  edit(study.at("count.ts"), (text) =>
    text.replace(
      "    if (all",
      `console.log("began", all[0]);
      if (all[0] === "hang") for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
      if (all`,
    ),
  );
  const watch = await startWatch(study.folder, "--jobs", "2");
  await gate.reached();
  await eventually(() => expect(watch.output()).toContain("began hang"));
  const undo = edit(study.at("data/shelf.yaml"), (text) => `${text}colour: red\n`);
  await eventually(() => expect(watch.output()).toContain('unknown key "colour"'));
  undo();
  writeFiles(study.folder, { "data/a.txt": "1 2 3" });
  await eventually(() => expect(watch.output()).toContain("cancelled count:a"));
  gate.open();
  await totalBecomes(study, "4");
  expect(watch.output().match(/began wait/g)).toHaveLength(1);
  expect(watch.output()).not.toContain("error in");
});

test("an edit frees the only worker from a module that hangs as it loads, and deleted outputs return", async () => {
  const study = toyStudy();
  const undo = edit(study.at("total.ts"), (text) => `console.log("loading"); for (;;);\n${text}`);
  const watch = await startWatch(study.folder, "--jobs", "1");
  await eventually(() => expect(watch.output()).toContain("loading"));
  undo();
  await eventually(() => expect(watch.builds()).toBe(1));
  rmSync(study.at("outputs/words.txt"));
  await eventually(() => expect(watch.builds()).toBe(2));
  rmSync(study.at("outputs"), { recursive: true });
  await totalBecomes(study, "5");
});

test("the page is told when its report is out of date", async () => {
  const study = toyStudy();
  inTotal(study, 'return { value: 0, files: { "report.html": "<p>report</p>" } };');
  const staleness = async (watch, builds) => {
    await eventually(() => expect(watch.builds()).toBe(builds));
    const events = (await fetch(`${watch.url}.octocal/events`)).body.getReader();
    const { value } = await events.read();
    await events.cancel();
    return JSON.parse(Buffer.from(value).toString().replace("data:", "")).stale;
  };
  const whole = await startWatch(study.folder);
  expect(await staleness(whole, 1)).toBe("");
  expect(await staleness(await startWatch(study.folder, "count"), 1)).toBe("the watched stages do not make it");
  writeFiles(study.folder, { "data/a.txt": "bad" });
  expect(await staleness(whole, 2)).toBe("the last build published nothing");
});

test("outputs appear once the user's file in their way is moved", async () => {
  const study = toyStudy({ "outputs/words.txt": "mine" });
  const watch = await startWatch(study.folder);
  await eventually(() => expect(watch.output()).toContain("octocal did not publish"));
  renameSync(study.at("outputs/words.txt"), study.at("outputs/mine.txt"));
  await totalBecomes(study, "5");
});
