import { type Command, InvalidArgumentError, Option } from "commander";
import { positiveNumber, wholeNumber } from "./values.ts";

function anyNumber(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number.");
}

export function declareFileCommands(program: Command): void {
  program
    .command("init")
    .description("write a new study that builds at once on synthetic demo data")
    .argument("<dir>", "where to write it; nothing there is overwritten")
    .option("--survey", "start from spirals over the whole sky, in place of the paper's flights")
    .action(async (folder, options) => (await import("../init.ts")).initCommand(folder, options));

  program
    .command("upgrade")
    .description("turn a study's full copy of the pipeline into a few lines that follow the installed one")
    .option("--pipeline <file>", "the copy (default: the nearest pipeline.yaml)")
    .option("--dry-run", "print the new file, and change nothing")
    .action(async (options) => (await import("../upgrade/upgrade.ts")).upgradeCommand(options));

  program
    .command("inspect")
    .description("show what the reader makes of an input file, or of a folder of sweeps")
    .argument("<file>")
    .option("--mhz <f>", "also give the value at this frequency", positiveNumber)
    .option("--time-zone <zone>", "the zone of an analyzer's clock, such as Europe/Berlin or -03:00 (default: UTC)")
    .addOption(
      new Option("--date-order <order>", "settles dates such as 10/11/2015").choices(["day-first", "month-first"]),
    )
    .option("--trace <n>", "which trace to read where a file holds several", wholeNumber(1))
    .option("--level-offset-db <db>", "added to levels in plain dB to give dBm", anyNumber)
    .addOption(
      new Option("--time-from <source>", "where a sweep's time is taken from").choices(["content", "file-name"]),
    )
    .option("--columns <key=header,...>", "read a flight log from any CSV, with the keys of log_columns")
    .option("--datasets <key=value,...>", "read sweeps from HDF5 or .npy, with the keys of receiver.datasets")
    .option("--index <n,...>", "the antenna's position in those datasets, from 0", (text) =>
      text.split(",").map(wholeNumber(0)),
    )
    .option("--start-utc <time>", "leave out a log's fixes before this time")
    .option("--end-utc <time>", "leave out a log's fixes after this time")
    .option("--gain-column <header>", "which gain or antenna factor to read where a table holds several")
    .option("--json", "print JSON")
    .action(async (file, options) => (await import("../inspect.ts")).inspectCommand(file, options));
}
