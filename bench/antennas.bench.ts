// A synthetic survey, built whole for one antenna and for 16 that share nothing but the logs.
import { join } from "node:path";
import { parse, stringify } from "yaml";
import { PAPER_SCENARIO } from "../src/rehearsal/scenario.ts";
import { rehearseSurvey } from "../src/rehearsal/survey/campaign.ts";
import { USUAL_SURVEY } from "../src/rehearsal/survey/plan.ts";
import { buildCost, type Cost, type Figure, inScratch, writeFiles } from "./measure.ts";

const COUNT = 16;
const DIPOLE = "GW 1 9 -0.48 0 0.6 0.48 0 0.6 0.004\nGE 0\nEX 0 1 5 0 1 0\nEN\n";

type Files = Record<string, string | Uint8Array>;

/** Each has its own files, bearing and reference height, so that no task of one can stand for another's. */
function withAntennas(survey: Files, count: number): Files {
  const files = { ...survey };
  const { antenna, flights, ...campaign } = parse(String(survey["campaign.yaml"]));
  const ids = Array.from({ length: count }, (_, i) => `a${i + 1}`);
  const copies = (path: string): Record<string, string> => {
    const paths = ids.map((id) => [id, path.replace(/\.\w+$/, `-${id}$&`)]);
    for (const [, copy] of paths) files[copy] = survey[path];
    return Object.fromEntries(paths);
  };
  const models = copies(antenna.model);
  files["campaign.yaml"] = stringify(
    {
      ...campaign,
      antennas: ids.map((id, i) => ({
        ...antenna,
        id,
        model: models[id],
        bearing_deg: antenna.bearing_deg + 0.1 * i,
        reference_height_m: antenna.reference_height_m + 0.001 * i,
      })),
      flights: flights.map((flight: Record<string, string>) => ({
        ...flight,
        sweeps: copies(flight.sweeps),
        background: copies(flight.background),
      })),
    },
    { aliasDuplicateObjects: false },
  );
  return files;
}

export default function measure(): Promise<Figure[]> {
  const scenario = { ...PAPER_SCENARIO, deck: DIPOLE, referenceHeightM: 0.6, linesMhz: [145, 150], distanceM: 35 };
  const survey = rehearseSurvey(scenario, { ...USUAL_SURVEY, stepDeg: 15 }, 1);
  return inScratch((folder) => {
    const costsOf = (name: string, files: Files): Cost[] => {
      const data = join(folder, name, "data");
      writeFiles(data, files);
      return [0, 1].map(() => buildCost(join(folder, name), ["--data", data]));
    };
    const [one, many] = [costsOf("one", survey), costsOf("many", withAntennas(survey, COUNT))];
    const unit = "× one antenna";
    return [
      { name: "One antenna, cold", value: one[0].ms / 1000, unit: "s" },
      { name: `${COUNT} antennas, cold`, value: many[0].ms / one[0].ms, unit, atMost: COUNT },
      { name: `${COUNT} antennas, peak memory`, value: many[0].peakMb / one[0].peakMb, unit, atMost: COUNT },
      { name: `${COUNT} antennas, nothing to do`, value: many[1].ms / one[1].ms, unit, atMost: COUNT },
    ];
  });
}
