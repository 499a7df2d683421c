// 100,000 synthetic sweeps of 64 lines, from a raster over a beam that narrows with frequency.
import { join } from "node:path";
import { isoTime } from "../src/formats/time.ts";
import { steps } from "../src/numerics/interpolate.ts";
import { seededRandom } from "../src/numerics/random.ts";
import { powerToDb } from "../src/physics/constants.ts";
import { fromSiteFrame } from "../src/physics/geodesy.ts";
import { buildCost, type Figure, inScratch, medianOf, OCTOCAL, timeMs, writeFiles } from "./measure.ts";

const [SWEEPS, EVERY_S, LEGS, HEIGHT_M] = [100_000, 0.02, 50, 60];
const LINES_MHZ = steps(100, 163, 1);
const SITE = { latitudeDeg: 52.9, longitudeDeg: 6.9, altitudeM: 0 };
const START_S = Date.UTC(2024, 5, 1) / 1000;
const SPAN_S = SWEEPS * EVERY_S;

const placeM = (sinceS: number): number[] => [
  70 * Math.cos((Math.PI * LEGS * sinceS) / SPAN_S),
  140 * (sinceS / SPAN_S - 0.5),
];

export function campaignFiles(): Record<string, string> {
  const random = seededRandom(1, "sweeps");
  const sweep = (sinceS: number, gain: number): string => {
    const outM = Math.hypot(...placeM(sinceS));
    const [zenithRad, squareM2] = [Math.atan2(outM, HEIGHT_M), outM ** 2 + HEIGHT_M ** 2];
    const levels = LINES_MHZ.map(
      (mhz) => (gain * Math.exp(-(((zenithRad * mhz) / 40) ** 2))) / squareM2 + 1 + random.normal(0.05),
    );
    return `${isoTime(START_S + sinceS)},${levels.map((level) => (powerToDb(level) - 90).toFixed(2))}\n`;
  };
  const table = (timesS: number[], gain: number): string =>
    `time_utc,${LINES_MHZ.map((mhz) => 1e6 * mhz)}\n${timesS.map((sinceS) => sweep(sinceS, gain)).join("")}`;
  const fixes = steps(0, SPAN_S, 0.2).map((sinceS) => {
    const [eastM, northM] = placeM(sinceS);
    const { latitudeDeg, longitudeDeg } = fromSiteFrame(SITE, eastM, northM);
    return `${isoTime(START_S + sinceS)},${latitudeDeg.toFixed(8)},${longitudeDeg.toFixed(8)},${HEIGHT_M},0,0,0\n`;
  });
  const campaign = {
    format: 1,
    synthetic: true,
    site: { latitude_deg: SITE.latitudeDeg, longitude_deg: SITE.longitudeDeg },
    transmitter: { frequencies_mhz: LINES_MHZ },
    flights: [{ id: "raster", dipole: "right", log: "log.csv", sweeps: "sweeps.csv", background: "off.csv" }],
  };
  return {
    "campaign.yaml": JSON.stringify(campaign),
    "log.csv": `time_utc,latitude_deg,longitude_deg,height_m,yaw_deg,pitch_deg,roll_deg\n${fixes.join("")}`,
    "sweeps.csv": table(steps(0, SPAN_S - EVERY_S, EVERY_S), 1e7),
    "off.csv": table(steps(-100, -1, 1), 0),
  };
}

export default function measure(): Promise<Figure[]> {
  return inScratch((folder) => {
    const data = join(folder, "data");
    writeFiles(data, campaignFiles());
    const inspectMs = medianOf(3, () => timeMs([...OCTOCAL, "inspect", join(data, "sweeps.csv")]));
    const [maps, whole] = [["map"], []].map((stages) => {
      const costs = [1, 2, 3].map((round) => buildCost(join(folder, `${stages}${round}`), [...stages, "--data", data]));
      return { ms: medianOf(3, (round) => costs[round].ms), peakMb: Math.max(...costs.map(({ peakMb }) => peakMb)) };
    });
    return [
      {
        name: "100,000 sweeps of 64 lines to map.csv and beam.csv",
        value: maps.ms / inspectMs,
        unit: "× inspect",
        atMost: 3,
      },
      { name: "The same with samples.csv, figures and report", value: whole.ms / inspectMs, unit: "× inspect" },
      { name: "Its peak memory", value: whole.peakMb, unit: "MB", atMost: 2000 },
    ];
  });
}
