import { dirname, isAbsolute } from "node:path";
import { type BuildRequest, type BuildResult, build } from "../build.ts";
import { type Hashes, isUnchanged, Snapshot } from "../cache/snapshot.ts";
import { errorMessage, type Problem, ProblemError } from "../problem.ts";
import type { Progress } from "../run/scheduler.ts";
import type { Executor } from "../task.ts";
import { followFiles } from "./follow-files.ts";

export type Outcome = { result: BuildResult } | { problems: Problem[] };

export interface WatchListener {
  building(): Progress;
  /** Not called for a build that an edit overtook, nor twice in a row with the same problems. */
  settled(outcome: Outcome): void;
}

/**
 * idle ─event→ settling ─quiet→ building ─done→ idle
 *                  ↑               │event
 *                  └──── done ── outdated
 */
type State = "idle" | "settling" | "building" | "outdated" | "closed";

/** An editor's save is several events. */
const QUIET_MS = 25;

const ofPackages = (hashes: Hashes): Hashes =>
  Object.fromEntries(Object.entries(hashes).filter(([path]) => path.includes("node_modules")));

/** Builds now and whenever something that the build read has changed. Returns the function that stops it. */
export async function watchStudy(
  request: BuildRequest,
  makeExecutor: () => Executor,
  listener: WatchListener,
): Promise<() => Promise<void>> {
  let state: State = "building";
  let timer: NodeJS.Timeout | undefined;
  let executor = makeExecutor();
  /** What the last build read. Absent if it could not be planned, when any file might mend it. */
  let watched: Hashes | undefined;
  let loadedPackages: Hashes = {};
  let lastProblems = "";

  const onEvent = (): void => {
    if (state === "building") state = "outdated";
    if (state !== "idle" && state !== "settling") return;
    // The first event sets the time, so that a file written without pause cannot hold builds off.
    if (state === "idle") timer = setTimeout(() => void cycle(), QUIET_MS);
    state = "settling";
  };
  const follower = await followFiles(
    [dirname(request.pipelineFile), request.dataDir],
    [request.cacheDir, request.outputsDir],
    onEvent,
  );

  const attempt = async (snapshot: Snapshot): Promise<Outcome> => {
    // A worker keeps the packages that it has loaded.
    if (!isUnchanged(loadedPackages)) {
      await executor.close();
      executor = makeExecutor();
      loadedPackages = {};
    }
    try {
      return { result: await build(request, executor, listener.building(), snapshot) };
    } catch (error) {
      return { problems: error instanceof ProblemError ? error.problems : [{ message: errorMessage(error) }] };
    }
  };

  const cycle = async (): Promise<void> => {
    state = "building";
    if (!watched || !isUnchanged(watched)) {
      const snapshot = new Snapshot();
      const outcome = await attempt(snapshot);
      const problems = "problems" in outcome ? outcome.problems : [];
      Object.assign(loadedPackages, ofPackages(snapshot.hashes));
      if ((state as State) === "closed") return;
      follower.add([...Object.keys(snapshot.hashes), ...problems.flatMap(({ file }) => file ?? [])].filter(isAbsolute));
      watched = "result" in outcome ? snapshot.hashes : undefined;
      const failed = "problems" in outcome || outcome.result.errors.length > 0;
      // A failure may be only a half-saved file's, so it is shown only if the files are still as the build saw them.
      if (failed && !isUnchanged(snapshot.hashes)) state = "outdated";
      else if (problems.length === 0 || JSON.stringify(problems) !== lastProblems) {
        lastProblems = JSON.stringify(problems);
        listener.settled(outcome);
      }
      // A folder that has just been added was not followed during the build.
      if (watched) state = "outdated";
    }
    const again = (state as State) === "outdated";
    state = "idle";
    if (again) onEvent();
  };

  void cycle();
  return async () => {
    state = "closed";
    clearTimeout(timer);
    await Promise.all([follower.close(), executor.close()]);
  };
}
