import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, stringify } from "yaml";
import { filmedFlight } from "../test/support/filmed-flight.ts";
import { released } from "../test/support/released.ts";
import { alternate, buildCost, type Figure, inScratch, speedUp, writeFiles } from "./measure.ts";

const FRAMES = 6;

/** Triangulates one flight from synthetic 16-megapixel pictures. */
export default function measure(): Promise<Figure[]> {
  return inScratch((folder) => {
    const { files, cameras } = filmedFlight(4608, 3456, FRAMES);
    // The released demo's campaign, which both versions read, with its other files left where they are.
    const data = join(released().root, "data");
    const demo = readFileSync(join(data, "campaign.yaml"), "utf8").replace(
      /: (\S+\.(csv|gpx|s2p|nec))$/gm,
      (_, path) => `: ${join(data, path)}`,
    );
    const campaign = parse(demo);
    files["campaign.yaml"] = stringify({ ...campaign, flights: [{ ...campaign.flights[0], cameras }] });
    writeFiles(folder, files);
    const costs = alternate(3, ({ name, ...version }, round) =>
      buildCost(join(folder, `${name}-${round}`), ["optical", "--data", folder], version),
    );
    const name = `${2 * FRAMES} frames of 16 megapixels`;
    return [speedUp(name, costs), { name: `${name}, peak memory`, value: costs[0].peakMb, unit: "MB", atMost: 600 }];
  });
}
