// Runs the page's commands and campaign on a synthetic survey, saved as CST and h5py would.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { $ } from "zx/core";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { add, complex, div, scale } from "../../src/numerics/complex.ts";
import { shifted, timesField } from "../../src/physics/radiation.ts";
import { reflectionOf } from "../../src/physics/transfer.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { builtinRadiator } from "../../src/solver/radiator.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { compareBeamfits } from "../support/beamfits.ts";
import { octocal, SHARED_CACHE } from "../support/cli.ts";
import { cstTxt } from "../support/far-fields.ts";
import { ROOT, SHARED, scratch, textFile, writeFiles } from "../support/files.ts";
import { LOPSIDED, writeSurvey } from "../support/surveys.ts";

const folder = scratch(afterAll);
const [study, flown] = [join(folder, "study"), join(folder, "data")];

const TO_HDF5 = `
import csv, datetime, sys, h5py
for table, path in zip(sys.argv[1::2], sys.argv[2::2]):
    header, *rows = csv.reader(open(table))
    with h5py.File(path, "w") as file:
        file["spectra/time"] = [datetime.datetime.fromisoformat(row[0]).timestamp() for row in rows]
        file["spectra/frequency"] = [float(hz) for hz in header[1:]]
        file.create_dataset("spectra/power", data=[[float(x) for x in row[1:]] for row in rows], compression="gzip")
`;

function cstFiles() {
  const model = readDeck(textFile(LOPSIDED.deck));
  const files = { "port.s1p": "# MHz S RI R 50\n" };
  for (const mhz of LOPSIDED.linesMhz) {
    const { farField, impedanceOhm } = builtinRadiator(model, buildStructure(model), mhz, { kind: "none" });
    // Half a watt from 50 Ω.
    const portV = scale(div(impedanceOhm, add(impedanceOhm, complex(50))), 2 * Math.sqrt(50));
    const centred = shifted(farField, mhz, [0, 0, -0.6]);
    files[`cst/farfield (f=${mhz}) [1].txt`] = cstTxt(
      (_, ...angles) => timesField(centred(sphericalBasis(...angles)), portV),
      mhz,
    );
    files["port.s1p"] += `${mhz} ${Object.values(reflectionOf(impedanceOhm, complex(50))).join(" ")}\n`;
  }
  return files;
}

async function replaceDemo() {
  const data = join(study, "data");
  rmSync(data, { recursive: true });
  writeSurvey(folder);
  writeFiles(data, cstFiles());
  cpSync(join(flown, "lab"), join(data, "lab"), { recursive: true });
  const paths = ["forward", "right", "down"].flatMap((dipole) => {
    const [from, to] = [join(flown, `flights/spiral-${dipole}-1`), join(data, "flights", dipole)];
    cpSync(join(from, "log.csv"), `${to}.csv`);
    return [join(from, "sweeps.csv"), `${to}.h5`, join(from, "background.csv"), `${to}-off.h5`];
  });
  await $`/usr/bin/python3 -c ${TO_HDF5} ${paths}`;
}

test("the page leads to a beam that holds the antenna that was flown", async () => {
  const page = readFileSync(join(ROOT, "docs/from-cst-and-hdf5.md"), "utf8");
  const campaign = {};
  let printed = "";
  for (const [, language, text] of page.matchAll(/```(sh|yaml)\n(.*?)```/gs)) {
    if (language === "yaml") {
      for (const [key, block] of Object.entries(parse(text)))
        campaign[key] = key in campaign ? { ...campaign[key], ...block } : block;
      writeFiles(study, { "data/campaign.yaml": stringify(campaign) });
      continue;
    }
    for (const [, ...args] of text
      .trim()
      .split("\n")
      .map((line) => line.split(" "))) {
      const { exitCode, stdout, stderr } = await octocal(args[0] === "init" ? folder : study, [
        ...args,
        ...(args[0] === "build" ? SHARED_CACHE : []),
      ]);
      expect(exitCode, stderr).toBe(0);
      expect(stderr).not.toMatch(/assumed of the far field/);
      printed += stdout;
      if (args[0] === "init") await replaceDemo();
    }
  }
  expect(printed).toMatch(/covers +sphere/);
  const outputs = join(study, "outputs");
  const beam = await compareBeamfits(outputs, "exports/octocal_tile_7.beamfits", "results/pattern.csv", 20);
  expect(beam.misses[0]).toBeLessThan(0.002);
  const truth = join(flown, "truth/true-pattern.csv");
  const closure = await $({
    nothrow: true,
  })`node ${join(SHARED, "closure-sky.mjs")} ${join(outputs, "results/pattern.csv")} ${truth} --no-bands --limits 1.2,3,12`;
  expect(closure.exitCode, closure.stdout).toBe(0);
});
