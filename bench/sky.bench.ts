import { existsSync } from "node:fs";
import { join } from "node:path";
import { USUAL_SURVEY } from "../src/rehearsal/survey/plan.ts";
import { writeSurvey } from "../test/support/surveys.ts";
import { buildCost, type Cost, type Figure, inScratch, ROOT } from "./measure.ts";

const SURVEY = join(ROOT, "../shared/survey/data");

function reference(folder: string): Figure[] {
  const demo = buildCost(join(folder, "demo"), []);
  const survey = buildCost(join(folder, "survey"), ["--data", SURVEY]);
  return [
    { name: "The reference survey, cold", value: survey.ms / demo.ms, unit: "× a cold build of the demo", atMost: 2 },
    { name: "The reference survey, peak memory", value: survey.peakMb, unit: "MB", atMost: 1500 },
  ];
}

function growth(folder: string): Figure[] {
  const [usual, tenfold] = [1, 10].map((factor): Cost => {
    const own = join(folder, `${factor}-fold`);
    writeSurvey(own, { sweepEveryS: USUAL_SURVEY.sweepEveryS / factor });
    return buildCost(own, ["--data", join(own, "data")]);
  });
  return [
    { name: "Ten times the samples, time", value: tenfold.ms / usual.ms, unit: "×", atMost: 10 },
    { name: "Ten times the samples, peak memory", value: tenfold.peakMb / usual.peakMb, unit: "×", atMost: 10 },
  ];
}

/** Whole cold builds with method: sky. The reference survey is not part of the repository. */
export default function measure(): Promise<Figure[]> {
  return inScratch((folder) => [...(existsSync(SURVEY) ? reference(folder) : []), ...growth(folder)]);
}
