import { dump } from "npyjs";
import { expect, test } from "vitest";
import { halfStepOf } from "../../src/analysis/flights/comb.ts";
import { readSweeps } from "../../src/formats/spectra/read-sweeps.ts";
import { channelsInUse } from "../../stages/flights/read-options.ts";
import { rejectionOf } from "../support/files.ts";

const [SWEEPS, CHANNELS] = [1500, 1000];
const START_S = Date.UTC(2024, 5, 3, 10) / 1000;
const levels = Float32Array.from({ length: SWEEPS * 2 * CHANNELS }, (_, i) => -i);
const bytes = new Uint8Array(dump(levels, [SWEEPS, 2, CHANNELS]));
const datasets = {
  axes: ["time", "antenna", "frequency"],
  power_unit: "dBm",
  time_start: "2024-06-03T10:00:00Z",
  time_step_s: 1,
  first_mhz: 0,
  step_mhz: 0.1,
};
const read = (options, file = { name: "power.npy", bytes }) =>
  readSweeps([file], { warn() {}, datasets, index: 1, ...options });

test("an array of several tiles is read whole", async () => {
  const sweeps = await read({});
  expect(sweeps).toHaveLength(SWEEPS);
  expect(
    sweeps.every(({ levelsDbm }, row) => levelsDbm.every((dbm, i) => dbm === -((2 * row + 1) * CHANNELS + i))),
  ).toBe(true);
});

test("only the rows and channels in use are fetched and kept", async () => {
  let fetched = 0;
  const file = {
    name: "power.npy",
    size: bytes.length,
    read(offset, length) {
      fetched += length;
      return bytes.subarray(offset, offset + length);
    },
  };
  const channels = channelsInUse({ frequenciesMhz: [30, 70] }, 0.1, false);
  const sweeps = await read({ wanted: { startS: START_S + 1000, endS: START_S + 1099, channels } }, file);
  expect([sweeps.length, sweeps[0].frequenciesHz.length, halfStepOf(sweeps[0].frequenciesHz)]).toEqual([100, 18, 5e4]);
  expect(sweeps[0].levelsDbm[sweeps[0].frequenciesHz.indexOf(70e6)]).toBe(-(2001 * CHANNELS + 700));
  expect(fetched).toBeLessThan(bytes.length / 8);
});

test("a recording from another time still shows its first and last sweep", async () => {
  const sweeps = await read({ wanted: { endS: START_S - 1 } });
  expect(sweeps.map(({ timeS }) => timeS - START_S)).toEqual([0, SWEEPS - 1]);
});

test.each([
  [{ datasets: undefined }, "receiver.datasets"],
  [{ index: undefined }, "receiver.index"],
  [{ index: 2 }, "0 to 1"],
  [{ datasets: { ...datasets, time_start: undefined } }, "time_start"],
])("nothing is guessed where the campaign says %j", async (options, remedy) => {
  expect((await rejectionOf(read(options))).remedy).toContain(remedy);
});
