// Joins the views' graphs into one. A task that is the same in all of them exists once.
import { mapValues } from "../json.ts";
import { ProblemError } from "../problem.ts";
import type { Task } from "../task.ts";
import type { Pipeline, Repeat } from "./pipeline.ts";
import { gatheredField } from "./wiring.ts";

/** One view's tasks, each after those that it needs. */
export interface ViewTasks {
  id?: string;
  /** The source that was split. */
  file: string;
  tasks: Task[];
}

interface Copy {
  view: ViewTasks;
  task: Task;
}

const isPlain = ([input]: [string, unknown]): boolean => gatheredField(input) === undefined;
const plain = <T>(inputs: Record<string, T>): Record<string, T> =>
  Object.fromEntries(Object.entries(inputs).filter(isPlain));

/** The first plain input that is not the same in all copies. */
function differingInput(copies: Copy[]): string | undefined {
  const inputs = copies.map(({ task }) => plain({ ...task.values, ...task.needs }));
  return [...new Set(inputs.flatMap(Object.keys))].find(
    (name) => new Set(inputs.map((own) => JSON.stringify(own[name]))).size > 1,
  );
}

/** One task, whose input `list` has an entry for each view. `antennas.flights` becomes `antennas.0.flights` and so on. */
function gathered(copies: Copy[], pipeline: Pipeline, { source, list }: Repeat): Task {
  const [{ task, view }] = copies;
  const differing = differingInput(copies);
  if (differing) {
    throw new ProblemError([
      {
        ...pipeline.locate(["stages", task.stage, "inputs", differing]),
        message: `stage "${task.stage}" runs once for all ${list}, but its input "${differing}" differs between them.`,
        remedy: `Name it "${list}.${differing}", and take it from each entry of "${list}".`,
      },
    ]);
  }
  const fields = <T>(inputs: Record<string, T>, prefix = ""): [string, T][] =>
    Object.entries(inputs).flatMap(([input, value]): [string, T][] =>
      isPlain([input, value]) ? [] : [[prefix + gatheredField(input), value]],
    );
  const numbered = <T>(inputsOf: (one: Task) => Record<string, T>): Record<string, T> => ({
    ...plain(inputsOf(task)),
    ...Object.fromEntries(copies.flatMap((copy, i) => fields(inputsOf(copy.task), `${list}.${i}.`))),
  });
  const entries = copies.map((copy) => ({ id: copy.view.id, ...Object.fromEntries(fields(copy.task.values)) }));
  return {
    ...task,
    values: { ...plain(task.values), [list]: entries },
    needs: numbered((one) => one.needs),
    origins: {
      ...numbered((one) => one.origins),
      [list]: { name: `${source}.${list}`, file: view.file, path: [list] },
    },
  };
}

/** For each copy, the task that stands for it. */
function join(copies: Copy[], viewCount: number, pipeline: Pipeline, repeat: Repeat): Task[] {
  const [{ task, view }] = copies;
  if (Object.keys(pipeline.stages[task.stage].inputs ?? {}).some(gatheredField))
    return Array(copies.length).fill(gathered(copies, pipeline, repeat));
  if (view.id === undefined) return [task];
  const serving = (served: Copy[]): Task["views"] => ({
    folder: repeat.list,
    ids: served.map((copy) => copy.view.id as string),
    all: served.length === viewCount,
  });
  if (copies.length >= Math.min(2, viewCount) && !differingInput(copies))
    return Array(copies.length).fill({ ...task, views: serving(copies) });
  return copies.map((copy) => ({ ...copy.task, id: `${copy.view.id}/${task.id}`, views: serving([copy]) }));
}

/** `stages` are in order, each after its inputs. */
export function joinViews(views: ViewTasks[], stages: string[], pipeline: Pipeline, repeat: Repeat): Task[] {
  const groups = new Map(stages.map((stage) => [stage, new Map<string, Copy[]>()]));
  for (const view of views) {
    for (const task of view.tasks) {
      const group = groups.get(task.stage);
      group?.set(task.id, [...(group.get(task.id) ?? []), { view, task }]);
    }
  }
  const joinedIds = new Map(views.map((view) => [view, new Map<string, string>()]));
  const linked = ({ view, task }: Copy): Copy => {
    const idOf = (id: string): string => joinedIds.get(view)?.get(id) as string;
    const needs = mapValues(task.needs, (ids) => (Array.isArray(ids) ? ids.map(idOf) : idOf(ids)));
    return { view, task: { ...task, needs } };
  };
  return [...groups.values()]
    .flatMap((group) => [...group.values()])
    .flatMap((copies) => {
      const tasks = join(copies.map(linked), views.length, pipeline, repeat);
      for (const [i, { view, task }] of copies.entries()) joinedIds.get(view)?.set(task.id, tasks[i].id);
      return [...new Set(tasks)];
    });
}
