import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parse, stringify } from "yaml";
import { build, octocal, SHARED_CACHE } from "../support/cli.ts";
import { edit, ROOT, readCsv, scratch, writeFiles } from "../support/files.ts";

test("the guide's stage, added to a new study, gives a cut through pattern.csv", async () => {
  const guide = readFileSync(join(ROOT, "docs/own-stage.md"), "utf8");
  const [code, addition] = ["ts", "yaml"].map(
    (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(guide)[1],
  );
  const folder = scratch(onTestFinished);
  await octocal(folder, ["init", "."]);
  writeFiles(folder, { "stages/cut.ts": code });
  edit(join(folder, "pipeline.yaml"), (text) => {
    const [pipeline, { params, stages }] = [text, addition].map((yaml) => parse(yaml, { merge: true }));
    return stringify({
      ...pipeline,
      params: { ...pipeline.params, ...params },
      stages: { ...pipeline.stages, ...stages },
    });
  });
  expect(await build(folder, "cut", ...SHARED_CACHE)).toMatchObject({ exitCode: 0 });
  const cut = readCsv(join(folder, "outputs/results/cut.csv"));
  const expected = readCsv(join(folder, "outputs/results/pattern.csv"))
    .filter((row) => row.frequency_mhz === 55 && row.azimuth_deg === 90)
    .map((row) => ({ zenith_deg: row.zenith_deg, h_phi_m: expect.closeTo(row.h_phi_m, 3) }));
  expect(cut.length).toBeGreaterThan(10);
  expect(cut).toEqual(expected);
});
