// What was written against the released version keeps working.
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { $ } from "zx/core";
import { editCampaign } from "../support/campaigns.ts";
import { build, octocal } from "../support/cli.ts";
import { edit, filesIn, ROOT, readCsv, scratch, writeFiles } from "../support/files.ts";
import { released } from "../support/released.ts";

const folder = scratch(afterAll);
const [study, before] = [join(folder, "study"), join(folder, "before")];
const run = (cwd, ...command) => $({ cwd, quiet: true })`${command}`;

/** A stage that leans on the package's files by their released names. */
const OWN_STAGE = `import { calibrationSchema, defineStage, NUMBER, object, response, writeCsv } from "octocal/stage";
import { antennaSchema } from "octocal/schemas/campaign.ts";
import { loadAntenna } from "octocal/stages/shared/antenna.ts";

export default defineStage({
  inputs: object({ calibration: calibrationSchema, antenna: antennaSchema }),
  params: object({ probe: object({ zenith_deg: NUMBER }) }),
  result: object({}),
  run({ inputs: { calibration, antenna }, params, warn }) {
    const { phi } = response(calibration.pattern, { frequencyMhz: 55, zenithDeg: params.probe.zenith_deg, azimuthDeg: 90 });
    const wires = loadAntenna(antenna, [55], warn, {}).model.wires.length;
    const table = writeCsv([phi], { h_phi_m: ({ re, im }) => Math.hypot(re, im), wires: () => wires });
    return { value: {}, files: { "results/own.csv": table } };
  },
});
`;

const PROGRAM = `import { fold, loadPattern, response, unfold } from "octocal";
const pattern = loadPattern(process.argv[2]);
const wave = { frequencyMhz: 55.5, zenithDeg: 33, azimuthDeg: -70 };
const voltages = fold(pattern, wave, { theta: { re: 1, im: 2 }, phi: { re: -3, im: 0.5 } });
const numbers = [response(pattern, wave), voltages, unfold(pattern, wave, voltages), pattern.theta.slice(0, 4)];
console.log(JSON.stringify(numbers, (_, value) => (typeof value === "number" ? Number(value.toFixed(10)) : value)));
`;

/** A folder in which "octocal" is this installation. */
function using(name, root, files) {
  const user = join(folder, name);
  writeFiles(user, { "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(user, "node_modules"));
  symlinkSync(root, join(user, "node_modules/octocal"));
  return user;
}

/** The columns of a table, or the keys of a JSON file with their parents. */
function namesIn(path) {
  const keys = (value, parent) =>
    typeof value === "object" && value !== null
      ? Object.entries(value).flatMap(([key, child]) => {
          const name = Array.isArray(value) ? parent : `${parent}.${key}`;
          return [name, ...keys(child, name)];
        })
      : [];
  if (path.endsWith(".csv")) return readFileSync(path, "utf8").split("\n")[0].split(",");
  return path.endsWith(".json") ? [...new Set(keys(JSON.parse(readFileSync(path, "utf8")), ""))] : [];
}

const published = (outputs) => filesIn(outputs).filter((path) => !path.startsWith("."));

function missingFrom(outputs) {
  const files = published(outputs);
  return published(before).flatMap((path) => {
    if (!files.includes(path)) return path;
    const names = namesIn(join(outputs, path));
    return namesIn(join(before, path)).flatMap((name) => (names.includes(name) ? [] : `${path}: ${name}`));
  });
}

beforeAll(async () => {
  const { command } = released();
  await run(folder, ...command, "init", "study");
  writeFiles(study, { "stages/own.ts": OWN_STAGE });
  edit(join(study, "pipeline.yaml"), (text) =>
    text
      .replace("params:\n", "params:\n  probe: { zenith_deg: 20 }\n")
      .replace("max_twist_deg: 30", "max_twist_deg: 25")
      .replace("draws: 0", "draws: 100")
      .concat(
        "  own: { module: stages/own.ts, inputs: { calibration: ratio, antenna: campaign.antenna }, params: [probe] }\n",
      ),
  );
  await run(study, ...command, "build");
  cpSync(join(study, "outputs"), before, { recursive: true });
  const { exitCode, stderr } = await build(study);
  expect(exitCode, stderr).toBe(0);
}, 900_000);

test("a released study builds unchanged, over its old cache, with every file and column", () => {
  expect(published(before).length).toBeGreaterThan(50);
  expect(missingFrom(join(study, "outputs"))).toEqual([]);
  const [was, is] = [before, join(study, "outputs")].map((outputs) => readCsv(join(outputs, "results/own.csv"))[0]);
  expect(is.wires).toBe(was.wires);
  // The solver has been corrected since, but the flights say what they said.
  expect(Math.abs(is.h_phi_m / was.h_phi_m - 1)).toBeLessThan(0.02);
});

test("a program that uses the library gives the same numbers from a released pattern, and reads today's", async () => {
  const [old, today] = [released().root, ROOT].map((root, i) => using(`program-${i}`, root, { "use.js": PROGRAM }));
  const numbers = async (user, outputs) =>
    JSON.parse((await run(user, process.execPath, "use.js", join(outputs, "results/pattern.csv"))).stdout);
  expect(await numbers(today, before)).toEqual(await numbers(old, before));
  expect((await numbers(today, join(study, "outputs")))[2].phi).toEqual({ re: -3, im: 0.5 });
});

test("every released module resolves by its name, and exports its values and types", async () => {
  const { root } = released();
  const modules = ["stages", "schemas"].flatMap((top) =>
    filesIn(join(root, top)).flatMap((path) => (path.endsWith(".ts") ? `${top}/${path}` : [])),
  );
  const lines = modules.flatMap((module) =>
    Array.from(
      readFileSync(join(root, module), "utf8").matchAll(/^export (?:async )?(?:(default)|(\w+) (\w+))/gm),
      ([, isDefault, kind, name]) => [/type|interface/.test(kind) ? "type " : "", isDefault ?? name, module],
    ),
  );
  expect(new Set(lines.map(([, , module]) => module)).size).toBe(modules.length);
  const stage = (await import(join(root, "src/library/stage.ts"))) as object;
  lines.push(...Object.keys(stage).map((name) => ["", name, "stage"]));
  const user = using("names", ROOT, {
    "names.ts": lines
      .map(([type, name, module], i) => `export { ${type}${name} as n${i} } from "octocal/${module}";\n`)
      .join(""),
    "tsconfig.json": JSON.stringify({
      extends: join(ROOT, "tsconfig.json"),
      compilerOptions: {
        typeRoots: [join(ROOT, "node_modules/@types")],
        paths: { "octocal/stage": [join(ROOT, "src/library/stage.ts")] },
      },
      include: ["names.ts", join(ROOT, "src/figures/assets.d.ts")],
    }),
  });
  const { stdout, exitCode } = await run(user, join(ROOT, "node_modules/.bin/tsc")).nothrow();
  expect([stdout, exitCode]).toEqual(["", 0]);
});

test.each([
  ["antenna.position", (campaign) => Object.assign(campaign.antenna, { position: { east_m: 3, north_m: 0 } })],
  ["flights.cable", (campaign) => Object.assign(campaign.flights[1], { cable: campaign.receiver.cable })],
  ["receiver.background", (campaign) => Object.assign(campaign.receiver, { background: "neighbours" })],
  [
    "antennas",
    (campaign) => Object.assign(campaign, { antennas: [{ id: "x", ...campaign.antenna }], antenna: undefined }),
  ],
])("the released pipeline refuses %s rather than ignore it", async (key, change) => {
  const undo = editCampaign(study, change);
  const { exitCode, stderr } = await build(study, "--dry-run");
  undo();
  expect(stderr).toMatch(new RegExp(`campaign.yaml:\\d+:\\d+ no stage reads ${key},.*\n.*octocal upgrade`));
  expect(exitCode).toBe(2);
});

test("a flight on a free path sends the released pipeline's user to upgrade", async () => {
  const undo = editCampaign(study, ({ flights }) =>
    Object.assign(flights[1], { component: undefined, dipole: "right" }),
  );
  const { stderr } = await build(study, "--dry-run");
  undo();
  expect(stderr).toMatch(/needs flights.1.component.\n.*octocal upgrade/);
});

test("upgraded, the study builds the same tables, but for the defaults that the command names", async () => {
  const outputs = join(study, "outputs");
  const tables = published(outputs).filter((path) => path.endsWith(".csv"));
  const read = () => tables.map((path) => readFileSync(join(outputs, path), "utf8"));
  const unchanged = read();
  const upgrade = await octocal(study, ["upgrade"]);
  expect(upgrade.exitCode).toBe(0);
  const moved = [...upgrade.stderr.matchAll(/A default has changed: (\S+) was (.*), and/g)];
  expect(readFileSync(join(study, "pipeline.yaml"), "utf8").split("\n").length).toBeLessThanOrEqual(30);
  const { exitCode, stderr } = await build(study, ...moved.flatMap(([, name, was]) => ["--set", `${name}=${was}`]));
  expect(exitCode, stderr).toBe(0);
  expect(missingFrom(outputs)).toEqual([]);
  const upgraded = read();
  expect(tables.filter((_, i) => upgraded[i] !== unchanged[i])).toEqual([]);
});
