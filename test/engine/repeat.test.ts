import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { build, octocal } from "../support/cli.ts";
import { edit, filesIn } from "../support/files.ts";
import { refusalOf } from "../support/in-process.ts";
import { IMPORTS, toyStudy } from "../support/toy-study.ts";

const SHELF = `readers:
  - { id: ann, pace: 2 }
  - { id: 7, pace: 10 }
books:
  - { id: a, text: a.txt, edition: { ann: 1, 7: 2 } }
  - id: b
    text: { ann: b.txt, 7: c.txt }
  - id: c
    text: { 7: odd.txt }
`;

/** The toy study, repeated for each reader. Some books are the same for both, and one is for a single reader. */
const FILES = {
  "top.yaml": `extends: pipeline.yaml
repeat: { each: shelf.readers, as: shelf.reader }
stages:
  hours: { module: hours.ts, when: shelf.reader.pace, inputs: { total: total, pace: shelf.reader.pace } }
  note: { module: note.ts }
  table:
    module: table.ts
    inputs: { note: note, readers.hours: hours?, readers.counts: count, readers.pace: shelf.reader.pace }
  rank: { module: rank.ts, inputs: { table: table, id: shelf.reader.id, provenance: provenance } }
`,
  "data/shelf.yaml": SHELF,
  "data/c.txt": "six",
  "data/odd.txt": "one odd book",
  "shelf.ts": `${IMPORTS}const each = (one, perView = {}) => ({ perView, if: { type: "object" }, then: { type: "object", additionalProperties: one }, else: one });
const reader = object({}, { id: { type: ["string", "integer"] }, pace: NUMBER });
const book = object({ id: STRING, text: each(file(""), { toldApartBy: ["edition"] }) }, { edition: each(NUMBER) });
export default object({ books: list(book, { minItems: 1 }) }, { reader, readers: list(reader) });`,
  "hours.ts": `${IMPORTS}export default defineStage({
  inputs: object({ total: NUMBER, pace: NUMBER }), params: object({}), result: NUMBER,
  run: ({ inputs }) => ({ value: inputs.total / inputs.pace }),
});`,
  "note.ts": `${IMPORTS}export default defineStage({
  inputs: object({}), params: object({}), result: STRING,
  run: () => ({ value: "n", files: { "note.txt": "n" }, headlines: [{ label: "note", text: "n" }] }),
});`,
  "table.ts": `${IMPORTS}export default defineStage({
  inputs: object({ note: {}, readers: list(object({ counts: list(NUMBER) }, { id: STRING, hours: NUMBER, pace: NUMBER })) }),
  params: object({}), result: {},
  run({ inputs: { readers }, warn }) {
    if (readers[1]?.pace > 5) warn({ key: "readers.1.pace", message: "too fast." });
    return { value: readers, files: { "table.json": JSON.stringify(readers) } };
  },
});`,
  "rank.ts": `${IMPORTS}export default defineStage({
  inputs: object({ table: {}, provenance: {} }, { id: STRING }), params: object({}), result: NUMBER,
  run({ inputs: { table, id, provenance } }) {
    const value = table.findIndex((entry) => entry.id === id);
    return { value, files: { "rank.json": JSON.stringify([value, provenance.map((task) => task.id)]) } };
  },
});`,
};

function study(changes = {}) {
  const { folder, at } = toyStudy({ ...FILES, ...changes });
  const read = (path) => JSON.parse(readFileSync(at(`outputs/${path}`), "utf8"));
  return { folder, at, read, run: (...args) => build(folder, "--pipeline", "top.yaml", ...args) };
}

test("what differs is repeated, what is the same runs once, and a stage gathers from all", async () => {
  const { at, read, run } = study();
  const first = await run();
  expect(first.ran.toSorted()).toEqual(
    ["count:a", "note", "table", "7/count:c"]
      .concat(["ann", "7"].flatMap((id) => ["count:b", "total", "hours", "rank"].map((task) => `${id}/${task}`)))
      .toSorted(),
  );
  expect(filesIn(at("outputs")).filter((path) => !path.startsWith("."))).toEqual([
    ...["7", "ann"].flatMap((id) => ["note.txt", "rank.json", "words.txt"].map((name) => `readers/${id}/${name}`)),
    "table.json",
  ]);
  expect(read("table.json")).toEqual([
    { id: "ann", pace: 2, hours: 2.5, counts: [2, 3] },
    { id: "7", pace: 10, hours: 0.6, counts: [2, 1, 3] },
  ]);
  expect(read("readers/7/rank.json")).toEqual([1, expect.arrayContaining(["total", "ann/total", "count:a"])]);
  expect(first.headlines.map(({ label, text }) => `${label} ${text}`)).toEqual([
    "ann: words 5",
    "7: words 6",
    "note n",
  ]);
  expect(first.stderr).toContain("data/odd.txt:1 warning in 7/count:c: an odd word.");
  expect(first.stderr).toContain("data/shelf.yaml:3:20 warning in table: too fast.");

  edit(at("data/c.txt"), () => "six seven");
  expect((await run()).ran).toEqual(["7/count:b", "7/total", "7/hours", "table", "ann/rank", "7/rank"]);
});

test("a condition holds for each view by itself", async () => {
  const { folder, read, run } = study({ "data/shelf.yaml": SHELF.replace(", pace: 2", "") });
  expect((await run()).ran.filter((id) => id.endsWith("hours"))).toEqual(["7/hours"]);
  expect(read("table.json").map(({ hours }) => hours)).toEqual([undefined, 0.6]);
  const { stdout } = await octocal(folder, ["graph", "--pipeline", "top.yaml"]);
  expect(stdout).toMatch(/ann\/hours +left out +it needs shelf.reader.pace/);
});

test("without the list, ids and files are plain, and a stage gathers a list of one", async () => {
  const { at, read, run } = study({ "data/shelf.yaml": "reader: { pace: 4 }\nbooks: [{ id: a, text: a.txt }]\n" });
  expect((await run()).ran).toEqual(["count:a", "total", "hours", "note", "table", "rank"]);
  expect(read("table.json")).toEqual([{ pace: 4, hours: 0.5, counts: [2] }]);
  expect(filesIn(at("outputs"))).toContain("words.txt");
});

test("mistakes are refused where they stand", async () => {
  const { folder, at } = study();
  const [shelf, top] = ["data/shelf.yaml", "top.yaml"];
  for (const [file, from, to, expected] of [
    [shelf, "id: ann", "id: ../up", 'shelf.yaml:2:11 the id "../up" cannot name a folder'],
    [shelf, "id: ann", "id: Nul", "Windows reserves that name"],
    [shelf, "id: ann", "id: .git", "starts or ends with a dot"],
    [shelf, "id: 7,", "id: ANN,", 'shelf.yaml:3:11 the ids "ann" and "ANN" would share a folder'],
    [shelf, "id: 7,", "id: ann,", 'the id "ann" is used twice'],
    [shelf, "ann: b.txt", "anne: b.txt", /shelf.yaml:7:13 "anne" is not the id of one of the readers.\n.*"ann"/],
    [shelf, "7: c.txt", "7: none.txt", 'shelf.yaml:7:28 "none.txt" does not exist'],
    [shelf, "7: c.txt", "7: b.txt", "it was accepted"],
    [shelf, "{ ann: 1, 7: 2 }", "1", 'shelf.yaml:5:20 "ann" and "7" are given the same text'],
    [shelf, /books:.*(?= {2}- id: c)/s, "books:\n", 'shelf.yaml:2:11 none of the books names "ann"'],
    [shelf, "books:", "reader: {}\nbooks:", 'shelf.yaml:4:1 the file has both "reader" and "readers"'],
    [shelf, /^.*(?=books:)/s, "", "Give a single value, or list the readers"],
    [top, "note: note", "note: total", /top.yaml:8:21 .* "note" differs between them.\n.*"readers.note"/],
    [top, "readers.pace", "readers.pase", /has no input "readers.pase".\n.*"readers.pace"/],
    [top, "readers.pace", "people.pace", '"people.pace" cannot be gathered'],
    [top, "readers.counts: count, ", "", 'needs the input "readers.counts"'],
    [top, "as: shelf.", "as: other.", 'top.yaml:2:1 "each" and "as" must name two keys of one source'],
  ]) {
    const undo = edit(at(file), (text) => text.replace(from, to));
    expect(await refusalOf(folder, { pipelineFile: at(top) })).toMatch(expected);
    undo();
  }
});
