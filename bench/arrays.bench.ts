// A flight whose receiver wrote 2 GB, all of it during the flight. Needs Debian's python3-h5py.
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { isoTime } from "../src/formats/time.ts";
import { ardupilotText, flight, START_S } from "../test/support/recordings.ts";
import { buildCost, type Figure, inScratch, ROOT, timeMs, writeFiles } from "./measure.ts";

const CHANNELS = { axes: ["time", "antenna", "frequency"], power_unit: "linear", first_mhz: 26, step_mhz: 0.05 };
const IN_HDF5 = { power: "power", time: "time", time_format: "unix-s" };
const LAYOUTS = {
  plain: { name: "HDF5", keys: IN_HDF5 },
  gzip: { name: "HDF5 with gzip", keys: IN_HDF5 },
  npy: { name: ".npy", keys: { time_start: isoTime(START_S), time_step_s: 0.01 } },
};

function campaign(keys: object): string {
  return stringify({
    format: 1,
    synthetic: true,
    site: { latitude_deg: -35.1, longitude_deg: -69.5 },
    transmitter: { frequencies_mhz: Array.from({ length: 11 }, (_, i) => 30 + 10 * i) },
    receiver: { datasets: { ...CHANNELS, ...keys }, index: 1, background: "neighbours" },
    flights: [{ id: "long", log: "flight.log", sweeps: "sweeps" }],
  });
}

export default function measure(): Promise<Figure[]> {
  return inScratch((folder) =>
    Object.entries(LAYOUTS).map(([layout, { name, keys }]) => {
      const sweeps = join(folder, "sweeps");
      writeFiles(folder, { "campaign.yaml": campaign(keys), "flight.log": ardupilotText(flight(5001)) });
      timeMs(["/usr/bin/python3", join(ROOT, "bench/arrays.py"), sweeps, layout, String(START_S)]);
      const { peakMb } = buildCost(join(folder, layout), ["samples", "--data", folder]);
      const sizeGb = (statSync(sweeps).size / 1e9).toFixed(1);
      rmSync(sweeps);
      return { name: `${name} of ${sizeGb} GB, peak memory of a build`, value: peakMb, unit: "MB", atMost: 1000 };
    }),
  );
}
