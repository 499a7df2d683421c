import { type InputFile, isInputError, type Notice, type Warn } from "../common/input.ts";
import { type Problem, ProblemError } from "../engine/problem.ts";
import { formatProblem } from "./messages.ts";

/** Runs a reader or a stage outside any build: prints its warnings, and gives them and its refusal their paths. */
export async function withNotices<T>(
  run: (warn: Warn) => T | Promise<T>,
  pathOf: (file?: InputFile) => string | undefined = () => undefined,
): Promise<T> {
  const placed = ({ file, line, message, remedy }: Notice): Problem => ({ file: pathOf(file), line, message, remedy });
  try {
    return await run((notice) => console.error(formatProblem(placed(notice), "warning:")));
  } catch (error) {
    throw isInputError(error) ? new ProblemError([placed(error.notice)]) : error;
  }
}
