import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { copyCheckout } from "../support/checkout.ts";
import { build, octocal, SHARED_CACHE } from "../support/cli.ts";
import { edit, filesIn, hashesIn, ROOT, readCsv, scratch } from "../support/files.ts";

const folder = scratch(afterAll);
const at = (path) => join(folder, path);
const read = (path) => readFileSync(at(path), "utf8");
const FIGURES = Array.from({ length: 15 }, (_, i) => `figure-${String(i + 1).padStart(2, "0")}`);

beforeAll(async () => {
  copyCheckout(folder);
  const { stderr, exitCode } = await octocal(folder, ["build", "--jobs", "3"], {
    TZ: "Pacific/Chatham",
    LC_ALL: "tr_TR.UTF-8",
  });
  expect(stderr).not.toMatch(/warning in|error|WARN/);
  expect(exitCode).toBe(0);
});

test("a cold build in another folder, zone and locale, with other jobs, gives the same bytes", async () => {
  const other = scratch(onTestFinished);
  await octocal(ROOT, ["build", "--jobs", "1", ...SHARED_CACHE, "--outputs", join(other, "out")], {
    TZ: "UTC",
    LC_ALL: "C",
  });
  expect(hashesIn(join(other, "out"))).toEqual(hashesIn(at("outputs")));
});

test("every figure comes as SVG, vector PDF, PNG and CSV, and says that it is synthetic", () => {
  expect(filesIn(at("outputs/figures"))).toEqual(
    FIGURES.flatMap((name) => ["csv", "pdf", "png", "svg"].map((kind) => `${name}.${kind}`)),
  );
  for (const name of FIGURES) {
    expect(read(`outputs/figures/${name}.svg`)).toContain("Synthetic data");
    expect(read(`outputs/figures/${name}.svg`)).not.toMatch(/NaN|undefined|\uE000/);
    expect(read(`outputs/figures/${name}.pdf`)).not.toContain("/Subtype /Image");
  }
});

test("a figure's CSV holds the published numbers", () => {
  const drawn = readCsv(at("outputs/figures/figure-08.csv")).filter((row) => row.dataset === "combined 55 MHz");
  const results = readCsv(at("outputs/results/vel.csv")).filter(
    (row) => row.component === "phi" && row.frequency_mhz === 55,
  );
  expect(drawn.map((row) => row.vel_m)).toEqual(results.map((row) => row.vel_m));
});

test("the demo's shower and the scatter of its GPS and barometer are recovered", async () => {
  const { calibrated } = JSON.parse(read("outputs/results/events.json")).shower;
  const { shower } = JSON.parse(read("data/truth/facts.json"));
  for (const [id, truth] of Object.entries(shower.fluence_ev_per_m2))
    expect(Math.sqrt(calibrated.fluence_ev_per_m2[id] / truth)).toBeCloseTo(1, 1);
  expect(calibrated.radiation_energy_mev / shower.radiation_energy_mev).toBeCloseTo(1, 1);
  const { text } = (await build(folder)).headlines.find(({ label }) => label.startsWith("Position"));
  const [, horizontalM, heightM] = /horizontal stat\. (\S+) m.*height stat\. (\S+) m/.exec(text).map(Number);
  expect([horizontalM, heightM]).toEqual([expect.closeTo(Math.hypot(0.48, 0.39), 1), expect.closeTo(0.33, 1)]);
  // The cameras beat the paper's metre, and the budget says so.
  const row = readCsv(at("outputs/tables/table-2.csv")).find(({ source }) => source === "horizontal_position");
  expect(row.systematic_percent).toBeLessThan(0.5);
});

test("saving a flight's sweeps with other line ends stops after ingest, report and all", async () => {
  onTestFinished(edit(at("data/flights/phi-1/sweeps.csv"), (text) => text.replaceAll("\n", "\r\n")));
  expect((await build(folder)).ran).toEqual(["ingest:phi-1"]);
});

test("a new scan value computes only that point", async () => {
  const { ran } = await build(folder, "scans", "--set", "scans.range_m=[25, 35, 40, 50]");
  expect(ran).toEqual(["scan-range:35", "scans"]);
});

test("the tables follow the flight, frequency and zenith that are set", async () => {
  await build(folder, "tables", "--set", "tables={flights: [phi-3], frequency_mhz: 71, zenith_deg: 20}");
  expect(read("outputs/tables/table-1.tex")).toMatch(/at 70 MHz and 22\.5.*Correction & phi-3 \\\\/s);
  expect((await build(folder, "tables", "--set", "tables.flights=[phi3]")).stderr).toMatch(
    /no flight "phi3"\.\n {2}Did you mean "phi-3"/,
  );
});

test("editing the theme redraws the figures and reruns no physics", async () => {
  onTestFinished(edit(at("src/figures/theme.ts"), (text) => text.replace("labelFontSize: 10", "labelFontSize: 9")));
  expect((await build(folder)).ran.filter((id) => id !== "report" && id !== "figure-fit")).toEqual(FIGURES);
});
