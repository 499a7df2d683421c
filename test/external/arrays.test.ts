// Receiver files as Debian's h5py and NumPy write them.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openFile } from "../../src/engine/files.ts";
import { describeInput } from "../../src/formats/describe.ts";
import { readSweeps } from "../../src/formats/spectra/read-sweeps.ts";
import { editCampaign } from "../support/campaigns.ts";
import { analyse, octocal } from "../support/cli.ts";
import { ROOT, readCsv, rejectionOf, SHARED, scratch } from "../support/files.ts";

const folder = scratch(afterAll);
const python = (cwd, ...args) =>
  execFileSync("/usr/bin/python3", [join(ROOT, "test/external/arrays.py"), ...args], { cwd });
const START_S = Date.UTC(2024, 5, 3, 10) / 1000;
const AXES = ["time", "antenna", "frequency"];
const PLAIN = {
  power: "/rx/power",
  axes: AXES,
  power_unit: "dBm",
  time: "/rx/time",
  time_format: "unix-s",
  frequency: "/rx/freq",
  frequency_unit: "Hz",
};
const EVEN = { frequency: undefined, first_mhz: 30, step_mhz: 0.25 };
const CORRELATOR = { ...EVEN, power: "vis/r", power_unit: "mW" };
const NUMPY = { power: "power", power_unit: "W", frequency: "freq_mhz.npy", frequency_unit: "MHz" };

function filesAt(name) {
  const path = join(folder, name);
  return (statSync(path).isDirectory() ? readdirSync(path).map((one) => join(path, one)) : [path]).map(openFile);
}

const read = (name, changes = {}, options = {}) =>
  readSweeps(filesAt(name), { warn() {}, datasets: { ...PLAIN, ...changes }, index: 2, ...options });

beforeAll(() => {
  python(folder, "layouts");
});

test.each([
  ["plain.h5", {}],
  ["gzip.h5", {}],
  ["latest.h5", {}],
  ["big-endian.h5", {}],
  ["descending.h5", {}],
  ["unfilled.h5", {}],
  ["parts", {}],
  ["turned.h5", { axes: AXES.toReversed(), time_format: "jd", frequency_unit: "MHz" }],
  ["calendar.h5", { time_format: "calendar" }],
  ["correlator.h5", { ...CORRELATOR, time: "index/time/ns", time_format: "unix-ns" }],
  ["correlator.h5", { ...CORRELATOR, time: "@start_time", time_format: "calendar", elapsed: "elapsed" }],
  ["run_2024-06-03_10-00-00.npy", { ...EVEN, power: undefined, time: undefined, time_step_s: 0.5 }],
  ["numpy", { ...NUMPY, time: "time", time_format: "unix-ms" }],
  ["numpy", { ...NUMPY, time: "text", time_format: "calendar" }],
])("%s gives each level its time, antenna and frequency (%#)", async (name, changes) => {
  const sweeps = await read(name, changes);
  expect(sweeps).toHaveLength(40);
  for (const [row, { timeS, frequenciesHz, levelsDbm }] of sweeps.entries()) {
    expect(timeS).toBeCloseTo(START_S + row / 2, 3);
    expect(frequenciesHz).toEqual(Array.from({ length: 50 }, (_, i) => 30e6 + 0.25e6 * i));
    expect(Math.max(...levelsDbm.map((dbm, i) => Math.abs(dbm - (-90 + row + 0.5 + i / 256))))).toBeLessThan(1e-9);
  }
  const wanted = { startS: START_S + 11.9, endS: START_S + 13.1, channels: () => [3, 40] };
  expect(await read(name, changes, { wanted })).toMatchObject(
    sweeps.slice(24, 27).map(({ levelsDbm }) => ({ levelsDbm: Float64Array.of(levelsDbm[3], levelsDbm[40]) })),
  );
});

test.each([
  ["lzf.h5", {}, '"lzf"'],
  ["virtual.h5", {}, "other files"],
  ["float32-time.h5", {}, "only to minutes"],
  ["plain.h5", { power: "/rx/pwr" }, "no dataset"],
  ["plain.h5", { axes: AXES.toReversed() }, "axis needs 40"],
  ["plain.h5", { axes: ["time", "frequency"] }, "40 × 3 × 50"],
  ["plain.h5", { time_format: "unix-ms" }, "this century"],
  ["plain.h5", { power_unit: "linear" }, "plain dB"],
])("%s with %j is refused with its cause", async (name, changes, cause) => {
  expect((await rejectionOf(read(name, changes))).message).toContain(cause);
});

test("a cut-off or damaged file is refused, and the next is still read", async () => {
  const refusal = async (bytes, datasets = PLAIN) =>
    (await rejectionOf(readSweeps([{ name: "x", bytes }], { warn() {}, datasets, index: 0 }))).message;
  const bytes = readFileSync(join(folder, "gzip.h5"));
  expect(await refusal(bytes.subarray(0, -100))).toContain("cut off");
  expect(
    await refusal(
      Buffer.from(bytes).fill(7, bytes.indexOf("\x78\x5e", 0, "latin1"), bytes.indexOf("\x78\x5e", 0, "latin1") + 40),
    ),
  ).toContain("cannot be read");
  expect(
    await refusal(readFileSync(join(folder, "numpy/power.npy")).subarray(0, -8), { ...PLAIN, power: "x" }),
  ).toContain("cut off");
  expect(await read("gzip.h5")).toHaveLength(40);
});

test("inspect lists the datasets, and suggests what they settle and no more", async () => {
  const inspect = (name) => describeInput(filesAt(name), { warn() {} });
  const { datasets, suggestion } = await inspect("gzip.h5");
  expect(datasets).toEqual({
    "/rx/freq": "50 float64",
    "/rx/power": "40 × 3 × 50 float32 in dBm",
    "/rx/time": "40 float64",
  });
  expect(suggestion.receiver.datasets).toEqual(PLAIN);
  expect((await inspect("turned.h5")).suggestion.receiver.datasets).toMatchObject({
    axes: AXES.toReversed(),
    time_format: "jd",
    frequency_unit: expect.stringMatching(/^\?/),
  });
  expect((await inspect("numpy")).suggestion.receiver.datasets).toMatchObject({
    power_unit: expect.stringMatching(/^\?/),
    time_format: "unix-ms",
    frequency_unit: "MHz",
  });
});

test("inspect tries a mapping", async () => {
  const mapping = Object.entries(PLAIN).map((pair) => pair.join("="));
  const args = ["inspect", "parts", "--datasets", mapping.join(), "--index", "1", "--mhz", "30", "--json"];
  expect(JSON.parse((await octocal(folder, args)).stdout)).toMatchObject({
    sweeps: 40,
    start_utc: "2024-06-03T10:00:00.000Z",
    end_utc: "2024-06-03T10:00:19.500Z",
    peak_hz: 42.25e6,
    peak_db: -50.75 + 49 / 256,
    first_level_db: -89.75,
  });
});

test("two antennas in one HDF5 file give the samples that their tables give", async () => {
  const data = join(folder, "data");
  cpSync(join(SHARED, "survey/data"), data, { recursive: true });
  execFileSync("chmod", ["-R", "u+w", data]);
  editCampaign(folder, (campaign) => campaign.flights.splice(1));
  const samples = async () => {
    expect(await analyse(folder, "sample-tables", "--jobs", "1")).toMatchObject({ exitCode: 0 });
    return ["x", "y"].map((id) => readCsv(join(folder, `outputs/antennas/${id}/results/samples.csv`)));
  };
  const fromTables = await samples();
  editCampaign(folder, ({ flights: [flight], receiver }) => {
    for (const key of ["sweeps", "background"]) {
      python(data, "convert", `${key}.h5`, flight[key].y, flight[key].x);
      flight[key] = `${key}.h5`;
    }
    const names = { power: "power", time: "time", frequency: "frequency" };
    receiver.datasets = { ...PLAIN, ...names, power_unit: "mW", time_format: "unix-us" };
    receiver.index = { x: 1, y: 0 };
  });
  expect(fromTables[0]).not.toEqual(fromTables[1]);
  expect(await samples()).toEqual(fromTables);
});
