import { type Command, Option } from "commander";
import { measure, setOption, wholeNumber } from "./values.ts";

const MS = { s: 1e3, m: 6e4, h: 3.6e6, d: 8.64e7, w: 6.048e8, "": 8.64e7 };
const BYTES = { "": 1, b: 1, k: 1e3, kb: 1e3, m: 1e6, mb: 1e6, g: 1e9, gb: 1e9 };

/** A command on a study, with the options that say where it lies and how it is set. */
function onStudy(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option("--pipeline <file>", "the graph (default: the nearest pipeline.yaml)")
    .option("--data <dir>", "the campaign's folder (default: data, beside the pipeline file)")
    .option("--outputs <dir>", "where to publish (default: outputs, beside the pipeline file)")
    .option("--cache <dir>", "where to keep results (default: .octocal, beside the pipeline file)")
    .addOption(setOption())
    .option("--jobs <n>", "tasks to run at once (default: the number of cores; no limit on Slurm)", wholeNumber(1));
}

function onStages(program: Command, name: string, description: string): Command {
  return onStudy(program, name, description).argument("[stage...]", "only these stages and what they need");
}

function building(program: Command, name: string, description: string): Command {
  return onStages(program, name, description)
    .addOption(new Option("--executor <name>", "where tasks run").choices(["local", "slurm"]).default("local"))
    .addOption(
      new Option("--disk-wait <time>", "on Slurm, how long the shared disk may take to show a file (default: 2m)")
        .env("OCTOCAL_DISK_WAIT")
        .argParser(measure({ s: MS.s, m: MS.m, h: MS.h }, "90s")),
    )
    .option("--force", "let outputs replace files that octocal did not publish")
    .option("--dry-run", "list what would run, and change no output")
    .option("--json", "print each task's status as JSON");
}

export function declareBuildCommands(program: Command): void {
  building(program, "build", "build what is stale, and publish the results").action(async (stages, options) => {
    process.exitCode = await (await import("../build.ts")).buildCommand(stages, options);
  });
  building(program, "watch", "build on every change, and serve the live report")
    .option("--port <n>", "on 127.0.0.1; 0 takes any free one", wholeNumber(0), 4747)
    .action(async (stages, options) => (await import("../watch.ts")).watchCommand(stages, options));
  onStages(program, "why", "say what is stale, and which file, parameter or source made it so")
    .option("--json", "print JSON")
    .action(async (stages, options) => (await import("../why.ts")).whyCommand(stages, options));
  onStages(program, "graph", "show the stages, their inputs and their state")
    .option("--mermaid", "print a Mermaid flowchart")
    .action(async (stages, options) => (await import("../graph.ts")).graphCommand(stages, options));
  onStudy(program, "diff", "show how inputs and results moved between the last two builds")
    .option("--json", "print JSON")
    .action(async (options) => (await import("../diff.ts")).diffCommand(options));
  onStages(program, "verify", "rebuild without the cache, and compare the bytes").action(async (stages, options) => {
    process.exitCode = await (await import("../verify.ts")).verifyCommand(stages, options);
  });
  onStudy(program, "gc", "prune the cache, keeping what the current build uses")
    .option(
      "--max-age <age>",
      "remove what has not been used for this long, such as 12h or 7d (default: 30d)",
      measure(MS, "7d"),
    )
    .option(
      "--max-size <size>",
      "remove the least recently used down to this size, such as 500MB",
      measure(BYTES, "500MB"),
    )
    .option("--dry-run", "only say how much would go")
    .action(async (options) => (await import("../gc.ts")).gcCommand(options));
  program
    .command("run-element", { hidden: true })
    .description("run one task of a Slurm job array")
    .arguments("<wait-ms> <folder> <index>")
    .action(async (waitMs, folder, index) =>
      (await import("../../engine/run/slurm/element.ts")).runElement(folder, Number(index), Number(waitMs)),
    );
}
