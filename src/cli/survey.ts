import { type BuildRequest, type Survey, survey } from "../engine/build.ts";
import { localExecutor } from "../engine/run/local-executor.ts";
import { withExecutor } from "./executors.ts";

/** A dry run, for the commands that only look. */
export function surveyStudy(request: BuildRequest): Promise<Survey> {
  return withExecutor(
    () => localExecutor(request.jobs),
    (executor) => survey(request, executor),
  );
}
