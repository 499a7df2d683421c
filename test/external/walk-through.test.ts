// Follows docs/walk-through.md on a fresh clone: runs each command, and writes each piece of the campaign.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parse, stringify } from "yaml";
import { $ } from "zx/core";
import { ROOT, readCsv, scratch } from "../support/files.ts";

/** Blocks merge by key, and flights by id. */
function merged(old, added) {
  if (Array.isArray(old) && old[0]?.id)
    return added.map((entry) => ({ ...old.find(({ id }) => id === entry.id), ...entry }));
  if (typeof old !== "object" || Array.isArray(old)) return added;
  return { ...old, ...Object.fromEntries(Object.entries(added).map(([key, value]) => [key, merged(old[key], value)])) };
}

test("each step of the walk-through runs on a fresh clone, and brings what it promises", async () => {
  const folder = scratch(onTestFinished);
  const prefix = join(folder, "global");
  // The settings that pnpm hands to its scripts are not a user's.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(lifecycle|package|command|config_prefix)|^INIT_CWD$/i.test(name),
  );
  const env = { ...Object.fromEntries(own), npm_config_prefix: prefix, PATH: `${prefix}/bin:${process.env.PATH}` };
  let cwd = join(folder, "clone");
  await $({ quiet: true })`git clone ${ROOT} ${cwd}`;
  await $({ quiet: true })`mkdir -p ${prefix}/lib`;

  const result = (name) => join(cwd, "outputs/results", name);
  const builds = [];
  let campaign = {};
  for (const [, language, block] of readFileSync(join(ROOT, "docs/walk-through.md"), "utf8").matchAll(
    /```(\w+)\n(.*?)```/gs,
  )) {
    if (language === "yaml") {
      campaign = merged(campaign, parse(block));
      writeFileSync(join(cwd, "data/campaign.yaml"), stringify(campaign));
    }
    for (const command of language === "sh" ? block.trim().split("\n") : []) {
      if (command.startsWith("cd ")) {
        cwd = join(cwd, command.slice(3));
        continue;
      }
      const { stdout } = await $({ cwd, env, quiet: true })`bash -c ${command}`;
      if (!command.startsWith("octocal build")) continue;
      const cells = readCsv(result("map.csv"));
      const [pattern, fluence] = ["pattern.csv", "fluence-uncertainty.csv"].map((name) => existsSync(result(name)));
      builds.push({
        stdout,
        maps: [...new Set(cells.map((cell) => cell.map))],
        metres: "vel_m" in cells[0],
        pattern,
        fluence,
      });
    }
  }
  const both = [expect.stringMatching(/^horizontal-09/), expect.stringMatching(/^horizontal-00/)];
  expect(builds).toMatchObject([
    { maps: ["unknown"], metres: false, pattern: false, stdout: expect.stringMatching(/Left out .*RELATIVE/) },
    { maps: both, metres: false, pattern: false },
    { maps: both, metres: true, pattern: false },
    { pattern: true, fluence: false },
    { pattern: true, fluence: true, stdout: expect.not.stringMatching(/\(needs |\(give /) },
  ]);
  expect(existsSync(join(cwd, "outputs/exports/README.txt"))).toBe(true);
}, 900_000);
