import { join } from "node:path";
import { PAPER_SCENARIO } from "../../src/rehearsal/scenario.ts";
import { rehearseSurvey } from "../../src/rehearsal/survey/campaign.ts";
import { USUAL_SURVEY } from "../../src/rehearsal/survey/plan.ts";
import { writeFiles } from "./files.ts";

/** A dipole over a reflector that stands to one side, so that no mirror image of the sky looks like it. */
export const LOPSIDED = {
  ...PAPER_SCENARIO,
  bearingDeg: 20,
  deck: "GW 1 9 -0.48 0 0.62 0.48 0 0.7 0.004\nGW 2 9 -0.6 0.3 0.3 0.6 0.2 0.3 0.004\nGE 0\nEX 0 1 5 0 1 0\nEN\n",
  departure: { scale: 1, liftM: 0, permittivity: PAPER_SCENARIO.permittivity, rippleDb: 0 },
  referenceHeightM: 0.6,
  belowDroneM: 0.4,
  balunRatio: 1,
  linesMhz: [120, 150, 180],
  distanceM: 35,
};

/** Writes it to `folder`/data. */
export function writeSurvey(folder: string, changes = {}, scenario = LOPSIDED, seed = 1) {
  const survey = { ...USUAL_SURVEY, ...changes };
  writeFiles(join(folder, "data"), rehearseSurvey(scenario, survey, seed));
  return survey;
}
