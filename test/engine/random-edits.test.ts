import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { stringify } from "yaml";
import { build } from "../../src/engine/build.ts";
import { Store } from "../../src/engine/cache/store.ts";
import { loadCode } from "../../src/engine/run/load-code.ts";
import { runJob } from "../../src/engine/run/run-job.ts";
import { hashesIn, scratch, writeFiles } from "../support/files.ts";
import { IMPORTS } from "../support/toy-study.ts";

const STAGES = 5;
const small = fc.nat(2);
const stageNumber = fc.nat(STAGES - 1);
const stage = fc.record({
  on: fc.boolean(),
  fans: fc.boolean(),
  needs: fc.uniqueArray(stageNumber, { maxLength: 3 }),
  module: fc.nat(1),
  knob: small,
});
const edit = fc.oneof(
  fc.record({ kind: fc.constant("stages"), at: stageNumber, value: stage }),
  fc.record({ kind: fc.constantFrom("knobs", "texts", "helpers"), at: small, value: small }),
  fc.record({ kind: fc.constant("items"), value: fc.uniqueArray(small) }),
  fc.record({ kind: fc.constant("lose"), value: fc.constantFrom("outputs", "cache/v1/objects", "cache/v1/tasks") }),
);

/** Its result has few values, so that different inputs often give the same one and cut the rebuild off. */
const moduleText = (helper) => `${IMPORTS}import { salt } from "./helper-${helper}.ts";
export default defineStage({
  inputs: { type: "object", properties: { text: file("") } },
  params: { type: "object" },
  result: NUMBER,
  run({ inputs: { text, name, id = "", ...rest }, params }) {
    const all = JSON.stringify([salt, params, text && [...text.bytes], Object.entries(rest).sort()]);
    return { value: [...all].reduce((total, letter) => total + letter.charCodeAt(0), 0) % 3, files: { [name + "/" + id + "out.txt"]: all } };
  },
});`;

function writeStudy(folder, { stages, knobs, texts, helpers, items }) {
  const present = stages.flatMap((one, i) => (one.on || i === 0 ? { ...one, i } : []));
  const entries = present.map(({ i, fans, needs, module, knob }) => {
    const upstream = needs
      .filter((other) => other < i && present.some((one) => one.i === other))
      .map((other) => [`from${other}`, `s${other}`]);
    const inputs = {
      name: `params.names.s${i}`,
      ...(fans && { text: "item.text", id: "item.id" }),
      ...Object.fromEntries(upstream),
    };
    return [
      `s${i}`,
      { module: `module-${module}.ts`, each: fans ? "shelf.books" : undefined, inputs, params: [`knob${knob}`] },
    ];
  });
  const params = {
    names: Object.fromEntries(entries.map(([name]) => [name, name])),
    ...Object.fromEntries(present.map(({ knob }) => [`knob${knob}`, knobs[knob]])),
  };
  writeFiles(folder, {
    "pipeline.yaml": stringify({
      format: 1,
      sources: { shelf: { file: "shelf.yaml", schema: "shelf.ts" } },
      params,
      stages: Object.fromEntries(entries.reverse()),
    }),
    "shelf.ts": `${IMPORTS}export default object({ books: list(object({ id: STRING, text: file("") })) });`,
    "shelf.yaml": stringify({ books: items.map((item) => ({ id: `book${item}`, text: `${item}.txt` })) }),
    ...Object.fromEntries(texts.map((text, i) => [`${i}.txt`, String(text)])),
    ...Object.fromEntries(
      [0, 1].flatMap((i) => [
        [`module-${i}.ts`, moduleText(i)],
        [`helper-${i}.ts`, `import { deep } from "./deep.ts"; export const salt = [deep, ${helpers[i]}];`],
      ]),
    ),
    "deep.ts": `export const deep = ${helpers[2]};`,
  });
}

const inline = {
  run: runJob,
  describe: async (code, cacheDir) => JSON.parse(JSON.stringify(await loadCode(code, new Store(cacheDir)))),
  close: async () => {},
};

async function outputsOf(folder, place) {
  const request = {
    pipelineFile: join(folder, "pipeline.yaml"),
    dataDir: folder,
    outputsDir: join(place, "outputs"),
    cacheDir: join(place, "cache"),
  };
  const { errors } = await build({ ...request, targets: [], settings: [], jobs: 2, dryRun: false }, inline);
  expect(errors).toEqual([]);
  return hashesIn(request.outputsDir);
}

test("after any sequence of edits to any graph, the incremental build equals a clean one", async () => {
  const property = fc.asyncProperty(
    fc.array(stage, { minLength: STAGES, maxLength: STAGES }),
    fc.array(edit, { minLength: 4, maxLength: 10 }),
    async (stages, edits) => {
      const folder = scratch(onTestFinished);
      const state = { stages: [...stages], knobs: [0, 0, 0], texts: [0, 1, 2], helpers: [0, 0, 0], items: [0, 1] };
      writeStudy(folder, state);
      await outputsOf(folder, folder);
      for (const [step, { kind, at, value }] of edits.entries()) {
        if (kind === "lose") rmSync(join(folder, value), { recursive: true, force: true });
        else if (kind === "items") state.items = value;
        else state[kind][at] = value;
        writeStudy(folder, state);
        expect(await outputsOf(folder, folder)).toEqual(await outputsOf(folder, join(folder, `clean-${step}`)));
      }
    },
  );
  await fc.assert(property, { seed: 20_170_205, numRuns: 25 });
});
