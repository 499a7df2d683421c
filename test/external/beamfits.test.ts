// Synthetic antennas without symmetry, and ECHO's real map.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { patternCsv } from "../../src/formats/pattern-csv.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { samplePattern } from "../../src/solver/sample-receiver.ts";
import single from "../../stages/exports/beamfits.ts";
import crossed from "../../stages/exports/crossed-beamfits.ts";
import { compareBeamfits } from "../support/beamfits.ts";
import { octocal } from "../support/cli.ts";
import { ROOT, SHARED, scratch, textFile, writeFiles } from "../support/files.ts";
import { BENT_WIRES, receiversOf } from "../support/models.ts";

const folder = scratch(afterAll);
const about = {
  title: "L'antenne coudée ☂ with a title that is far longer than the 68 letters of a FITS card",
  synthetic: true,
};
const GRID = { frequenciesMhz: [50, 55, 60], zenithsDeg: steps(0, 90, 5), azimuthsDeg: steps(0, 350, 10) };

async function calibrated(name, deck, more) {
  const pattern = samplePattern(GRID, await receiversOf(textFile(`${deck}EN\n`), GRID.frequenciesMhz));
  writeFiles(folder, { [name]: patternCsv(pattern) });
  return { pattern, cells: { theta: {}, phi: {} }, ...more };
}

function published(stage, inputs) {
  const { value, files = {} } = stage.run({ inputs: { about, ...inputs } });
  writeFiles(folder, files);
  return value.paths;
}

test("two crossed antennas are one E-field beam, in the site's azimuths", async () => {
  const antennas = [
    { id: "y", bearing_deg: -47, calibration: await calibrated("y.csv", BENT_WIRES.replace("-1.2 0.2", "-1 -0.4")) },
    { id: "x", bearing_deg: 42.6, calibration: await calibrated("x.csv", BENT_WIRES) },
  ];
  const beam = await compareBeamfits(folder, published(crossed, { antennas })[0], "x.csv", 42.6, "y.csv", -47);
  expect(beam).toMatchObject({
    types: ["AZIMUTH", "ZENANGLE", "FREQ", "FEEDIND", "IF", "VECIND", "COMPLEX"],
    NORMSTD: "physical",
    FEEDLIST: "[x, y]",
    MNTSTA: "fixed",
    TELESCOP: expect.stringMatching(/^L'antenne coudee \? with/),
    HISTORY: expect.stringContaining("SYNTHETIC"),
  });
  for (const key of ["FEED", "FEEDVER", "MODEL", "MODELVER"]) expect(beam[key]).toBeTruthy();
  expect(JSON.parse(beam.FEEDANG)).toEqual([expect.closeTo(0.7435, 4), expect.closeTo(5.4629, 4)]);
  expect(Math.max(...beam.misses)).toBeLessThan(5e-4);
  expect(Math.min(...beam.mirrored)).toBeGreaterThan(0.1);
  expect(published(crossed, { antennas: antennas.map((one) => ({ ...one, bearing_deg: 10 })) })).toEqual([]);
});

test("a relative pattern is exported over its peak, and an uncalibrated one not at all", async () => {
  const calibration = await calibrated("relative.csv", BENT_WIRES, { relative: true });
  const [path] = published(single, { calibration, bearing_deg: 200 });
  expect(path).toMatch(/_RELATIVE\.beamfits$/);
  const beam = await compareBeamfits(folder, path, "relative.csv", 200);
  expect(beam).toMatchObject({ NORMSTD: "peak", FEEDLIST: "[x]", misses: [expect.closeTo(0, 3)] });
  expect(published(single, { calibration: { ...calibration, cells: {} }, bearing_deg: 200 })).toEqual([]);
});

test("ECHO's map is a HEALPix power beam", async () => {
  const places = [
    "--data",
    join(SHARED, "echo/data"),
    "--outputs",
    join(folder, "echo"),
    "--cache",
    join(folder, "cache"),
  ];
  await octocal(ROOT, ["build", "map-beamfits", ...places]);
  const [name] = readdirSync(join(folder, "echo/exports"));
  const beam = await compareBeamfits(join(folder, "echo"), `exports/${name}`, "results/map.csv", 90, "unknown");
  expect(beam).toMatchObject({ types: ["PIX_IND", "FREQ", "STOKES", "IF", "VECIND"], NORMSTD: "peak", CRVAL3: -5 });
  expect(beam.misses[0]).toBeLessThan(5e-4);
  expect(beam.mirrored[0]).toBeGreaterThan(1);
});
