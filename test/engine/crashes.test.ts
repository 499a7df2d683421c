import { cpSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { build, octocal } from "../support/cli.ts";
import { edit, hashesIn, ROOT, scratch, writeFiles } from "../support/files.ts";
import { addGate } from "../support/gate.ts";
import { start } from "../support/process.ts";
import { setOnCount, toyStudy } from "../support/toy-study.ts";

/** Runs a rebuild that adds, changes and removes outputs, spoiling write number `at`. Each starts from the same state. */
async function rebuilds(how) {
  const { folder, at } = toyStudy();
  const saved = scratch(onTestFinished);
  await build(folder);
  writeFiles(folder, { "data/a.txt": "one" });
  edit(at("pipeline.yaml"), (text) => text.replace("label: words", "label: sum"));
  cpSync(folder, saved, { recursive: true });
  const spoilt = (writeNumber) => {
    rmSync(folder, { recursive: true });
    cpSync(saved, folder, { recursive: true });
    const env = {
      NODE_OPTIONS: `--require ${join(ROOT, "test/support/sabotage.cjs")}`,
      SABOTAGE_COUNTER: at("counter"),
      SABOTAGE_AT: String(writeNumber),
      SABOTAGE_HOW: how,
    };
    return octocal(folder, ["build", "--jobs", "1"], env);
  };
  expect((await spoilt(1e9)).exitCode).toBe(0);
  return { folder, at, spoilt, writes: statSync(at("counter")).size, clean: hashesIn(at("outputs")) };
}

test("after a kill at any write, the next build recovers unaided and keeps the finished tasks", async () => {
  const { folder, at, spoilt, writes, clean } = await rebuilds("kill");
  expect(writes).toBeGreaterThan(15);
  for (let writeNumber = 1; writeNumber <= writes; writeNumber++) {
    const { exitCode, stderr } = await spoilt(writeNumber);
    expect(exitCode).not.toBe(0);
    const next = await build(folder);
    expect(hashesIn(at("outputs")), `write ${writeNumber}`).toEqual(clean);
    for (const [, id] of stderr.matchAll(/ran (\S+)/g)) expect(next.cached).toContain(id);
  }
});

test("a full disk is reported, spoils no output, and is forgotten once there is room", async () => {
  const { folder, at, spoilt, writes, clean } = await rebuilds("full");
  for (let writeNumber = 1; writeNumber < writes - 2; writeNumber += 3) {
    const { exitCode, stderr } = await spoilt(writeNumber);
    expect(stderr).toContain("no space left on device");
    expect(exitCode).toBe(1);
    for (const [path, hash] of Object.entries(hashesIn(at("outputs"))))
      if (path === "sum.txt") expect(hash).toBe(clean[path]);
    await build(folder);
    expect(hashesIn(at("outputs"))).toEqual(clean);
  }
});

test("Ctrl-C ends a build whose worker is busy, and keeps the finished task", async () => {
  const study = toyStudy({ "data/b.txt": "wait" });
  const gate = addGate(study);
  const { child, exited } = start(study.folder, ["build", "--jobs", "1"]);
  await gate.reached();
  child.kill("SIGINT");
  // Its pipes close only when every process that shares them has gone.
  expect(await exited).toBe(130);
  gate.open();
  expect(await build(study.folder)).toMatchObject({ cached: ["count:a"], ran: ["count:b", "total"] });
});

test.each([
  ["hangs", "for (;;);", "it ran past its time limit of 8 s"],
  ["exits", "process.exit(3);", "process.exit(3)"],
  [
    "crashes its worker",
    'return new Promise(() => setTimeout(() => { throw new Error("late"); }));',
    "its worker crashed: late",
  ],
])("when a task %s, the others finish and nothing of it is cached", async (_, code, cause) => {
  const { folder, at } = toyStudy();
  edit(at("count.ts"), (text) =>
    text.replace("    return {", `    if (all.includes("one")) { ${code} }\n    return {`),
  );
  setOnCount({ at }, "timeout_s: 8");
  const result = await build(folder, "--jobs", "1");
  expect(result).toMatchObject({ exitCode: 1, failed: ["count:a"], ran: ["count:b"], skipped: ["total"] });
  expect(result.stderr).toMatch(/error in count:a: /);
  expect(result.stderr).toContain(cause);
  expect(await build(folder, "--dry-run")).toMatchObject({ cached: ["count:b"], skipped: ["count:a", "total"] });
});

test("the time limit holds while a module loads", async () => {
  const study = toyStudy();
  edit(study.at("count.ts"), (text) => `for (;;);\n${text}`);
  setOnCount(study, "timeout_s: 0.5");
  const { exitCode, stderr } = await build(study.folder);
  expect(stderr).toMatch(/pipeline.yaml:\d+:\d+ "count.ts" fails as it loads: it ran past its time limit of 0.5 s/);
  expect(exitCode).toBe(2);
});

test("a read-only cache serves what it holds, to a copy of the study too, and says what it lacks", async () => {
  const [study, copy] = [toyStudy(), toyStudy()];
  await build(study.folder);
  const cache = study.at(".octocal");
  const before = hashesIn(cache);
  const env = { NODE_OPTIONS: `--require ${join(ROOT, "test/support/read-only.cjs")}`, READ_ONLY: cache };
  const served = await octocal(copy.folder, ["build", "--cache", cache], env);
  expect(served.stdout).toContain("0 ran, 3 cached");
  expect(hashesIn(copy.at("outputs"))).toEqual(hashesIn(study.at("outputs")));
  const lacking = await octocal(copy.folder, ["build", "--cache", cache, "--set", "label=sum"], env);
  expect(lacking.stderr).toMatch(/error in total: the cache .* is read-only/);
  expect(hashesIn(cache)).toEqual(before);
});
