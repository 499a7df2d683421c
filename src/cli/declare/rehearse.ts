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

function dipoles(text: string): string[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.length <= 12 && names.every((name) => ["forward", "right", "down"].includes(name))) return names;
  throw new InvalidArgumentError("Give some of forward, right and down, with commas between them.");
}

function heading(text: string): number | "facing" {
  if (text === "facing") return text;
  if (/^-?\d{1,3}(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be an angle in degrees, or "facing".');
}

const within =
  (low: number, high: number) =>
  (text: string): number => {
    if (Number(text) >= low && Number(text) <= high) return Number(text);
    throw new InvalidArgumentError(`It must be from ${low} to ${high}.`);
  };

export function declareRehearse(program: Command): void {
  program
    .command("rehearse")
    .description("fly a synthetic campaign: forecast its result, and write its files and, with --like, its missions")
    .argument("[dir]", "a new or empty folder", "rehearsal")
    .option("--like <campaign>", "take antenna, site and equipment from this campaign.yaml (default: the paper's)")
    .option("--flights <n,n,n>", "of phi, theta-horizontal and theta-vertical (default: 5,3,3)", flightCounts)
    .option(
      "--distance <m>",
      "of the take-off point, and of the level leg or the dome above the antenna (default: 30.3)",
      distanceM,
    )
    .addOption(
      new Option("--path <shape>", "cover the whole sky, in place of the paper's flights").choices([
        "spiral",
        "rings",
        "raster",
      ]),
    )
    .option("--dipoles <axes>", "with --path: one pass for each (default: forward,right,down)", dipoles)
    .option("--heading <deg>", 'with --path: from true north, or "facing" the antenna (default: its bearing)', heading)
    .option("--step-deg <deg>", "with --path: between turns, rings or lines (default: 8)", within(1, 30))
    .option("--max-zenith-deg <deg>", "with --path: where it ends (default: 78)", within(20, 88))
    .option("--speed <m/s>", "with --path (default: 2.5)", within(0.3, 15))
    .option("--battery-min <min>", "with --path: the longest sortie (default: 15)", within(1, 120))
    .addOption(
      new Option("--gps <kind>", "with --path: how well positions are logged (default: rtk)").choices(["rtk", "plain"]),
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
