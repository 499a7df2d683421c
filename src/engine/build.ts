import { withLease } from "./cache/lease.ts";
import { Snapshot } from "./cache/snapshot.ts";
import { Evicted, Store } from "./cache/store.ts";
import { remember } from "./explain/history.ts";
import { noticePlacer } from "./explain/notices.ts";
import { currentPlan, knownPlan } from "./graph/known-plan.ts";
import type { PlanRequest } from "./graph/plan.ts";
import type { Problem } from "./problem.ts";
import { asPublished, type Publication, publish } from "./publish/publish.ts";
import { type Progress, recordOf, runPlan, type TaskResult } from "./run/scheduler.ts";
import type { Executor, Plan, Task } from "./task.ts";

export interface BuildRequest extends PlanRequest {
  outputsDir: string;
  cacheDir: string;
  jobs: number;
  dryRun: boolean;
}

export interface TaskProblem extends Problem {
  task: Task;
}

export interface BuildResult {
  tasks: TaskResult[];
  errors: TaskProblem[];
  /** Those of cached tasks too: a warning holds as long as its result is in use. */
  warnings: TaskProblem[];
  /** Absent after a failure or a dry run, which leave the outputs as they were. */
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
    if (result.status === "failed") errors.push({ ...(await place(result.failure, task)), task });
    for (const warning of recordOf(result)?.warnings ?? []) warnings.push({ ...(await place(warning, task)), task });
  }
  return { tasks, errors, warnings, publication };
}

async function planAndRun(
  request: BuildRequest,
  executor: Executor,
  progress?: Progress,
  snapshot = new Snapshot(),
): Promise<Survey> {
  const store = new Store(request.cacheDir);
  const plan = await currentPlan(request, snapshot, store, executor);
  return {
    plan,
    tasks: await runPlan(plan, { store, executor, jobs: request.jobs, mode: request.dryRun ? "dry" : "run", progress }),
  };
}

/** What is cached and what is stale. Nothing runs. */
export function survey(request: BuildRequest, executor: Executor): Promise<Survey> {
  return planAndRun({ ...request, dryRun: true }, executor);
}

/** Runs what is stale, and publishes nothing. */
export function compute(request: BuildRequest, executor: Executor, progress?: Progress): Promise<BuildResult> {
  return withLease(new Store(request.cacheDir), async () => withNotices(await planAndRun(request, executor, progress)));
}

/** The quick way out, which loads no parser and no stage: every task is known, and the outputs are theirs. */
async function nothingToDo(
  request: BuildRequest,
  executor: Executor,
  snapshot: Snapshot,
  store: Store,
): Promise<BuildResult | undefined> {
  const plan = knownPlan(request, snapshot, store);
  if (!plan) return undefined;
  const tasks = await runPlan(plan, { store, executor, jobs: 1, mode: "glance" });
  const publication =
    tasks.every(({ status }) => status === "cached") && asPublished(tasks, plan.unselected, request.outputsDir);
  if (!publication) return undefined;
  remember(plan, tasks, store, request.outputsDir);
  return withNotices({ plan, tasks }, publication);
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
  if (request.dryRun) return withNotices(await planAndRun(request, executor, progress, snapshot));
  const store = new Store(request.cacheDir);
  const attempt = async (left: number): Promise<BuildResult> => {
    try {
      const done = await planAndRun(request, executor, progress, snapshot);
      const failures = done.tasks.flatMap((result) => (result.status === "failed" ? result.failure : []));
      if (left > 1 && failures.some(({ kind }) => kind === "evicted")) return attempt(left - 1);
      if (failures.length > 0) return withNotices(done);
      const publication = await publish(done.tasks, done.plan.unselected, request.outputsDir, store);
      remember(done.plan, done.tasks, store, request.outputsDir);
      return withNotices(done, publication);
    } catch (error) {
      if (left > 1 && error instanceof Evicted) return attempt(left - 1);
      throw error;
    }
  };
  return (await nothingToDo(request, executor, snapshot, store)) ?? withLease(store, () => attempt(ATTEMPTS));
}
