import { existsSync, lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ProblemError } from "../engine/problem.ts";
import { steps } from "../numerics/interpolate.ts";
import { PAPER_SCENARIO } from "../rehearsal/scenario.ts";
import { rehearseSurvey } from "../rehearsal/survey/campaign.ts";
import { threePasses, USUAL_SURVEY } from "../rehearsal/survey/plan.ts";
import { fromTyped, shownPath } from "./paths.ts";
import { studyFiles } from "./study-files.ts";

const IGNORED = "outputs/\n.octocal/\nnode_modules/\n";

function surveyData(): Map<string, string> {
  const survey = { ...USUAL_SURVEY, passes: threePasses(PAPER_SCENARIO.bearingDeg) };
  return new Map(Object.entries(rehearseSurvey({ ...PAPER_SCENARIO, linesMhz: steps(30, 80, 10) }, survey, 1)));
}

export function initCommand(typed: string, { survey }: { survey?: boolean }): void {
  const folder = fromTyped(typed);
  const files = studyFiles(survey ? surveyData() : undefined);
  // Whole folders, so that synthetic files never land among measured ones.
  const tops = [...new Set([...files.keys()].map((path) => join(folder, path.split(/[/\\]/)[0])))];
  const isFile = existsSync(folder) && !statSync(folder).isDirectory();
  const taken = isFile ? folder : tops.find((path) => lstatSync(path, { throwIfNoEntry: false }));
  if (taken)
    throw new ProblemError([
      { file: taken, message: "this exists already.", remedy: "Name a new folder: init overwrites nothing." },
    ]);
  if (!existsSync(join(folder, ".gitignore"))) files.set(".gitignore", IGNORED);
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: "wx" });
  }
  console.log(`Wrote a study with synthetic demo data to ${shownPath(folder)}. There, run: octocal build`);
  console.log("Then describe your own campaign and instruments in data/campaign.yaml.");
}
