// Commands are declared apart from their code, which loads only when they are run.
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { declareBuildCommands } from "./declare/builds.ts";
import { declareFileCommands } from "./declare/files.ts";
import { declareRehearse } from "./declare/rehearse.ts";
import { declareSolve } from "./declare/solve.ts";
import { EXIT } from "./messages.ts";

export async function runProgram(): Promise<void> {
  const program = new Command("octocal").description(manifest.description).version(manifest.version).exitOverride();
  declareBuildCommands(program);
  declareFileCommands(program);
  declareSolve(program);
  declareRehearse(program);
  await program.parseAsync().catch((error: unknown) => {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  });
}
