import { inspect } from "node:util";

/** A fault or a warning, with its place. Only the command line words it. */
export interface Problem {
  /** An absolute path, or the command-line option at fault. */
  file?: string;
  line?: number;
  column?: number;
  message: string;
  remedy?: string;
}

/** Bad usage or input, found before any task ran. */
export class ProblemError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.problems = problems;
  }
}

export function throwIfAny(problems: Problem[]): void {
  // One mistake in a shared value is found once by each of its users.
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  if (distinct.size > 0) throw new ProblemError([...distinct.values()]);
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isReadOnly(error: unknown): boolean {
  return ["EROFS", "EACCES", "EPERM"].includes(errorCode(error) ?? "");
}

/** Code may throw anything, not only an Error. */
export function errorMessage(error: unknown): string {
  if (error instanceof Error) return error.message || error.name;
  return typeof error === "string" ? error : inspect(error, { breakLength: Infinity, depth: 4, maxArrayLength: 10 });
}
