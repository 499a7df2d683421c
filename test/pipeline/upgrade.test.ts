import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse } from "yaml";
import { RENEWED, renewEditorSchemas } from "../../src/cli/editor-schemas.ts";
import { upgradeCommand } from "../../src/cli/upgrade/upgrade.ts";
import { Snapshot } from "../../src/engine/cache/snapshot.ts";
import { loadPipeline } from "../../src/engine/graph/pipeline.ts";
import { ROOT, scratch, writeFiles } from "../support/files.ts";

const COPY = readFileSync(join(ROOT, "src/cli/upgrade/full-copy.yaml"), "utf8").replace(
  /\b(module|schema): (stages|schemas)\//g,
  "$1: octocal/$2/",
);

function upgrade(edits, options = {}, encode = (text) => text) {
  const folder = scratch(onTestFinished);
  const file = join(folder, "pipeline.yaml");
  const before = edits.reduce((text, [from, to]) => {
    expect(text).toMatch(from);
    return text.replace(from, to);
  }, COPY);
  writeFiles(folder, { "pipeline.yaml": encode(before) });
  const said = [];
  for (const stream of ["log", "error"]) vi.spyOn(console, stream).mockImplementation((line) => said.push(line));
  onTestFinished(() => vi.restoreAllMocks());
  upgradeCommand({ pipeline: file, ...options });
  const text = readFileSync(file, "utf8");
  return { folder, file, before, text, said, pipeline: loadPipeline(file, [], new Snapshot()) };
}

test("an untouched copy becomes two keys, and the old file is kept", () => {
  const { folder, file, before, text, said } = upgrade([]);
  expect(parse(text)).toEqual({ format: 1, extends: "octocal/pipeline.yaml" });
  expect(text.split("\n").length).toBeLessThan(6);
  expect(readFileSync(join(folder, "pipeline.old.yaml"), "utf8")).toBe(before);
  expect(said).toContain('A default has changed: monte_carlo.analyzer was "per-flight", and is now "per-campaign".');
  upgradeCommand({ pipeline: file });
  expect([readFileSync(file, "utf8"), existsSync(join(folder, "pipeline.old-2.yaml"))]).toEqual([text, false]);
});

test("a dry run changes nothing", () => {
  const { before, text, said } = upgrade([], { dryRun: true });
  expect([text, said.at(-1)]).toEqual([before, expect.stringContaining("extends: octocal/pipeline.yaml")]);
});

test.each([
  ["as it was", (text) => text],
  ["by Notepad", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")],
])("parameters and comments survive, in a file saved %s", (_, encode) => {
  const edits = [
    ["    rest_s: 5", "    # Our pilot is quick.\n    rest_s: 2"],
    ["antenna_size_m: 0.85", "antenna_size_m: 0.85 # measured in Malargüe"],
    ["{ scale: [0.85, 1.15], lift_m: [-0.5, 0.5], ", "{ scale: [0.85, 1.15], "],
    ["symbols: {} #", "symbols: { height: 2 } #"],
    ["range_m: [25, 40, 50]", "range_m: []"],
    ["  heights:\n", "  # Is this needed?\n  heights:\n"],
  ];
  const { text, pipeline } = upgrade(edits, {}, encode);
  expect(parse(text).params).toEqual({
    cuts: { rest_s: 2 },
    uncertainties: { antenna_size_m: 0.85 },
    solver: { symbols: { height: 2 } },
    scans: { range_m: [] },
    fit: { free: { lift_m: null } },
  });
  expect(Object.keys(pipeline.params.fit.free)).not.toContain("lift_m");
  expect(text).toContain("    # Our pilot is quick.\n    rest_s: 2\n");
  expect(text).toContain("antenna_size_m: 0.85 # measured in Malargüe\n");
  expect(text).toMatch(/now inherited:\n# Is this needed\?\n$/);
});

test("added, changed, replaced and removed stages survive", () => {
  const { text, said, pipeline } = upgrade([
    [
      "stages:\n",
      "stages:\n  # Drops the gusts.\n  log: { module: calm.ts, each: campaign.flights, inputs: { flight: ingest } }\n",
    ],
    ["      flight: ingest\n", "      flight: log\n"],
    ["    module: octocal/stages/simulate.ts\n", "    module: octocal/stages/simulate.ts\n    timeout_s: 60\n"],
    ["octocal/stages/combine.ts", "stages/my-combine.ts"],
    [/ {2}figure-07:\n.*?\n\n/s, ""],
    ["      figure-07: figure-07\n", ""],
    ["  sky_figure:", "  maps: { mine: 1 }\n  sky_figure:"],
    ["params: [sky_map, sky_figure]", "params: [sky_map, sky_figure, maps]"],
  ]);
  const rewired = { inputs: { flight: "own-log" } };
  expect(parse(text).stages).toMatchObject({
    "own-log": { module: "calm.ts", each: "campaign.flights", inputs: { flight: "ingest" } },
    ...{ correct: rewired, dgps: rewired, effects: rewired, heights: rewired },
    simulate: { timeout_s: 60 },
    "figure-07": "off",
    map: "off",
  });
  expect(text).toContain("  # Drops the gusts.\n  own-log:");
  expect(said.join("\n")).toMatch(/"log" is now "own-log".*own parameter "maps"/s);
  expect(pipeline.stages.combine).toMatchObject({
    module: "stages/my-combine.ts",
    params: ["global_uncertainties", "summaries"],
  });
  expect(pipeline.stages.ingest.inputs.log).toBe("log");
  expect(pipeline.stages["figure-15"].params).toContain("maps");
  expect(pipeline.params.maps).toEqual({ mine: 1 });
});

test("a pipeline that is no copy, or is broken, is left alone", () => {
  expect(() => upgrade([[/^params:.*/ms, "stages: { own: { module: own.ts } }"]])).toThrow("no copy of octocal's");
  expect(() => upgrade([["flight: correct", "flight: corect"]])).toThrow('unknown stage or source "corect"');
});

test("an editor's schema is renewed unless the user has made it their own", () => {
  const folder = scratch(onTestFinished);
  writeFiles(folder, { "schemas/pipeline.schema.json": RENEWED, "schemas/campaign.schema.json": "mine" });
  renewEditorSchemas(join(folder, "pipeline.yaml"));
  const read = (root, name) => readFileSync(join(root, `schemas/${name}.schema.json`), "utf8");
  expect([read(folder, "pipeline"), read(folder, "campaign")]).toEqual([read(ROOT, "pipeline"), "mine"]);
});
