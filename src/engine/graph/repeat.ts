// Joins the views' graphs into one. A task that is the same in all of them exists once.
import { mapValues } from "../json.ts";
import { ProblemError } from "../problem.ts";
import type { Origin, Task } from "../task.ts";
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

/** The first plain input that is not the same in all of these. */
function differingInput(all: Record<string, unknown>[]): string | undefined {
  const inputs = all.map(plain);
  return [...new Set(inputs.flatMap(Object.keys))].find(
    (name) => new Set(inputs.map((own) => JSON.stringify(own[name]))).size > 1,
  );
}

/** One task, whose input `list` has an entry for each view. `antennas.flights` becomes `antennas.0.flights` and so on. */
function gathered(copies: Copy[], pipeline: Pipeline, { source, list }: Repeat): Task {
  const [{ task, view }] = copies;
  // A result that exists for only some of the views is still one result.
  const needs = Object.assign({}, ...copies.map((copy) => copy.task.needs));
  const differing = differingInput(copies.map((copy) => ({ ...needs, ...copy.task.needs, ...copy.task.values })));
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
  const entries = copies.map((copy) => ({
    ...(copy.view.id !== undefined && { id: copy.view.id }),
    ...Object.fromEntries(fields(copy.task.values)),
  }));
  return {
    ...task,
    values: { ...plain(task.values), [list]: entries },
    needs: { ...plain<string | string[]>(needs), ...numbered((one) => one.needs) },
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
  if (
    copies.length >= Math.min(2, viewCount) &&
    !differingInput(copies.map((copy) => ({ ...copy.task.needs, ...copy.task.values })))
  )
    return Array(copies.length).fill({ ...task, views: serving(copies) });
  // So that `why` and the provenance tell one entry's keys from another's.
  const [entry, listed] = [repeat.entry, repeat.list].map((key) => `${repeat.source}.${key}.`);
  const named = (origin: Origin, id?: string): Origin =>
    `${origin.name}.`.startsWith(entry)
      ? { ...origin, name: `${listed}${id}${origin.name.slice(entry.length - 1)}` }
      : origin;
  return copies.map((copy) => ({
    ...copy.task,
    id: `${copy.view.id}/${task.id}`,
    origins: mapValues(copy.task.origins, (origin) => named(origin, copy.view.id)),
    views: serving([copy]),
  }));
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
