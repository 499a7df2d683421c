// Far fields that other programs wrote, as the antenna's model.

import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { $ } from "zx/core";
import { withPatterns } from "../../stages/campaign/transmitter-pattern.ts";
import { prepareSimulation } from "../../stages/model/simulation.ts";
import { octocal } from "../support/cli.ts";
import { diskFile, SHARED, scratch, textFile, writeFiles } from "../support/files.ts";
import { BENT_WIRES, contextOf, receiversOf, worstMiss } from "../support/models.ts";

const folder = scratch(afterAll);
const LINES_MHZ = [40, 55, 70];
const sample = (name) => diskFile(join(SHARED, "far-fields", name));
const deckWith = (pattern) => `${BENT_WIRES}GN 2 0 0 0 13 0.005\nFR 0 3 0 0 40 15\n${pattern}\nEN\n`;

async function expectTheDecksVel(file) {
  const [found, wanted] = await Promise.all(
    [file, textFile(`${BENT_WIRES}EN\n`)].map((one) => receiversOf(one, LINES_MHZ)),
  );
  for (const i of LINES_MHZ.keys())
    for (const rangeM of [Infinity, 30]) expect(worstMiss(found[i], wanted[i], rangeM)).toBeLessThan(0.01);
}

test.each([
  ["the sphere", "RP 0 37 37 1000 0 0 5 10"],
  ["signed zenith angles at a range, after a cut", "RP 0 19 1 1000 0 0 5 0\nRP 0 37 18 0 -90 0 5 10 1234"],
])("nec2c's listing of %s gives the deck's own complex VEL", async (_, pattern) => {
  // nec2c repeats only the first pattern for each frequency.
  const cards = pattern.includes("\n") ? LINES_MHZ.map((mhz) => `FR 0 1 0 0 ${mhz}\n${pattern}`).join("\n") : pattern;
  writeFiles(folder, { "deck.nec": deckWith(cards) });
  await $({ cwd: folder })`nec2c -i deck.nec -o deck.out`;
  await expectTheDecksVel(diskFile(join(folder, "deck.out")));
});

test.each(["builtin", "nec2c"])("so does the far field that solve writes on %s", async (backend) => {
  writeFiles(folder, { "solved.nec": deckWith("RP 0 37 37 1000 0 0 5 10") });
  await octocal(folder, ["solve", "solved.nec", "--backend", backend, "--far", `${backend}.csv`]);
  await expectTheDecksVel(diskFile(join(folder, `${backend}.csv`)));
});

test("nec2c's answer to a plane wave is refused", async () => {
  writeFiles(folder, { "wave.nec": deckWith("RP 0 19 37 1000 0 0 5 10").replace(/EX .*/, "EX 1 1 1 0 30 0 0") });
  await $({ cwd: folder })`nec2c -i wave.nec -o wave.out`;
  expect(() => receiversOf(diskFile(join(folder, "wave.out")), LINES_MHZ)).toThrow(/scattering result/);
});

const FREE = { ground: "none", phase_centre_m: [0, 0, 1.2] };

test.each([
  ["feko-patch.ffe", 1000, FREE],
  ["cst-circular-waveguide.ffs", 1250, FREE],
  ["hfss-dipole-fields.csv", 100, { ...FREE, frequency_mhz: 100 }],
  ["cst-chiropter.txt", 70, { ...FREE, frequency_mhz: 70 }],
  ["nec2c-monopole.out", 298, {}, 0],
])("currents fit the real %s", (name, mhz, farField, heightM = 1.2) => {
  const context = contextOf(sample(name), [mhz], farField);
  context.inputs.antenna.reference_height_m = heightM;
  const [header, row] = prepareSimulation(context).report().files["results/equivalent-currents.csv"].split("\n");
  expect(Number(row.split(",")[header.split(",").indexOf("fit_error_rel")])).toBeLessThan(0.005);
});

test("the Chiropter's dipole lies along the simulator's y", () => {
  const patterns = { forward: { file: sample("cst-chiropter.txt"), forward_axis: "+y", down_axis: "-z" } };
  const [{ pattern }] = withPatterns([{ frequencyMhz: 70 }], patterns, "forward", ({ message }) =>
    expect.fail(message),
  );
  expect(pattern).toBeDefined();
});
