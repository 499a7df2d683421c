import { withLease } from "./cache/lease.ts";
import { Snapshot } from "./cache/snapshot.ts";
import { Evicted, Store } from "./cache/store.ts";
import { remember } from "./explain/history.ts";
import { noticePlacer } from "./explain/notices.ts";
import { unlessReadOnly } from "./files.ts";
import { currentPlan } from "./graph/known-plan.ts";
import type { PlanRequest } from "./graph/plan.ts";
import type { Problem } from "./problem.ts";
import { Inputs, refuseDataFolder, refuseOverlap } from "./publish/inputs.ts";
import { type Publication, publish } from "./publish/publish.ts";
import { type Progress, recordOf, runPlan, type TaskName, type TaskResult } from "./run/scheduler.ts";
import { settle } from "./settled.ts";
import type { Executor, Plan } from "./task.ts";

export interface BuildRequest extends PlanRequest {
  outputsDir: string;
  cacheDir: string;
  jobs: number;
  dryRun: boolean;
  /** Whether outputs may replace files that the engine did not publish. */
  force: boolean;
}

export interface TaskProblem extends Problem {
  task: TaskName;
}

export interface BuildResult {
  tasks: TaskResult<TaskName>[];
  errors: TaskProblem[];
  /** Those of cached tasks too: a warning holds as long as its result is in use. */
  warnings: TaskProblem[];
  /** Absent after a failure, a cancelled task or a dry run, which leave the outputs as they were. */
  publication?: Publication;
}

export interface Survey {
  plan: Plan;
  tasks: TaskResult[];
}

/** `gc` or a failing disk may take a cache entry from under a build, which then only has to start over. */
const ATTEMPTS = 3;

async function withNotices({ plan, tasks }: Survey, publication?: Publication): Promise<BuildResult> {
  const place = noticePlacer(plan);
  const errors: TaskProblem[] = [];
  const warnings: TaskProblem[] = [];
  for (const result of tasks) {
    const { task } = result;
    const named = (problem: Problem): TaskProblem => ({ ...problem, task: { id: task.id, stage: task.stage } });
    warnings.push(...plan.code[task.stage].cautions.map(named));
    if (result.status === "failed") errors.push(named(await place(result.failure, task)));
    for (const warning of recordOf(result)?.warnings ?? []) warnings.push(named(await place(warning, task)));
  }
  return { tasks, errors, warnings, publication };
}

function openStore(request: BuildRequest): Store {
  const store = new Store(request.cacheDir);
  refuseDataFolder(request, store);
  store.mark();
  return store;
}

async function planAndRun(
  request: BuildRequest,
  executor: Executor,
  progress?: Progress,
  snapshot = new Snapshot(),
): Promise<Survey & { inputs: Inputs }> {
  const store = new Store(request.cacheDir);
  const plan = await currentPlan(request, snapshot, store, executor);
  const inputs = new Inputs(snapshot.hashes);
  refuseOverlap(request, inputs);
  return { plan, inputs, tasks: await runPlan(plan, { store, executor, dryRun: request.dryRun, progress }) };
}

/** What is cached and what is stale. Nothing runs. */
export function survey(request: BuildRequest, executor: Executor, snapshot?: Snapshot): Promise<Survey> {
  openStore(request);
  return planAndRun({ ...request, dryRun: true }, executor, undefined, snapshot);
}

/** Runs what is stale, and publishes nothing. */
export function compute(request: BuildRequest, executor: Executor, progress?: Progress): Promise<BuildResult> {
  return withLease(openStore(request), async () => withNotices(await planAndRun(request, executor, progress)));
}

/**
 * Plans, runs what is stale, and publishes. Throws `ProblemError` for faults found before anything runs.
 * Afterwards `snapshot` holds every file that the build rests on.
 */
export async function build(
  request: BuildRequest,
  executor: Executor,
  progress?: Progress,
  snapshot = new Snapshot(),
): Promise<BuildResult> {
  const store = openStore(request);
  if (request.dryRun) return withNotices(await planAndRun(request, executor, progress, snapshot));
  const attempt = async (left: number): Promise<BuildResult> => {
    try {
      const done = await planAndRun(request, executor, progress, snapshot);
      const failures = done.tasks.flatMap((result) => (result.status === "failed" ? result.failure : []));
      if (left > 1 && failures.some(({ kind }) => kind === "evicted")) return attempt(left - 1);
      if (!done.tasks.every(recordOf)) return withNotices(done);
      const outputs = { folder: request.outputsDir, inputs: done.inputs, force: request.force };
      const publication = await publish(done.tasks, done.plan.unselected, outputs, store);
      unlessReadOnly(() => remember(done.plan, done.tasks, store, request.outputsDir));
      const result = await withNotices(done, publication);
      settle(request, snapshot, result);
      return result;
    } catch (error) {
      if (left > 1 && error instanceof Evicted) return attempt(left - 1);
      throw error;
    }
  };
  return withLease(store, () => attempt(ATTEMPTS));
}
