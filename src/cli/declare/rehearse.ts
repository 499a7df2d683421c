import { type Command, InvalidArgumentError, Option } from "commander";
import { positiveNumber, setOption, wholeNumber } from "./values.ts";

const MAX_DISTANCE_M = 200;

function flightCounts(text: string): number[] {
  const counts = text.split(",").map(Number);
  if (/^\d\d?(,\d\d?,\d\d?)?$/.test(text) && counts.some(Boolean))
    return counts.length === 3 ? counts : [counts[0], counts[0], counts[0]];
  throw new InvalidArgumentError("Give one number for all components, or three such as 5,3,3, each below 100.");
}

function distanceM(text: string): number {
  if (positiveNumber(text) <= MAX_DISTANCE_M) return Number(text);
  throw new InvalidArgumentError(`It must be at most ${MAX_DISTANCE_M}.`);
}

function levelDbm(text: string): number {
  if (/^-\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a level below zero, such as -82.");
}

export function declareRehearse(program: Command): void {
  program
    .command("rehearse")
    .description("fly a synthetic campaign: forecast its result, and write its files and, with --like, its missions")
    .argument("[dir]", "a new or empty folder", "rehearsal")
    .option("--like <campaign>", "take antenna, site and equipment from this campaign.yaml (default: the paper's)")
    .option("--flights <n,n,n>", "of phi, theta-horizontal and theta-vertical (default: 5,3,3)", flightCounts)
    .option(
      "--distance <m>",
      "of the take-off point, and of the level leg above the antenna (default: 30.3)",
      distanceM,
    )
    .option("--background-dbm <level>", "at the analyzer, with --like", levelDbm, -82)
    .addOption(
      new Option("--errors <which>", "draw only the errors in the field, or the calibrations' too")
        .choices(["field", "all"])
        .default("field"),
    )
    .addOption(
      new Option("--autopilot <name>", "which one flies the missions, with --like")
        .choices(["ardupilot", "px4"])
        .default("ardupilot"),
    )
    .addOption(setOption())
    .option("--seed <n>", "the same seed gives the same files", wholeNumber(0), 1)
    .option("--json", "print the forecast as JSON")
    .action(async (folder, options) => (await import("../rehearse.ts")).rehearseCommand(folder, options));
}
