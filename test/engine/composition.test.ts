import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Snapshot } from "../../src/engine/cache/snapshot.ts";
import { loadPipeline } from "../../src/engine/graph/pipeline.ts";
import { selectStages } from "../../src/engine/graph/select.ts";
import { build, octocal } from "../support/cli.ts";
import { edit } from "../support/files.ts";
import { eventually } from "../support/gate.ts";
import { buildHere, refusalOf } from "../support/in-process.ts";
import { IMPORTS, totalOf, toyStudy } from "../support/toy-study.ts";
import { startWatch } from "../support/watching.ts";

const ECHO = `${IMPORTS}export default defineStage({
  inputs: object({}, { a: {}, b: {}, book: { ...object({}, { id: STRING }), additionalProperties: true, onlyNamed: true } }),
  params: object({}, { style: { type: "object" } }),
  result: {},
  run({ inputs, params, warn }) {
    if (params.style?.size > 9) warn({ key: "params.style.size", message: "too large." });
    return { value: { ...inputs, ...params } };
  },
});`;

/** The toy study as a base, a topic in a folder of its own, and on top the study's file. */
function composed(top, changes = {}) {
  const { folder, at } = toyStudy({
    "shelf.ts": `${IMPORTS}export default { mayBeUnread: { "": "books", books: "id text" }, ...object(
      { books: list(object({ id: STRING, text: file("") }, { genre: STRING })) },
      { room: { ...STRING, default: "hall" }, owner: STRING, style: { type: "object", setsParams: true } }) };`,
    "topics/echo.ts": ECHO,
    "topics/echo.yaml": `params:
  style: { size: 1, font: { name: serif, bold: true }, sizes: [1, 2] }
stages:
  echo:
    module: echo.ts
    inputs: { a: total, b: shelf.room }
    params: [style]
`,
    "base.yaml": "extends: pipeline.yaml\ninclude: [topics/echo.yaml]\n",
    "top.yaml": `extends: base.yaml\n${top}`,
    ...changes,
  });
  const request = { pipelineFile: at("top.yaml") };
  const run = async (more = {}) => {
    const built = await buildHere(folder, { ...request, ...more });
    const echo = built.tasks.find(({ task }) => task.id === "echo")?.task;
    return { ...built, echo, ran: built.tasks.filter(({ status }) => status === "ran").map(({ task }) => task.id) };
  };
  return { folder, at, run, refusal: (more = {}) => refusalOf(folder, { ...request, ...more }) };
}

const shelfWith = (line, genre = "") => ({
  "data/shelf.yaml": `${line}\nbooks:\n  - { id: a, text: a.txt${genre} }\n  - { id: b, text: b.txt }\n`,
});

test("parameters merge key by key: files, then the source, then --set", async () => {
  const top = "params:\n  weight: { factor: 3 }\n  style: { size: 2, font: { bold: null }, sizes: [7], tone: 1 }\n";
  const { at, run } = composed(top, shelfWith("style: { size: 3, tone: 2 }"));
  const { echo } = await run({ settings: ["style.tone=3"] });
  expect(echo.params.style).toEqual({ size: 3, font: { name: "serif" }, sizes: [7], tone: 3 });
  expect(echo.values).toEqual({ b: "hall" });
  expect(readFileSync(at("outputs/words.txt"), "utf8")).toBe("15");
});

test.each([
  ["changes one input", "echo: { inputs: { b: params.label } }", { b: "words" }, ["a"], ["style"]],
  ["removes one", "echo: { inputs: { a: null } }", { b: "hall" }, [], ["style"]],
  ["swaps only the code", "echo: { module: topics/echo.ts }", { b: "hall" }, ["a"], ["style"]],
  ["replaces the stage", "echo: { module: topics/echo.ts, inputs: { b: params.style.size } }", { b: 1 }, [], []],
  ["makes a stage optional", "total: off\n  echo: { inputs: { a: total? } }", { b: "hall" }, [], ["style"]],
])("an entry %s", async (_, entry, values, needs, params) => {
  const { echo } = await composed(`stages:\n  ${entry}\n`).run();
  expect([echo.values, Object.keys(echo.needs), Object.keys(echo.params)]).toEqual([values, needs, params]);
});

test.each([
  ["count: off", []],
  ["total: off", ["count:a", "count:b"]],
  ["count: { when: item.genre }", ["count:a", "total", "echo"]],
  ["count: { unless: item.genre=verse }", ["count:b", "total", "echo"]],
  ["count: { when: [item.genre, params.label!=words] }", []],
  ["count: { when: item.id=b | shelf.owner }", ["count:b", "total", "echo"]],
  ["count: { unless: [item.genre, shelf.owner] }", ["count:a", "count:b", "total", "echo"]],
  ["echo: { when: shelf.room=hall }", ["count:a", "count:b", "total", "echo"]],
  ["echo: { when: shelf.room }", ["count:a", "count:b", "total"]],
  ["echo: { unless: total }", ["count:a", "count:b", "total"]],
])("with %j, the tasks are %j", async (entry, ids) => {
  const top = `stages:\n  idle: { module: topics/echo.ts, each: shelf.books, when: shelf.owner, inputs: { a: item.genre } }\n  ${entry}\n`;
  expect((await composed(top, shelfWith("", ", genre: verse")).run({ dryRun: true })).ids).toEqual(ids);
});

test("a stage that a weaker file switched off comes back with any entry", async () => {
  const base = { "base.yaml": "extends: pipeline.yaml\nstages: { total: off }\n" };
  expect((await composed("stages: { total: {} }\n", base).run({ dryRun: true })).ids).toContain("total");
});

test("a stage that takes a part of a block does not rerun for the rest", async () => {
  const { at, run } = composed(
    "stages:\n  ids: { module: topics/echo.ts, each: shelf.books, inputs: { book: item } }\n",
  );
  await run();
  edit(at("data/a.txt"), () => "uno dos");
  expect((await run()).ran).toEqual(["count:a"]);
});

test.each([
  ["params: { weight: { factor: x } }", {}, "top.yaml:2:29 params.weight.factor must be a number"],
  ["params: { wieght: { factor: 1 } }", {}, /top.yaml:2:11 no stage uses the parameter "wieght".\n.*"weight"/],
  ["params: { weight: { factor: null } }", {}, /top.yaml:2:11 params.weight lacks the key "factor"/],
  ["params: { weight: null }", {}, /top.yaml:2:\d+ there is no "weight" under params/],
  ["params: { weight: }", {}, /top.yaml:2:\d+ there is no "weight" under params/],
  ["stages: { totl: off }", {}, /top.yaml:2:11 .* no other file defines that stage.\n.*"total"/],
  ["stages: { total: false }", {}, /top.yaml:2:18 .*\n.*off/],
  ["stages: { echo: { inputs: { a: totl } } }", {}, 'top.yaml:2:32 unknown stage or source "totl"'],
  ["stages: { total: { inputs: { counts: count? } } }", {}, "top.yaml:2:38 total.ts cannot do without"],
  ["stages: { total: { inputs: { counts: null } } }", {}, /top.yaml:2:\d+ total.ts needs the input "counts"/],
  ["stages: { echo: { inputs: { b: shelf.room? } } }", {}, "it was accepted"],
  ["stages: { echo: { when: shelf.onwer } }", {}, /top.yaml:2:25 "shelf.onwer" leads nowhere.*\n.*"owner"/],
  ["stages: { echo: { when: count } }", {}, "top.yaml:2:25 a condition starts with"],
  ["include: [topics/eco.yaml]", {}, /top.yaml:2:11 "topics\/eco.yaml" does not exist.\n.*"echo.yaml"/],
  ["include: [octocal/pipelines/none.yaml]", {}, /top.yaml:2:11 .*none.yaml" does not exist/],
  ["", { "base.yaml": "extends: top.yaml\n" }, 'base.yaml:1:10 "top.yaml" leads back to this file'],
  ["", { "topics/echo.yaml": "stages:\n  echo: { modul: echo.ts }\n" }, 'topics/echo.yaml:2:11 unknown key "modul"'],
  ["", { "topics/echo.yaml": "stages:\n  echo: { module: eco.ts }\n" }, 'topics/echo.yaml:2:19 "eco.ts" does not'],
  ["", shelfWith("owner: me"), "data/shelf.yaml:1:1 no stage reads owner, so it would be ignored."],
  [
    "stages: { ids: { module: topics/echo.ts, each: shelf.books, inputs: { book: item, a: item } } }",
    shelfWith("", ", genre: x"),
    "shelf.yaml:3:27 no stage reads books.genre",
  ],
  ["stages: { echo: off }", shelfWith("room: attic"), "it was accepted"],
  ["params:\n  # nothing yet\nstages:\n", {}, "it was accepted"],
])("%j with %j: %s", async (top, changes, expected) => {
  expect(await composed(`${top}\n`, changes).refusal()).toMatch(expected);
});

test("naming a stage that is left out says why", async () => {
  const refusal = await composed("stages: { count: off }\n").refusal({ targets: ["echo"] });
  expect(refusal).toContain('stage "echo" is left out: it needs count, which is switched off.');
});

test.each([
  [
    "",
    { "topics/echo.yaml": "params: { style: { size: 10 } }\nstages: { echo: { module: echo.ts, params: [style] } }" },
    [],
    "topics/echo.yaml:1:26",
  ],
  ["params: { style: { size: 10 } }", {}, [], "top.yaml:2:26"],
  ["params: { style: { size: 2 } }", shelfWith("style: { size: 10 }"), [], "data/shelf.yaml:1:16"],
  ["params: { style: { size: 2 } }", {}, ["style.size=10"], "--set style.size=10:"],
])("a warning about a parameter points to where it was set (%#)", async (top, changes, settings, place) => {
  expect((await composed(`${top}\n`, changes).run({ settings })).problems).toContain(`${place} too large.`);
});

test("why, graph and the next build follow an included file", async () => {
  const { folder, at } = composed("");
  const top = ["--pipeline", "top.yaml"];
  await build(folder, ...top);
  edit(at("topics/echo.yaml"), (text) => text.replace("size: 1", "size: 4"));
  expect((await octocal(folder, ["why", ...top])).stdout).toMatch(/echo would run: .*params.style.size.* 1.* 4/);
  expect((await octocal(folder, ["graph", ...top])).stdout).toMatch(/echo +stale +← total/);
  expect((await build(folder, ...top)).ran).toEqual(["echo"]);
});

test("watch follows an included file", async () => {
  const { folder, at } = composed("include: [weight.yaml]\n", { "weight.yaml": "params: { weight: { factor: 2 } }" });
  await startWatch(folder, "--pipeline", "top.yaml");
  await eventually(() => expect(totalOf({ at })).toBe("10"));
  edit(at("weight.yaml"), (text) => text.replace("2", "3"));
  await eventually(() => expect(totalOf({ at })).toBe("15"));
});

test("a study may replace the only stage that reads one of the package's parameters", () => {
  const text = "extends: octocal/pipeline.yaml\nstages: { event: { module: own.ts, inputs: {} } }\n";
  const select = (more) => {
    const { at } = toyStudy({ "top.yaml": text + more });
    return selectStages(loadPipeline(at("top.yaml"), [], new Snapshot()), ["event"]);
  };
  expect(select("")).toEqual(["event"]);
  expect(() => select("params: { events: { half_window_ns: 99 } }")).toThrow('no stage uses the parameter "events"');
});
