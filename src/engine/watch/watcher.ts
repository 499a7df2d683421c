import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { type BuildRequest, type BuildResult, build, survey } from "../build.ts";
import { type Hashes, isUnchanged, Snapshot } from "../cache/snapshot.ts";
import { isWithin } from "../files.ts";
import { errorMessage, type Problem, ProblemError } from "../problem.ts";
import { localExecutor } from "../run/local-executor.ts";
import type { Progress } from "../run/scheduler.ts";
import type { Executor } from "../task.ts";
import { Cancellable } from "./cancellable.ts";
import { Follower } from "./follow-files.ts";

export type Outcome = { result: BuildResult } | { problems: Problem[] };

export interface WatchListener {
  building(): Progress;
  /** Not called for a build that an edit overtook, nor twice in a row with the same problems. */
  settled(outcome: Outcome): void;
}

/** A build or a survey under way, and what it has read so far. */
interface Attempt {
  executor: Cancellable;
  snapshot: Snapshot;
}

/**
 * idle ─edit→ building ─edit→ overtaken ─┐ edit
 *  ↑            │done ↑          │done ↑─┘
 *  └────────────┘     └──────────┘
 * An overtaken build starts no more tasks. A survey of the edited study tells which running ones are still wanted.
 */
type State =
  /** `read` is absent after a problem, which any file might mend. `standing` are outputs, or files in their way. */
  | { name: "idle"; read?: Hashes; standing: string[] }
  /** `stirred` by an event for a file that it has not read. */
  | { name: "building"; build: Attempt; stirred?: boolean }
  | { name: "overtaken"; build: Attempt; survey: Attempt }
  | { name: "closed" };

/** An editor's save is several events. */
const QUIET_MS = 25;
const POLL_MS = 500;

const problemsOf = (error: unknown): Problem[] =>
  error instanceof ProblemError ? error.problems : [{ message: errorMessage(error) }];

/** Builds whenever something that the build read has changed, or something that it published has gone. */
export class Watcher {
  private readonly request: BuildRequest;
  private readonly makeExecutor: () => Executor;
  private readonly listener: WatchListener;
  private readonly follower: Follower;
  private readonly poll = setInterval(() => this.tick(), POLL_MS);
  private state: State = { name: "idle", standing: [] };
  private timer: NodeJS.Timeout | undefined;
  private executor: Executor;
  private loadedPackages: Hashes = {};
  private lastProblems = "";

  constructor(request: BuildRequest, makeExecutor: () => Executor, listener: WatchListener) {
    this.request = request;
    this.makeExecutor = makeExecutor;
    this.listener = listener;
    this.executor = makeExecutor();
    const roots = [dirname(request.pipelineFile), request.dataDir];
    this.follower = new Follower(roots, [request.cacheDir, request.outputsDir], () => this.lookSoon());
  }

  /** The first event sets the time, so that a file written without pause cannot hold builds off. */
  private lookSoon(): void {
    this.timer ??= setTimeout(() => this.look(), QUIET_MS);
  }

  private look(): void {
    this.timer = undefined;
    const { state } = this;
    if (state.name === "idle" && !(state.read && isUnchanged(state.read))) void this.build();
    if (state.name === "building") {
      if (isUnchanged(state.build.snapshot.hashes)) state.stirred = true;
      else void this.overtake(state.build);
    }
    if (state.name === "overtaken") void this.overtake(state.build, state.survey);
  }

  private tick(): void {
    const { state } = this;
    // Outputs are polled, since events do not survive the removal of their folder.
    if (state.name === "idle" && !state.standing.every((path) => existsSync(path))) void this.build();
    // Code outside the study may hang in its first build, and an edit of it must be seen.
    if (state.name === "building") this.follower.add(Object.keys(state.build.snapshot.hashes));
  }

  private async build(): Promise<void> {
    // A worker keeps the packages that it has loaded.
    if (!isUnchanged(this.loadedPackages)) {
      void this.executor.close();
      this.executor = this.makeExecutor();
      this.loadedPackages = {};
    }
    const attempt = { executor: new Cancellable(this.executor), snapshot: new Snapshot() };
    this.state = { name: "building", build: attempt };
    const outcome = await build(this.request, attempt.executor, this.listener.building(), attempt.snapshot).then(
      (result) => ({ result }),
      (error: unknown) => ({ problems: problemsOf(error) }),
    );
    this.built(attempt.snapshot, outcome);
  }

  private built({ hashes }: Snapshot, outcome: Outcome): void {
    const { state } = this;
    if (state.name === "closed") return;
    if (state.name === "overtaken") state.survey.executor.halt();
    for (const path in hashes) if (path.includes("node_modules")) this.loadedPackages[path] = hashes[path];
    const result = "result" in outcome ? outcome.result : undefined;
    // A failure may be only a half-saved file's, so it is shown only if the files are still as the build saw them.
    if (state.name === "overtaken" || (!result?.publication && !isUnchanged(hashes))) {
      void this.build();
      return;
    }
    const named = "problems" in outcome ? outcome.problems.flatMap(({ file }) => file ?? []) : [];
    const blocking = named.filter((file) => isWithin(file, this.request.outputsDir) && existsSync(file));
    const standing = [...blocking, ...Object.keys(result?.publication?.stamps ?? {})];
    this.state = { name: "idle", read: result && hashes, standing };
    this.report(hashes, outcome);
    // An edit may have been missed: in a folder that was not followed yet, or of a file that could not be read.
    if (result || (state.name === "building" && state.stirred)) this.lookSoon();
  }

  private report(hashes: Hashes, outcome: Outcome): void {
    const problems = "problems" in outcome ? outcome.problems : [];
    this.follower.add([...Object.keys(hashes), ...problems.flatMap(({ file }) => file ?? [])]);
    if (problems.length > 0 && JSON.stringify(problems) === this.lastProblems) return;
    this.lastProblems = JSON.stringify(problems);
    this.listener.settled(outcome);
  }

  private async overtake(overtaken: Attempt, earlier?: Attempt): Promise<void> {
    overtaken.executor.halt();
    earlier?.executor.halt();
    // On a worker of its own, since the build's may all hang.
    const attempt = { executor: new Cancellable(localExecutor(1)), snapshot: new Snapshot() };
    const state: State = { name: "overtaken", build: overtaken, survey: attempt };
    this.state = state;
    try {
      const { tasks } = await survey(this.request, attempt.executor, attempt.snapshot);
      if (this.state === state) overtaken.executor.cancelAllBut(new Set(tasks.map(({ key }) => key)));
    } catch (error) {
      const { hashes } = attempt.snapshot;
      if (this.state === state && isUnchanged(hashes)) this.report(hashes, { problems: problemsOf(error) });
    } finally {
      await attempt.executor.close();
    }
  }

  async close(): Promise<void> {
    this.state = { name: "closed" };
    clearTimeout(this.timer);
    clearInterval(this.poll);
    await Promise.all([this.follower.close(), this.executor.close()]);
  }
}
