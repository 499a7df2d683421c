import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { build, octocal, SHARED_CACHE } from "../support/cli.ts";
import { edit, hashesIn, ROOT, scratch, writeFiles } from "../support/files.ts";
import { addGate, eventually } from "../support/gate.ts";
import { start } from "../support/process.ts";
import { startSlurm } from "../support/slurm.ts";
import { setOnCount, totalOf, toyStudy } from "../support/toy-study.ts";

const home = scratch(afterAll);
const slurm = await startSlurm(home);
afterAll(slurm.stop);

const ON_SLURM = ["build", "--executor", "slurm"];
const queue = async (format) =>
  (await slurm.run`squeue --noheader --array --format=${format}`).stdout.split("\n").filter(Boolean);
const submissions = () =>
  readFileSync(join(home, "c.log"), "utf8").split("_slurm_rpc_submit_batch_job: JobId").length - 1;

test("the demo built on Slurm, in a few job arrays, equals the local build", { timeout: 1_200_000 }, async () => {
  const folder = scratch(onTestFinished);
  const into = (name) => ["--cache", join(folder, `${name} cache 100%a`), "--outputs", join(folder, name)];
  const { tasks } = await build(ROOT, ...into("local"), ...SHARED_CACHE);
  const before = submissions();
  const { exitCode, stderr } = await octocal(ROOT, [...ON_SLURM, ...into("slurm")], slurm.env);
  expect(exitCode, stderr).toBe(0);
  expect(hashesIn(join(folder, "slurm"))).toEqual(hashesIn(join(folder, "local")));
  expect(submissions() - before).toBeGreaterThan(0);
  expect(submissions() - before).toBeLessThan(tasks.length / 4);
});

test("a stage's resources reach Slurm, and a cancelled job is reported while the others finish", async () => {
  const study = toyStudy({ "data/a.txt": "wait" });
  const gate = addGate(study);
  setOnCount(study, "resources: { cpus: 1, memory_mb: 900, time_min: 7, partition: p }");
  const running = start(study.folder, ON_SLURM, slurm.env);
  await gate.reached();
  const [id, ...asked] = (await queue("%i %m %l")).find((line) => line.includes("_0 ")).split(" ");
  expect(asked).toEqual(["900M", "7:00"]);
  await slurm.run`scancel ${id}`;
  expect(await running.exited).toBe(1);
  expect(running.output()).toMatch(/ran count:b.*error in count:a: Slurm job \d+_0 left no result: CANCELLED/s);
});

test("a job that runs out of memory is reported with the remedy", async () => {
  const study = toyStudy({ "data/a.txt": "wait" });
  addGate(study);
  edit(study.at("count.ts"), (text) =>
    text.replace("fs.writeFileSync", "globalThis.held = Buffer.alloc(6e8, 1); fs.writeFileSync"),
  );
  setOnCount(study, "resources: { memory_mb: 400 }");
  const { exitCode, stderr } = await octocal(study.folder, ON_SLURM, slurm.env);
  expect(stderr).toMatch(/error in count:a: Slurm job .*\n {2}Raise the stage's resources\.memory_mb/);
  expect(exitCode).toBe(1);
});

test("a job that vanishes from the queue is reported", async () => {
  const study = toyStudy({ "data/a.txt": "wait", "data/b.txt": "wait", "bin/squeue": "#!/bin/sh\n" });
  addGate(study);
  await slurm.run`chmod +x ${study.at("bin/squeue")}`;
  const { exitCode, stderr } = await octocal(study.folder, [...ON_SLURM, "--disk-wait", "1s"], {
    ...slurm.env,
    PATH: `${study.at("bin")}:${process.env.PATH}`,
  });
  expect(stderr).toMatch(/error in count:a: .*vanished from the queue/);
  expect(exitCode).toBe(1);
  await eventually(async () => expect(await queue("%i")).toEqual([]));
});

test("a request that Slurm refuses is reported", async () => {
  const study = toyStudy();
  setOnCount(study, "resources: { partition: none }");
  expect((await octocal(study.folder, ON_SLURM, slurm.env)).stderr).toMatch(
    /Slurm did not take it: .*invalid partition/,
  );
});

test("Ctrl-C cancels the jobs", async () => {
  const study = toyStudy({ "data/a.txt": "wait", "data/b.txt": "wait" });
  const gate = addGate(study);
  const { child, exited } = start(study.folder, ON_SLURM, slurm.env);
  await gate.reached();
  expect(await queue("%i")).toHaveLength(2);
  child.kill("SIGINT");
  expect(await exited).toBe(130);
  await eventually(async () => expect(await queue("%i")).toEqual([]));
});

test("a result that the disk shows 35 s late is waited for, unless the wait is set shorter", async () => {
  const env = { ...slurm.env, NODE_OPTIONS: `--require ${join(ROOT, "test/support/slow-disk.cjs")}` };
  const [patient, hasty] = await Promise.all(
    [[], ["--disk-wait", "2s"]].map((wait) => octocal(toyStudy().folder, [...ON_SLURM, "count", ...wait], env)),
  );
  expect(patient.stdout).toContain("2 tasks: 2 ran");
  expect(hasty.stderr).toMatch(/left no result: COMPLETED.*\n.*raise --disk-wait/);
});

test("a job is followed in a hidden partition, whatever filters the environment sets", async () => {
  // Root would see hidden partitions anyway.
  const squeue =
    '#!/bin/sh\necho >> "$0.calls"\nexec setpriv --reuid=65534 --regid=65534 --clear-groups /usr/bin/squeue "$@"\n';
  const study = toyStudy({ "data/a.txt": "wait", "bin/squeue": squeue });
  for (const path of [home, study.at("bin/squeue")]) chmodSync(path, 0o755);
  const gate = addGate(study);
  setOnCount(study, "resources: { partition: hidden }");
  const env = {
    ...slurm.env,
    SQUEUE_PARTITION: "p",
    SQUEUE_USERS: "nobody",
    PATH: `${study.at("bin")}:${process.env.PATH}`,
  };
  const running = start(study.folder, [...ON_SLURM, "--disk-wait", "0s"], env);
  await gate.reached();
  await eventually(() =>
    expect(running.output().includes("error") || readFileSync(study.at("bin/squeue.calls")).length > 2).toBe(true),
  );
  gate.open();
  expect(await running.exited, running.output()).toBe(0);
});

test("a pending job says why, and one that can never start fails at once and leaves the queue", async () => {
  const study = toyStudy();
  const undo = setOnCount(study, "resources: { partition: hidden, time_min: 90 }");
  const { exitCode, stderr } = await octocal(study.folder, ON_SLURM, { ...slurm.env, SCANCEL_PARTITION: "p" });
  // Slurm gives one reason on submission, and the other once its scheduler has looked.
  expect(stderr).toMatch(/error in count:a: .* would never start: Partition(TimeLimit|Config)\n {2}Lower .*time_min/);
  expect(exitCode).toBe(1);
  await eventually(async () => expect(await queue("%i")).toEqual([]));
  undo();
  await slurm.run`scontrol update PartitionName=p State=DOWN`;
  const running = start(study.folder, [...ON_SLURM, "count"], slurm.env);
  await eventually(() => expect(running.output()).toContain("pending count:a: PartitionDown")).finally(
    () => slurm.run`scontrol update PartitionName=p State=UP`,
  );
  expect(await running.exited).toBe(0);
});

test("under watch, an edit cancels the job that it outdates", async () => {
  const study = toyStudy({ "data/a.txt": "wait" });
  const gate = addGate(study);
  start(study.folder, ["watch", "--port", "0", "--executor", "slurm"], slurm.env);
  await gate.reached();
  writeFiles(study.folder, { "data/a.txt": "one" });
  await eventually(() => expect(totalOf(study)).toBe("4"));
  await eventually(async () => expect(await queue("%i")).toEqual([]));
});
