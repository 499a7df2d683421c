import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { editCampaign, patternErrors, writeCampaign } from "../support/campaigns.ts";
import { analyse } from "../support/cli.ts";
import { edit, hashesIn, readCsv, scratch } from "../support/files.ts";
import { BOW_TIE } from "../support/rehearsed.ts";

const folder = scratch(afterAll);
const at = (path) => join(folder, path);
const run = (stage, ...settings) =>
  analyse(folder, ...stage, ...["pattern.frequency_step_mhz=10", ...settings].flatMap((setting) => ["--set", setting]));
const fit = () => JSON.parse(readFileSync(at("outputs/results/fit.json"), "utf8"));
const fitted = (name) => fit().parameters.find((parameter) => parameter.name === name);

function expectClosure(built) {
  for (const name of ["h_phi_m", "h_theta_m"]) {
    const { median, p90, worst } = patternErrors(built, "pattern.csv", name);
    expect([median < 0.015, p90 < 0.03, worst < 0.06], `${name} ${[median, p90, worst]}`).toEqual([true, true, true]);
  }
}

beforeAll(() => writeCampaign(folder, BOW_TIE, 1));

test("on an antenna that the fit cannot fully express, the pattern closes within 1.5, 3 and 6 %, and better than the paper's", async () => {
  await run(["ratio"]);
  const paper = hashesIn(at("outputs/results"));
  expect((await run([], "method=fitted", "monte_carlo.draws=100")).exitCode).toBe(0);
  expectClosure(folder);
  expect(patternErrors(folder).worst).toBeLessThan(patternErrors(folder, "paper-method-pattern.csv").worst);
  const now = hashesIn(at("outputs/results"));
  expect([now["vel.csv"], now["simulated-pattern.csv"], now["paper-method-pattern.csv"]]).toEqual([
    paper["vel.csv"],
    paper["simulated-pattern.csv"],
    paper["pattern.csv"],
  ]);
  expect(readFileSync(at("outputs/report.html"), "utf8")).toMatch(
    /The fitted model.*Correlation with.*Monte Carlo uncertainty.*id="figure-fit"/s,
  );
});

test.each([2, 3])("it closes as well with seed %i", async (seed) => {
  const other = scratch(onTestFinished);
  writeCampaign(other, BOW_TIE, seed);
  await analyse(other, "ratio", "--set", "pattern.frequency_step_mhz=10", "--set", "method=fitted");
  expectClosure(other);
});

test("the Monte Carlo does not depend on how its draws are shared out", async () => {
  const bands = async (tasks) => {
    await run(["monte-carlo"], "monte_carlo.draws=100", `monte_carlo.tasks=${tasks}`);
    return readFileSync(at("outputs/results/monte-carlo-vel.csv"), "utf8");
  };
  expect(await bands(11)).toBe(await bands(1));
});

test("interference does not steer the fit", async () => {
  await run(["ratio"], "method=fitted");
  const clean = { values: fit().parameters, errors: patternErrors(folder) };
  for (const id of ["phi-1", "phi-2", "phi-3", "theta-horizontal-1"]) {
    // Every third sweep of the level leg is 12 dB too high.
    const burst = (line, i) =>
      i > 70 && i < 200 && i % 3 === 0 ? line.replace(/,(-[\d.]+)/g, (_, level) => `,${Number(level) + 12}`) : line;
    onTestFinished(edit(at(`data/flights/${id}/sweeps.csv`), (text) => text.split("\n").map(burst).join("\n")));
  }
  await run(["ratio"], "method=fitted");
  for (const { name, value, uncertainty } of clean.values)
    expect(Math.abs(fitted(name).value - value), name).toBeLessThan(2 * uncertainty);
  expect(patternErrors(folder).worst).toBeLessThan(0.06);
  expect(patternErrors(folder, "paper-method-pattern.csv").worst).toBeGreaterThan(0.06);
});

test("a symbol of the deck joins the fit", async () => {
  await run(
    ["fit"],
    "method=fitted",
    "fit.free={lift_m: [-0.5, 0.5], permittivity: [1, 30]}",
    "fit.symbols={TIP: [1.6, 2.6]}",
  );
  expect(fit().faults).toEqual([]);
  expect(Math.abs(fitted("TIP").value - 2)).toBeLessThan(0.1);
  expect(Math.abs(fitted("permittivity").value - 8)).toBeLessThan(0.5);
});

test.each([
  ["fit.free={lift_m: [-0.01, 0.01]}", "lift_m ended at its bound of 0.01", 0],
  ["fit.symbols={unused: [0, 2]}", "the fit is degenerate", 0],
  ["fit.symbols={tipp: [0, 2]}", 'the deck has no symbol tipp.\n  Did you mean "', 2],
  ["fit.free.permittivity=[7, 9]", "permittivity starts at 5.5, which is not within 7 to 9", 2],
])("with %s, the fit says what is wrong", async (setting, message, exitCode) => {
  onTestFinished(edit(at("data/antenna.nec"), (text) => `SY unused=1\n${text}`));
  const result = await run(["fit"], "method=fitted", setting);
  expect(result.stderr).toContain(message);
  expect(result.exitCode).toBe(exitCode);
});

test("a wrong clock offset is flagged with the right one, and auto finds it", async () => {
  const setOffset = (value) =>
    editCampaign(folder, (campaign) => {
      campaign.flights[1].clock_offset_s = value;
    });
  onTestFinished(setOffset(7));
  expect((await run(["checks"])).stderr).toMatch(
    /flight "phi-2" fails the clock check: .* offset of -(1\.[5-9]|2\.[0-5]) s than with 7 s/,
  );
  setOffset("auto");
  expect((await run(["checks"])).stderr).not.toContain("fails the");
  expect(Math.abs(readCsv(at("outputs/results/clock-offsets.csv"))[1].estimated_clock_offset_s + 2)).toBeLessThan(0.5);
});
