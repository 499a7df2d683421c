import { parseArgs } from "node:util";
import { errorCode, errorMessage, ProblemError } from "../engine/problem.ts";
import { buildCommand } from "./build.ts";
import { EXIT, formatProblem } from "./messages.ts";

const TEXT = { type: "string" } as const;
const PLAIN_OPTIONS = {
  pipeline: TEXT,
  data: TEXT,
  outputs: TEXT,
  cache: TEXT,
  jobs: TEXT,
  set: { ...TEXT, multiple: true },
  json: { type: "boolean" },
} as const;

/**
 * The arguments of an everyday `build`, for which loading the full parser would be a tenth of the time when there is
 * nothing to do. Anything else, every mistake included, is left to that parser.
 */
function plainBuild([command, ...args]: string[]): Parameters<typeof buildCommand> | undefined {
  try {
    const { positionals, values } = parseArgs({ args, options: PLAIN_OPTIONS, allowPositionals: true });
    if (command !== "build" || !/^[1-9]\d{0,3}$/.test(values.jobs ?? "1")) return undefined;
    return [positionals, { ...values, jobs: values.jobs ? Number(values.jobs) : undefined }];
  } catch {
    return undefined;
  }
}

function report(error: unknown): number {
  if (error instanceof ProblemError) {
    for (const problem of error.problems) console.error(formatProblem(problem));
    return EXIT.badInput;
  }
  // Anything but the system's own errors is a bug, and deserves its stack.
  if (!/^E[A-Z]+$/.test(errorCode(error) ?? "")) throw error;
  console.error(
    formatProblem({ message: errorMessage(error), remedy: "Check that the folder is writable and has room." }),
  );
  return EXIT.failed;
}

try {
  const plain = plainBuild(process.argv.slice(2));
  if (plain) process.exitCode = await buildCommand(...plain);
  else await (await import("./program.ts")).runProgram();
} catch (error) {
  process.exitCode = report(error);
}
