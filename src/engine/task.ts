// The values that pass between planner, scheduler and executors. All are plain JSON.

import type { Headline } from "../common/stage.ts";
import type { Hashes } from "./cache/snapshot.ts";
import type { StageSpec } from "./graph/pipeline-schema.ts";
import type { Path } from "./json.ts";
import type { Problem } from "./problem.ts";

/** A module bundled with all that it imports. */
export interface Code {
  /** Covers the bundle and the versions of its packages, but no comment and no path. */
  key: string;
  bundle: string;
  sourceMap: string;
  /** The file that each imported package resolves to on this machine. */
  packages: Record<string, string>;
  /** Places where the code may depend on more than its key covers. */
  cautions: Problem[];
}

/** What a stage's code key is made from, for explanations. */
export interface MakeUp {
  /** Relative to the pipeline file. */
  sources: Hashes;
  /** Versions by name. */
  packages: Record<string, string>;
}

export type Resources = NonNullable<StageSpec["resources"]>;

/** How a task is run. None of this enters its key. */
export type Limits = Pick<StageSpec, "timeout_s" | "resources">;

/** Stands for a file inside an input's value. Keys leave its path out. */
export interface FileRef {
  $path: string;
  /** As the source names it. */
  written: string;
  name: string;
  hash: string;
}

export function isFileRef(value: unknown): value is FileRef {
  return typeof value === "object" && value !== null && "$path" in value;
}

/** Copies a value with each file reference replaced. */
export function mapFiles(value: unknown, map: (file: FileRef, path: Path) => unknown, path: Path = []): unknown {
  if (isFileRef(value)) return map(value, path);
  if (Array.isArray(value)) return value.map((child, index) => mapFiles(child, map, [...path, index]));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, child]) => [name, mapFiles(child, map, [...path, name])]),
  );
}

/** A place in a YAML file. */
export interface Origin {
  /** Such as `campaign.site` or `campaign.flights.phi-1.log`: without a position in a list. */
  name: string;
  file: string;
  path: Path;
}

/** A stage applied to one item. */
export interface Task {
  id: string;
  stage: string;
  item?: string;
  params: Record<string, unknown>;
  /** The hash of each declared program, or "" where it is not installed. */
  programs: Hashes;
  /** Inputs taken from a YAML file. */
  values: Record<string, unknown>;
  origins: Record<string, Origin>;
  /** Inputs that are the result of one other task, or a list of results. A name with dots leads into `values`. */
  needs: Record<string, string | string[]>;
  /** The input, if any, that receives a description of all the tasks before this one. */
  provenance?: string;
  /** In a repeated pipeline, the views that it serves. Absent if it gathers from them. */
  views?: { folder: string; ids: string[]; all: boolean };
}

/** Where a parameter was set, other than in a pipeline file. `file` may be a command-line option. */
export interface Override {
  path: Path;
  file?: string;
  line?: number;
  column?: number;
}

export interface Plan {
  pipelineFile: string;
  /** It and all that it extends or includes, the weakest first. */
  pipelineFiles: string[];
  overrides: Override[];
  /** The stages that have no tasks, each with the reason. */
  leftOut: Record<string, string>;
  /** In an order that puts every task after those it needs. */
  tasks: Task[];
  /** These four are by stage. */
  code: Record<string, Code>;
  makeUp: Record<string, MakeUp>;
  limits: Record<string, Limits>;
  upstream: Record<string, string[]>;
  /** The pipeline's stages that this build leaves out. */
  unselected: string[];
}

/** A notice whose place is a path into the task's inputs, and so stays true when the study moves. */
export interface TaskNotice {
  message: string;
  remedy?: string;
  /** Leads to a file among the inputs. */
  file?: Path;
  line?: number;
  key?: Path;
}

/** What the cache holds for a task. The value and the files are hashes of objects in the store. */
export interface TaskRecord {
  value: string;
  files: Record<string, string>;
  headlines: Headline[];
  warnings: TaskNotice[];
}

export interface Failure extends TaskNotice {
  /** Whose fault it is: the user's input, the stage and what runs it, or a cache entry that has gone. */
  kind: "input" | "stage" | "evicted";
}

/** A task that is ready to run: `needs` has become hashes of stored results. */
export interface Job {
  key: string;
  cacheDir: string;
  code: Code;
  limits: Limits;
  params: Task["params"];
  programs: Task["programs"];
  values: Task["values"];
  results: Record<string, string | string[]>;
}

export type JobOutcome = { record: TaskRecord } | { failure: Failure } | { cancelled: true };

/** How the caller follows a job and stops it. */
export interface Control {
  signal?: AbortSignal;
  /** The length of the longest chain of tasks that waits for it. */
  urgency?: number;
  /** Told when its turn has come. */
  started?(): void;
  /** Told why the job has not started yet, whenever the reason changes. It is empty once the job runs. */
  pending?(reason: string): void;
}

/** Where stage code runs. It takes any number of jobs, and decides how many run at once and in which order. */
export interface Executor {
  /** Told that there will be work, so that it can get ready meanwhile. */
  warmUp?(): void;
  /** The module's default export, without its functions. */
  describe(code: Code, cacheDir: string, limits: Limits, signal?: AbortSignal): Promise<unknown>;
  run(job: Job, control?: Control): Promise<JobOutcome>;
  close(): Promise<void>;
}
