import { join } from "node:path";
import { parse, stringify } from "yaml";
import { spread } from "../../src/numerics/statistics.ts";
import { rehearse } from "../../src/rehearsal/campaign.ts";
import { edit, readCsv, writeFiles } from "./files.ts";
import { OTHER_SCENARIO } from "./rehearsed.ts";

export { OTHER_SCENARIO };

export function writeCampaign(folder, scenario = OTHER_SCENARIO, seed = 7) {
  writeFiles(join(folder, "data"), rehearse(scenario, seed));
}

export function editCampaign(folder, change) {
  return edit(join(folder, "data/campaign.yaml"), (text) => {
    const campaign = parse(text);
    change(campaign);
    return stringify(campaign);
  });
}

/** The median and worst error of a built pattern against the rehearsal's truth, in the two measured planes. */
export function patternErrors(folder, file = "pattern.csv", only = undefined) {
  const key = (row) => [row.frequency_mhz, row.zenith_deg, row.azimuth_deg].join();
  const built = new Map(readCsv(join(folder, "outputs/results", file)).map((row) => [key(row), row]));
  const errors = readCsv(join(folder, "data/truth/true-pattern.csv")).flatMap((truth) => {
    const name =
      truth.azimuth_deg === 90 && truth.zenith_deg <= 80
        ? "h_phi_m"
        : truth.azimuth_deg === 0 && truth.zenith_deg <= 60 && "h_theta_m";
    return name && name === (only ?? name) ? Math.abs(built.get(key(truth))[name] / truth[name] - 1) : [];
  });
  return {
    median: spread(errors).median,
    p90: errors.toSorted((a, b) => a - b)[Math.round(0.9 * (errors.length - 1))],
    worst: Math.max(...errors),
  };
}
